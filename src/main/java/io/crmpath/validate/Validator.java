package io.crmpath.validate;

import static java.util.Objects.requireNonNull;

import io.crmpath.diagnostic.CrmPathException;
import io.crmpath.diagnostic.Diagnostic;
import io.crmpath.diagnostic.Position;
import io.crmpath.extract.RdfFiles;
import io.crmpath.internal.analyse.extract.EntityFinder;
import io.crmpath.internal.analyse.extract.GraphNormaliser;
import io.crmpath.internal.analyse.extract.InferredGraph;
import io.crmpath.internal.analyse.graph.ParallelNodes;
import io.crmpath.internal.analyse.graph.StoredGraph;
import io.crmpath.internal.analyse.graph.TripleInput;
import io.crmpath.internal.analyse.graph.Vertex;
import io.crmpath.internal.analyse.shacl.Conformance;
import io.crmpath.internal.analyse.shacl.ReversedDates;
import io.crmpath.internal.analyse.shacl.ShaclFindings;
import io.crmpath.internal.analyse.shacl.ShapeBuilder;
import io.crmpath.internal.base.Facades;
import io.crmpath.internal.model.plan.Plan;
import io.crmpath.model.ReferenceModel;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.OptionalInt;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.apache.jena.graph.Graph;
import org.apache.jena.rdf.model.Model;
import org.apache.jena.rdf.model.ModelFactory;
import org.apache.jena.shacl.ShaclValidator;
import org.apache.jena.shacl.Shapes;

/** Checks graphs against the SHACL shapes derived from a model. Immutable and thread-safe. */
public final class Validator {
    private final Plan plan;
    private final ShapeBuilder shapeBuilder;
    private final Shapes shapes;
    private final Conformance conformance;
    private final ReversedDates dates;
    private final Graph hierarchy;

    private final boolean exactClass;

    private Validator(ReferenceModel model, boolean exactClass) {
        this.exactClass = exactClass;
        plan = Plan.withoutBase(model);
        shapeBuilder = new ShapeBuilder(plan, model.fields());
        shapes = Shapes.parse(shapeBuilder.shapes().getGraph());
        conformance = new Conformance(shapes.getTargetShapes().iterator().next());
        dates = new ReversedDates(plan);
        hierarchy = shapeBuilder.hierarchy();
    }

    /** Derives the shapes for a model. */
    public static Validator of(ReferenceModel model) {
        return new Validator(requireNonNull(model, "model"), false);
    }

    /** A copy that ignores nodes that have only a subclass of the model's root class. */
    public Validator exactClass() {
        return new Validator(plan.model(), true);
    }

    /** A copy of the shapes, for other SHACL engines. */
    public Model shapes() {
        return ModelFactory.createModelSameTerm().add(shapeBuilder.shapes()).setNsPrefixes(shapeBuilder.shapes());
    }

    /**
     * Checks every entity of the model's class. Each finding has the entity's IRI as its record and the field's key as
     * its column. The graph conforms if no finding is an error. A graph with no entity to check gives an error.
     */
    public List<Diagnostic> validate(Graph graph) {
        List<Diagnostic> findings = new ArrayList<>();
        validate(TripleInput.of(requireNonNull(graph, "graph")), findings::add);
        return List.copyOf(findings);
    }

    /**
     * As {@link #validate(Graph)}, for files. Neither the files nor the findings need to fit into the heap: the
     * listener receives each finding, in the same order.
     *
     * @throws CrmPathException with the line and column if a file is malformed or needs a JSON-LD context that is not
     *     available
     * @throws UncheckedIOException if a file cannot be read, or the temporary folder is full
     */
    public void validate(RdfFiles files, Consumer<Diagnostic> listener) {
        validate(Facades.unwrap(requireNonNull(files, "files")).triples(), requireNonNull(listener, "listener"));
    }

    private void validate(TripleInput source, Consumer<Diagnostic> listener) {
        StoredGraph stored = GraphNormaliser.normalisedFor(plan.model(), source);
        InferredGraph data = new InferredGraph(plan.model(), stored, hierarchy);
        BitSet candidates = data.instances(plan.entity().types().get(0), exactClass);
        BitSet invalid = new BitSet();
        ParallelNodes.map(
                candidates,
                id -> conforms(stored.vertex(id), data) ? OptionalInt.empty() : OptionalInt.of(id),
                id -> id.ifPresent(invalid::set),
                source.progress());
        // Distinguishing entities from mere references needs a full traversal, which most graphs can skip.
        if (!invalid.isEmpty() || candidates.stream().allMatch(stored::isLinkedTo)) {
            EntityFinder finder = EntityFinder.in(stored, plan.model(), exactClass, source.progress());
            BitSet parts = new BitSet();
            invalid.stream().filter(finder::isOnlyPartOfEntity).forEach(parts::set);
            invalid.andNot(parts);
            if (invalid.isEmpty() && finder.records().size() == 0) {
                listener.accept(GraphNormaliser.noEntities(plan.model(), stored).at(Position.of("graph")));
            }
        }
        Graph graph = data.forJena();
        ShaclFindings messages =
                new ShaclFindings(graph, shapeBuilder.rules(), plan.model().prefixes());
        stored.sorted(invalid).stream()
                .mapToObj(stored::vertex)
                .forEach(entity -> Stream.concat(
                                dates.of(entity, data).stream(),
                                ShaclValidator.get().validate(shapes, graph, entity.node()).getEntries().stream()
                                        .map(result -> messages.toDiagnostic(entity.node(), result)))
                        .distinct()
                        .sorted(Comparator.comparing(Diagnostic::toString))
                        .forEach(listener));
    }

    private boolean conforms(Vertex entity, InferredGraph data) {
        return conformance.conforms(entity, data) && dates.of(entity, data).isEmpty();
    }
}
