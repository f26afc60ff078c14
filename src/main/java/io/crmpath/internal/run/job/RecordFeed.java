package io.crmpath.internal.run.job;

import io.crmpath.diagnostic.CrmPathException;
import io.crmpath.diagnostic.Diagnostic;
import io.crmpath.diagnostic.Position;
import io.crmpath.internal.map.bind.Binder;
import io.crmpath.internal.map.bind.Binding;
import io.crmpath.internal.map.join.Joins;
import io.crmpath.internal.map.usage.ColumnUsage;
import io.crmpath.internal.read.Header;
import io.crmpath.internal.read.InputList;
import io.crmpath.internal.read.InputWalk;
import io.crmpath.internal.read.Row;
import io.crmpath.internal.read.RowInput;
import io.crmpath.internal.read.RowReader;
import io.crmpath.internal.run.RunInputs;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.DoubleSupplier;
import org.jspecify.annotations.Nullable;

/** The reading side of a job: it reads the inputs, joins and binds their rows, and hands them on as tasks. */
final class RecordFeed implements InputWalk.Visitor, AutoCloseable {
    private static final int MOST_NOTES = 1_000;

    private final Consumer<Diagnostic> listener;
    private final Binder binder;
    private final InputList inputs;
    private final Pipeline pipeline;
    private final @Nullable RejectsFile rejects;
    private final Joins joins;
    private final ColumnUsage census;

    /** What has been noticed since the last row. It is reported with the next, to keep the order of the input. */
    private final List<Diagnostic> notes = new ArrayList<>();

    private String name = "";
    private DoubleSupplier inputProgress = () -> 0;
    private double progress;
    private @Nullable Header header;
    private @Nullable Binding binding;
    private boolean whole = true;

    RecordFeed(
            Binder binder,
            RunInputs inputs,
            Pipeline pipeline,
            @Nullable RejectsFile rejects,
            Consumer<Diagnostic> listener) {
        this.listener = listener;
        this.binder = binder;
        this.inputs = inputs.records();
        this.pipeline = pipeline;
        this.rejects = rejects;
        this.joins = new Joins(binder.joins(), inputs.joins(), this::note);
        this.census = binder.census();
    }

    /** Reads everything. False if an input as a whole is faulty, or does not fit the mapping. */
    boolean run() {
        if (!joins.load()) {
            return false;
        }
        InputWalk walk = new InputWalk(
                inputs, binder.request(), (read, input) -> binder.check(joins.widened(read), input), this::note);
        if (!walk.read(this)) {
            return false;
        }
        List<Diagnostic> findings = census.findings(Position.of(inputs.name()));
        notes.addAll(findings);
        whole = findings.stream().noneMatch(Diagnostic::isError);
        joins.end(whole);
        return whole;
    }

    @Override
    public boolean begin(RowInput source) {
        name = source.name();
        try {
            return joins.loadFrom(List.of(source), binder.request().options());
        } catch (CrmPathException e) {
            notes.addAll(e.diagnostics());
            return false;
        }
    }

    @Override
    public void opened(RowInput source, RowReader reader) {
        inputProgress = reader::progress;
        if (rejects != null) {
            rejects.begin(
                            reader.header(),
                            source.options().over(binder.request().options()))
                    .ifPresent(this::note);
        }
    }

    @Override
    public void row(Row read, int input) {
        Row row = joins.attach(read, name);
        if (binding == null || !row.header().equals(header)) {
            header = row.header();
            binding = binder.bind(header);
        }
        census.count(row);
        progress = (input + inputProgress.getAsDouble()) / inputs.size();
        pipeline.add(new RowTask(row, binding, Position.of(name, row.line(), 0), input, takeNotes(), whole));
    }

    @Override
    public void end(RowInput source, boolean wholeInput) {
        whole &= wholeInput;
        joins.endOwn(wholeInput);
        // The next input may wait for its records, as a queue does.
        if (source.form() == RowInput.Form.STREAM) {
            pipeline.drain();
        }
    }

    /** How much of the inputs has been read, from 0 to 1. */
    double progress() {
        return progress;
    }

    /** A joined table may have a problem on every row, and those cannot all wait for the next record. */
    private void note(Diagnostic problem) {
        notes.add(problem);
        if (notes.size() >= MOST_NOTES) {
            pipeline.drain();
            takeNotes().forEach(listener);
        }
    }

    List<Diagnostic> takeNotes() {
        List<Diagnostic> taken = notes.isEmpty() ? List.of() : List.copyOf(notes);
        notes.clear();
        return taken;
    }

    @Override
    public void close() {
        joins.close();
    }
}
