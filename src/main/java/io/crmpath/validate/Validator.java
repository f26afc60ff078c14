package io.crmpath.validate;

import static java.util.Objects.requireNonNull;

import io.crmpath.diagnostic.Diagnostic;
import io.crmpath.diagnostic.Position;
import io.crmpath.internal.extract.EntityFinder;
import io.crmpath.internal.extract.GraphDialect;
import io.crmpath.internal.plan.Plan;
import io.crmpath.internal.shacl.ReversedDates;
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
import org.apache.jena.vocabulary.RDF;

/** Checks graphs against the SHACL shapes that follow from a model. Immutable and safe to share between threads. */
public final class Validator {
    private final Plan plan;
    private final ShapeMaker maker;
    private final Shapes shapes;
    private final Graph hierarchy;

    private final boolean exactClass;

    private Validator(ReferenceModel model, boolean exactClass) {
        this.exactClass = exactClass;
        plan = Plan.withoutBase(model);
        maker = new ShapeMaker(plan, model.fields());
        shapes = Shapes.parse(maker.shapes().getGraph());
        hierarchy = maker.hierarchy();
    }

    /** Derives the shapes for a model. */
    public static Validator of(ReferenceModel model) {
        return new Validator(requireNonNull(model, "model"), false);
    }

    /** A validator for which a node is no entity if it has only a class beneath the model's. */
    public Validator exactClass() {
        return new Validator(plan.model(), true);
    }

    /** A copy of the shapes, for other SHACL engines. */
    public Model shapes() {
        return ModelFactory.createModelSameTerm().add(maker.shapes()).setNsPrefixes(maker.shapes());
    }

    /**
     * Checks every entity of the model's class. Each finding has the entity's IRI as its record and the field's key as its
     * column. The graph conforms if none is an error. It is one if there is nothing to check.
     */
    public List<Diagnostic> validate(Graph graph) {
        Graph own = GraphDialect.inTermsOf(plan.model(), requireNonNull(graph, "graph"));
        Graph data = new MultiUnion(new Graph[] {own, hierarchy, GraphDialect.implied(plan.model(), own)});
        Node root = plan.entity().types().get(0);
        List<Node> candidates = G.allNodesOfTypeRDFS(data, root).stream()
                .filter(node -> !exactClass || own.contains(node, RDF.Nodes.type, root))
                .sorted(Comparator.comparing(Node::toString))
                .toList();
        Map<Node, List<Diagnostic>> found = findings(candidates, data);
        // Telling entities from mere references takes a walk of the whole graph, which most graphs can be spared.
        if (!found.isEmpty() || candidates.stream().allMatch(node -> own.contains(Node.ANY, Node.ANY, node))) {
            EntityFinder finder = EntityFinder.in(plan.model(), own, exactClass);
            found.keySet().removeIf(finder::isOnlyAPart);
            if (found.isEmpty() && finder.entities().isEmpty()) {
                return List.of(GraphDialect.noEntities(plan.model(), own).at(Position.of("graph")));
            }
        }
        return found.values().stream()
                .flatMap(some -> some.stream().distinct().sorted(Comparator.comparing(Diagnostic::toString)))
                .toList();
    }

    private Map<Node, List<Diagnostic>> findings(List<Node> entities, Graph data) {
        ShaclFindings wording =
                new ShaclFindings(data, maker.rules(), plan.model().prefixes());
        Map<Node, List<Diagnostic>> reversed = ReversedDates.in(data, plan);
        Map<Node, List<Diagnostic>> found = new LinkedHashMap<>();
        for (Node entity : entities) {
            List<Diagnostic> own = new ArrayList<>(reversed.getOrDefault(entity, List.of()));
            ShaclValidator.get()
                    .validate(shapes, data, entity)
                    .getEntries()
                    .forEach(result -> own.add(wording.word(entity, result)));
            if (!own.isEmpty()) {
                found.put(entity, own);
            }
        }
        return found;
    }
}
