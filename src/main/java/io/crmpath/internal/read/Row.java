package io.crmpath.internal.read;

import io.crmpath.diagnostic.Diagnostic;
import io.crmpath.internal.problem.Limit;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** One record as it was read: a cell for each name in its header, or more if the row is faulty. */
public final class Row {
    private final Header header;
    private final @Nullable Object[] cells;
    private final long line;
    private final @Nullable Diagnostic fault;

    public Row(Header header, @Nullable Object[] cells, long line, @Nullable Diagnostic fault) {
        this.header = header;
        this.cells = cells;
        this.line = line;
        this.fault = fault;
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

    /** Something that should have been a record, kept as its text. */
    public static Row unreadable(String text, Diagnostic fault) {
        return new Row(
                Header.ofRecord(List.of()),
                new Object[] {text},
                fault.position().line(),
                fault);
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

    public long line() {
        return line;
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
        return weight;
    }

    private static long weight(@Nullable Object cell, int depth) {
        if (cell instanceof String text) {
            return text.length() + 8L;
        }
        Collection<?> items =
                cell instanceof Map<?, ?> object ? object.values() : cell instanceof List<?> list ? list : List.of();
        return 8
                + (depth > Limit.NESTING.maximum()
                        ? 0
                        : items.stream()
                                .mapToLong(item -> weight(item, depth + 1))
                                .sum());
    }
}
