package io.crmpath.internal.read;

import io.crmpath.diagnostic.Code;
import io.crmpath.diagnostic.CrmPathException;
import io.crmpath.diagnostic.Diagnostic;
import io.crmpath.internal.base.problem.UnlocatedProblem;
import io.crmpath.internal.base.text.Words;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Reads several inputs one after another. What is wrong with them all, such as a column, it reports once. */
public final class InputWalk {
    /** Hears of the rows. */
    public interface Visitor {
        void row(Row row, int input);

        /** Before an input is opened. False to pass over it as faulty. */
        default boolean begin(RowInput source) {
            return true;
        }

        /** When it is open, and its header is fine. */
        default void opened(RowInput source, RowReader reader) {}

        /** After an input, whether or not all its rows were read. */
        default void end(RowInput source, boolean whole) {}
    }

    private final InputList inputs;
    private final ReadRequest request;
    private final BiFunction<Header, String, List<Diagnostic>> headerCheck;
    private final Consumer<Diagnostic> listener;
    private final Set<List<String>> said = new HashSet<>();
    private @Nullable Diagnostic firstWithoutRecords;
    private long withoutRecords;
    private boolean failed;

    /** @param headerCheck gives the problems of a header in the input of a name */
    public InputWalk(
            InputList inputs,
            ReadRequest request,
            BiFunction<Header, String, List<Diagnostic>> headerCheck,
            Consumer<Diagnostic> listener) {
        this.inputs = inputs;
        this.request = request;
        this.headerCheck = headerCheck;
        this.listener = listener;
    }

    /** Whether all inputs were read whole. If not, rows cannot be accounted for, and the run fails under either policy. */
    public boolean read(Visitor visitor) {
        inputs.notes().forEach(this::note);
        boolean whole = !failed;
        for (int input = 0; input < inputs.size(); input++) {
            RowInput source = inputs.get(input);
            failed = !visitor.begin(source);
            if (!failed) {
                read(source, input, visitor);
            }
            visitor.end(source, !failed);
            whole &= !failed;
        }
        return reportWithoutRecords() && whole;
    }

    private void read(RowInput source, int input, Visitor visitor) {
        try (RowReader reader = step(source, () -> source.open(request, this::note))) {
            if (reader == null) {
                return;
            }
            reader.header()
                    .ifPresent(
                            header -> headerCheck.apply(header, source.name()).forEach(this::noteOnce));
            if (failed) {
                return;
            }
            visitor.opened(source, reader);
            Supplier<@Nullable Row> next = reader::next;
            for (Row row = step(source, next); row != null; row = step(source, next)) {
                if (Thread.currentThread().isInterrupted()) {
                    throw new CancellationException("the conversion was interrupted");
                }
                visitor.row(row, input);
            }
        }
    }

    /**
     * Takes a step of a reader, and gives null if the input as a whole is faulty. What a program's own source throws is not
     * such a fault, and what visitors throw never passes through here.
     */
    private <T> @Nullable T step(RowInput source, Supplier<@Nullable T> step) {
        try {
            return step.get();
        } catch (CrmPathException e) {
            if (!source.isFile() || e.diagnostics().stream().noneMatch(Diagnostic::isError)) {
                throw e;
            }
            Diagnostic first = e.diagnostics().get(0);
            if (first.is(Code.NO_RECORDS) && inputs.size() > 1) {
                firstWithoutRecords = withoutRecords++ == 0 ? first : firstWithoutRecords;
            } else {
                e.diagnostics().forEach(isAboutSettings(first) ? this::noteOnce : this::note);
            }
            return null;
        }
    }

    private static boolean isAboutSettings(Diagnostic problem) {
        return problem.is(Code.BAD_XPATH)
                || problem.is(Code.WRONG_SETTING)
                || problem.is(Code.MISSING_LIBRARY)
                || problem.is(Code.MISSING_JOIN);
    }

    /** One page of an export may well be empty, but not all. */
    private boolean reportWithoutRecords() {
        Diagnostic first = firstWithoutRecords;
        if (first == null) {
            return true;
        }
        boolean all = withoutRecords == inputs.size();
        String more = withoutRecords == 1 ? "" : " here and in " + Words.count(withoutRecords - 1, "other file");
        UnlocatedProblem problem = UnlocatedProblem.doubt(Code.NO_RECORDS, first.message() + more, first.hint());
        listener.accept(all ? problem.at(first.position()) : problem.asWarningAt(first.position()));
        return !all;
    }

    private void note(Diagnostic problem) {
        failed |= problem.isError();
        listener.accept(problem);
    }

    private void noteOnce(Diagnostic problem) {
        failed |= problem.isError();
        if (said.add(List.of(problem.code(), problem.message()))) {
            listener.accept(problem);
        }
    }
}
