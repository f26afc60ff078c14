package io.crmpath.internal.write;

import io.crmpath.diagnostic.Diagnostic;
import io.crmpath.internal.map.expand.RecordGraph;
import java.util.function.Consumer;

/**
 * Encodes records as the bytes of an output. A record's bytes do not depend on earlier records, so records can be
 * encoded on several threads and concatenated.
 */
public interface RecordEncoder {
    /**
     * Writes a record, or throws an {@link UnlocatedProblem} if the format cannot hold it.
     *
     * @param warnings receives a warning for each value that the format omits
     */
    void write(RecordGraph record, Consumer<Diagnostic> warnings);

    /** The text between two records. */
    default String separator() {
        return "";
    }

    /** Writes the document's header. */
    default void start() {}

    /** Writes the document's footer. */
    default void finish() {}
}
