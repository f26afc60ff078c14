package io.crmpath.internal.read;

import io.crmpath.diagnostic.Diagnostic;
import java.util.function.Consumer;

/** Consecutive records of an input that are not parsed yet. Any thread can parse them, and gets what the input's own reader would give. */
public interface Chunk {
    /** Parses the rows. A problem is a row's error, or a warning or notice for the listener; none is thrown. */
    RowReader open(Consumer<Diagnostic> listener);
}
