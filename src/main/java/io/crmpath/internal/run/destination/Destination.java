package io.crmpath.internal.run.destination;

import io.crmpath.diagnostic.Diagnostic;
import io.crmpath.internal.base.io.Draft;
import io.crmpath.internal.run.RecordConsumer;
import io.crmpath.internal.run.merge.EntityIndex;
import java.util.Optional;
import java.util.function.Consumer;
import org.apache.jena.riot.system.StreamRDF;
import org.jspecify.annotations.Nullable;

/** An output of a run. It gets no more records once the run has failed. */
public interface Destination extends RecordConsumer, AutoCloseable {
    /**
     * Encodes each record, or if rows are merged and the format has documents, each entity.
     *
     * @param entities the project's entities; null outside a project
     */
    static Destination of(WriterFactory writers, ByteOutput output, boolean merges, @Nullable EntityIndex entities) {
        return merges && writers.hasDocuments()
                ? new MergingDestination(writers, output, entities)
                : new EncodingDestination(writers, output);
    }

    /** A Jena sink, which the caller starts and finishes. */
    static Destination sink(StreamRDF sink, boolean namedGraphs) {
        return new SinkDestination(sink, namedGraphs);
    }

    /** Writes what follows the last record of a run that has succeeded so far. */
    default void finish(Consumer<Diagnostic> listener) {}

    /** The uncommitted output; empty if written records cannot be taken back, as in a stream. */
    default Optional<Draft> draft() {
        return Optional.empty();
    }

    @Override
    default void close() {}
}
