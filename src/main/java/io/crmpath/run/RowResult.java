package io.crmpath.run;

import static java.util.Objects.requireNonNull;

import io.crmpath.diagnostic.Diagnostic;
import io.crmpath.facade.Internal;
import io.crmpath.internal.base.text.MessageText;
import io.crmpath.internal.run.job.SingleRowResult;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.apache.jena.graph.Triple;
import org.apache.jena.riot.system.StreamRDF;

/** The result for one record in a {@link RowConverter}. Immutable. */
public final class RowResult {
    /** The outcome for a record. */
    public enum Status {
        /** The record was converted to triples, possibly with warnings. */
        ACCEPTED,
        /** The record has an error, and no triples. */
        REJECTED,
        /** The mapping's filter excluded the record. */
        FILTERED
    }

    final SingleRowResult row;

    /** For crmpath's own use, and not part of the API. Get an instance from {@link RowConverter#convert(Object)}. */
    @Internal
    public RowResult(SingleRowResult row) {
        this.row = row;
    }

    /** Whether the record was accepted, rejected or filtered out. */
    public Status status() {
        return row.record() != null ? Status.ACCEPTED : row.isRejected() ? Status.REJECTED : Status.FILTERED;
    }

    /** The record's number, as its diagnostics give it. */
    public long number() {
        return row.position().line();
    }

    /** The IRI of the record's entity. Empty if the record has no usable id, or is filtered out. */
    public Optional<String> entity() {
        return Optional.of(row.entity()).filter(iri -> !iri.isEmpty());
    }

    /** The record's errors and warnings. */
    public List<Diagnostic> diagnostics() {
        return row.problems();
    }

    /**
     * A new list of the record's triples, starting with those of the entity itself. It is empty unless the record is
     * accepted.
     */
    public List<Triple> triples() {
        return row.triples();
    }

    /** Sends the triples to a Jena sink, which the caller starts and finishes. */
    public void sendTo(StreamRDF sink) {
        requireNonNull(sink, "sink");
        row.triples().forEach(sink::triple);
    }

    @Override
    public String toString() {
        return row.position() + ": " + status().name().toLowerCase(Locale.ROOT) + ", "
                + MessageText.count(diagnostics().size(), "problem");
    }
}
