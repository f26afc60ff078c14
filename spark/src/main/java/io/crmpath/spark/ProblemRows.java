package io.crmpath.spark;

import static io.crmpath.spark.Frames.flatten;
import static io.crmpath.spark.Frames.row;
import static java.util.stream.Collectors.groupingBy;
import static org.apache.spark.sql.functions.col;
import static org.apache.spark.sql.functions.count;
import static org.apache.spark.sql.functions.count_if;
import static org.apache.spark.sql.functions.lit;
import static org.apache.spark.sql.functions.min;
import static org.apache.spark.sql.functions.not;
import static org.apache.spark.sql.functions.when;

import io.crmpath.cluster.PartitionConverter;
import io.crmpath.diagnostic.Code;
import io.crmpath.diagnostic.Diagnostic;
import io.crmpath.diagnostic.Position;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.apache.spark.sql.Column;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.catalyst.InternalRow;
import org.apache.spark.sql.types.DataTypes;
import org.apache.spark.sql.types.StructType;

/** Makes the Datasets of rejected rows and of warnings. */
record ProblemRows(Partitions partitions) {
    private static final StructType DIAGNOSTIC = StructType.fromDDL(
            "severity string, code string, column string, value string, message string, hint string, input string, line long");

    /** The rejected rows, or the others that have problems. If the output has a format, its problems count too. */
    Dataset<Row> ofRows(Output output, boolean rejected) {
        boolean merges = partitions.merges();
        return partitions.dataset(
                partitions.expand((converter, steps) -> flatten(
                        output.format() == null ? steps : written(converter, output, merges, steps),
                        step -> step.diagnostics().isEmpty() || step.isRejected() != rejected
                                ? List.of()
                                : List.of(row(step.number(), step.record().copy(), structs(step.diagnostics()))))),
                schema());
    }

    /** A row without a record for each of these problems of a whole Dataset. */
    Dataset<Row> ofColumns(List<Diagnostic> problems) {
        return partitions.dataset(
                partitions
                        .context()
                        .parallelize(List.of(0), 1)
                        .flatMap(once -> problems.iterator())
                        .map(ProblemRows::withoutRecord),
                schema());
    }

    /** One row without a record, if {@linkplain Joins#rowsWithJoinStatus the rows of a join} include some that join no record. */
    Dataset<Row> ofJoin(String path, Dataset<Row> joinRows) {
        Column unjoined = not(col("joined"));
        Dataset<Row> counts = joinRows.agg(
                        count_if(unjoined).as("unjoined"), count(lit(1)), min(when(unjoined, col("line"))))
                .where("unjoined > 0");
        return partitions.dataset(
                counts.toJavaRDD()
                        .map(row -> withoutRecord(Diagnostic.warning(
                                Code.UNJOINED_ROWS,
                                Position.of(path, row.getLong(2), 0),
                                String.format(
                                        Locale.ROOT,
                                        "%,d of %,d rows of the join \"%s\" %s no record",
                                        row.getLong(0),
                                        row.getLong(1),
                                        path,
                                        row.getLong(0) == 1 ? "joins" : "join"),
                                "nothing is needed if the Dataset holds more than these records use; otherwise"
                                        + " call SparkConversion.unjoined(\"" + path + "\"), and correct the keys"))),
                schema());
    }

    private StructType schema() {
        return new StructType()
                .add("row", DataTypes.LongType)
                .add("record", partitions.schema())
                .add("diagnostics", DataTypes.createArrayType(DIAGNOSTIC));
    }

    /** What a document omits is known only after its last row, so the rows are buffered until then. */
    private static Iterator<Step> written(
            PartitionConverter converter, Output output, boolean merges, Iterator<Step> steps) {
        List<Step> buffered = new ArrayList<>();
        return flatten(new PartText(converter, output, merges, steps, step -> buffered.add(step.kept())), piece -> {
            Map<Long, List<Diagnostic>> leftOut = piece.leftOut().stream()
                    .collect(groupingBy(problem -> problem.position().line()));
            List<Step> done = buffered.stream()
                    .map(step -> step.with(leftOut.getOrDefault(step.number(), List.of())))
                    .toList();
            buffered.clear();
            return done;
        });
    }

    private static InternalRow withoutRecord(Diagnostic problem) {
        return row(null, null, structs(List.of(problem)));
    }

    private static List<InternalRow> structs(List<Diagnostic> problems) {
        return problems.stream()
                .map(problem -> row(
                        problem.severity().toString(),
                        problem.code(),
                        problem.position().column(),
                        problem.value(),
                        problem.message(),
                        problem.hint(),
                        problem.position().file(),
                        problem.position().line() == 0
                                ? null
                                : problem.position().line()))
                .toList();
    }
}
