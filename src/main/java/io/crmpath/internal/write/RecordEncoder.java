package io.crmpath.internal.write;

import io.crmpath.diagnostic.Diagnostic;
import io.crmpath.internal.map.expand.RecordGraph;
import java.util.function.Consumer;

/**
 * Turns records into the bytes of an output. What it writes for one record does not depend on the records before, so records
 * can be written on several threads and joined afterwards.
 */
public interface RecordEncoder {
    /**
     * Writes a record, or throws an {@link UnlocatedProblem} if the format cannot hold it.
     *
     * @param warnings hears of the values that the format leaves out
     */
    void write(RecordGraph record, Consumer<Diagnostic> warnings);

    /** What stands between two records. */
    default String separator() {
        return "";
    }

    /** Writes the document's head. */
    default void start() {}

    /** Writes its foot. */
    default void finish() {}
}
