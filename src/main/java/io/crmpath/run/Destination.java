package io.crmpath.run;

import io.crmpath.output.RecordWriter;
import io.crmpath.output.TextBuffer;
import org.jspecify.annotations.Nullable;

/** Where the accepted records go, in the order of the input and on the calling thread. */
interface Destination extends AutoCloseable {

    /** A writer that encodes records into the buffer on a worker thread; null if this destination takes graphs. */
    @Nullable
    RecordWriter newWriter(TextBuffer buffer);

    /** Takes a record. Its text stays in the buffer until the next {@link #endBatch}. */
    void accept(Task record, TextBuffer text);

    default void endBatch() {}

    /** Completes the output of a conversion that has succeeded. */
    void commit();

    /** Whether nothing remains of the output unless it is committed. */
    boolean isAtomic();

    @Override
    default void close() {}
}
