package io.crmpath.spark;

import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.function.Function;
import org.apache.commons.collections4.iterators.LazyIteratorChain;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.catalyst.InternalRow;
import org.apache.spark.sql.catalyst.expressions.GenericInternalRow;
import org.apache.spark.sql.catalyst.util.GenericArrayData;
import org.apache.spark.sql.classic.SparkSession;
import org.apache.spark.sql.types.StructType;
import org.apache.spark.unsafe.types.UTF8String;
import org.jspecify.annotations.Nullable;

/** Converts between Datasets and Spark's internal rows. */
final class Frames {
    private Frames() {}

    /** Each row is valid only until the next one is read. */
    static JavaRDD<InternalRow> rowsOf(Dataset<Row> dataset) {
        return dataset.queryExecution().toRdd().toJavaRDD();
    }

    /** Creates a Dataset in the same session as another. */
    static Dataset<Row> beside(Dataset<Row> other, JavaRDD<InternalRow> rows, StructType schema) {
        return ((SparkSession) other.sparkSession()).internalCreateDataFrame(rows.rdd(), schema, false);
    }

    /** For a Dataset that ends in a shuffle: all uses of the result read that one shuffle, and so see the same rows. */
    static Dataset<Row> pinned(Dataset<Row> shuffled) {
        return beside(shuffled, rowsOf(shuffled), shuffled.schema());
    }

    /** A row of text, numbers, lists and Spark's internal values. */
    static InternalRow row(@Nullable Object... values) {
        return new GenericInternalRow(Arrays.stream(values).map(Frames::value).toArray());
    }

    private static @Nullable Object value(@Nullable Object value) {
        if (value instanceof List<?> items) {
            return new GenericArrayData(items.stream().map(Frames::value).toArray());
        }
        return value instanceof String text ? UTF8String.fromString(text) : value;
    }

    /** Unlike a stream's flatMap, this is lazy: it does not read ahead. */
    static <S, T> Iterator<T> flatten(Iterator<S> items, Function<S, List<T>> parts) {
        return new LazyIteratorChain<>() {
            @Override
            protected @Nullable Iterator<T> nextIterator(int count) {
                return items.hasNext() ? parts.apply(items.next()).iterator() : null;
            }
        };
    }
}
