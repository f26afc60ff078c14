package io.crmpath.validate;

import static java.util.Objects.requireNonNull;

import io.crmpath.diagnostic.Code;
import io.crmpath.diagnostic.Diagnostic;
import io.crmpath.diagnostic.Position;
import io.crmpath.internal.extract.EntityFinder;
import io.crmpath.internal.plan.Plan;
import io.crmpath.internal.shacl.ShaclFindings;
import io.crmpath.internal.shacl.ShapeMaker;
import io.crmpath.model.ReferenceModel;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.apache.jena.graph.Graph;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.compose.MultiUnion;
import org.apache.jena.rdf.model.Model;
import org.apache.jena.rdf.model.ModelFactory;
import org.apache.jena.shacl.ShaclValidator;
import org.apache.jena.shacl.Shapes;
import org.apache.jena.system.G;

/** Checks graphs against the SHACL shapes that follow from a model. Immutable and safe to share between threads. */
public final class Validator {
    private final Plan plan;
    private final ShapeMaker maker;
    private final Shapes shapes;
    private final Graph hierarchy;

    private Validator(ReferenceModel model) {
        plan = Plan.withoutBase(model);
        maker = new ShapeMaker(plan, model.fields());
        shapes = Shapes.parse(maker.shapes().getGraph());
        hierarchy = maker.hierarchy();
    }

    /** Derives the shapes for a model. */
    public static Validator of(ReferenceModel model) {
        return new Validator(requireNonNull(model, "model"));
    }

    /** A copy of the shapes, for other SHACL engines. */
    public Model shapes() {
        return ModelFactory.createModelSameTerm().add(maker.shapes()).setNsPrefixes(maker.shapes());
    }

    /**
     * Checks every entity of the model's class. Each finding has the entity's IRI as its record and the field's key as its
     * column. The graph conforms if none is an error.
     */
    public List<Diagnostic> validate(Graph graph) {
        requireNonNull(graph, "graph");
        Graph data = new MultiUnion(new Graph[] {graph, hierarchy});
        ShaclFindings findings =
                new ShaclFindings(graph, maker.rules(), plan.model().prefixes());
        List<Node> candidates = G.allNodesOfTypeRDFS(data, plan.entity().types().get(0)).stream()
                .sorted(Comparator.comparing(Node::toString))
                .toList();
        Map<Node, List<Diagnostic>> found = new LinkedHashMap<>();
        for (Node entity : candidates) {
            ShaclValidator.get()
                    .validate(shapes, data, entity)
                    .getEntries()
                    .forEach(result -> found.computeIfAbsent(entity, absent -> new ArrayList<>())
                            .add(findings.word(entity, result)));
        }
        if (!found.isEmpty()) {
            found.keySet().removeIf(EntityFinder.parts(plan.model(), graph));
        }
        if (candidates.isEmpty()) {
            return List.of(Diagnostic.warning(
                    Code.NO_ENTITIES,
                    Position.of("graph"),
                    "the graph has no entity of the class " + plan.entity(),
                    "check that the model fits the data"));
        }
        return found.values().stream()
                .flatMap(own -> own.stream().distinct().sorted(Comparator.comparing(Diagnostic::toString)))
                .toList();
    }
}
