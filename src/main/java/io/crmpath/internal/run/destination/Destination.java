package io.crmpath.internal.run.destination;

import io.crmpath.diagnostic.Diagnostic;
import io.crmpath.internal.base.io.Draft;
import io.crmpath.internal.base.io.DraftFile;
import io.crmpath.internal.base.io.DraftFolder;
import io.crmpath.internal.run.merge.EntityIndex;
import io.crmpath.internal.write.RecordEncoder;
import io.crmpath.internal.write.TextBuffer;
import java.io.OutputStream;
import java.util.List;
import java.util.function.Consumer;
import org.apache.jena.riot.system.StreamRDF;
import org.jspecify.annotations.Nullable;

/** Where the accepted records go, in the order of the input and on the calling thread. */
public abstract sealed class Destination implements AutoCloseable
        permits TextDestination, FolderDestination, SinkDestination, MergingDestination, CompositeDestination {
    Destination() {}

    /** One document in a stream, which is left open. */
    public static Destination stream(WriterFactory writers, OutputStream out) {
        return new TextDestination(writers, out, null);
    }

    /** One document in a file. */
    public static Destination file(WriterFactory writers, DraftFile file) {
        return new TextDestination(writers, file.stream(), file);
    }

    /**
     * A file for each record.
     *
     * @param base if given, a file's path is its IRI relative to this base; otherwise the file is named by the record's
     *     id
     */
    public static Destination folder(WriterFactory writers, DraftFolder folder, @Nullable String base) {
        return new FolderDestination(writers, folder, base);
    }

    /** A Jena sink, which the caller starts and finishes. */
    public static Destination sink(StreamRDF sink, boolean namedGraphs) {
        return new SinkDestination(sink, namedGraphs);
    }

    /** Combines several destinations, each of which must have an encoder. */
    public static Destination all(List<Destination> destinations) {
        return destinations.size() == 1 ? destinations.get(0) : new CompositeDestination(destinations);
    }

    /**
     * Wraps this destination so that all records of an entity make one document, if the format has documents.
     *
     * @param entities the project's entities; null outside a project
     */
    public Destination merging(WriterFactory writers, @Nullable EntityIndex entities) {
        return writers.hasDocuments() ? new MergingDestination(writers, this, entities) : this;
    }

    /** An encoder that fills the buffer on a worker thread; null if this destination takes graphs. */
    public abstract @Nullable RecordEncoder newWriter(TextBuffer buffer);

    public abstract void accept(AcceptedRecord record);

    public void endBatch() {}

    /** Writes what follows the last record of a run that has succeeded so far. */
    public void finish(Consumer<Diagnostic> listener) {}

    /** The uncommitted outputs; empty if written records cannot be taken back, as in a stream. */
    public List<Draft> drafts() {
        return List.of();
    }

    @Override
    public void close() {}
}
