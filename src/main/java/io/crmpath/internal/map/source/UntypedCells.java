package io.crmpath.internal.map.source;

import io.crmpath.internal.map.expand.Column;
import io.crmpath.internal.map.source.SheetCellReader.Use;
import io.crmpath.internal.model.plan.Slot;
import io.crmpath.internal.value.cell.SheetCell;
import io.crmpath.internal.value.cell.TypedCell;
import io.crmpath.model.ValueType;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Spells a row's cells for a file that has no types, so that the fields read the same from it. */
public record UntypedCells(List<Column> columns, List<SourceReader> readers) {
    /** Under {@code decimal: comma}, the number 1.234 must be saved as "1,234". */
    public @Nullable Object untyped(int index, @Nullable Object cell) {
        if (cell instanceof SheetCell sheet) {
            return untyped(index, taken(index, sheet));
        }
        if (cell instanceof List<?> items) {
            return items.stream().map(item -> untyped(index, item)).toList();
        }
        for (int i = 0; i < readers.size() && cell instanceof TypedCell typed; i++) {
            Slot slot = columns.get(i).key().slot();
            boolean parsed = typed.kind() == TypedCell.Kind.NUMBER
                    ? slot.type() == ValueType.INTEGER
                    : slot.type() == ValueType.DATE || slot.form() == Slot.Form.TIMESPAN;
            String text = parsed ? readers.get(i).respelt(index, typed) : null;
            if (text != null) {
                return text;
            }
        }
        return cell;
    }

    /** What the fields take of a spreadsheet's cell. Where they differ, a number comes before text, and text before a link. */
    private @Nullable Object taken(int index, SheetCell cell) {
        Object link = null;
        Object text = null;
        for (int i = 0; i < readers.size(); i++) {
            SheetCellReader reader = readers.get(i).sheetReader(index);
            if (reader != null && reader.takesLink()) {
                link = SheetCell.UNKNOWN_LINK.equals(cell.link()) ? null : cell.link();
            } else if (reader != null && !cell.isError()) {
                text = reader.take(cell, Use.of(columns.get(i).key().slot()), doubt -> {});
                if (Use.of(columns.get(i).key().slot()) == Use.NUMBER) {
                    break;
                }
            }
        }
        return text != null ? text : link != null ? link : cell.shown();
    }
}
