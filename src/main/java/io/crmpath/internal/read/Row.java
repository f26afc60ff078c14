package io.crmpath.internal.read;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import io.crmpath.diagnostic.Diagnostic;
import io.crmpath.diagnostic.Position;
import io.crmpath.internal.base.problem.Limit;
import io.crmpath.internal.read.xpath.XmlNode;
import io.crmpath.internal.read.xpath.XmlRecord;
import io.crmpath.internal.value.cell.Cell;
import io.crmpath.internal.value.cell.Cells;
import io.crmpath.internal.value.cell.JavaValues;
import io.crmpath.internal.value.cell.ListCell;
import io.crmpath.internal.value.cell.ObjectCell;
import io.crmpath.internal.value.cell.TextCell;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * One record as it was read: an XML node, or a cell for each name in its header, or more if the row has an error. Loop items and joined
 * rows are rows too, and have a parent row. Immutable.
 */
public final class Row {
    /** The name of the only cell of an item that is a plain value. */
    public static final String SELF = ".";

    private static final @Nullable Cell[] NO_CELLS = {};

    private final Header header;
    private final @Nullable Cell[] cells;
    private final @Nullable XmlNode node;
    private final long line;
    private final @Nullable Diagnostic error;
    private final Context context;

    /**
     * A row's data other than its cells.
     *
     * @param parent the row that {@code ../} refers to; an XML node has its own parent instead
     * @param file for a joined row and its items, the file that the row comes from
     * @param path for an item, its place in the record, as a pointer or XPath that selects all items of its loop
     * @param rejectValue what to write to a rejects file instead of the cells, if anything
     * @param xmlRecord for a record of an XML file, what to save of it
     */
    private record Context(
            @Nullable Row parent,
            @Nullable String file,
            String path,
            Map<String, List<Row>> joined,
            @Nullable Cell rejectValue,
            @Nullable XmlRecord xmlRecord) {
        static final Context NONE = new Context(null, null, "", Map.of(), null, null);
    }

    public Row(Header header, @Nullable Cell[] cells, long line, @Nullable Diagnostic error) {
        this(header, cells, null, line, error, Context.NONE);
    }

    public Row(Header header, List<@Nullable Cell> cells, long line, @Nullable Diagnostic error) {
        this(header, cells.toArray(NO_CELLS), line, error);
    }

    private Row(
            Header header,
            @Nullable Cell[] cells,
            @Nullable XmlNode node,
            long line,
            @Nullable Diagnostic error,
            Context context) {
        this.header = header;
        this.cells = cells;
        this.node = node;
        this.line = line;
        this.error = error;
        this.context = context;
    }

    /**
     * A record with its own keys. The header is reused if it fits, so that equal headers are mostly the same object.
     */
    public static Row of(ObjectCell record, long line, @Nullable Header previous) {
        Map<String, @Nullable Cell> members = record.members();
        return new Row(
                header(new ArrayList<>(members.keySet()), previous),
                members.values().toArray(NO_CELLS),
                line,
                null);
    }

    /** As {@link #of(ObjectCell, long, Header)}, for the members of a Java object, which are copied. */
    static Row ofJava(Map<?, ?> record, long line, @Nullable Header previous) {
        List<String> keys = new ArrayList<>(record.size());
        List<@Nullable Cell> cells = new ArrayList<>(record.size());
        record.forEach((key, value) -> {
            keys.add(String.valueOf(key));
            cells.add(JavaValues.cell(value));
        });
        return new Row(header(keys, previous), cells, line, null);
    }

    private static Header header(List<String> keys, @Nullable Header previous) {
        return previous != null && previous.names().equals(keys) ? previous : Header.ofRecord(keys);
    }

    public static Row of(XmlNode node) {
        return new Row(Header.XML, NO_CELLS, node, node.line(), null, Context.NONE);
    }

    public static Row of(XmlRecord record) {
        return of(record.element()).with(Header.XML, new Context(null, null, "", Map.of(), null, record));
    }

    /** A row for input that could not be parsed as a record. It keeps the raw text. */
    public static Row unreadable(String text, Diagnostic error) {
        return new Row(
                Header.ofRecord(List.of()),
                new Cell[] {new TextCell(text)},
                error.position().line(),
                error);
    }

