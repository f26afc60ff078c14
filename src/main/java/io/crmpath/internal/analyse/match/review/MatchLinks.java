package io.crmpath.internal.analyse.match.review;

import static io.crmpath.internal.base.text.MessageText.quote;

import io.crmpath.diagnostic.Code;
import io.crmpath.internal.analyse.match.MatchRoles;
import io.crmpath.internal.analyse.match.Profile;
import io.crmpath.internal.analyse.match.Verdict.Outcome;
import io.crmpath.internal.base.problem.Remedy;
import io.crmpath.internal.base.problem.UnlocatedProblem;
import io.crmpath.internal.model.plan.Plan;
import io.crmpath.internal.ontology.Namespaces;
import io.crmpath.model.MatchRole;
import io.crmpath.model.ReferenceModel;
import java.util.List;
import org.apache.jena.graph.Graph;
import org.apache.jena.graph.GraphMemFactory;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.NodeFactory;

/** Turns matches into triples, using the property that the model has for external URIs. */
public final class MatchLinks {
    private MatchLinks() {}

    public static Graph of(ReferenceModel model, List<ProfilePair> pairs) {
        Plan plan = Plan.withoutBase(model);
        Node property = plan.slots().byKey().values().stream()
                .filter(slot -> slot.path().size() == 1 && MatchRoles.of(slot, plan) == MatchRole.URI)
                .findFirst()
                .map(slot -> slot.last().predicate())
                .orElse(NodeFactory.createURI(Namespaces.KNOWN.get("la") + "equivalent"));
        Graph links = GraphMemFactory.createDefaultGraphSameTerm();
        pairs.stream()
                .filter(pair -> pair.outcome() == Outcome.MATCH)
                .forEach(pair -> links.add(iri(pair.left()), property, iri(pair.right())));
        return links;
    }

    private static Node iri(Profile record) {
        if (record.iri().isEmpty()) {
            throw new UnlocatedProblem(
                    Code.MISSING_BASE,
                    "a link needs IRIs, and " + quote(record.id()) + " is a local id",
                    "for each dataset that has such ids, " + Remedy.DATASET_BASE);
        }
        return NodeFactory.createURI(record.iri());
    }
}
