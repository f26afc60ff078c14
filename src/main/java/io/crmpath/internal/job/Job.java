package io.crmpath.internal.job;

import io.crmpath.diagnostic.CrmPathException;
import io.crmpath.diagnostic.Diagnostic;
import io.crmpath.diagnostic.Position;
import io.crmpath.internal.bind.Binder;
import io.crmpath.internal.bind.Binding;
import io.crmpath.internal.bind.ColumnCensus;
import io.crmpath.internal.file.Draft;
import io.crmpath.internal.file.OutputFiles;
import io.crmpath.internal.read.Header;
import io.crmpath.internal.read.Row;
import io.crmpath.internal.read.RowReader;
import io.crmpath.internal.read.RowSource;
import io.crmpath.internal.write.TextBuffer;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** One run of a conversion. Whatever the number of threads, it decides, reports and writes in the order of the input. */
public final class Job implements AutoCloseable {
    private final CompiledMapper mapper;
    private final List<RowSource> inputs;
    private final JobSettings settings;
    private final OutputFiles files;
    private final Destination destination;
    private final @Nullable ReportFile reportFile;
    private final @Nullable RejectsFile rejectsFile;
    private final RunningCounts counts = new RunningCounts();
    private final IdCheck ids;
    private final Pipeline pipeline;

    /** What the reader has noticed since the last row. It is reported with the next, to keep the order of the input. */
    private final List<Diagnostic> notes = new ArrayList<>();

    private int input;
    private double inputProgress;

    /** The destination is one of the files, if it is a file at all. The job adds the report and the rejects to them. */
    public Job(
            CompiledMapper mapper,
            List<RowSource> inputs,
            JobSettings settings,
            OutputFiles files,
            Destination destination) {
        this.mapper = mapper;
        this.inputs = inputs;
        this.settings = settings;
        this.files = files;
        this.destination = destination;
        this.reportFile = settings.report == null ? null : new ReportFile(settings.report, files);
        this.rejectsFile = settings.rejects == null ? null : new RejectsFile(settings.rejects, files);
        this.ids = new IdCheck(
                mapper.mergesRows(), inputs.stream().map(RowSource::name).toList());
        this.pipeline = new Pipeline(mapper.threads(), () -> new Batch(mapper, destination), this::settle);
    }

    /** Converts all inputs, and commits the files. If the counts say that it failed, only the report and the rejects appear. */
    public RunningCounts run(List<Diagnostic> firstWarnings) {
        firstWarnings.forEach(this::report);
        Optional.ofNullable(reportFile).flatMap(ReportFile::misnamed).ifPresent(this::report);
        Optional.ofNullable(rejectsFile).flatMap(RejectsFile::misnamed).ifPresent(this::report);
        for (input = 0; input < inputs.size(); input++) {
            read(inputs.get(input));
            pipeline.drain();
            counts.failed |= notes.stream().anyMatch(Diagnostic::isError);
            takeNotes().forEach(this::report);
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

    private void read(RowSource source) {
        Binder binder = mapper.binder();
        try (RowReader reader =
                fromInput(source, () -> source.open(binder.readOptions(), binder::expects, notes::add))) {
            if (reader == null) {
                return;
            }
            reader.header().ifPresent(header -> notes.addAll(binder.check(header, source.name())));
            if (notes.stream().noneMatch(Diagnostic::isError)) {
                if (rejectsFile != null) {
                    rejectsFile.begin(reader.header(), source.options().over(binder.readOptions()));
                }
                readRows(reader, source);
            }
        }
    }

    private void readRows(RowReader reader, RowSource source) {
        String name = source.name();
        ColumnCensus census = mapper.binder().census();
        Supplier<@Nullable Row> next = reader::next;
        Header header = null;
        Binding binding = null;
        for (Row row = fromInput(source, next); row != null; row = fromInput(source, next)) {
            Pipeline.checkInterrupt();
            if (binding == null || !row.header().equals(header)) {
                header = row.header();
                binding = mapper.binder().bind(header);
            }
            census.count(row);
            inputProgress = reader.progress();
            pipeline.add(new RowTask(row, binding, Position.of(name, row.line(), 0), takeNotes()));
        }
        if (notes.stream().noneMatch(Diagnostic::isError)) {
            notes.addAll(census.findings(Position.of(name)));
        }
    }

    /**
     * Takes a step of a reader, and gives null if the input as a whole is faulty. That fails the run under either policy,
     * since its rows cannot be accounted for. What a program's own source throws is not such a fault, and what
     * sinks and listeners throw never passes through here.
     */
    private <T> @Nullable T fromInput(RowSource source, Supplier<@Nullable T> step) {
        try {
            return step.get();
        } catch (CrmPathException e) {
            if (!source.isFile() || e.diagnostics().stream().noneMatch(Diagnostic::isError)) {
                throw e;
            }
            notes.addAll(e.diagnostics());
            return null;
        }
    }

    private List<Diagnostic> takeNotes() {
        List<Diagnostic> taken = notes.isEmpty() ? List.of() : List.copyOf(notes);
        notes.clear();
        return taken;
    }

    private void settle(Batch batch) {
        ids.prepare(batch.tasks);
        for (RowTask task : batch.tasks) {
            settle(task, batch.text);
        }
        destination.endBatch();
        settings.progress.update(counts.read, (input + inputProgress) / inputs.size());
    }

    private void settle(RowTask task, TextBuffer text) {
        Pipeline.checkInterrupt();
        counts.read++;
        task.notes.forEach(this::report);
        if (task.filtered) {
            counts.filtered++;
            return;
        }
        task.problems.forEach(this::report);
        Optional<Diagnostic> clash = ids.check(task, input);
        clash.ifPresent(this::report);
        if (task.triples == 0 || clash.isPresent()) {
            counts.rejected++;
            counts.failed |= !mapper.skipsFaulty();
            if (rejectsFile != null) {
                rejectsFile.add(task.row, task.binding);
            }
        } else if (!counts.failed) {
            destination.accept(task, text);
            counts.written++;
            counts.triples += task.triples;
        }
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
        pipeline.close();
        ids.close();
    }
}
