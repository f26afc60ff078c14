package io.crmpath.internal.model.plan;

import static java.util.Objects.requireNonNull;

import io.crmpath.diagnostic.CrmPathException;
import io.crmpath.internal.base.problem.UnlocatedProblem;
import io.crmpath.internal.base.text.Spelling;
import io.crmpath.internal.ontology.SchemaTerm;
import io.crmpath.internal.ontology.rdf.JenaStart;
import io.crmpath.internal.value.iri.Iris;
import io.crmpath.model.FieldCollection;
import io.crmpath.model.ReferenceModel;
import io.crmpath.model.ValueType;
import io.crmpath.ontology.Term;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.apache.jena.graph.Node;

/** A model compiled for one base IRI. Thread-safe. */
public final class Plan {

    private final ReferenceModel model;
    private final Iris iris;
    private final Scope root = new Scope(null, false);
    private final Slots slots;

    /** Compiles a model, or throws a {@link CrmPathException} if its fields cannot be arranged into scopes. */
    public Plan(ReferenceModel model, Iris iris) {
        JenaStart.unlessDeferred();
        this.model = model;
        this.iris = iris;
        root.setNode(new PlanNode(model.graph().root(), "", root, null));
        slots = new TableCompiler(model, iris, model.table(), Slot.Title.NONE, root, List.of())
                .compile(null, List.of());
        // Collections are compiled lazily. Compile each once here to report its errors early: they are the same
        // wherever the collection is used.
        for (FieldCollection collection : model.collections().values()) {
            Scope trial = new Scope(null, false);
            trial.setNode(new PlanNode(collection.table().graph().root(), "", trial, null));
            new TableCompiler(model, iris, collection.table(), Slot.Title.NONE, trial, List.of())
                    .compile(null, List.of());
        }
    }

    /** A plan with a placeholder base, for work in which minted IRIs do not matter, such as checking a model. */
    public static Plan withoutBase(ReferenceModel model) {
        return new Plan(model, new Iris("https://example.org/", model.prefixes()));
    }

    /** The Jena node of a class or property. */
    public static Node node(Term term) {
        return SchemaTerm.of(term).node();
    }

    public ReferenceModel model() {
        return model;
    }

    public Iris iris() {
        return iris;
    }

    public Scope root() {
        return root;
    }

    public PlanNode entity() {
        return requireNonNull(root.node());
    }

    public Slots slots() {
        return slots;
    }

    /** The model's slots and those of its collections, with collections nested up to the given depth. */
    public List<Slot> slotsToDepth(int collections) {
        Set<Slot> found = new LinkedHashSet<>();
        slots.byKey().values().forEach(slot -> collect(slot, collections, found));
        return List.copyOf(found);
    }

    private static void collect(Slot slot, int collections, Set<Slot> found) {
        if (found.add(slot)
                && slot.type() == ValueType.COLLECTION
                && slot.title().collections() < collections) {
            slot.subfields().byKey().values().forEach(inner -> collect(inner, collections, found));
        }
    }

    public boolean isKey(String text) {
        return slots.bySpelling().containsKey(Spelling.fold(text.split("[/\\[]", 2)[0]));
    }

    /** Resolves a key of a record, or throws an {@link UnlocatedProblem} that suggests similar keys. */
    public Key key(String text) {
        return KeyParser.parse(text, slots);
    }
}
