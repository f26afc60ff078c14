package io.crmpath.internal.read;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import io.crmpath.diagnostic.Diagnostic;
import io.crmpath.diagnostic.Position;
import io.crmpath.internal.base.problem.Limit;
import io.crmpath.internal.read.xpath.XmlNode;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * One record as it was read: a cell for each name in its header, or more if the row is faulty. An item of a loop and a
 * joined row are rows too, and know what holds them. Immutable.
 */
public final class Row {
    /** The name of the only cell of an item that is a plain value. */
    public static final String SELF = ".";

    private final Header header;
    private final @Nullable Object[] cells;
    private final long line;
    private final @Nullable Diagnostic fault;
    private final Context context;

    /**
     * What a row has beside its cells.
     *
     * @param holder where {@code ../} leads; XML knows that itself
     * @param file for a joined row and what is inside it, the file that it comes from
     * @param path for an item, where it lies in its record, as a pointer or XPath that leads to all items of its loop
     * @param saved what a file of rejects must hold in place of the cells, if anything
     */
    private record Context(
            @Nullable Row holder,
            @Nullable String file,
            String path,
            Map<String, List<Row>> joined,
            @Nullable Object saved) {
        static final Context NONE = new Context(null, null, "", Map.of(), null);
    }

    public Row(Header header, @Nullable Object[] cells, long line, @Nullable Diagnostic fault) {
        this(header, cells, line, fault, Context.NONE);
    }

    private Row(Header header, @Nullable Object[] cells, long line, @Nullable Diagnostic fault, Context context) {
        this.header = header;
        this.cells = cells;
        this.line = line;
        this.fault = fault;
        this.context = context;
    }

    /** A record with its own keys. The header is reused if it fits, so that equal headers are mostly the same object. */
    public static Row of(
            Map<?, ?> record, UnaryOperator<@Nullable Object> toCell, long line, @Nullable Header previous) {
        List<String> keys = new ArrayList<>(record.size());
        List<@Nullable Object> cells = new ArrayList<>(record.size());
        record.forEach((key, value) -> {
            keys.add(String.valueOf(key));
            cells.add(toCell.apply(value));
        });
        return new Row(
                previous != null && previous.names().equals(keys) ? previous : Header.ofRecord(keys),
                cells.toArray(),
                line,
                null);
    }

    public static Row of(XmlNode node) {
        return new Row(Header.XML, new Object[] {node}, node.line(), null);
    }

    /** Something that should have been a record, kept as its text. */
    public static Row unreadable(String text, Diagnostic fault) {
        return new Row(
                Header.ofRecord(List.of()),
                new Object[] {text},
                fault.position().line(),
                fault);
    }

    /** This row as a part of another, at a path from there. */
    public Row inside(Row outer, String steps) {
        return with(header, new Context(outer, outer.context.file, outer.context.path + steps, Map.of(), null));
    }

    /** This joined row on the record that it joins. */
    public Row heldBy(Row record) {
        return with(header, new Context(record, context.file, "", context.joined, null));
    }

    /** This row as a record, from which paths start anew, with what must be saved of it if it is rejected. */
    public Row savedAs(Object saved) {
        return with(header, new Context(context.holder, context.file, "", context.joined, saved));
    }

    /** This row as one from another file than the record's. */
    public Row from(String file) {
        return with(header, new Context(context.holder, file, context.path, context.joined, context.saved));
    }

    /** This row with the rows that join it, under a header that names those joins. */
    public Row joinedTo(Header wider, Map<String, List<Row>> rows) {
        return with(wider, new Context(context.holder, context.file, context.path, rows, context.saved));
    }

    public Row withFault(Diagnostic problem) {
        return new Row(header, cells, line, problem, context);
    }

    private Row with(Header changedHeader, Context changed) {
        return new Row(changedHeader, cells, line, fault, changed);
    }

    public Header header() {
        return header;
    }

    public int width() {
        return cells.length;
    }

    public @Nullable Object cell(int index) {
        return index < cells.length ? cells[index] : null;
    }

    /** The node of a row of XML. */
    public XmlNode node() {
        return (XmlNode) requireNonNull(cells[0]);
    }

    /** The cells by their names. */
    public Map<String, @Nullable Object> asObject() {
        Map<String, @Nullable Object> members = new LinkedHashMap<>();
        for (int i = 0; i < header.names().size(); i++) {
            members.put(header.names().get(i), cell(i));
        }
        return members;
    }

    public long line() {
        return line;
    }

    /** Where this row lies, given where its record does. */
    public Position position(Position record) {
        return Position.of(requireNonNullElse(context.file, record.file()), line, 0);
    }

    public @Nullable Row holder() {
        return context.holder;
    }

    public String path() {
        return context.path;
    }

    /** The rows that hang on this one under a name, in the order of their file. */
    public List<Row> joined(String name) {
        return context.joined.getOrDefault(name, List.of()).stream()
                .map(row -> row.heldBy(this))
                .toList();
    }

    public @Nullable Object saved() {
        return context.saved;
    }

    /** Why the row cannot be used, if the reader knows that already. */
    public @Nullable Diagnostic fault() {
        return fault;
    }

    /** Roughly how many characters the row holds, for sizing batches. */
    public long weight() {
        long weight = 0;
        for (Object cell : cells) {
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

    private static long weight(@Nullable Object cell, int depth) {
        if (cell instanceof String text) {
            return text.length() + 8L;
        }
        if (cell instanceof XmlNode node) {
            return weight(node);
        }
        Collection<?> items =
                cell instanceof Map<?, ?> object ? object.values() : cell instanceof List<?> list ? list : List.of();
        long weight = 8;
        if (depth <= Limit.NESTING.maximum()) {
            for (Object item : items) {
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
