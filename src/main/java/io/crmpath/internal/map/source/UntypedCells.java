package io.crmpath.internal.map.source;

import io.crmpath.internal.map.expand.Column;
import io.crmpath.internal.map.source.SheetCellReader.Use;
import io.crmpath.internal.model.plan.Slot;
import io.crmpath.internal.value.cell.Cell;
import io.crmpath.internal.value.cell.Cells;
import io.crmpath.internal.value.cell.ListCell;
import io.crmpath.internal.value.cell.SheetCell;
import io.crmpath.internal.value.cell.TextCell;
import io.crmpath.internal.value.cell.TypedCell;
import io.crmpath.model.ValueType;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Converts a row's typed cells to text for an untyped file, so that the fields read the same values from that file. */
public record UntypedCells(List<Column> columns, List<SourceReader> readers) {
    /** Under {@code decimal: comma}, the number 1.234 must be saved as "1,234". */
    public @Nullable Cell untyped(int index, @Nullable Cell cell) {
        if (cell instanceof SheetCell sheet) {
            return untyped(index, valueRead(index, sheet));
        }
        if (cell instanceof ListCell) {
            return Cells.mapValues(cell, item -> untyped(index, item));
        }
        for (int i = 0; i < readers.size() && cell instanceof TypedCell typed; i++) {
            Slot slot = columns.get(i).key().slot();
            boolean parsed = typed.kind() == TypedCell.Kind.NUMBER
                    ? slot.type() == ValueType.INTEGER
                    : slot.type() == ValueType.DATE || slot.form() == Slot.Form.TIMESPAN;
            String text = parsed ? readers.get(i).untypedText(index, typed) : null;
            if (text != null) {
                return new TextCell(text);
            }
        }
        return cell;
    }

    /** The part of a spreadsheet cell that the fields read. If they differ, the precedence is number, text, link. */
    private @Nullable Cell valueRead(int index, SheetCell cell) {
        Cell link = null;
        Cell text = null;
        for (int i = 0; i < readers.size(); i++) {
            SheetCellReader reader = readers.get(i).sheetReader(index);
            if (reader != null && reader.takesLink()) {
                link = SheetCell.UNKNOWN_LINK.equals(cell.link()) ? null : TextCell.ofNullable(cell.link());
            } else if (reader != null && !cell.isError()) {
                text = reader.take(cell, Use.of(columns.get(i).key().slot()), warning -> {});
                if (Use.of(columns.get(i).key().slot()) == Use.NUMBER) {
                    break;
                }
            }
        }
        return text != null ? text : link != null ? link : cell.shown();
    }
}
