package io.crmpath.internal.run.job;

import io.crmpath.diagnostic.CrmPathException;
import io.crmpath.diagnostic.Diagnostic;
import io.crmpath.internal.map.bind.Binder;
import io.crmpath.internal.map.join.Joiner;
import io.crmpath.internal.map.join.Joins;
import io.crmpath.internal.read.BatchFeed;
import io.crmpath.internal.read.InputForm;
import io.crmpath.internal.read.InputList;
import io.crmpath.internal.read.InputWalk;
import io.crmpath.internal.read.RowBatch;
import io.crmpath.internal.read.RowInput;
import io.crmpath.internal.read.RowReader;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.DoubleSupplier;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** The reading side of a job: loads the joined tables, and reads the inputs into batches. */
final class RecordFeed extends BatchFeed {
    private final Binder binder;
    private final InputList inputs;
    private final Joins joins;
    private final @Nullable RejectsFile rejects;
    private final Consumer<Diagnostic> listener;
    private int inputsDone;
    private DoubleSupplier inputProgress = () -> 0;

    RecordFeed(
            Binder binder,
            InputList inputs,
            Joins joins,
            @Nullable RejectsFile rejects,
            Run run,
            Function<RowBatch, Supplier<Runnable>> tasks) {
        super(run.executor, tasks);
        this.binder = binder;
        this.inputs = inputs;
        this.joins = joins;
        this.rejects = rejects;
        this.listener = run::reportRunProblem;
    }

    /** Converts all inputs. Returns false if an input has a fatal error or does not fit the mapping. */
    boolean run() {
        if (!joins.load()) {
            return false;
        }
        Joiner joiner = joins.newJoiner(listener);
        boolean valid = new InputWalk(
                        inputs,
                        binder.request(),
                        (header, input) -> binder.check(joiner.withJoins(header), input),
                        this::report)
                .read(this);
        drain();
        return valid;
    }

    @Override
    public boolean begin(RowInput input) {
        if (!joins.readsParentInput()) {
            return true;
        }
        drain();
        try {
            return joins.loadFromParentInput(List.of(input), binder.request().options());
        } catch (CrmPathException e) {
            e.diagnostics().forEach(listener);
            return false;
        }
    }

    @Override
    public void opened(RowInput input, RowReader reader) {
        super.opened(input, reader);
        inputProgress = reader::progress;
        if (rejects != null) {
            rejects.begin(
                            reader.header(),
                            input.options().withDefaults(binder.request().options()))
                    .ifPresent(this::report);
        }
    }

    @Override
    public void end(RowInput input, boolean inputValid) {
        inputsDone++;
        inputProgress = () -> 0;
        // After a stream, the next input may block while it waits for records, as a queue does.
        if (joins.readsParentInput() || input.form() == InputForm.STREAM) {
            drain();
            joins.endParentInput(inputValid);
        }
    }

    /** How much of the inputs has been read, from 0 to 1. */
    double progress() {
        return (inputsDone + inputProgress.getAsDouble()) / Math.max(1, inputs.size());
    }
}
