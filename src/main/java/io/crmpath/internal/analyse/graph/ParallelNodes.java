package io.crmpath.internal.analyse.graph;

import java.util.BitSet;
import java.util.PrimitiveIterator;
import java.util.function.Consumer;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/** Applies a function to many nodes on all cores. */
public final class ParallelNodes {
    private static final int BATCH_SIZE = 512;

    private ParallelNodes() {}

    /**
     * Gives each result to the listener, on the calling thread and in the order of the nodes. A small batch runs
     * entirely on the calling thread.
     */
    public static <R> void map(BitSet nodes, IntFunction<R> work, Consumer<R> listener, GraphProgress progress) {
        int total = nodes.cardinality();
        PrimitiveIterator.OfInt ids = nodes.stream().iterator();
        for (int done = 0; done < total; ) {
            int[] batch = IntStream.generate(ids::nextInt)
                    .limit(Math.min(BATCH_SIZE, total - done))
                    .toArray();
            IntStream batchIds = IntStream.of(batch);
            (batch.length == BATCH_SIZE ? batchIds.parallel() : batchIds)
                    .mapToObj(work)
                    .toList()
                    .forEach(listener);
            done += batch.length;
            progress.walked(done, (double) done / total);
        }
    }
}
