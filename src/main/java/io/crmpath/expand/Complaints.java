package io.crmpath.expand;

import io.crmpath.diagnostic.Diagnostic;
import io.crmpath.diagnostic.Position;
import io.crmpath.diagnostic.Refusal;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Collects the problems of one record, each with the record's place and id. */
public final class Complaints {
    private final Position row;
    private final Consumer<Diagnostic> listener;
    private @Nullable String id;
    private boolean failed;

    public Complaints(Position row, Consumer<Diagnostic> listener) {
        this.row = row;
        this.listener = listener;
    }

    public void identify(String recordId) {
        id = recordId;
    }

    public boolean failed() {
        return failed;
    }

    public void error(@Nullable String column, @Nullable Object value, Refusal refusal) {
        failed = true;
        listener.accept(refusal.at(position(column)).about(value == null ? null : value.toString()));
    }

    public void warning(String column, @Nullable Object value, Refusal doubt) {
        listener.accept(doubt.asWarningAt(position(column)).about(value == null ? null : value.toString()));
    }

    void error(Column column, Object value, Refusal refusal) {
        error(column.name(), value, withKey(column, refusal));
    }

    void warning(Column column, Object value, Refusal doubt) {
        warning(column.name(), value, withKey(column, doubt));
    }

    private Position position(@Nullable String column) {
        return row.inRecord(id).inColumn(column);
    }

    private static Refusal withKey(Column column, Refusal refusal) {
        return column.name().equals(column.key().text())
                ? refusal
                : refusal.inField(column.key().text());
    }
}
