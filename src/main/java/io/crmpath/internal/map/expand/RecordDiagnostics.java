package io.crmpath.internal.map.expand;

import io.crmpath.diagnostic.Diagnostic;
import io.crmpath.diagnostic.Position;
import io.crmpath.internal.base.problem.PositionSource;
import io.crmpath.internal.base.problem.UnlocatedProblem;
import io.crmpath.internal.value.cell.Cell;
import io.crmpath.internal.value.cell.Cells;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Collects the problems of one record, each with its position and the record's id. */
public final class RecordDiagnostics {
    private final Position row;
    private final PositionFinder recordPositions;
    private final Consumer<Diagnostic> listener;
    private @Nullable String id;
    private boolean failed;

    /** @param recordPositions finds the positions of the columns outside loops */
    public RecordDiagnostics(Position row, PositionFinder recordPositions, Consumer<Diagnostic> listener) {
        this.row = row;
        this.recordPositions = recordPositions;
        this.listener = listener;
    }

    public void identify(String recordId) {
        id = recordId;
    }

    public boolean failed() {
        return failed;
    }

    public void error(@Nullable String column, @Nullable Cell value, UnlocatedProblem problem) {
        error(null, column, value, problem);
    }

    public void error(
            @Nullable LoopItem item, @Nullable String column, @Nullable Cell value, UnlocatedProblem problem) {
        failed = true;
        listener.accept(problem.at(position(item, column, value, problem)).about(shown(value)));
    }

    public void warning(@Nullable LoopItem item, String column, @Nullable Cell value, UnlocatedProblem warning) {
        listener.accept(
                warning.asWarningAt(position(item, column, value, warning)).about(shown(value)));
    }

    void error(ColumnCell entry, UnlocatedProblem problem) {
        error(entry.column().item(), entry.column().name(), entry.cell(), withKey(entry.column(), problem));
    }

    void warning(ColumnCell entry, UnlocatedProblem warning) {
        warning(entry.column().item(), entry.column().name(), entry.cell(), withKey(entry.column(), warning));
    }

    Position record() {
        return row.inRecord(id);
    }

    Position position(Column column, Cell value) {
        return (column.item() == null ? recordPositions : column.item().positions())
                .of(row, column.name(), value.origin())
                .inRecord(id);
    }

    /** If a column has several values, points to the problem's origin, or else to the value's. */
    private Position position(
            @Nullable LoopItem item, @Nullable String column, @Nullable Cell value, UnlocatedProblem problem) {
        PositionSource origin = problem.origin() != null || value == null ? problem.origin() : value.origin();
        return (column == null ? row : (item == null ? recordPositions : item.positions()).of(row, column, origin))
                .inRecord(id);
    }

    private static @Nullable String shown(@Nullable Cell value) {
        return value == null ? null : Cells.shown(value);
    }

    private static UnlocatedProblem withKey(Column column, UnlocatedProblem problem) {
        return column.name().equals(column.key().text())
                ? problem
                : problem.inField(column.key().text());
    }
}
