package io.crmpath.spark;

import io.crmpath.cluster.PartitionConverter;
import java.io.Serializable;
import java.util.Iterator;
import org.apache.spark.TaskContext;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.api.java.JavaRDDLike;
import org.apache.spark.broadcast.Broadcast;
import org.apache.spark.util.TaskCompletionListener;

/** Gives each task a converter for the rows of one conversion. */
record Engine(Broadcast<Recipe> recipe, Tables tables) implements Serializable {
    /** A function that is applied to each partition. */
    @FunctionalInterface
    interface Work<S, T> extends Serializable {
        Iterator<T> apply(PartitionConverter converter, Iterator<S> items);
    }

    <S, T> JavaRDD<T> run(JavaRDDLike<S, ?> items, Work<S, T> work) {
        return items.mapPartitions(partition -> {
            PartitionConverter converter = tables.converter(recipe.value().mapper());
            TaskContext.get().addTaskCompletionListener((TaskCompletionListener) task -> converter.close());
            return work.apply(converter, partition);
        });
    }
}
