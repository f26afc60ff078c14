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
import io.crmpath.internal.read.Header;
import io.crmpath.internal.read.Row;
import io.crmpath.internal.value.cell.Cell;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Reads the fields of one {@link Level} from the rows of one header: of records, or of a loop's items. Immutable. */
final class FieldReaders {
    static final FieldReaders NONE = new FieldReaders(Map.of(), Map.of(), List.of());

    private final List<Column> columns;
    private final List<SourceReader> readers;
    private final List<Use> uses;
    private final Map<Condition, SourceReader> filter;
    private final List<LoopReader> loops;
    private final boolean isFlat;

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
        this.isFlat = loops.isEmpty() && readers.stream().noneMatch(SourceReader::readsRelatedRows);
    }

    List<Column> columns() {
        return columns;
    }

    List<SourceReader> readers() {
        return readers;
    }

    /** Whether {@link #cells} returns everything that is read from a row, with the same columns for every row. */
    boolean isFlat() {
        return isFlat;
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
        for (Map.Entry<Condition, SourceReader> condition : filter.entrySet()) {
            if (!condition.getKey().holds(condition.getValue().raw(row))) {
                return false;
            }
        }
        return true;
    }

    /** A cell for each column. */
    @Nullable
    Cell[] cells(Row row, @Nullable LoopItem item, RecordDiagnostics diagnostics) {
        @Nullable Cell[] cells = new Cell[readers.size()];
        RowValues values = new RowValues(row, item, diagnostics);
        for (int i = 0; i < cells.length; i++) {
            cells[i] = values.extract(
                    readers.get(i), uses.get(i), columns.get(i).key().slot().bound());
        }
        dropUnattachedConstants(cells);
        return cells;
    }

    /** Adds the row's cells, and those of the items of its loops. */
    void collect(Row row, @Nullable LoopItem item, Entries entries, RecordDiagnostics diagnostics) {
        @Nullable Cell[] cells = cells(row, item, diagnostics);
        for (int i = 0; i < cells.length; i++) {
            Cell cell = cells[i];
            if (cell != null) {
                Column column = columns.get(i);
                Header sourceHeader = readers.get(i).owningHeader(row);
                entries.cells.add(new ColumnCell(
                        column.forLoopItem(item, Binder.forTable(readers.get(i).options(), sourceHeader)), cell));
            }
        }
        loops.forEach(loop -> loop.collect(row, item, entries, diagnostics));
    }

    /** Finds the positions of a row's values. */
    PositionFinder positions(Row row, @Nullable SourceReader id) {
        return (record, column, origin) -> Stream.concat(Stream.ofNullable(id), readers.stream())
                .filter(reader -> reader.source().name().equals(column))
                .findFirst()
                .map(reader -> reader.position(row, record, origin))
                .orElseGet(() -> row.position(record).inColumn(column));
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
