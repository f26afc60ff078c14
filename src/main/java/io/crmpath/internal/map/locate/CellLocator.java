package io.crmpath.internal.map.locate;

import io.crmpath.diagnostic.Position;
import io.crmpath.internal.base.problem.UnlocatedProblem;
import io.crmpath.internal.read.Header;
import io.crmpath.internal.read.Row;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Where a named column lies, seen from the rows of one header. {@link Locators} finds it. */
public interface CellLocator {
    /** Its place among the row's own cells; -1 if it lies elsewhere or nowhere. */
    default int index() {
        return -1;
    }

    /** The value, shaped as by {@link Cells#normalise}. It may be or hold {@link SheetCell}s. */
    @Nullable
    Object read(Row row);

    /** The same, with what is doubtful about it. */
    default @Nullable Object read(Row row, Consumer<UnlocatedProblem> doubts) {
        return read(row);
    }

    /** This column as it is read beside others whose lists pair with its own. */
    default CellLocator pairedWith(List<CellLocator> others) {
        return this;
    }

    /** What a loop over the column runs through. */
    List<Row> items(Row row);

    /** Whether the row has the column, even if that is empty. */
    boolean isIn(Row row);

    /** Whether it lies in another row than the given one. */
    default boolean isElsewhere() {
        return false;
    }

    /** The header of the row that it lies in. */
    default Header home(Row row) {
        return row.header();
    }

    /** Where the meant value lies, given where the record does. */
    Position place(Row row, Position record, String name, Predicate<String> isMeant);

    /** Refuses a place among the coordinates of a GeoJSON geometry in another coordinate system. */
    default void requireWgs84(Row row) {}
}
