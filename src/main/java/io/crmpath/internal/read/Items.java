package io.crmpath.internal.read;

import io.crmpath.internal.value.cell.Cells;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Finds the items that a pointer leads to, each as a row. What holds an item is the object in which the pointer last took a
 * member by name: arrays, and objects that {@code *} steps over, are only lists.
 */
public final class Items {
    private final List<String> steps;
    private final List<Row> found = new ArrayList<>();
    private final long line;
    private @Nullable Header last;

    private Items(List<String> steps, long line) {
        this.steps = steps;
        this.line = line;
    }

    /** The items in a cell of a row. A lone value is a list of one. */
    public static List<Row> inCell(Row row, int index, Pointer inside) {
        Items items = new Items(inside.steps(), row.line());
        items.follow(row.cell(index), 0, row, step(row.header().names().get(index)));
        return items.found;
    }

    /** The same for a whole document. */
    public static List<Row> inDocument(Object document, Pointer pointer, long line) {
        Items items = new Items(pointer.steps(), line);
        items.follow(document, 0, null, "");
        return items.found;
    }

    private void follow(@Nullable Object value, int at, @Nullable Row holder, String path) {
        if (value == null) {
            return;
        }
        String step = at == steps.size() ? Pointer.EVERY : steps.get(at);
        int next = Math.min(at + 1, steps.size());
        if (value instanceof List<?> list && step.equals(Pointer.EVERY)) {
            String inner = path + step(step);
            list.forEach(item -> follow(item, next, holder, inner));
        } else if (at == steps.size()) {
            add(value, holder, path);
        } else if (value instanceof Map<?, ?> object && step.equals(Pointer.EVERY)) {
            object.values().forEach(member -> follow(member, next, holder, path + step(step)));
        } else if (step.equals(Pointer.EVERY)) {
            follow(value, next, holder, path);
        } else if (value instanceof Map<?, ?> object && !Pointer.isIndex(step)) {
            follow(object.get(step), next, row(object, holder, path), step(step));
        } else {
            follow(new Pointer(List.of(step)).select(value), next, holder, path + step(step));
        }
    }

    private void add(Object value, @Nullable Row holder, String path) {
        if (value instanceof Map<?, ?> object) {
            found.add(row(object, holder, path));
        } else if (Cells.normalise(value) != null) {
            Header plain = holder != null && holder.header().kind() == Header.Kind.SHEET
                    ? new Header(
                            List.of(Row.SELF),
                            Header.Kind.SHEET,
                            0,
                            holder.header().separator())
                    : Header.ofRecord(List.of(Row.SELF));
            found.add(placed(new Row(plain, new Object[] {value}, line, null), holder, path));
        }
    }

    private Row row(Map<?, ?> object, @Nullable Row holder, String path) {
        Row row = Row.of(object, cell -> cell, line, last);
        last = row.header();
        return placed(row, holder, path);
    }

    private static Row placed(Row row, @Nullable Row holder, String path) {
        return holder == null ? row : row.inside(holder, path);
    }

    private static String step(String name) {
        return "/" + name.replace("~", "~0").replace("/", "~1");
    }
}
