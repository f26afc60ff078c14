package io.crmpath.internal.run.job;

import static java.util.Objects.requireNonNull;

import io.crmpath.diagnostic.Diagnostic;
import io.crmpath.diagnostic.Position;
import io.crmpath.internal.base.Interrupts;
import io.crmpath.internal.map.join.Joins;
import io.crmpath.internal.map.usage.ColumnUsage;
import io.crmpath.internal.read.RowBatch;
import io.crmpath.internal.run.CompiledMapper;
import io.crmpath.internal.run.RecordConsumer;
import io.crmpath.internal.run.RunInputs;
import io.crmpath.internal.run.RunningCounts;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Converts the inputs of one mapper in a run. {@link RecordFeed} reads batches, a {@link Worker} prepares each, and
 * this class commits them on the calling thread: it checks the ids, reports and accepts in input order.
 */
final class Job implements AutoCloseable {
    private final CompiledMapper mapper;
    private final RunInputs inputs;
    private final Run run;
    private final RunningCounts counts;

    /** The run's destinations, and then its observers. */
    private final List<RecordConsumer> consumers;

    private final @Nullable SharedEntities others;
    private final @Nullable RejectsFile rejectsFile;
    private final IdCheck ids;
    private final ColumnUsage usage;
    private final Joins joins;
    private final RecordFeed feed;
    private final Deque<Worker> spareWorkers = new ArrayDeque<>();
    private volatile boolean needsRows = true;

    Job(
            CompiledMapper mapper,
            RunInputs inputs,
            Run run,
            List<RecordConsumer> observers,
            @Nullable SharedEntities others) {
        this.mapper = mapper;
        this.inputs = inputs;
        this.run = run;
        this.counts = run.counts;
        this.consumers =
                Stream.concat(run.destinations.stream(), observers.stream()).toList();
        this.others = others;
        this.rejectsFile = run.settings.rejects == null ? null : new RejectsFile(run.settings.rejects, run.files);
        this.ids = new IdCheck(
                mapper.mergesRows(), input -> inputs.records().get(input).name());
        this.usage = mapper.binder().newColumnUsage();
        this.joins = new Joins(mapper.binder().joins(), inputs.joins(), run.executor, run::reportRunProblem);
        this.feed = new RecordFeed(mapper.binder(), inputs.records(), joins, rejectsFile, run, this::taskFor);
    }

    void run() {
        if (others != null) {
            others.begin(inputs.records());
        }
        if (feed.run()) {
            List<Diagnostic> findings =
                    usage.findings(Position.of(inputs.records().name()));
            findings.forEach(run::reportRunProblem);
            joins.end(findings.stream().noneMatch(Diagnostic::isError));
        } else {
            counts.failed = true;
        }
        Optional.ofNullable(rejectsFile).ifPresent(RejectsFile::finish);
        if (counts.rejected > 0 && run.settings.rejects != null) {
            inputs.warningForRejects(mapper, run.settings.rejects).ifPresent(run::report);
        }
    }

    private Supplier<Runnable> taskFor(RowBatch batch) {
        Worker worker = spareWorkers.isEmpty()
                ? new Worker(mapper, consumers, joins, mapper.mergesRows() || others != null, () -> needsRows)
                : spareWorkers.pop();
        return () -> {
            Worker.Result first = worker.process(batch, false);
            return () -> finish(batch, worker, first);
        };
    }

    private void finish(RowBatch batch, Worker worker, Worker.Result first) {
        for (boolean isLast = commit(first, worker); !isLast; ) {
            isLast = commit(worker.process(batch, true), worker);
        }
        batch.takeDiagnostics().forEach(run::reportRunProblem);
        spareWorkers.push(worker);
        run.settings.progress.update(counts.read, feed.progress());
    }

    /** Commits some rows, and returns whether they were the last of their batch. */
    private boolean commit(Worker.Result result, Worker worker) {
        int step = 0;
        for (RowTask task : result.tasks()) {
            if (check(task)) {
                accept(task, result.steps(), step);
            }
            step += task.triples > 0 ? consumers.size() : 0;
        }
        worker.endBatch();
        needsRows = rejectsFile != null || usage.needsMoreRows();
        return result.isLast();
    }

    /** Reports a row's problems, and returns whether it is accepted. */
    private boolean check(RowTask task) {
        Interrupts.check();
        counts.read++;
        if (task.row != null) {
            usage.count(task.row);
        } else if (task.header != null) {
            usage.count(task.header);
        }
        for (int i = 0; i < task.inputDiagnostics.size(); i++) {
            run.reportRunProblem(task.inputDiagnostics.get(i));
        }
        if (task.filtered) {
            counts.filtered++;
            return false;
        }
        for (int i = 0; i < task.problems.size(); i++) {
            run.report(task.problems.get(i));
        }
        Optional<Diagnostic> conflict = ids.check(task);
        if (conflict.isEmpty() && others != null) {
            conflict = others.check(task);
        }
        if (task.triples > 0 && conflict.isEmpty()) {
            return true;
        }
        conflict.ifPresent(run::report);
        counts.rejected++;
        counts.failed |= !mapper.skipsRejected();
        if (rejectsFile != null) {
            rejectsFile.add(requireNonNull(task.row), task.binding, task.position);
        }
        return false;
    }

    /** After a failure only the observers go on, so that the report is complete. */
    private void accept(RowTask task, List<Runnable> steps, int firstStep) {
        for (int i = counts.failed ? run.destinations.size() : 0; i < consumers.size(); i++) {
            steps.get(firstStep + i).run();
        }
        if (!counts.failed) {
            counts.written++;
            counts.triples += task.triples;
        }
    }

    @Override
    public void close() {
        try (ids) {
            joins.close();
        }
    }
}
