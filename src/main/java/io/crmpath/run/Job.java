package io.crmpath.run;

import io.crmpath.diagnostic.CrmPathException;
import io.crmpath.diagnostic.Diagnostic;
import io.crmpath.diagnostic.Position;
import io.crmpath.input.Header;
import io.crmpath.input.Input;
import io.crmpath.input.Row;
import io.crmpath.input.RowReader;
import io.crmpath.mapping.Binder;
import io.crmpath.mapping.Binding;
import io.crmpath.mapping.KeyCensus;
import io.crmpath.output.TextBuffer;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** One run of a conversion. Whatever the number of threads, it decides, reports and writes in the order of the input. */
final class Job implements AutoCloseable {
    private final Setup setup;
    private final List<Input> inputs;
    private final Destination destination;
    private final Conversion.Options options;
    private final Tally tally = new Tally();
    private final IdCheck ids;
    private final Pipeline pipeline;
    private final List<Diagnostic> notes = new ArrayList<>();
    private @Nullable ReportFile reportFile;
    private @Nullable RejectsFile rejectsFile;
    private int input;
    private double inputProgress;
    private boolean failed;

    Job(Setup setup, List<Input> inputs, Destination destination, Conversion.Options options) {
        this.setup = setup;
        this.inputs = inputs;
        this.destination = destination;
        this.options = options;
        this.ids = new IdCheck(setup.repeatedIds(), inputs);
        this.pipeline = new Pipeline(setup.threads(), () -> new Batch(setup, destination), this::settle);
    }

    Report run() {
        reportFile = options.report == null ? null : new ReportFile(options.report);
        rejectsFile = options.rejects == null ? null : new RejectsFile(options.rejects);
        for (input = 0; input < inputs.size(); input++) {
            read(inputs.get(input));
        }
        if (!failed) {
            destination.commit();
        }
        Report report = new Report(tally, !failed || !destination.isAtomic());
        if (rejectsFile != null) {
            rejectsFile.commit();
        }
        if (reportFile != null) {
            reportFile.commit(report, !failed);
        }
        if (failed) {
            throw new ConversionException(report);
        }
        return report;
    }

    /** A fault in an input as a whole fails the run under either policy, since its rows cannot be accounted for. */
    private void read(Input source) {
        Binder binder = setup.binder();
        try (RowReader reader = source.open(binder.readOptions(), binder::expects, notes::add)) {
            if (reader.header().map(header -> checkHeader(header, source)).orElse(true)) {
                if (rejectsFile != null) {
                    rejectsFile.begin(reader.header(), source.skippedLines(binder.readOptions()));
                }
                readRows(reader, source);
            }
        } catch (CrmPathException e) {
            notes.addAll(e.diagnostics());
        }
        pipeline.drain();
        failed |= notes.stream().anyMatch(Diagnostic::isError);
        takeNotes().forEach(this::report);
    }

    private boolean checkHeader(Header header, Input source) {
        List<Diagnostic> problems = setup.binder().bind(header).problems();
        Position line = Position.of(source.name(), header.line(), 0);
        problems.forEach(
                problem -> notes.add(problem.at(line.inColumn(problem.position().column()))));
        return problems.stream().noneMatch(Diagnostic::isError);
    }

    private void readRows(RowReader reader, Input source) {
        KeyCensus census = setup.binder().census();
        Header header = null;
        Binding binding = null;
        for (Row row = reader.next(); row != null; row = reader.next()) {
            if (binding == null || !row.header().equals(header)) {
                header = row.header();
                binding = setup.binder().bind(header);
            }
            census.count(row);
            inputProgress = reader.progress();
            pipeline.add(new Task(row, binding, Position.of(source.name(), row.line(), 0), takeNotes()));
        }
        notes.addAll(census.findings(Position.of(source.name())));
    }

    private List<Diagnostic> takeNotes() {
        List<Diagnostic> taken = notes.isEmpty() ? List.of() : List.copyOf(notes);
        notes.clear();
        return taken;
    }

    private void settle(Batch batch) {
        ids.prepare(batch.tasks);
        for (Task task : batch.tasks) {
            settle(task, batch.text);
        }
        destination.endBatch();
        options.progress.update(tally.read, (input + inputProgress) / inputs.size());
    }

    private void settle(Task task, TextBuffer text) {
        tally.read++;
        task.notes.forEach(this::report);
        if (task.filtered) {
            tally.filtered++;
            return;
        }
        task.problems.forEach(this::report);
        Optional<Diagnostic> clash = ids.check(task, input);
        clash.ifPresent(this::report);
        if (task.triples == 0 || clash.isPresent()) {
            tally.rejected++;
            failed |= setup.onError() == OnError.FAIL;
            if (rejectsFile != null) {
                rejectsFile.add(task.row);
            }
        } else if (!failed) {
            destination.accept(task, text);
            tally.written++;
            tally.triples += task.triples;
        }
    }

    private void report(Diagnostic problem) {
        tally.add(problem);
        options.listener.accept(problem);
        if (reportFile != null) {
            reportFile.add(problem);
        }
    }

    @Override
    public void close() {
        pipeline.close();
        if (reportFile != null) {
            reportFile.close();
        }
        if (rejectsFile != null) {
            rejectsFile.close();
        }
        ids.close();
    }
}
