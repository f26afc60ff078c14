package io.crmpath.extract;

import io.crmpath.diagnostic.Internal;
import io.crmpath.model.ReferenceModel;
import io.crmpath.plan.Branches;
import io.crmpath.plan.Plan;
import io.crmpath.value.Iris;
import java.util.function.Predicate;
import org.apache.jena.graph.Graph;
import org.apache.jena.graph.Node;

/** Reads graphs back into flat records by one model. Immutable and safe to share between threads. */
public final class Extractor {
    private final Plan plan;
    private final Branches branches = new Branches();

    private Extractor(Plan plan) {
        this.plan = plan;
    }

    /**
     * An extractor whose records map back to the same graph under this base: IRIs beneath it become local ids and labels
     * again, and all others stay IRIs.
     */
    public static Extractor of(ReferenceModel model, String base) {
        return new Extractor(new Plan(model, new Iris(base, model.prefixes())));
    }

    /** An extractor that leaves every IRI as it is, for counting or for other people's data. */
    public static Extractor of(ReferenceModel model) {
        return of(model, "urn:crmpath:no-base:");
    }

    /** Walks the model's paths from every entity in the graph, which must not change meanwhile. */
    public Extraction extract(Graph graph) {
        return new Extraction(plan, graph, new EntityFinder(plan, branches, graph));
    }

    /** Tells the nodes that are only values or inner nodes of the graph's entities. */
    @Internal
    public Predicate<Node> parts(Graph graph) {
        return new EntityFinder(plan, branches, graph)::isOnlyAPart;
    }
}
