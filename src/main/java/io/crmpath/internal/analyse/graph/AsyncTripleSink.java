package io.crmpath.internal.analyse.graph;

import io.crmpath.internal.base.Interrupts;
import io.crmpath.internal.base.OrderedExecutor;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.apache.jena.graph.Triple;

/**
 * Passes triples to a sink on another thread, so that parsing and storing run concurrently. A small graph starts no
 * thread.
 */
final class AsyncTripleSink implements Consumer<Triple>, AutoCloseable {
    private static final int BATCH_WEIGHT = 1 << 19;
    private static final int TRIPLE_WEIGHT = 200;

    private final Consumer<Triple> sink;
    private final OrderedExecutor executor = new OrderedExecutor(2);
    private List<Triple> batch = new ArrayList<>();
    private long weight;

    AsyncTripleSink(Consumer<Triple> sink) {
        this.sink = sink;
    }

    @Override
    public void accept(Triple triple) {
        batch.add(triple);
        weight += TRIPLE_WEIGHT
                + (triple.getObject().isLiteral()
                        ? triple.getObject().getLiteralLexicalForm().length()
                        : 0);
        if (weight >= BATCH_WEIGHT) {
            Interrupts.check();
            List<Triple> full = batch;
            executor.runInBackground(() -> full.forEach(sink));
            batch = new ArrayList<>(full.size());
            weight = 0;
        }
    }

    /** Blocks until the sink has received all triples. */
    void finish() {
        executor.drain();
        batch.forEach(sink);
    }

    /** Waits for the worker, since it must not write to files that are being closed. */
    @Override
    public void close() {
        executor.close();
    }
}
