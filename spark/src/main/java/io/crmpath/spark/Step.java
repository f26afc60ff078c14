package io.crmpath.spark;

import io.crmpath.diagnostic.Diagnostic;
import io.crmpath.run.RowResult;
import java.util.List;
import java.util.stream.Stream;
import org.apache.spark.sql.catalyst.InternalRow;
import org.jspecify.annotations.Nullable;

/**
 * A row and the result of converting it.
 *
 * @param entity the IRI of the row's entity, or else the row's number
 * @param record Spark's internal row, valid until the next one is read
 * @param accepted null if the row is rejected or filtered out
 */
record Step(
        String entity,
        long number,
        InternalRow record,
        @Nullable RowResult accepted,
        List<Diagnostic> diagnostics) {
    boolean isRejected() {
        return diagnostics.stream().anyMatch(Diagnostic::isError);
    }

    /** This step with further problems, and without its triples. */
    Step with(List<Diagnostic> more) {
        return new Step(
                entity,
                number,
                record,
                null,
                Stream.concat(diagnostics.stream(), more.stream()).toList());
    }

    /** A copy that stays valid after the next row is read, without the triples. */
    Step kept() {
        return new Step(entity, number, record.copy(), null, diagnostics);
    }
}
