package io.crmpath.internal.map.bind;

import io.crmpath.internal.base.problem.Limit;
import io.crmpath.internal.map.expand.Column;
import io.crmpath.internal.map.expand.ColumnCell;
import io.crmpath.internal.map.expand.LoopItem;
import io.crmpath.internal.map.expand.PositionFinder;
import io.crmpath.internal.map.expand.RecordDiagnostics;
import io.crmpath.internal.map.rule.Condition;
import io.crmpath.internal.map.rule.Level;
import io.crmpath.internal.map.source.SheetCellReader.Use;
import io.crmpath.internal.map.source.SourceReader;
import io.crmpath.internal.read.Row;
import io.crmpath.internal.value.cell.Cell;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Reads the fields of one {@link Level} from the rows of one header: of records, or of a loop's items. Immutable. */
final class FieldReaders {
    static final FieldReaders NONE = new FieldReaders(Map.of(), Map.of(), List.of());

    private final List<Column> columns;
    private final List<SourceReader> readers;
    private final List<Use> uses;
    private final Map<Condition, SourceReader> filter;
    private final List<LoopReader> loops;
    private final boolean readsRelatedRows;

    /** The indices of the columns in model order. */
    private final int[] order;

    /** Collects the cells of a record and of all its loop items. */
    static final class Entries {
        final List<ColumnCell> cells = new ArrayList<>();
        private int items;

        int nextItem() {
            Limit.LOOP_ITEMS.check(++items);
            return items;
        }
    }

    FieldReaders(Map<Column, SourceReader> fields, Map<Condition, SourceReader> filter, List<LoopReader> loops) {
        this.columns = List.copyOf(fields.keySet());
        this.readers = List.copyOf(fields.values());
        this.uses = columns.stream().map(column -> Use.of(column.key().slot())).toList();
        this.filter = filter;
        this.loops = loops;
        this.readsRelatedRows = readers.stream().anyMatch(SourceReader::readsRelatedRows);
        this.order = IntStream.range(0, columns.size())
                .boxed()
                .sorted(Comparator.comparing(columns::get, Column::compare))
                .mapToInt(Integer::intValue)
                .toArray();
    }

    List<Column> columns() {
        return columns;
    }

    List<SourceReader> readers() {
        return readers;
    }

    /** The number of readers that are not shared with other headers. */
    int unsharedReaderCount() {
        return filter.size()
                + loops.size()
                + (int) readers.stream()
                        .filter(reader -> reader.ownCells() == null)
                        .count();
    }

    boolean passes(Row row) {
        if (filter.isEmpty()) {
            return true;
        }
        for (Map.Entry<Condition, SourceReader> condition : filter.entrySet()) {
            if (!condition.getKey().holds(condition.getValue().raw(row))) {
                return false;
            }
        }
        return true;
    }

    /** A cell for each column. */
    private @Nullable Cell[] cells(Row row, @Nullable LoopItem item, RecordDiagnostics diagnostics) {
        @Nullable Cell[] cells = new Cell[readers.size()];
        RowValues values = new RowValues(row, item, diagnostics);
        for (int i = 0; i < cells.length; i++) {
            cells[i] = values.extract(
                    readers.get(i), uses.get(i), columns.get(i).key().slot().bound());
        }
        dropUnattachedConstants(cells);
        return cells;
    }

    /** The cells of a record and of all its loop items, in model order. */
    List<ColumnCell> entries(Row record, RecordDiagnostics diagnostics) {
        Entries entries = new Entries();
        collect(record, null, entries, diagnostics);
        if (!loops.isEmpty()) {
            entries.cells.sort(ColumnCell.ORDER);
        }
        return entries.cells;
    }

    /** Adds the row's cells, and those of the items of its loops. */
    void collect(Row row, @Nullable LoopItem item, Entries entries, RecordDiagnostics diagnostics) {
        @Nullable Cell[] cells = cells(row, item, diagnostics);
        for (int i : order) {
            Cell cell = cells[i];
            if (cell != null) {
                entries.cells.add(new ColumnCell(
                        item == null && !readsRelatedRows ? columns.get(i) : columnFor(i, row, item), cell));
            }
        }
        for (int i = 0; i < loops.size(); i++) {
            loops.get(i).collect(row, item, entries, diagnostics);
        }
    }

    /** A column in one iteration of a loop, with the options for the table that holds its cell. */
    private Column columnFor(int index, Row row, @Nullable LoopItem item) {
        SourceReader reader = readers.get(index);
        return columns.get(index).forLoopItem(item, Binder.forTable(reader.options(), reader.owningHeader(row)));
    }

    /** Finds the positions of a row's values. */
    PositionFinder positions(Row row, @Nullable SourceReader id) {
        return (record, column, origin) -> {
            SourceReader reader = id != null && id.name().equals(column) ? id : readerOf(column);
            return reader == null ? row.position(record).inColumn(column) : reader.position(row, record, origin);
        };
    }

    private @Nullable SourceReader readerOf(String column) {
        for (int i = 0; i < readers.size(); i++) {
            if (readers.get(i).name().equals(column)) {
                return readers.get(i);
            }
        }
        return null;
    }

    /** In {@code {name: Title, name_language: {value: fr}}}, a row without a title gets no language either. */
    private void dropUnattachedConstants(@Nullable Cell[] cells) {
        for (int i = 0; i < cells.length; i++) {
            if (columns.get(i).attachDepth() >= 0 && !blockHasValue(i, cells)) {
                cells[i] = null;
            }
        }
    }

    private boolean blockHasValue(int constant, @Nullable Cell[] cells) {
        int block = columns.get(constant).block();
        for (int i = 0; i < cells.length; i++) {
            if (cells[i] != null
                    && columns.get(i).block() == block
                    && columns.get(i).attachDepth() < 0) {
                return true;
            }
        }
        return false;
    }
}
