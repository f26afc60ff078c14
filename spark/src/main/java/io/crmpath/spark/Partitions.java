package io.crmpath.spark;

import io.crmpath.run.RowConverter;
import io.crmpath.run.RowResult;
import java.io.Serializable;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.function.Function;
import org.apache.commons.collections4.IteratorUtils;
import org.apache.commons.collections4.iterators.LazyIteratorChain;
import org.apache.spark.TaskContext;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.broadcast.Broadcast;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.catalyst.InternalRow;
import org.apache.spark.sql.catalyst.expressions.GenericInternalRow;
import org.apache.spark.sql.classic.SparkSession;
import org.apache.spark.sql.functions;
import org.apache.spark.sql.types.DataTypes;
import org.apache.spark.sql.types.StructType;
import org.apache.spark.unsafe.types.UTF8String;
import org.apache.spark.util.TaskCompletionListener;
import org.jspecify.annotations.Nullable;

/**
 * The rows of a Dataset, arranged so that those of one entity meet in one partition, in their first order. Each partition
 * can then find repeated ids on its own, and keeps the same row as a single machine would.
 */
final class Partitions {
    private final SparkSession spark;
    private final Columns columns;
    private final Broadcast<Recipe> recipe;
    private final JavaRDD<InternalRow> arranged;

    /** A row, as Spark holds it until the next one is read, and what became of it. */
    record Step(InternalRow record, RowResult result) {}

    /** What is made of a partition. */
    @FunctionalInterface
    interface Work<T> extends Serializable {
        Iterator<T> apply(RowConverter converter, Iterator<Step> steps);
    }

    Partitions(Dataset<Row> rows, Columns columns, Recipe recipe) {
        this.spark = (SparkSession) rows.sparkSession();
        this.columns = columns;
        this.recipe = JavaSparkContext.fromSparkContext(spark.sparkContext()).broadcast(recipe);
        StructType keyed = new StructType()
                .add("entity", DataTypes.StringType)
                .add("number", DataTypes.LongType)
                .add("record", columns.schema());
        this.arranged = rowsOf(dataset(withEntities(rowsOf(rows), columns, this.recipe), keyed)
                .repartition(functions.col("entity"))
                .sortWithinPartitions("number"));
    }

    StructType schema() {
        return columns.schema();
    }

    <T> JavaRDD<T> expand(Work<T> work) {
        return expand(arranged, columns, recipe, work);
    }

    Dataset<Row> dataset(JavaRDD<InternalRow> rows, StructType schema) {
        return spark.internalCreateDataFrame(rows.rdd(), schema, false);
    }

    /** A row of text, numbers and Spark's own values. */
    static InternalRow row(@Nullable Object... values) {
        return new GenericInternalRow(Arrays.stream(values)
                .map(value -> value instanceof String text ? UTF8String.fromString(text) : value)
                .toArray());
    }

    /** Unlike a stream's flatMap, this reads no further than it is asked to. */
    static <S, T> Iterator<T> flatten(Iterator<S> items, Function<S, List<T>> parts) {
        return new LazyIteratorChain<>() {
            @Override
            protected @Nullable Iterator<T> nextIterator(int count) {
                return items.hasNext() ? parts.apply(items.next()).iterator() : null;
            }
        };
    }

    private static JavaRDD<InternalRow> rowsOf(Dataset<Row> dataset) {
        return dataset.queryExecution().toRdd().toJavaRDD();
    }

    /** Rows without an id are spread by their numbers, since they may be many. */
    private static JavaRDD<InternalRow> withEntities(
            JavaRDD<InternalRow> rows, Columns columns, Broadcast<Recipe> recipe) {
        return rows.zipWithIndex().mapPartitions(numbered -> {
            RowConverter converter = taskConverter(columns, recipe);
            return IteratorUtils.transformedIterator(numbered, row -> {
                long number = row._2() + 1;
                String entity = converter.entityOf(columns.values(row._1())).orElseGet(() -> Long.toString(number));
                return row(entity, number, row._1());
            });
        });
    }

    private static <T> JavaRDD<T> expand(
            JavaRDD<InternalRow> arranged, Columns columns, Broadcast<Recipe> recipe, Work<T> work) {
        return arranged.mapPartitions(rows -> {
            RowConverter converter = taskConverter(columns, recipe);
            return work.apply(converter, IteratorUtils.transformedIterator(rows, row -> {
                InternalRow record = row.getStruct(2, columns.schema().size());
                return new Step(record, converter.convert(columns.values(record), row.getLong(1)));
            }));
        });
    }

    /** A converter that is closed when the current task ends. */
    private static RowConverter taskConverter(Columns columns, Broadcast<Recipe> recipe) {
        RowConverter converter = columns.converter(recipe.value().mapper());
        TaskContext.get().addTaskCompletionListener((TaskCompletionListener) task -> converter.close());
        return converter;
    }
}
