package io.crmpath.internal.map.expand;

import static io.crmpath.internal.base.text.Words.quote;

import io.crmpath.diagnostic.Diagnostic;
import io.crmpath.diagnostic.Position;
import io.crmpath.internal.base.problem.UnlocatedProblem;
import io.crmpath.internal.value.cell.Cells;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Collects the problems of one record, each with its place and the record's id. */
public final class RecordDiagnostics {
    private final Position row;
    private final Places own;
    private final Consumer<Diagnostic> listener;
    private @Nullable String id;
    private boolean failed;

    /** @param own knows the places of the columns outside loops */
    public RecordDiagnostics(Position row, Places own, Consumer<Diagnostic> listener) {
        this.row = row;
        this.own = own;
        this.listener = listener;
    }

    public void identify(String recordId) {
        id = recordId;
    }

    public boolean failed() {
        return failed;
    }

    public void error(@Nullable String column, @Nullable Object value, UnlocatedProblem problem) {
        error(null, column, value, problem);
    }

    public void error(
            @Nullable LoopItem item, @Nullable String column, @Nullable Object value, UnlocatedProblem problem) {
        failed = true;
        listener.accept(problem.at(position(item, column, value, problem)).about(shown(value)));
    }

    public void warning(@Nullable LoopItem item, String column, @Nullable Object value, UnlocatedProblem doubt) {
        listener.accept(doubt.asWarningAt(position(item, column, value, doubt)).about(shown(value)));
    }

    void error(Column column, Object value, UnlocatedProblem problem) {
        error(column.item(), column.name(), value, withKey(column, problem));
    }

    void warning(Column column, Object value, UnlocatedProblem doubt) {
        warning(column.item(), column.name(), value, withKey(column, doubt));
    }

    Position record() {
        return row.inRecord(id);
    }

    Position position(Column column, Object value) {
        return (column.item() == null ? own : column.item().places())
                .of(row, column.name(), value::equals)
                .inRecord(id);
    }

    /** Of a column's several values, the one at fault is the one given, or else the one that the message quotes. */
    private Position position(
            @Nullable LoopItem item, @Nullable String column, @Nullable Object value, UnlocatedProblem problem) {
        Predicate<String> isMeant =
                text -> text.equals(value) || problem.problem().contains(quote(text));
        return (column == null ? row : (item == null ? own : item.places()).of(row, column, isMeant)).inRecord(id);
    }

    private static @Nullable String shown(@Nullable Object value) {
        return value == null ? null : Cells.shown(value);
    }

    private static UnlocatedProblem withKey(Column column, UnlocatedProblem problem) {
        return column.name().equals(column.key().text())
                ? problem
                : problem.inField(column.key().text());
    }
}
