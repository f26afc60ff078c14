package io.crmpath.internal.analyse.graph;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.function.Consumer;
import org.apache.commons.lang3.exception.ExceptionUtils;
import org.apache.jena.graph.Triple;

/**
 * Passes triples to a sink on another thread, so that parsing and storing run concurrently. A small graph starts no
 * thread.
 */
final class AsyncTripleSink implements Consumer<Triple>, AutoCloseable {
    private static final int BATCH_WEIGHT = 1 << 19;
    private static final int TRIPLE_WEIGHT = 200;

    private final Consumer<Triple> sink;
    private final ExecutorService worker = Executors.newSingleThreadExecutor(work -> {
        Thread thread = new Thread(work, "crmpath-worker");
        thread.setDaemon(true);
        return thread;
    });
    private CompletableFuture<?> previous = CompletableFuture.completedFuture(null);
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
            awaitPrevious();
            List<Triple> full = batch;
            previous = CompletableFuture.runAsync(() -> full.forEach(sink), worker);
            batch = new ArrayList<>(full.size());
            weight = 0;
        }
    }

    /** Blocks until the sink has received all triples. */
    void finish() {
        awaitPrevious();
        batch.forEach(sink);
    }

    private void awaitPrevious() {
        if (Thread.currentThread().isInterrupted()) {
            throw new CancellationException("the reading was interrupted");
        }
        try {
            previous.join();
        } catch (CompletionException e) {
            throw ExceptionUtils.asRuntimeException(requireNonNull(e.getCause()));
        }
    }

    /** Waits for the worker, since it must not write to files that are being closed. */
    @Override
    public void close() {
        previous.exceptionally(alreadyFailing -> null).join();
        worker.shutdown();
    }
}
