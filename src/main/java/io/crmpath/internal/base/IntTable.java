package io.crmpath.internal.base;

import java.util.Arrays;

/** A growable table of ints with a fixed number of columns, in one array. Not thread-safe. */
public final class IntTable {
    private final int width;
    private int[] cells;
    private int rows;

    public IntTable(int width) {
        this.width = width;
        this.cells = new int[16 * width];
    }

    public int rows() {
        return rows;
    }

    /** Adds a row whose cells are undefined, and returns its index. */
    public int addRow() {
        if ((rows + 1) * width > cells.length) {
            cells = Arrays.copyOf(cells, (rows + rows / 2 + 16) * width);
        }
        return rows++;
    }

    /** Adds rows in which every cell has the given value, until there are this many. */
    public void fillTo(int count, int value) {
        while (rows < count) {
            int start = addRow() * width;
            for (int i = 0; i < width; i++) {
                cells[start + i] = value;
            }
        }
    }

    /** Adds a row to a table of one column. */
    public void add(int value) {
        set(addRow(), 0, value);
    }

    public int get(int row, int column) {
        return cells[row * width + column];
    }

    public void set(int row, int column, int value) {
        cells[row * width + column] = value;
    }

    /** Whether the first column has the value, in the given row or a later one. */
    public boolean contains(int firstRow, int value) {
        for (int row = firstRow; row < rows; row++) {
            if (get(row, 0) == value) {
                return true;
            }
        }
        return false;
    }

    public void truncate(int count) {
        rows = count;
    }
}
