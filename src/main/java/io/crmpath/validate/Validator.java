package io.crmpath.validate;

import static java.util.Objects.requireNonNull;

import io.crmpath.diagnostic.Diagnostic;
import io.crmpath.diagnostic.Internal;
import io.crmpath.diagnostic.Position;
import io.crmpath.extract.Extractor;
import io.crmpath.model.Field;
import io.crmpath.model.ReferenceModel;
import io.crmpath.plan.Plan;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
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

    private Validator(ReferenceModel model, List<Field> fields) {
        plan = Plan.withoutBase(model);
        maker = new ShapeMaker(
                plan,
                Stream.concat(
                                Stream.of(plan.slots().label()),
                                fields.stream()
                                        .map(field -> requireNonNull(
                                                plan.slots().byKey().get(field.key()))))
                        .toList());
        shapes = Shapes.parse(maker.shapes().getGraph());
        hierarchy = maker.hierarchy();
    }

    /** Derives the shapes for a model. */
    public static Validator of(ReferenceModel model) {
        return of(model, model.fields());
    }

    /** Derives the shapes for some of a model's fields. */
    @Internal
    public static Validator of(ReferenceModel model, List<Field> fields) {
        return new Validator(model, fields);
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
        Graph data = new MultiUnion(new Graph[] {graph, hierarchy});
        Findings findings = new Findings(graph, maker.rules(), plan.model().prefixes());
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
            found.keySet().removeIf(Extractor.of(plan.model()).parts(graph));
        }
        if (candidates.isEmpty()) {
            return List.of(Diagnostic.warning(
                    "no-entities",
                    Position.of("graph"),
                    "the graph has no entity of the class " + plan.entity(),
                    "check that the model fits the data"));
        }
        return found.values().stream()
                .flatMap(own -> own.stream().distinct().sorted(Comparator.comparing(Diagnostic::toString)))
                .toList();
    }
}
