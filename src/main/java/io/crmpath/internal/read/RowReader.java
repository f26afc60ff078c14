package io.crmpath.internal.read;

import io.crmpath.diagnostic.CrmPathException;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * The rows of one input. An error that makes the rest of the input unreadable is thrown as a {@link CrmPathException}.
 */
public interface RowReader extends AutoCloseable {

    /** The header that all rows share, if the input is a table. */
    default Optional<Header> header() {
        return Optional.empty();
    }

    /** The next row, or null at the end. */
    @Nullable
    Row next();

    /** The next records, if they can be cut off without parsing them. If this gives null, call {@link #next} instead. */
    default @Nullable Chunk cut() {
        return null;
    }

    /** How much of a file has been read, from 0 to 1; 0 if that is unknown. */
    default double progress() {
        return 0;
    }

    @Override
    default void close() {}
}
