package io.crmpath.internal.write;

import io.crmpath.diagnostic.Diagnostic;
import io.crmpath.internal.base.io.ByteWriter;
import io.crmpath.internal.base.problem.UnlocatedProblem;
import io.crmpath.internal.map.expand.ExpandedRecord;
import io.crmpath.internal.map.graph.RecordGraph;
import java.util.function.Consumer;

/**
 * Encodes records as the bytes of an output. A record's bytes do not depend on earlier records, so records can be
 * encoded on several threads and concatenated. Each thread needs its own encoder.
 */
public interface RecordEncoder {
    /**
     * Appends a record, or throws an {@link UnlocatedProblem} if the format cannot hold it.
     *
     * @param warnings receives a warning for each value that the format omits
     */
    void write(RecordGraph graph, ByteWriter out, Consumer<Diagnostic> warnings);

    /** Throws what {@link #write} would throw, for a format whose records can be written later, as merged documents. */
    default void check(RecordGraph graph) {}

    /** The triples of a record that this format writes. */
    default RecordGraph graphOf(ExpandedRecord record) {
        return record.graph();
    }

    /** What precedes the first record. */
    default String header() {
        return "";
    }

    /** The ASCII text between two records. */
    default String separator() {
        return "";
    }

    /** What follows the last record. */
    default String footer() {
        return "";
    }
}
