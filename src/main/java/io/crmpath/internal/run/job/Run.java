package io.crmpath.internal.run.job;

import static java.util.Objects.requireNonNull;

import io.crmpath.diagnostic.Diagnostic;
import io.crmpath.internal.base.Interrupts;
import io.crmpath.internal.base.OrderedExecutor;
import io.crmpath.internal.base.io.Draft;
import io.crmpath.internal.base.io.OutputFiles;
import io.crmpath.internal.run.CompiledMapper;
import io.crmpath.internal.run.RecordConsumer;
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
import org.jspecify.annotations.Nullable;

/** One or more conversions into one destination, with one report. The outputs are committed together or not at all. */
public final class Run implements AutoCloseable {
    final RunSettings settings;
    final OutputFiles files;
    final OrderedExecutor executor;
    final List<Destination> destinations = new ArrayList<>();
    final RunningCounts counts = new RunningCounts();
    private final List<RecordConsumer> observers = new ArrayList<>();
    private final List<Runnable> closers = new ArrayList<>();
    private final @Nullable ReportFile reportFile;

    private Run(RunSettings settings, int threads, OutputFiles files) {
        this.settings = settings;
        this.files = files;
        this.executor = new OrderedExecutor(threads);
        this.reportFile = settings.report == null ? null : ReportFile.of(settings.report, files);
    }

    /**
     * Creates a run, does the work in it, and commits its files. If the counts say that it failed, only the report and
     * the rejects appear.
     */
    public static RunningCounts of(RunSettings settings, int threads, Consumer<Run> work) {
        try (OutputFiles files = new OutputFiles(settings.ownsProcess);
                Run run = new Run(settings, threads, files)) {
            work.accept(run);
            run.finish();
            return run.counts;
        } catch (UncheckedIOException e) {
            throw isInterrupt(e) ? interrupted(e) : e;
        }
    }

    public OutputFiles files() {
        return files;
    }

    public OrderedExecutor executor() {
        return executor;
    }

    public void writeTo(Destination destination) {
        destinations.add(destination);
    }

    /** Adds a consumer that gets each record without an error, also after the run has failed. */
    public void observe(RecordConsumer observer) {
        observers.add(observer);
    }

    /** Closes an index at the end of the run, once no thread writes to it any more. */
    public void closeAtEnd(Runnable close) {
        closers.add(close);
    }

    /**
     * Converts the inputs of one mapper.
     *
     * @param others checks for contradictions with the run's other mappers; null if they cannot describe the same
     *     entities
     */
    public void convert(CompiledMapper mapper, RunInputs inputs, @Nullable SharedEntities others) {
        List<RecordConsumer> all = new ArrayList<>(observers);
        Optional.ofNullable(reportFile)
                .flatMap(file -> file.begin(mapper, inputs, counts))
                .ifPresent(all::add);
        try (Job job = new Job(mapper, inputs, this, all, others)) {
            try {
                job.run();
            } catch (RuntimeException | Error e) {
                executor.close(); // The background thread may still write to the indexes that the job is about to
                // close.
                throw e;
            }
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
            destinations.forEach(destination -> destination.finish(this::reportRunProblem));
        }
        List<Draft> drafts = destinations.stream()
                .flatMap(destination -> destination.draft().stream())
                .toList();
        if (counts.failed && !drafts.isEmpty()) {
            drafts.forEach(Draft::abandon);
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
        executor.close();
        destinations.forEach(Destination::close);
        closers.forEach(Runnable::run);
    }
}
