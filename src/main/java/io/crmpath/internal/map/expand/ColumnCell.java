package io.crmpath.internal.map.expand;

import io.crmpath.internal.model.plan.Key;
import java.util.Comparator;
import java.util.List;

/** What a record gives for one column, or the part of that which falls to one occurrence. */
public record ColumnCell(Column column, Object cell) {

    static final Comparator<ColumnCell> ORDER = (one, other) -> one.column.compare(other.column);

    Key key() {
        return column.key();
    }

    /** Whether this is a constant that makes no occurrence at this depth, and joins those that other cells make. */
    boolean onlyJoinsAt(int depth) {
        return depth <= column.joinDepth();
    }

    /** The cell's items; a single value counts as a list of one. */
    List<?> items() {
        return cell instanceof List<?> list ? list : List.of(cell);
    }
}
