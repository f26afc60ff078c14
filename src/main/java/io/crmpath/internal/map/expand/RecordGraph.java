package io.crmpath.internal.map.expand;

import io.crmpath.diagnostic.Position;
import io.crmpath.internal.model.plan.Slot;
import io.crmpath.internal.value.Value;
import java.util.ArrayList;
import java.util.List;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.Triple;
import org.apache.jena.riot.system.StreamRDF;
import org.apache.jena.sparql.core.Quad;

/** The triples of one record, grouped by subject with the entity first. */
public final class RecordGraph {
    private final String id;
    private final List<Subject> subjects;
    private final List<Occurrence> occurrences;
    private final String stem;
    private final RecordDiagnostics diagnostics;

    /** The value of a single-valued property, such as a time-span's begin. Rows that are merged must agree on it. */
    public record Claim(String subject, Slot slot, Value value, String column, String cell) {}

    RecordGraph(
            String id,
            List<Subject> subjects,
            List<Occurrence> occurrences,
            String stem,
            RecordDiagnostics diagnostics) {
        this.occurrences = occurrences;
        this.stem = stem;
        this.diagnostics = diagnostics;
        this.id = id;
        this.subjects = subjects;
    }

    /** The id as the record gave it. */
    public String id() {
        return id;
    }

    public Node entity() {
        return subjects.get(0).node;
    }

    public int size() {
        int size = 0;
        for (Subject subject : subjects) {
            size += subject.statements.size();
        }
        return size;
    }

    public void sendTriples(StreamRDF sink) {
        for (Subject subject : subjects) {
            for (Subject.Statement statement : subject.statements) {
                sink.triple(Triple.create(subject.node, statement.predicate(), statement.object()));
            }
        }
    }

    /** Sends the triples in a graph that is named after the entity. */
    public void sendQuads(StreamRDF sink) {
        Node graph = entity();
        for (Subject subject : subjects) {
            for (Subject.Statement statement : subject.statements) {
                sink.quad(Quad.create(graph, subject.node, statement.predicate(), statement.object()));
            }
        }
    }

    public List<Triple> triples() {
        List<Triple> triples = new ArrayList<>();
        subjects.forEach(subject -> subject.statements.forEach(
                statement -> triples.add(Triple.create(subject.node, statement.predicate(), statement.object()))));
        return triples;
    }

    /** The record's position, with its id. */
    public Position position() {
        return diagnostics.record();
    }

    /**
     * The values that the record gave, in the order of the model. Defaults and constants of the model are not among
     * them.
     */
    public List<WrittenValue> values() {
        List<WrittenValue> values = new ArrayList<>();
        occurrences.forEach(occurrence ->
                occurrence.values.forEach(value -> values.add(new WrittenValue(value, occurrence, stem, diagnostics))));
        return values;
    }

    public List<Claim> claims() {
        List<Claim> claims = new ArrayList<>();
        for (Subject subject : subjects) {
            for (Subject.Statement statement : subject.statements) {
                SlotValue slotValue = statement.single();
                if (slotValue != null) {
                    claims.add(new Claim(
                            subject.node.getURI(),
                            slotValue.slot(),
                            slotValue.value(),
                            slotValue.column().name(),
                            slotValue.cell().toString()));
                }
            }
        }
        for (WrittenValue value : values()) {
            if (value.slot().single() && value.value().node().isURI()) {
                claims.add(new Claim(
                        value.triple().getSubject().getURI(),
                        value.slot(),
                        value.value(),
                        value.column(),
                        value.cell()));
            }
        }
        return claims;
    }
}
