package io.crmpath.internal.read;

import io.crmpath.diagnostic.Code;
import io.crmpath.diagnostic.Diagnostic;
import io.crmpath.diagnostic.Position;
import io.crmpath.internal.base.text.MessageText;
import io.crmpath.internal.value.cell.Cell;
import io.crmpath.internal.value.cell.JavaValues;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Turns an application's objects into rows. Each object is copied at once, so the caller may change or reuse it. */
public final class ObjectRows {
    private final String name;
    private final Optional<Header> table;
    private @Nullable Header previous;

    /** Creates a converter. If columns are given, a record may also be a list or array with one value per column. */
    public ObjectRows(String name, Optional<List<String>> columns) {
        this.name = name;
        this.table = columns.map(names -> new Header(List.copyOf(names), Header.Kind.TYPED_TABLE, 0, ','));
    }

    public Optional<Header> header() {
        return table;
    }

    public Row row(Object record, long line) {
        List<?> values =
                record instanceof Object[] array ? Arrays.asList(array) : record instanceof List<?> list ? list : null;
        if (table.isPresent() && values != null) {
            return row(table.get(), values, line);
        }
        Map<?, ?> members = JavaValues.members(record);
        if (members == null) {
            return Row.unreadable(
                    String.valueOf(record),
                    Diagnostic.error(
                            Code.NOT_A_RECORD,
                            Position.of(name, line, 0),
                            "a " + record.getClass().getTypeName() + " is not a record",
                            "give a Map, a Java record, a bean with public getters, or a Jackson object"));
        }
        Row row = Row.ofJava(members, line, previous);
        previous = row.header();
        return row;
    }

    private Row row(Header header, List<?> values, long line) {
        @Nullable Object[] cells = values.toArray();
        @Nullable Cell[] copies = new Cell[cells.length];
        Arrays.setAll(copies, i -> JavaValues.cell(cells[i]));
        int width = header.names().size();
        return new Row(
                header,
                copies,
                line,
                cells.length == width
                        ? null
                        : Diagnostic.error(
                                cells.length > width ? Code.EXTRA_CELLS : Code.SHORT_ROW,
                                Position.of(name, line, 0),
                                "the record has " + MessageText.count(cells.length, "value") + " for "
                                        + MessageText.count(width, "column"),
                                "give one for each column, and null where there is none"));
    }
}
