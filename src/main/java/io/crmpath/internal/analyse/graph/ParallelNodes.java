package io.crmpath.internal.analyse.graph;

import io.crmpath.internal.base.OrderedExecutor;
import java.util.BitSet;
import java.util.List;
import java.util.PrimitiveIterator;
import java.util.function.Consumer;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/** Applies a function to many nodes on all cores. */
public final class ParallelNodes {
    private static final int BATCH_SIZE = 128;

    private ParallelNodes() {}

    /**
     * Gives each result to the listener, on the calling thread and in the order of the nodes. A small batch runs
     * entirely on the calling thread.
     */
    public static <R> void map(BitSet nodes, IntFunction<R> work, Consumer<R> listener, GraphProgress progress) {
        int total = nodes.cardinality();
        PrimitiveIterator.OfInt ids = nodes.stream().iterator();
        try (OrderedExecutor executor = new OrderedExecutor(Runtime.getRuntime().availableProcessors())) {
            for (int taken = 0; taken < total; taken += BATCH_SIZE) {
                int[] batch = IntStream.generate(ids::nextInt)
                        .limit(Math.min(BATCH_SIZE, total - taken))
                        .toArray();
                int done = taken + batch.length;
                executor.submit(() -> {
                    List<R> results = IntStream.of(batch).mapToObj(work).toList();
                    return () -> {
                        results.forEach(listener);
                        progress.walked(done, (double) done / total);
                    };
                });
            }
            executor.drain();
        }
    }
}
