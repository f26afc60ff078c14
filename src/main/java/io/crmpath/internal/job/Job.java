package io.crmpath.internal.job;

import io.crmpath.diagnostic.Diagnostic;
import io.crmpath.internal.file.Draft;
import io.crmpath.internal.file.OutputFiles;
import io.crmpath.internal.write.TextBuffer;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** One run of a conversion. Whatever the number of threads, it decides, reports and writes in the order of the input. */
public final class Job implements AutoCloseable {
    private final CompiledMapper mapper;

    private final JobSettings settings;
    private final OutputFiles files;
    private final Destination destination;
    private final @Nullable ReportFile reportFile;
    private final @Nullable RejectsFile rejectsFile;
    private final RunningCounts counts = new RunningCounts();
    private final IdCheck ids;
    private final Pipeline pipeline;

    private final RecordFeed feed;
    private final RunInputs inputs;

    /** The destination is one of the files, if it is a file at all. The job adds the report and the rejects to them. */
    public Job(
            CompiledMapper mapper, RunInputs inputs, JobSettings settings, OutputFiles files, Destination destination) {
        this.mapper = mapper;

        this.inputs = inputs;
        this.settings = settings;
        this.files = files;
        this.destination = destination;
        this.reportFile = settings.report == null ? null : new ReportFile(settings.report, files);
        this.rejectsFile = settings.rejects == null ? null : new RejectsFile(settings.rejects, files);
        this.ids = new IdCheck(
                mapper.mergesRows(), input -> inputs.records().get(input).name());
        this.pipeline = new Pipeline(mapper.threads(), () -> new Batch(mapper, destination), this::settle);
        this.feed = new RecordFeed(mapper.binder(), inputs, pipeline, rejectsFile, this::note);
    }

    /** Converts all inputs, and commits the files. If the counts say that it failed, only the report and the rejects appear. */
    public RunningCounts run(List<Diagnostic> firstWarnings) {
        firstWarnings.forEach(this::report);
        Optional.ofNullable(reportFile).flatMap(ReportFile::misnamed).ifPresent(this::report);
        boolean whole = feed.run();
        pipeline.drain();
        counts.failed |= !whole;
        feed.takeNotes().forEach(this::note);
        Optional.ofNullable(rejectsFile).ifPresent(RejectsFile::finish);
        if (counts.rejected > 0 && settings.rejects != null) {
            inputs.warningForRejects(mapper, settings.rejects).ifPresent(this::report);
        }
        Pipeline.checkInterrupt();
        Draft output = destination.draft();
        if (!counts.failed) {
            destination.finish();
        } else if (output != null) {
            output.abandon();
            counts.written = 0;
            counts.triples = 0;
        }
        if (reportFile != null) {
            reportFile.finish(counts);
        }
        files.commit();
        return counts;
    }

    private void settle(Batch batch) {
        ids.prepare(batch.tasks);
        for (RowTask task : batch.tasks) {
            settle(task, batch.text);
        }
        destination.endBatch();
        settings.progress.update(counts.read, feed.progress());
    }

    private void settle(RowTask task, TextBuffer text) {
        Pipeline.checkInterrupt();
        counts.read++;
        counts.failed |= !task.followsWholeInputs;
        task.notes.forEach(this::note);
        if (task.filtered) {
            counts.filtered++;
            return;
        }
        task.problems.forEach(this::report);
        Optional<Diagnostic> clash = ids.check(task);
        clash.ifPresent(this::report);
        if (task.triples == 0 || clash.isPresent()) {
            counts.rejected++;
            counts.failed |= !mapper.skipsFaulty();
            if (rejectsFile != null) {
                rejectsFile.add(task);
            }
        } else if (!counts.failed) {
            destination.accept(task, text);
            counts.written++;
            counts.triples += task.triples;
        }
    }

    /** An error that rejects no record is about an input as a whole, or a joined row whose record is not known. */
    private void note(Diagnostic note) {
        counts.failed |= note.isError();
        report(note);
    }

    private void report(Diagnostic found) {
        Diagnostic problem = settings.wording.apply(found);
        counts.add(problem);
        settings.listener.accept(problem);
        if (reportFile != null) {
            reportFile.add(problem);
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
