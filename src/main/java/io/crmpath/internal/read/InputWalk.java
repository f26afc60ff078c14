package io.crmpath.internal.read;

import io.crmpath.diagnostic.Code;
import io.crmpath.diagnostic.CrmPathException;
import io.crmpath.diagnostic.Diagnostic;
import io.crmpath.internal.base.Interrupts;
import io.crmpath.internal.base.problem.UnlocatedProblem;
import io.crmpath.internal.base.text.MessageText;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Reads several inputs one after another. A problem that they share, such as an unknown column, is reported once. */
public final class InputWalk {
    /** Callbacks for each input and each row. */
    public interface Visitor {
        void row(Row row, int index);

        /** Receives the next rows unparsed, if the reader can cut them off. Otherwise, it returns false and reads nothing. */
        default boolean takeChunk(Supplier<@Nullable Chunk> cutter, int index) {
            return false;
        }

        /** Called before an input is opened. Returns false to skip the input and count it as failed. */
        default boolean begin(RowInput input) {
            return true;
        }

        /** Called once the input is open and its header has passed the check. */
        default void opened(RowInput input, RowReader reader) {}

        /** Called after an input, whether or not all its rows were read. */
        default void end(RowInput input, boolean complete) {}
    }

    private final InputList inputs;
    private final ReadRequest request;
    private final BiFunction<Header, String, List<Diagnostic>> headerCheck;
    private final Consumer<Diagnostic> listener;
    private final Set<List<String>> reported = new HashSet<>();
    private @Nullable Diagnostic firstWithoutRecords;
    private long withoutRecords;
    private boolean failed;

    /**
     * Prepares to read the inputs.
     *
     * @param headerCheck takes a header and its input's name, and returns the header's problems
     */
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

    /**
     * Reads all inputs, and returns whether each was read completely. If not, some rows are unaccounted for, so the run
     * fails under either error policy.
     */
    public boolean read(Visitor visitor) {
        inputs.diagnostics().forEach(this::report);
        boolean complete = !failed;
        for (int index = 0; index < inputs.size(); index++) {
            RowInput input = inputs.get(index);
            failed = !visitor.begin(input);
            if (!failed) {
                read(input, index, visitor);
            }
            visitor.end(input, !failed);
            complete &= !failed;
        }
        return reportWithoutRecords() && complete;
    }

    private void read(RowInput input, int index, Visitor visitor) {
        try (RowReader reader = attempt(input, () -> input.open(request, this::report))) {
            if (reader == null) {
                return;
            }
            reader.header()
                    .ifPresent(header -> headerCheck.apply(header, input.name()).forEach(this::reportOnce));
            if (failed) {
                return;
            }
            visitor.opened(input, reader);
            Supplier<@Nullable Row> next = reader::next;
            Supplier<@Nullable Chunk> cutter = reader::cut;
            while (true) {
                Interrupts.check();
                if (!visitor.takeChunk(cutter, index)) {
                    Row row = attempt(input, next);
                    if (row == null) {
                        return;
                    }
                    visitor.row(row, index);
                }
            }
        }
    }

    /**
     * Opens or advances a reader, and returns null if the whole input has failed. Exceptions from an input that the
     * application supplies are rethrown instead. Exceptions from visitors never pass through here.
     */
    private <T> @Nullable T attempt(RowInput input, Supplier<@Nullable T> action) {
        try {
            return action.get();
        } catch (CrmPathException e) {
            if (!input.isFile() || e.diagnostics().stream().noneMatch(Diagnostic::isError)) {
                throw e;
            }
            Diagnostic first = e.diagnostics().get(0);
            if (first.is(Code.NO_RECORDS) && inputs.size() > 1) {
                firstWithoutRecords = withoutRecords++ == 0 ? first : firstWithoutRecords;
            } else {
                e.diagnostics().forEach(isAboutSettings(first) ? this::reportOnce : this::report);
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

    /**
     * Reports the inputs without records: a warning if only some are empty, as a page of an export may be, and an error
     * if all are.
     */
    private boolean reportWithoutRecords() {
        Diagnostic first = firstWithoutRecords;
        if (first == null) {
            return true;
        }
        boolean all = withoutRecords == inputs.size();
        String more = withoutRecords == 1 ? "" : " here and in " + MessageText.count(withoutRecords - 1, "other file");
        UnlocatedProblem problem = UnlocatedProblem.warning(Code.NO_RECORDS, first.message() + more, first.hint());
        listener.accept(all ? problem.at(first.position()) : problem.asWarningAt(first.position()));
        return !all;
    }

    private void report(Diagnostic problem) {
        failed |= problem.isError();
        listener.accept(problem);
    }

    private void reportOnce(Diagnostic problem) {
        failed |= problem.isError();
        if (reported.add(List.of(problem.code(), problem.message()))) {
            listener.accept(problem);
        }
    }
}
