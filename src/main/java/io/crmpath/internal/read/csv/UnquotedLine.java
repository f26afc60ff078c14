package io.crmpath.internal.read.csv;

import io.crmpath.internal.base.problem.Limit;
import io.crmpath.internal.read.table.Grid;
import io.crmpath.internal.value.cell.Cell;
import io.crmpath.internal.value.cell.TextCell;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Splits one line of a table in which quotes are ordinary characters. */
final class UnquotedLine {
    private UnquotedLine() {}

    static Grid.Line split(String line, char separator, long number) {
        List<@Nullable Cell> cells = new ArrayList<>();
        for (int start = 0; start <= line.length() && cells.size() <= Limit.COLUMNS.maximum(); ) {
            int next = line.indexOf(separator, start);
            int end = next < 0 ? line.length() : next;
            cells.add(new TextCell(line.substring(start, end)));
            start = end + 1;
        }
        return new Grid.Line(cells, number, cells.size() > Limit.COLUMNS.maximum() ? Limit.COLUMNS.exceeded() : null);
    }
}
