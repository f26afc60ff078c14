package io.crmpath.internal.analyse.graph;

import java.util.BitSet;
import java.util.PrimitiveIterator;
import java.util.function.Consumer;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/** Does the same work for many nodes on all cores. */
public final class InParallel {
    private static final int AT_ONCE = 512;

    private InParallel() {}

    /** Gives each result to the listener, on the calling thread and in the order of the nodes. Few nodes need no other thread. */
    public static <R> void map(BitSet nodes, IntFunction<R> work, Consumer<R> listener, GraphProgress progress) {
        int total = nodes.cardinality();
        PrimitiveIterator.OfInt ids = nodes.stream().iterator();
        for (int done = 0; done < total; ) {
            int[] batch = IntStream.generate(ids::nextInt)
                    .limit(Math.min(AT_ONCE, total - done))
                    .toArray();
            IntStream some = IntStream.of(batch);
            (batch.length == AT_ONCE ? some.parallel() : some)
                    .mapToObj(work)
                    .toList()
                    .forEach(listener);
            done += batch.length;
            progress.walked(done, (double) done / total);
        }
    }
}
