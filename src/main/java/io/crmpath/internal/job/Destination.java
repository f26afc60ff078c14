package io.crmpath.internal.job;

import io.crmpath.internal.file.Draft;
import io.crmpath.internal.file.DraftFile;
import io.crmpath.internal.file.DraftFolder;
import io.crmpath.internal.write.RecordWriter;
import io.crmpath.internal.write.TextBuffer;
import java.io.OutputStream;
import org.apache.jena.riot.system.StreamRDF;
import org.jspecify.annotations.Nullable;

/** Where the accepted records go, in the order of the input and on the calling thread. */
public abstract sealed class Destination permits TextDestination, FolderDestination, SinkDestination {
    Destination() {}

    /** One document in a stream, which is left open. */
    public static Destination stream(WriterFactory writers, OutputStream out) {
        return new TextDestination(writers, out, null);
    }

    /** One document in a file. */
    public static Destination file(WriterFactory writers, DraftFile file) {
        return new TextDestination(writers, file.stream(), file);
    }

    /** A file for each record. */
    public static Destination folder(WriterFactory writers, DraftFolder folder) {
        return new FolderDestination(writers, folder);
    }

    /** A Jena sink, which the caller starts and finishes. */
    public static Destination sink(StreamRDF sink, boolean namedGraphs) {
        return new SinkDestination(sink, namedGraphs);
    }

    /** A writer that encodes records into the buffer on a worker thread; null if this destination takes graphs. */
    abstract @Nullable RecordWriter newWriter(TextBuffer buffer);

    /** Takes a record. Its text stays in the buffer until the next {@link #endBatch}. */
    abstract void accept(RowTask record, TextBuffer text);

    void endBatch() {}

    /** Writes what follows the last record of a conversion that has succeeded. */
    void finish() {}

    /** The output while it is hidden; null if records are out of reach once they are written. */
    @Nullable
    Draft draft() {
        return null;
    }
}
