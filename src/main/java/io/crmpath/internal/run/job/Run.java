package io.crmpath.internal.run.job;

import static java.util.Objects.requireNonNull;

import io.crmpath.diagnostic.Diagnostic;
import io.crmpath.internal.base.io.Draft;
import io.crmpath.internal.base.io.OutputFiles;
import io.crmpath.internal.map.expand.RecordGraph;
import io.crmpath.internal.run.CompiledMapper;
import io.crmpath.internal.run.Interrupts;
import io.crmpath.internal.run.RunInputs;
import io.crmpath.internal.run.RunSettings;
import io.crmpath.internal.run.RunningCounts;
import io.crmpath.internal.run.destination.Destination;
import java.io.InterruptedIOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** One or more conversions into one destination, with one report. The outputs are committed together or not at all. */
public final class Run implements AutoCloseable {
    final RunSettings settings;
    final OutputFiles files;
    final Destination destination;
    final RunningCounts counts = new RunningCounts();
    private final List<Observer> observers = new ArrayList<>();

    private final @Nullable ReportFile reportFile;

    /** Callback for each record without errors. Called on the calling thread, even after the run has failed. */
    @FunctionalInterface
    public interface Observer {
        void record(RecordGraph record);
    }

    /** {@code files} already holds the destination's files, if any. The run adds the report and the rejects file. */
    private Run(RunSettings settings, OutputFiles files, Destination destination) {
        this.settings = settings;
        this.files = files;
        this.destination = destination;
        this.reportFile = settings.report == null ? null : ReportFile.of(settings.report, files);
    }

    /**
     * Creates a run, passes it to {@code work}, and commits its files. If the run failed, only the report and the
     * rejects file are committed.
     */
    public static RunningCounts of(
            RunSettings settings, Function<OutputFiles, Destination> destination, Consumer<Run> work) {
        try (OutputFiles files = new OutputFiles(settings.ownsProcess);
                Run run = new Run(settings, files, destination.apply(files))) {
            work.accept(run);
            run.finish();
            return run.counts;
        } catch (UncheckedIOException e) {
            throw isInterrupt(e) ? interrupted(e) : e;
        }
    }

    public void observe(Observer observer) {
        observers.add(observer);
    }

    /**
     * Converts the inputs of one mapper.
     *
     * @param others checks for contradictions with the run's other mappers; null if they cannot describe the same
     *     entities
     */
    public void convert(CompiledMapper mapper, RunInputs inputs, @Nullable SharedEntities others) {
        List<Observer> all = new ArrayList<>(observers);
        Optional.ofNullable(reportFile)
                .flatMap(file -> file.begin(mapper, inputs, counts))
                .ifPresent(all::add);
        try (Job job = new Job(mapper, inputs, this, all, others)) {
            job.run();
        }
    }

    public boolean hasLeftOutRecords() {
        return counts.rejected + counts.filtered > 0;
    }

    public boolean hasFailed() {
        return counts.failed;
    }

    /** Reports a problem that belongs to no record. Such an error fails the run under either error policy. */
    public void reportRunProblem(Diagnostic note) {
        counts.failed |= note.isError();
        report(note);
    }

    void report(Diagnostic found) {
        Diagnostic problem = settings.wording.apply(found);
        counts.add(problem);
        settings.listener.accept(problem);
        if (reportFile != null) {
            reportFile.add(problem);
        }
    }

    private void finish() {
        Optional.ofNullable(reportFile).flatMap(ReportFile::extensionWarning).ifPresent(this::report);
        Interrupts.check();
        if (!counts.failed) {
            destination.finish(this::reportRunProblem);
        }
        if (counts.failed && !destination.drafts().isEmpty()) {
            destination.drafts().forEach(Draft::abandon);
            counts.written = 0;
            counts.triples = 0;
        }
        if (reportFile != null) {
            reportFile.finish(counts);
        }
        files.commit();
    }

    /**
     * An interrupt during I/O surfaces as an I/O failure. The class is compared exactly, since a socket timeout is a
     * subclass.
     */
    private static boolean isInterrupt(UncheckedIOException e) {
        return Thread.currentThread().isInterrupted()
                || requireNonNull(e.getCause()).getClass() == InterruptedIOException.class;
    }

    private static RuntimeException interrupted(UncheckedIOException symptom) {
        Thread.currentThread().interrupt();
        CancellationException cancelled = new CancellationException("the conversion was interrupted");
        cancelled.initCause(symptom);
        return cancelled;
    }

    @Override
    public void close() {
        destination.close();
    }
}
