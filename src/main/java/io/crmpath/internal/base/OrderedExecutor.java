package io.crmpath.internal.base;

import static java.util.Objects.requireNonNullElse;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Executor;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Runs tasks on several threads, and delivers their results in the order in which the tasks were submitted. A task
 * returns a <em>step</em>: what is left to do in that order. Only a few tasks are in flight, so submitting may block.
 * One thread, the <em>calling thread</em>, uses the executor. With one thread, or only one task, no thread is started.
 */
public final class OrderedExecutor implements AutoCloseable {
    private static final int MAX_WORKERS = 32;
    private static final int SECONDS_TO_STOP = 10;

    private final int workerCount;
    private final int window;
    private final Deque<FutureTask<Runnable>> tasks = new ArrayDeque<>();
    private final Deque<Future<?>> backgroundSteps = new ArrayDeque<>();
    private @Nullable ExecutorService workers;
    private @Nullable ExecutorService background;
    private volatile boolean backgroundFailed;

    public OrderedExecutor(int threads) {
        workerCount = Math.min(threads, MAX_WORKERS);
        window = workerCount + 4;
    }

    /** Runs a task on a worker, and then its step on the calling thread, during a later call of this executor. */
    public void submit(Supplier<Runnable> task) {
        Interrupts.check();
        if (workerCount == 1) {
            task.get().run();
            return;
        }
        tasks.add(new FutureTask<>(task::get));
        if (workers != null) {
            workers.execute(tasks.getLast());
        } else if (tasks.size() > 1) {
            workers = newThreads(workerCount, "crmpath-worker");
            tasks.forEach(workers::execute);
        }
        while (tasks.size() > window || (!tasks.isEmpty() && tasks.element().isDone())) {
            await(tasks.remove()).run();
        }
    }

    /**
     * Runs a step, such as a write to a file, on a background thread, after the background steps before it. If one
     * fails, the later ones are skipped, and a later call of this executor throws its exception.
     */
    public void runInBackground(Runnable step) {
        if (workerCount == 1) {
            step.run();
            return;
        }
        background = background == null ? newThreads(1, "crmpath-writer") : background;
        backgroundSteps.add(background.submit(() -> {
            if (!backgroundFailed) {
                backgroundFailed = true;
                step.run();
                backgroundFailed = false;
            }
        }));
        while (backgroundSteps.size() > window
                || (!backgroundSteps.isEmpty() && backgroundSteps.element().isDone())) {
            await(backgroundSteps.remove());
        }
    }

    /** Runs a task on a worker, and then its step as by {@link #runInBackground}. */
    public void submitToBackground(Supplier<Runnable> task) {
        FutureTask<Runnable> future = new FutureTask<>(task::get);
        requireNonNullElse(workers, (Executor) Runnable::run).execute(future);
        runInBackground(() -> await(future).run());
    }

    /** Finishes all tasks and steps. */
    public void drain() {
        while (!tasks.isEmpty()) {
            FutureTask<Runnable> task = tasks.remove();
            if (workers == null) {
                task.run();
            }
            await(task).run();
        }
        while (!backgroundSteps.isEmpty()) {
            await(backgroundSteps.remove());
        }
    }

    private static ExecutorService newThreads(int count, String name) {
        return Executors.newFixedThreadPool(count, work -> {
            Thread thread = new Thread(work, name);
            thread.setDaemon(true);
            return thread;
        });
    }

    private static <T> T await(Future<T> future) {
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

    /** Abandons what is unfinished. It waits for the background thread, which must not write to files that are being removed. */
    @Override
    public void close() {
        if (workers != null) {
            workers.shutdownNow();
        }
        if (background != null) {
            background.shutdownNow();
            boolean interrupted = Thread.interrupted();
            try {
                background.awaitTermination(SECONDS_TO_STOP, TimeUnit.SECONDS);
            } catch (InterruptedException e) {
                interrupted = true;
            }
            if (interrupted) {
                Thread.currentThread().interrupt();
            }
        }
    }
}
