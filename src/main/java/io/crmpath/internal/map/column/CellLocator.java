package io.crmpath.internal.map.column;

import io.crmpath.diagnostic.Position;
import io.crmpath.internal.base.problem.UnlocatedProblem;
import io.crmpath.internal.read.Header;
import io.crmpath.internal.read.Row;
import io.crmpath.internal.value.cell.Cell;
import io.crmpath.internal.value.cell.Cells;
import io.crmpath.internal.value.cell.Origin;
import io.crmpath.internal.value.cell.SheetCell;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Reads a named column from the rows of one header. {@link Locators} creates it. */
public interface CellLocator {
    /** The column's index among the row's own cells; -1 if the column is elsewhere or absent. */
    default int index() {
        return -1;
    }

    /** The value, normalised as by {@link Cells#normalise}. It may be or contain {@link SheetCell}s. A value that is not in one of the row's own cells has an {@link Origin}. */
    @Nullable
    Cell read(Row row);

    /** Reads the value, and reports any warnings about it. */
    default @Nullable Cell read(Row row, Consumer<UnlocatedProblem> warnings) {
        return read(row);
    }

    /** A locator for this column whose list items line up with those of the other columns. */
    default CellLocator pairedWith(List<CellLocator> others) {
        return this;
    }

    /** The items of a loop over the column. */
    List<Row> items(Row row);

    /** Whether the row has the column, even if the cell is empty. */
    boolean isIn(Row row);

    /** Whether the column is in a parent row or a joined row. */
    default boolean isInRelatedRow() {
        return false;
    }

    /** The header of the row that holds the column. */
    default Header owningHeader(Row row) {
        return row.header();
    }

    /** The position of the column as a whole, and of a value that has no {@link Origin}, given the record's position. */
    Position position(Row row, Position record, String name);

    /** Throws if the column points into the coordinates of a GeoJSON geometry that is not in WGS 84. */
    default void requireWgs84(Row row) {}
}
