package io.crmpath.spark;

import static io.crmpath.spark.Frames.beside;
import static io.crmpath.spark.Frames.row;
import static io.crmpath.spark.Frames.rowsOf;
import static org.apache.commons.collections4.IteratorUtils.transformedIterator;
import static org.apache.spark.sql.functions.col;

import io.crmpath.cluster.PartitionConverter;
import io.crmpath.run.RowResult;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.catalyst.InternalRow;
import org.apache.spark.sql.types.StructType;

/**
 * The rows of a Dataset, partitioned by entity and in their original order. Each partition can then find repeated ids
 * on its own, and keeps the same row as a single machine would.
 */
final class Partitions {
    private static final StructType HEAD = StructType.fromDDL("entity string, number long, rejection binary");

    private final Engine engine;
    private final boolean merges;
    private final Dataset<Row> arranged;

    /** @param merges whether rows are merged; the rows of an entity are then adjacent */
    Partitions(Engine engine, Dataset<Row> bundles, boolean merges) {
        this.engine = engine;
        this.merges = merges;
        Dataset<Row> rows = arrange(withEntities(bundles));
        this.arranged = !merges
                ? rows
                : Contradictions.rejections(engine, rows)
                        .map(rejections -> arrange(rows.drop("rejection")
                                .join(rejections.hint(Joins.SHUFFLED), "number", "left")
                                .select("entity", "number", "rejection", "bundle")))
                        .orElse(rows);
    }

    /** The bundle in an arranged row. */
    static InternalRow bundle(InternalRow arranged, Tables tables) {
        return arranged.getStruct(HEAD.size(), tables.bundleWidth());
    }

    boolean merges() {
        return merges;
    }

    JavaSparkContext context() {
        return JavaSparkContext.fromSparkContext(arranged.sparkSession().sparkContext());
    }

    StructType schema() {
        return engine.tables().records().schema();
    }

    <T> JavaRDD<T> expand(Engine.Work<Step, T> work) {
        Tables tables = engine.tables();
        return engine.run(
                rowsOf(arranged),
                (converter, rows) ->
                        work.apply(converter, transformedIterator(rows, row -> step(converter, tables, row))));
    }

    Dataset<Row> dataset(JavaRDD<InternalRow> rows, StructType schema) {
        return beside(arranged, rows, schema);
    }

    private static Step step(PartitionConverter converter, Tables tables, InternalRow row) {
        String entity = row.getString(0);
        long number = row.getLong(1);
        InternalRow bundle = bundle(row, tables);
        if (!row.isNullAt(2)) {
            return new Step(entity, number, tables.rowOf(bundle), null, Contradictions.decode(row.getBinary(2)));
        }
        RowResult result = converter.convert(tables.recordOf(bundle), number);
        boolean accepted = result.status() == RowResult.Status.ACCEPTED;
        return new Step(entity, number, tables.rowOf(bundle), accepted ? result : null, result.diagnostics());
    }

    private Dataset<Row> arrange(Dataset<Row> rows) {
        return Frames.pinned(
                rows.repartition(col("entity")).sortWithinPartitions(merges ? "entity" : "number", "number"));
    }

    /** Adds each row's entity. Rows without an id are partitioned by their numbers, since there may be many. */
    private Dataset<Row> withEntities(Dataset<Row> bundles) {
        Tables tables = engine.tables();
        return beside(
                bundles,
                engine.run(
                        rowsOf(bundles),
                        (converter, rows) -> transformedIterator(rows, bundle -> {
                            long number = bundle.getLong(0);
                            String entity =
                                    converter.entityOf(tables.recordOf(bundle)).orElseGet(() -> Long.toString(number));
                            return row(entity, number, null, bundle);
                        })),
                HEAD.add("bundle", bundles.schema()));
    }
}
