package io.crmpath.internal.read.spreadsheet;

import io.crmpath.internal.base.problem.Limit;
import io.crmpath.internal.value.cell.Cell;
import io.crmpath.internal.value.cell.SheetCell;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The cells of one row, as a reader finds them. */
final class SheetRow {
    private final long number;
    private final List<@Nullable Cell> cells = new ArrayList<>();
    private final List<Formula> formulas = new ArrayList<>();
    private long size;

    SheetRow(long number) {
        this.number = number;
    }

    long number() {
        return number;
    }

    List<@Nullable Cell> cells() {
        return cells;
    }

    List<Formula> formulas() {
        return formulas;
    }

    @Nullable
    Cell get(int column) {
        return column >= 0 && column < cells.size() ? cells.get(column) : null;
    }

    void set(int column, @Nullable Cell cell) {
        if (cell == null) {
            return;
        }
        Limit.COLUMNS.check(column + 1L);
        size += cell.toString().length() - text(column).length();
        Limit.RECORD.check(size);
        while (cells.size() <= column) {
            cells.add(null);
        }
        cells.set(column, cell);
    }

    String text(int column) {
        return Objects.toString(get(column), "");
    }

    /** Adds a link to a cell, unless the cell is blank and so has nothing to click on. */
    void link(int column, String target) {
        if (!text(column).isBlank()) {
            set(column, SheetCell.of(get(column)).linkedTo(target));
        }
    }

    SheetRow repeatedAs(long other) {
        SheetRow copy = new SheetRow(other);
        copy.cells.addAll(cells);
        copy.formulas.addAll(formulas);
        copy.size = size;
        return copy;
    }
}
