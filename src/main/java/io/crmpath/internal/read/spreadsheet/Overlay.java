package io.crmpath.internal.read.spreadsheet;

import io.crmpath.internal.base.problem.Limit;
import io.crmpath.internal.value.cell.Cell;
import io.crmpath.internal.value.cell.SheetCell;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;
import org.jspecify.annotations.Nullable;

/**
 * The links and merged ranges of a sheet, which files store apart from the cells. They are applied to the rows in
 * order.
 */
final class Overlay {
    private static final class Area {
        final Range range;

        /** Null for a merged range. */
        final @Nullable String link;

        /** A merged range's first cell, once its row has been read. */
        @Nullable
        Cell first;

        Area(Range range, @Nullable String link) {
            this.range = range;
            this.link = link;
        }
    }

    private final boolean fills;
    private final PriorityQueue<Area> upcoming =
            new PriorityQueue<>(Comparator.comparingLong(area -> area.range.top()));
    private final List<Area> current = new ArrayList<>();

    /** @param fills whether every cell of a merged range gets the range's value */
    Overlay(boolean fills) {
        this.fills = fills;
    }

    void merge(Range range) {
        add(new Area(range, null));
    }

    void link(Range range, String target) {
        add(new Area(range, target));
    }

    private void add(Area area) {
        Limit.COLUMNS.check(area.range.right() + 1L);
        upcoming.add(area);
        Limit.RANGES.check(upcoming.size());
    }

    /**
     * Applies the links and merged ranges. A row with no value of its own stays empty: it only makes a merged range
     * taller.
     */
    void apply(SheetRow row) {
        if (row.cells().stream()
                .allMatch(cell -> cell == null || cell.toString().isBlank())) {
            return;
        }
        while (!upcoming.isEmpty() && upcoming.element().range.top() <= row.number()) {
            current.add(upcoming.remove());
        }
        current.removeIf(area -> area.range.bottom() < row.number());
        // A cell belongs to at most one merged range and only a few links.
        Limit.COLUMNS.check(current.stream()
                        .mapToLong(area -> area.range.right() - area.range.left() + 1L)
                        .sum()
                / 4);
        for (Area area : current) {
            for (int column = area.range.left(); area.link != null && column <= area.range.right(); column++) {
                row.link(column, area.link);
            }
        }
        for (Area area : current) {
            if (area.link == null) {
                cover(area, row);
            }
        }
    }

    private void cover(Area area, SheetRow row) {
        Range range = area.range;
        if (range.top() == row.number() && !row.text(range.left()).isBlank()) {
            area.first = row.get(range.left());
        }
        Cell first = area.first;
        for (int column = range.left(); first != null && column <= range.right(); column++) {
            if (fills) {
                row.set(column, first);
            } else if (!row.text(column).equals(first.toString())) {
                row.set(column, SheetCell.of(row.get(column)).coveredBy(range.toString()));
            }
        }
    }
}
