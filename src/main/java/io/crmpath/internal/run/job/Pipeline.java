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
 * Processes batches on several threads, and hands them back on the calling thread in the order in which they came. The
 * calling thread counts as one: when it has read far enough ahead, it takes a batch itself.
 */
final class Pipeline implements AutoCloseable {
    private static final int MOST_IN_FLIGHT = 32;

    private final int threads;
    private final Supplier<Batch> factory;
    private final Consumer<Batch> consumer;
    private final Deque<Future<Batch>> inFlight = new ArrayDeque<>();
    private final Deque<Batch> spare = new ArrayDeque<>();
    private @Nullable ExecutorService workers;
    private Batch filling;

    Pipeline(int threads, Supplier<Batch> factory, Consumer<Batch> consumer) {
        this.threads = threads;
        this.factory = factory;
        this.consumer = consumer;
        this.filling = factory.get();
    }

    void add(RowTask task) {
        filling.add(task);
        if (!filling.isFull()) {
            return;
        }
        if (threads == 1 || filling.isHuge()) {
            drain();
            return;
        }
        Batch batch = filling;
        if (waiting() < 6 * workerCount()) {
            inFlight.add(workers().submit(batch::process, batch));
        } else {
            batch.process();
            inFlight.add(CompletableFuture.completedFuture(batch));
        }
        // At most two batches are written at a time, since the workers run out of rows while this thread does not read.
        for (int i = 0; i < 2 && isDue(); i++) {
            finish(await(inFlight.remove()));
        }
        filling = spare.isEmpty() ? factory.get() : spare.pop();
    }

    /** Finishes everything added so far. A small input never starts a thread. */
    void drain() {
        filling.process();
        while (!inFlight.isEmpty()) {
            finish(await(inFlight.remove()));
        }
        finish(filling);
        filling = spare.isEmpty() ? factory.get() : spare.pop();
    }

    private int waiting() {
        int waiting = 0;
        for (Future<Batch> batch : inFlight) {
            waiting += batch.isDone() ? 0 : 1;
        }
        return waiting;
    }

    private boolean isDue() {
        return !inFlight.isEmpty() && (inFlight.element().isDone() || inFlight.size() > MOST_IN_FLIGHT);
    }

    private void finish(Batch batch) {
        consumer.accept(batch);
        if (!batch.isHuge()) {
            batch.clear();
            spare.push(batch);
        }
    }

    private int workerCount() {
        return Math.min(threads - 1, MOST_IN_FLIGHT);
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
