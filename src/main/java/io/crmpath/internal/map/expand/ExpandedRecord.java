package io.crmpath.internal.map.expand;

import static java.util.Objects.requireNonNull;

import io.crmpath.diagnostic.Position;
import io.crmpath.internal.map.graph.NodeTable;
import io.crmpath.internal.map.graph.RecordGraph;
import io.crmpath.internal.model.plan.Scope;
import io.crmpath.internal.model.plan.Slot;
import io.crmpath.internal.value.Value;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The record that an {@link Expander} expanded last: its triples, and the values that it gave. Valid until the next. */
public final class ExpandedRecord {
    final Pool<Occurrence> occurrences = new Pool<>(Occurrence::new);
    final OccurrenceHash hashes;

    /** The given values in the order of the model, once their paths are written. */
    final List<WrittenValue> given = new ArrayList<>();

    /** The common prefix of the IRIs of the inner nodes. */
    int stem;

    private final RecordGraph graph = new RecordGraph(new NodeTable());
    private final Pool<WrittenValue> values = new Pool<>(() -> new WrittenValue(this));
    private @Nullable LinkedArtPaths linkedArt;
    private String id = "";
    private String iri = "";
    private @Nullable RecordDiagnostics diagnostics;

    ExpandedRecord() {
        hashes = new OccurrenceHash(graph.nodes());
    }

    void reset(String newId, String newIri, RecordDiagnostics newDiagnostics) {
        id = newId;
        iri = newIri;
        diagnostics = newDiagnostics;
        graph.nodes().clear();
        graph.clear();
        occurrences.reset();
        values.reset();
        given.clear();
    }

    Occurrence newOccurrence(Scope scope, @Nullable Occurrence parent) {
        return occurrences.take().reset(scope, parent);
    }

    WrittenValue newValue(Slot slot, Value value, @Nullable ColumnCell source, Occurrence owner) {
        return values.take().reset(slot, value, source, owner);
    }

    /** The id as the record gave it. */
    public String id() {
        return id;
    }

    /** The entity's IRI. */
    public String iri() {
        return iri;
    }

    /** The record's position, with its id. */
    public Position position() {
        return requireNonNull(diagnostics).record();
    }

    Position position(ColumnCell entry) {
        return requireNonNull(diagnostics).position(entry.column(), entry.cell());
    }

    /** The triples. The origin of a statement is the value that it holds, if a node can have only one. */
    public RecordGraph graph() {
        return graph;
    }

    /** The triples for the Linked Art API, with each field's Linked Art path in place of its usual path, and all origins. */
    public RecordGraph graphForApi() {
        linkedArt = linkedArt == null ? new LinkedArtPaths(this) : linkedArt;
        return linkedArt.rewrite();
    }

    /** The values that the record gave, in the order of the model. The model's set values and constants are not among them. */
    public List<WrittenValue> values() {
        return given;
    }

    /** The values of which a node can have only one, such as a time-span's begin. Rows that are merged must agree on them. */
    public List<WrittenValue> singleValues() {
        List<WrittenValue> single = new ArrayList<>();
        for (int i = 0; i < graph.subjectCount(); i++) {
            for (int s = graph.first(graph.subjectAt(i)); s != RecordGraph.NONE; s = graph.next(s)) {
                if (graph.origin(s) instanceof WrittenValue literal) {
                    single.add(literal);
                }
            }
        }
        for (WrittenValue value : given) {
            if (value.slot().single() && value.value().isIri()) {
                single.add(value);
            }
        }
        return single;
    }
}
