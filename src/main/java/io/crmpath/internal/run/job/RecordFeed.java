package io.crmpath.internal.run.job;

import io.crmpath.diagnostic.CrmPathException;
import io.crmpath.diagnostic.Diagnostic;
import io.crmpath.diagnostic.Position;
import io.crmpath.internal.map.bind.Binder;
import io.crmpath.internal.map.bind.Binding;
import io.crmpath.internal.map.join.Joins;
import io.crmpath.internal.map.usage.ColumnUsage;
import io.crmpath.internal.read.Header;
import io.crmpath.internal.read.InputForm;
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

/** The reading side of a job: reads the inputs, joins and binds their rows, and submits them to the pipeline. */
final class RecordFeed implements InputWalk.Visitor, AutoCloseable {
    private static final int MAX_PENDING_DIAGNOSTICS = 1_000;

    private final Consumer<Diagnostic> listener;
    private final Binder binder;
    private final InputList inputs;
    private final Pipeline pipeline;
    private final @Nullable RejectsFile rejects;
    private final Joins joins;
    private final ColumnUsage usage;

    /** The diagnostics since the last row. They are reported with the next row, to keep input order. */
    private final List<Diagnostic> pending = new ArrayList<>();

    private String name = "";
    private DoubleSupplier inputProgress = () -> 0;
    private double progress;
    private @Nullable Header header;
    private @Nullable Binding binding;
    private boolean inputsValid = true;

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
        this.joins = new Joins(binder.joins(), inputs.joins(), this::addPending);
        this.usage = binder.newColumnUsage();
    }

    /** Reads all inputs. Returns false if an input has a fatal error or does not fit the mapping. */
    boolean run() {
        if (!joins.load()) {
            return false;
        }
        InputWalk walk = new InputWalk(
                inputs,
                binder.request(),
                (read, input) -> binder.check(joins.withJoins(read), input),
                this::addPending);
        if (!walk.read(this)) {
            return false;
        }
        List<Diagnostic> findings = usage.findings(Position.of(inputs.name()));
        pending.addAll(findings);
        inputsValid = findings.stream().noneMatch(Diagnostic::isError);
        joins.end(inputsValid);
        return inputsValid;
    }

    @Override
    public boolean begin(RowInput input) {
        name = input.name();
        try {
            return joins.loadFromParentInput(List.of(input), binder.request().options());
        } catch (CrmPathException e) {
            pending.addAll(e.diagnostics());
            return false;
        }
    }

    @Override
    public void opened(RowInput input, RowReader reader) {
        inputProgress = reader::progress;
        if (rejects != null) {
            rejects.begin(
                            reader.header(),
                            input.options().withDefaults(binder.request().options()))
                    .ifPresent(this::addPending);
        }
    }

    @Override
    public void row(Row read, int input) {
        Row row = joins.attach(read, name);
        if (binding == null || !row.header().equals(header)) {
            header = row.header();
            binding = binder.bind(header);
        }
        usage.count(row);
        progress = (input + inputProgress.getAsDouble()) / inputs.size();
        pipeline.add(new RowTask(row, binding, Position.of(name, row.line(), 0), input, takePending(), inputsValid));
    }

    @Override
    public void end(RowInput input, boolean inputValid) {
        inputsValid &= inputValid;
        joins.endParentInput(inputValid);
        // Flush now: the next input may block while it waits for records, as a queue does.
        if (input.form() == InputForm.STREAM) {
            pipeline.drain();
        }
    }

    /** How much of the inputs has been read, from 0 to 1. */
    double progress() {
        return progress;
    }

    /** Buffers a diagnostic. The buffer is bounded, since a joined table may have a problem on every row. */
    private void addPending(Diagnostic problem) {
        pending.add(problem);
        if (pending.size() >= MAX_PENDING_DIAGNOSTICS) {
            pipeline.drain();
            takePending().forEach(listener);
        }
    }

    List<Diagnostic> takePending() {
        List<Diagnostic> taken = pending.isEmpty() ? List.of() : List.copyOf(pending);
        pending.clear();
        return taken;
    }

    @Override
    public void close() {
        joins.close();
    }
}
