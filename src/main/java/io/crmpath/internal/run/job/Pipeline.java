package io.crmpath.internal.run.job;

import io.crmpath.internal.run.Interrupts;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Processes batches on several threads, and passes them to the consumer on the calling thread, in their original order.
 * The calling thread counts as one of the threads: when it has read far enough ahead, it processes a batch itself.
 */
final class Pipeline implements AutoCloseable {
    private static final int MAX_IN_FLIGHT = 32;

    private final int threads;
    private final Supplier<Batch> factory;
    private final Consumer<Batch> consumer;
    private final Deque<Future<Batch>> inFlight = new ArrayDeque<>();
    private final Deque<Batch> pool = new ArrayDeque<>();
    private @Nullable ExecutorService workers;
    private Batch current;

    Pipeline(int threads, Supplier<Batch> factory, Consumer<Batch> consumer) {
        this.threads = threads;
        this.factory = factory;
        this.consumer = consumer;
        this.current = factory.get();
    }

    void add(RowTask task) {
        current.add(task);
        if (!current.isFull()) {
            return;
        }
        if (threads == 1 || current.isHuge()) {
            drain();
            return;
        }
        Batch batch = current;
        if (unfinishedCount() < 6 * workerCount()) {
            inFlight.add(workers().submit(batch::process, batch));
        } else {
            batch.process();
            inFlight.add(CompletableFuture.completedFuture(batch));
        }
        // At most two batches are written at a time, since the workers run out of rows while this thread does not read.
        for (int i = 0; i < 2 && shouldFinishOldest(); i++) {
            finish(await(inFlight.remove()));
        }
        current = pool.isEmpty() ? factory.get() : pool.pop();
    }

    /** Finishes everything added so far. A small input never starts a thread. */
    void drain() {
        current.process();
        while (!inFlight.isEmpty()) {
            finish(await(inFlight.remove()));
        }
        finish(current);
        current = pool.isEmpty() ? factory.get() : pool.pop();
    }

    private int unfinishedCount() {
        int unfinished = 0;
        for (Future<Batch> batch : inFlight) {
            unfinished += batch.isDone() ? 0 : 1;
        }
        return unfinished;
    }

    private boolean shouldFinishOldest() {
        return !inFlight.isEmpty() && (inFlight.element().isDone() || inFlight.size() > MAX_IN_FLIGHT);
    }

    private void finish(Batch batch) {
        consumer.accept(batch);
        if (!batch.isHuge()) {
            batch.clear();
            pool.push(batch);
        }
    }

    private int workerCount() {
        return Math.min(threads - 1, MAX_IN_FLIGHT);
    }

    private ExecutorService workers() {
        if (workers == null) {
            workers = Executors.newFixedThreadPool(workerCount(), work -> {
                Thread thread = new Thread(work, "crmpath-worker");
                thread.setDaemon(true);
                return thread;
            });
        }
        return workers;
    }

    private static Batch await(Future<Batch> future) {
        try {
            return future.get();
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw Interrupts.interrupted();
        } catch (ExecutionException e) {
            if (e.getCause() instanceof Error error) {
                throw error;
            }
            throw e.getCause() instanceof RuntimeException cause ? cause : new IllegalStateException(e);
        }
    }

    @Override
    public void close() {
        if (workers != null) {
            workers.shutdownNow();
        }
    }
}
