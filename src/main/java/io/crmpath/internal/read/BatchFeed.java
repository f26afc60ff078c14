package io.crmpath.internal.read;

import io.crmpath.diagnostic.Diagnostic;
import io.crmpath.internal.base.OrderedExecutor;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * The reading side of the pipeline. It gathers what an {@link InputWalk} reads into batches, and submits a task for
 * each. Where a batch ends depends on the input alone, and not on the number of threads.
 */
public class BatchFeed implements InputWalk.Visitor {
    private final OrderedExecutor executor;
    private final Function<RowBatch, Supplier<Runnable>> tasks;
    private RowBatch filling = new RowBatch(0);
    private String name = "";

    /** Creates a feed that calls the function on the reading thread to make the task for a batch. */
    public BatchFeed(OrderedExecutor executor, Function<RowBatch, Supplier<Runnable>> tasks) {
        this.executor = executor;
        this.tasks = tasks;
    }

    @Override
    public void opened(RowInput input, RowReader reader) {
        name = input.name();
    }

    @Override
    public final void row(Row row, int index) {
        filling.add(row, index, name);
        submitIfFull();
    }

    @Override
    public final boolean takeChunk(Supplier<@Nullable Chunk> cutter, int index) {
        Chunk chunk = cutter.get();
        if (chunk != null) {
            filling.add(chunk, index, name);
            submitIfFull();
        }
        return chunk != null;
    }

    /** Adds a diagnostic, which is reported in its place among the rows. */
    public final void report(Diagnostic diagnostic) {
        filling.add(diagnostic);
        submitIfFull();
    }

    /** Finishes all that has been read. */
    public final void drain() {
        if (!filling.isEmpty()) {
            submit();
        }
        executor.drain();
    }

    private void submitIfFull() {
        if (filling.isHuge()) {
            executor.drain();
            drain();
        } else if (filling.isFull()) {
            submit();
        }
    }

    private void submit() {
        RowBatch full = filling;
        filling = new RowBatch(full.number() + 1);
        executor.submit(tasks.apply(full));
    }
}
