package io.crmpath.internal.map.expand;

import io.crmpath.internal.model.plan.Key;
import io.crmpath.internal.value.cell.Cell;
import io.crmpath.internal.value.cell.ListCell;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A record's cell for one column, or the part of the cell that belongs to one occurrence. */
public record ColumnCell(Column column, Cell cell) {

    public static final Comparator<ColumnCell> ORDER = (one, other) -> one.column.compare(other.column);

    Key key() {
        return column.key();
    }

    /**
     * Whether this is a constant that creates no occurrence at this depth, and attaches to those that other cells
     * create.
     */
    boolean onlyAttachesAt(int depth) {
        return depth <= column.attachDepth();
    }

    /** The cell's items; a single value counts as a list of one. */
    List<@Nullable Cell> items() {
        return ListCell.itemsOf(cell);
    }
}
