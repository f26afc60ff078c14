package io.crmpath.internal.merge;

import static io.crmpath.internal.text.Words.quote;

import io.crmpath.diagnostic.Code;
import io.crmpath.diagnostic.Diagnostic;
import io.crmpath.diagnostic.Position;
import io.crmpath.diagnostic.Severity;
import io.crmpath.internal.expand.RecordGraph;
import io.crmpath.internal.expand.WrittenValue;
import io.crmpath.internal.linkedart.Entity;
import io.crmpath.internal.spool.CellQueue;
import io.crmpath.model.ValueType;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.function.Consumer;

/** Notes the entities of a project and the references under its base, and then finds those that point to nothing. */
public final class LinkCheck implements AutoCloseable {
    private final Entities entities;
    private final Collection<String> segments;
    private final CellQueue references = new CellQueue();

    /** The segments are those of the project's models. */
    public LinkCheck(Entities entities, Collection<String> segments) {
        this.entities = entities;
        this.segments = segments;
    }

    public void add(RecordGraph record) {
        entities.add(record.entity().getURI(), Entity.of(record.triples()));
        for (WrittenValue value : record.values()) {
            String iri = value.value().text();
            if (value.slot().type() == ValueType.REFERENCE
                    && iri.startsWith(entities.base())
                    && !entities.isConcept(iri)) {
                Position place = value.position();
                references.add(
                        Arrays.asList(iri, value.cell(), place.file(), place.line(), place.column(), record.id()));
            }
        }
    }

    /** Tells of each reference that dangles, in the order of the records. */
    public void finish(Severity severity, Consumer<Diagnostic> listener) {
        while (!references.isEmpty()) {
            List<?> reference = (List<?>) references.remove();
            String iri = (String) reference.get(0);
            if (entities.find(iri).isEmpty()) {
                String cell = (String) reference.get(1);
                Position place = Position.of((String) reference.get(2), (Long) reference.get(3), 0)
                        .inColumn((String) reference.get(4))
                        .inRecord((String) reference.get(5));
                listener.accept(new Diagnostic(
                        severity,
                        Code.DANGLING_REFERENCE.toString(),
                        place,
                        quote(cell) + " points to " + iri + ", which no mapping describes",
                        hint(iri),
                        cell));
            }
        }
    }

    private String hint(String iri) {
        String rest = iri.substring(entities.base().length());
        int slash = Math.max(0, rest.indexOf('/'));
        String segment = rest.substring(0, slash);
        return segments.stream()
                .filter(other -> entities.find(entities.base() + other + rest.substring(slash))
                        .isPresent())
                .findFirst()
                .map(other -> "there is a " + other + " with this id; if that is meant, say so with the field's /kind")
                .orElse(
                        segments.contains(segment)
                                ? "add that record, or correct the id"
                                : "add a mapping for the model of " + quote(segment) + ", or give an authority's IRI");
    }

    @Override
    public void close() {
        references.close();
    }
}
