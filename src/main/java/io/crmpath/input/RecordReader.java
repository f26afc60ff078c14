package io.crmpath.input;

import java.io.Closeable;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** One pass over a {@link RecordSource}. All methods are called on the thread that runs the conversion. */
@FunctionalInterface
public interface RecordReader extends Closeable {
    /**
     * The next record, or null at the end. A record is a {@code Map}, a Java record, a bean or a Jackson object, or, if
     * there are {@link #columns}, a list or an array. The record is copied before the next call, so the object may be
     * reused.
     *
     * @throws UnreadableRecordException to reject this one record and continue
     * @throws IOException to end the conversion, which then throws an {@link UncheckedIOException}
     */
    @Nullable
    Object next() throws IOException;

    /** The names of the columns, if the records are rows of one table. They are then checked before the first row. */
    default Optional<List<String>> columns() {
        return Optional.empty();
    }

    /**
     * The line number of the record last returned, for messages. By default it is 0, and records are numbered from 1.
     */
    default long line() {
        return 0;
    }

    /** How much has been read, from 0 to 1. By default it is 0, for unknown. */
    default double progress() {
        return 0;
    }

    /** By default, does nothing. */
    @Override
    default void close() throws IOException {}
}
