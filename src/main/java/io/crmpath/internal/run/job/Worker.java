package io.crmpath.internal.run.job;

import io.crmpath.diagnostic.Diagnostic;
import io.crmpath.diagnostic.Position;
import io.crmpath.internal.base.problem.UnlocatedProblem;
import io.crmpath.internal.map.bind.Binding;
import io.crmpath.internal.map.expand.ExpandedRecord;
import io.crmpath.internal.map.expand.Expander;
import io.crmpath.internal.map.join.Joiner;
import io.crmpath.internal.map.join.Joins;
import io.crmpath.internal.read.Header;
import io.crmpath.internal.read.Row;
import io.crmpath.internal.read.RowBatch;
import io.crmpath.internal.run.CompiledMapper;
import io.crmpath.internal.run.RecordConsumer;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Turns the rows of a batch into prepared records: parses, joins, expands and hands each to all consumers. A job keeps
 * a few, with their buffers and caches, and lends one to each batch.
 */
final class Worker {
    /** A record whose joined rows weigh more waits for the calling thread, so that only one such is in memory. */
    private static final long MAX_JOINED_WEIGHT = 1 << 18;

    /** The weight of joined rows, and the number of triples, at which the records so far must be committed first. */
    private static final long MAX_PENDING_WEIGHT = 1 << 19;

    private static final long MAX_PENDING_TRIPLES = 80_000;

    private final CompiledMapper mapper;
    private final List<RecordConsumer.Part> parts;
    private final Joiner joiner;
    private final boolean needsClaims;
    private final BooleanSupplier needsRows;
    private final List<Diagnostic> joinWarnings = new ArrayList<>();
    private @Nullable Header header;
    private @Nullable Binding binding;
    private @Nullable Row deferred;

    /**
     * Some consecutive rows of a batch.
     *
     * @param steps for each task that has triples, a step for each consumer
     * @param isLast whether the batch has no more rows
     */
    record Result(List<RowTask> tasks, List<Runnable> steps, boolean isLast) {}

    Worker(
            CompiledMapper mapper,
            List<RecordConsumer> consumers,
            Joins joins,
            boolean needsClaims,
            BooleanSupplier needsRows) {
        this.mapper = mapper;
        this.parts = consumers.stream().map(RecordConsumer::newPart).toList();
        this.joiner = joins.newJoiner(joinWarnings::add);
        this.needsClaims = needsClaims;
        this.needsRows = needsRows;
    }

    /** Processes the next rows of a batch: all, unless they grow too large to be in memory together. */
    Result process(RowBatch batch, boolean onCallingThread) {
        Expander expander = new Expander(mapper.plan());
        List<RowTask> tasks = new ArrayList<>();
        List<Runnable> steps = new ArrayList<>();
        for (long weight = 0, triples = 0; weight < MAX_PENDING_WEIGHT && triples < MAX_PENDING_TRIPLES; ) {
            Row read = deferred != null ? deferred : batch.next();
            if (read == null) {
                return new Result(tasks, steps, true);
            }
            Row row = join(read, batch, onCallingThread && tasks.isEmpty() ? Long.MAX_VALUE : MAX_JOINED_WEIGHT);
            deferred = row == null ? read : null;
            if (row == null) {
                break;
            }
            RowTask task = newTask(row, batch);
            tasks.add(task);
            ExpandedRecord record = task.expand(row, mapper.plan(), expander);
            if (record != null) {
                prepare(task, record, steps);
            }
            weight += joiner.weight();
            triples += task.triples;
        }
        return new Result(tasks, steps, false);
    }

    /** The row with its joined rows, or null if these weigh too much. */
    private @Nullable Row join(Row row, RowBatch batch, long allowedWeight) {
        joinWarnings.clear();
        try {
            return joiner.attach(row, batch.inputName(), batch.number(), allowedWeight);
        } catch (Joiner.TooHeavyException e) {
            return null;
        }
    }

    private RowTask newTask(Row row, RowBatch batch) {
        if (binding == null || !row.header().equals(header)) {
            header = row.header();
            binding = mapper.binder().bind(header);
        }
        RowTask task = new RowTask(binding, Position.of(batch.inputName(), row.line(), 0), batch.input());
        task.row = needsRows.getAsBoolean() ? row : null;
        task.header = row.error() == null ? header : null;
        task.inputDiagnostics = joinWarnings.isEmpty()
                ? batch.takeDiagnostics()
                : Stream.concat(batch.takeDiagnostics().stream(), joinWarnings.stream())
                        .toList();
        return task;
    }

    private void prepare(RowTask task, ExpandedRecord record, List<Runnable> steps) {
        int start = steps.size();
        try {
            for (int i = 0; i < parts.size(); i++) {
                steps.add(parts.get(i).prepare(record, task));
            }
        } catch (UnlocatedProblem problem) {
            steps.subList(start, steps.size()).clear();
            task.accept(problem.at(task.position.inRecord(task.id)));
            return;
        }
        task.triples = record.graph().tripleCount();
        task.claims = needsClaims ? Claim.of(record) : List.of();
    }

    /** Called on the calling thread, after the steps of a result. */
    void endBatch() {
        parts.forEach(RecordConsumer.Part::endBatch);
    }
}
