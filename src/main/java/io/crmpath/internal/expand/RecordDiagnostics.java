package io.crmpath.internal.expand;

import io.crmpath.diagnostic.Diagnostic;
import io.crmpath.diagnostic.Position;
import io.crmpath.internal.problem.UnlocatedProblem;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Collects the problems of one record, each with the record's place and id. */
public final class RecordDiagnostics {
    private final Position row;
    private final Consumer<Diagnostic> listener;
    private @Nullable String id;
    private boolean failed;

    public RecordDiagnostics(Position row, Consumer<Diagnostic> listener) {
        this.row = row;
        this.listener = listener;
    }

    public void identify(String recordId) {
        id = recordId;
    }

    public boolean failed() {
        return failed;
    }

    public void error(@Nullable String column, @Nullable Object value, UnlocatedProblem problem) {
        failed = true;
        listener.accept(problem.at(position(column)).about(value == null ? null : value.toString()));
    }

    public void warning(String column, @Nullable Object value, UnlocatedProblem doubt) {
        listener.accept(doubt.asWarningAt(position(column)).about(value == null ? null : value.toString()));
    }

    void error(Column column, Object value, UnlocatedProblem problem) {
        error(column.name(), value, withKey(column, problem));
    }

    void warning(Column column, Object value, UnlocatedProblem doubt) {
        warning(column.name(), value, withKey(column, doubt));
    }

    private Position position(@Nullable String column) {
        return row.inRecord(id).inColumn(column);
    }

    private static UnlocatedProblem withKey(Column column, UnlocatedProblem problem) {
        return column.name().equals(column.key().text())
                ? problem
                : problem.inField(column.key().text());
    }
}
