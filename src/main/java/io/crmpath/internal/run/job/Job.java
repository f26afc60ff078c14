package io.crmpath.internal.run.job;

import static java.util.Objects.requireNonNull;

import io.crmpath.diagnostic.Diagnostic;
import io.crmpath.internal.run.CompiledMapper;
import io.crmpath.internal.run.Interrupts;
import io.crmpath.internal.run.RunInputs;
import io.crmpath.internal.run.RunningCounts;
import io.crmpath.internal.run.destination.AcceptedRecord;
import io.crmpath.internal.write.TextBuffer;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Converts the inputs of one mapper in a run. Rejects, reports and writes in input order, for any number of threads.
 */
final class Job implements AutoCloseable {
    private final CompiledMapper mapper;
    private final RunInputs inputs;
    private final Run run;
    private final RunningCounts counts;
    private final List<Run.Observer> observers;
    private final @Nullable SharedEntities others;
    private final @Nullable RejectsFile rejectsFile;
    private final IdCheck ids;
    private final Pipeline pipeline;
    private final RecordFeed feed;

    Job(
            CompiledMapper mapper,
            RunInputs inputs,
            Run run,
            List<Run.Observer> observers,
            @Nullable SharedEntities others) {
        this.observers = observers;
        this.mapper = mapper;
        this.inputs = inputs;
        this.run = run;
        this.counts = run.counts;
        this.others = others;
        this.rejectsFile = run.settings.rejects == null ? null : new RejectsFile(run.settings.rejects, run.files);
        this.ids = new IdCheck(
                mapper.mergesRows(), input -> inputs.records().get(input).name());
        boolean keepsGraphs = mapper.mergesRows() || others != null || !observers.isEmpty();
        this.pipeline = new Pipeline(
                mapper.threads(), () -> new Batch(mapper.plan(), run.destination, keepsGraphs), this::commit);
        this.feed = new RecordFeed(mapper.binder(), inputs, pipeline, rejectsFile, run::reportRunProblem);
    }

    void run() {
        if (others != null) {
            others.begin(inputs.records());
        }
        boolean inputsValid = feed.run();
        pipeline.drain();
        counts.failed |= !inputsValid;
        feed.takePending().forEach(run::reportRunProblem);
        Optional.ofNullable(rejectsFile).ifPresent(RejectsFile::finish);
        if (counts.rejected > 0 && run.settings.rejects != null) {
            inputs.warningForRejects(mapper, run.settings.rejects).ifPresent(run::report);
        }
    }

    private void commit(Batch batch) {
        ids.prepare(batch.tasks);
        for (RowTask task : batch.tasks) {
            commit(task, batch.text);
        }
        run.destination.endBatch();
        run.settings.progress.update(counts.read, feed.progress());
    }

    private void commit(RowTask task, TextBuffer text) {
        Interrupts.check();
        counts.read++;
        counts.failed |= !task.earlierInputsValid;
        task.readerDiagnostics.forEach(run::reportRunProblem);
        if (task.filtered) {
            counts.filtered++;
            return;
        }
        task.problems.forEach(run::report);
        Optional<Diagnostic> conflict = ids.check(task);
        if (conflict.isEmpty() && others != null) {
            conflict = others.check(task);
        }
        conflict.ifPresent(run::report);
        if (task.triples == 0 || conflict.isPresent()) {
            counts.rejected++;
            counts.failed |= !mapper.skipsRejected();
            if (rejectsFile != null) {
                rejectsFile.add(task);
            }
        } else {
            accept(task, text);
        }
    }

    private void accept(RowTask task, TextBuffer text) {
        for (int i = 0; i < observers.size(); i++) {
            observers.get(i).record(requireNonNull(task.graph));
        }
        if (!counts.failed) {
            run.destination.accept(new AcceptedRecord(task.id, task.iri, text, task.from, task.to, task.graph));
            counts.written++;
            counts.triples += task.triples;
        }
    }

    @Override
    public void close() {
        try (ids;
                feed) {
            pipeline.close();
        }
    }
}
