package io.crmpath.internal.write.linkedart;

import io.crmpath.diagnostic.Position;
import io.crmpath.internal.map.expand.RecordGraph;
import io.crmpath.internal.map.expand.WrittenValue;
import io.crmpath.internal.model.plan.Slot;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.apache.jena.graph.Triple;
import org.apache.jena.vocabulary.RDF;
import org.jspecify.annotations.Nullable;

/**
 * A triple to be written to a document, with the origin of its value.
 *
 * @param origin null unless the triple holds a value from a record
 */
public record DocumentTriple(Triple triple, @Nullable Origin origin) {

    /** The field that a value was given for, and its cell. */
    public record Origin(String field, String cell, Position position) {}

    /** A record's triples as they are. */
    public static List<DocumentTriple> of(RecordGraph record) {
        return record.triples().stream()
                .map(triple -> new DocumentTriple(triple, null))
                .toList();
    }

    /** A record's triples for the API, with each field's Linked Art path in place of its usual path. */
    public static List<DocumentTriple> forApi(RecordGraph record) {
        Map<Triple, @Nullable Origin> origins = new LinkedHashMap<>();
        record.triples().forEach(triple -> origins.put(triple, null));
        Position position = record.position();
        List<WrittenValue> values = record.values();
        values.stream()
                .filter(value -> !value.forLinkedArt().isEmpty())
                .forEach(value -> origins.remove(value.triple()));
        for (WrittenValue value : values) {
            List<Triple> other = value.forLinkedArt();
            other.forEach(triple -> origins.putIfAbsent(triple, null));
            value.impliedTypes()
                    .forEach(type ->
                            origins.putIfAbsent(Triple.create(value.value().node(), RDF.Nodes.type, type), null));
            // Only a date's label gets an origin, so that the date is reported once.
            if (value.keySlot().form() != Slot.Form.TIMESPAN || value.slot().bound() == null) {
                origins.put(
                        other.isEmpty() ? value.triple() : other.get(other.size() - 1),
                        new Origin(value.keySlot().key(), value.cell(), position.inColumn(value.column())));
            }
        }
        List<DocumentTriple> all = new ArrayList<>(origins.size());
        origins.forEach((triple, origin) -> all.add(new DocumentTriple(triple, origin)));
        return all;
    }
}
