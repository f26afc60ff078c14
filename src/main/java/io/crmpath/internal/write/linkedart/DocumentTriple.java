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
 * A triple on its way into a document.
 *
 * @param origin null unless it holds a value that a record gave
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

    /** A record's triples for the API, in which a field's path for Linked Art stands in place of its usual one. */
    public static List<DocumentTriple> forApi(RecordGraph record) {
        Map<Triple, @Nullable Origin> facts = new LinkedHashMap<>();
        record.triples().forEach(triple -> facts.put(triple, null));
        Position position = record.position();
        List<WrittenValue> values = record.values();
        values.stream().filter(value -> !value.forLinkedArt().isEmpty()).forEach(value -> facts.remove(value.triple()));
        for (WrittenValue value : values) {
            List<Triple> other = value.forLinkedArt();
            other.forEach(triple -> facts.putIfAbsent(triple, null));
            value.impliedTypes()
                    .forEach(type ->
                            facts.putIfAbsent(Triple.create(value.value().node(), RDF.Nodes.type, type), null));
            // A date counts once, by its label.
            if (value.addressed().form() != Slot.Form.TIMESPAN || value.slot().bound() == null) {
                facts.put(
                        other.isEmpty() ? value.triple() : other.get(other.size() - 1),
                        new Origin(value.addressed().key(), value.cell(), position.inColumn(value.column())));
            }
        }
        List<DocumentTriple> all = new ArrayList<>(facts.size());
        facts.forEach((triple, origin) -> all.add(new DocumentTriple(triple, origin)));
        return all;
    }
}