    /** A copy of this row as an item of a parent row, at a path relative to the parent. */
    public Row asItemOf(Row parent, String steps) {
        return with(
                header, new Context(parent, parent.context.file, parent.context.path + steps, Map.of(), null, null));
    }

    /** A copy of this joined row whose parent is the record that it joins. */
    public Row withParent(Row record) {
        return with(header, new Context(record, context.file, "", context.joined, null, null));
    }

    /** A copy of this row as a record, with an empty path and the value to write to a rejects file. */
    public Row withRejectValue(Cell rejectValue) {
        return with(header, new Context(context.parent, context.file, "", context.joined, rejectValue, null));
    }

    /** A copy of this row that comes from a file other than the record's. */
    public Row fromFile(String file) {
        return with(
                header,
                new Context(
                        context.parent, file, context.path, context.joined, context.rejectValue, context.xmlRecord));
    }

    /** A copy of this row with its joined rows, under a header that names the joins. */
    public Row withJoinedRows(Header joinedHeader, Map<String, List<Row>> rows) {
        return with(
                joinedHeader,
                new Context(context.parent, context.file, context.path, rows, context.rejectValue, context.xmlRecord));
    }

    public Row withError(Diagnostic problem) {
        return new Row(header, cells, node, line, problem, context);
    }

    private Row with(Header changedHeader, Context changed) {
        return new Row(changedHeader, cells, node, line, error, changed);
    }

    public Header header() {
        return header;
    }

    public int width() {
        return cells.length;
    }

    public @Nullable Cell cell(int index) {
        return index < cells.length ? cells[index] : null;
    }

    /** The node of an XML row. */
    public XmlNode node() {
        return requireNonNull(node);
    }

    /** The cells by their names. */
    public ObjectCell asObject() {
        Map<String, @Nullable Cell> members = new LinkedHashMap<>();
        for (int i = 0; i < header.names().size(); i++) {
            members.put(header.names().get(i), cell(i));
        }
        return new ObjectCell(members);
    }

    /** The cells in their order. */
    public ListCell asList() {
        return ListCell.of(cells);
    }

    public long line() {
        return line;
    }

    /** This row's position, given its record's position. */
    public Position position(Position record) {
        return Position.of(requireNonNullElse(context.file, record.file()), line, 0);
    }

    public @Nullable Row parent() {
        return context.parent;
    }

    public String path() {
        return context.path;
    }

    /** The rows that the named join attached to this row, in file order. */
    public List<Row> joined(String name) {
        List<Row> attached = context.joined.getOrDefault(name, List.of());
        List<Row> rows = new ArrayList<>(attached.size());
        for (Row row : attached) {
            rows.add(row.withParent(this));
        }
        return rows;
    }

    public @Nullable XmlRecord xmlRecord() {
        return context.xmlRecord;
    }

    public @Nullable Cell rejectValue() {
        return context.rejectValue;
    }

    /** The error that makes the row unusable, if the reader found one. */
    public @Nullable Diagnostic error() {
        return error;
    }

    /** Roughly how many characters the row holds, for sizing batches. */
    public long weight() {
        long weight = node == null ? 0 : weight(node);
        for (Cell cell : cells) {
            weight += weight(cell, 0);
        }
        if (!context.joined.isEmpty()) {
            for (List<Row> rows : context.joined.values()) {
                for (Row row : rows) {
                    weight += row.weight();
                }
            }
        }
        return weight;
    }

    private static long weight(@Nullable Cell cell, int depth) {
        if (cell instanceof TextCell text) {
            return text.text().length() + 8L;
        }
        Collection<@Nullable Cell> items = Cells.children(cell);
        long weight = 8;
        if (depth <= Limit.NESTING.maximum()) {
            for (Cell item : items) {
                weight += weight(item, depth + 1);
            }
        }
        return weight;
    }

    private static long weight(XmlNode node) {
        long weight = node.text().length() + 8L;
        for (int i = 0; i < node.attributes().size(); i++) {
            weight += weight(node.attributes().get(i));
        }
        for (int i = 0; i < node.children().size(); i++) {
            weight += weight(node.children().get(i));
        }
        return weight;
    }
}
