package io.crmpath.internal.read.table;

import io.crmpath.internal.base.problem.UnlocatedProblem;
import io.crmpath.internal.read.ReadContext;
import io.crmpath.internal.value.cell.Cell;
import io.crmpath.internal.value.cell.Cells;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The raw lines of a table, before it is known which of them is the header. */
public interface Grid extends AutoCloseable {

    /** One line of cells, with its error, if any. */
    record Line(
            List<@Nullable Cell> cells,
            long number,
            @Nullable UnlocatedProblem error) {

        public String text(int index) {
            Cell cell = cells.get(index);
            return cell == null ? "" : Cells.trim(cell.toString());
        }

        public boolean isEmpty() {
            for (int i = 0; i < cells.size(); i++) {
                // DOS ends a file with Ctrl-Z.
                if (!text(i).isEmpty() && !text(i).equals("\u001A")) {
                    return false;
                }
            }
            return error == null;
        }

        List<String> texts() {
            return IntStream.range(0, cells.size()).mapToObj(this::text).toList();
        }
    }

    /** The next line, or null at the end. */
    @Nullable
    Line next();

    /** The next lines, unparsed, if they can be cut off. The function opens them, on any thread. If this gives null, call {@link #next}. */
    default @Nullable Function<ReadContext, Grid> cut() {
        return null;
    }

    char separator();

    /** Whether every line should have a cell for each column, as in CSV but not in a sheet. */
    boolean isRectangular();

    @Override
    void close();
}
