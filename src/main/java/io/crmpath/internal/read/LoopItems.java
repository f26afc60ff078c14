package io.crmpath.internal.read;

import io.crmpath.internal.value.cell.Cell;
import io.crmpath.internal.value.cell.Cells;
import io.crmpath.internal.value.cell.ListCell;
import io.crmpath.internal.value.cell.ObjectCell;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Finds the items that a pointer selects, each as a row. An item's parent row is the last object in which the pointer
 * selected a member by name: for {@code /a/b/*}, the object {@code a}. Arrays, and objects that {@code *} iterates
 * over, are only lists and never parents.
 */
public final class LoopItems {
    private final List<String> steps;
    private final List<Row> found = new ArrayList<>();
    private final long line;
    private @Nullable Header lastHeader;

    private LoopItems(List<String> steps, long line) {
        this.steps = steps;
        this.line = line;
    }

    /** The items in a cell of a row. A single value counts as a list of one. */
    public static List<Row> inCell(Row row, int index, Pointer inside) {
        LoopItems items = new LoopItems(inside.steps(), row.line());
        items.follow(row.cell(index), 0, row, step(row.header().names().get(index)));
        return items.found;
    }

    /** The items in a whole document. */
    public static List<Row> inDocument(Cell document, Pointer pointer, long line) {
        LoopItems items = new LoopItems(pointer.steps(), line);
        items.follow(document, 0, null, "");
        return items.found;
    }

    private void follow(@Nullable Cell value, int at, @Nullable Row parent, String path) {
        if (value == null) {
            return;
        }
        String step = at == steps.size() ? Pointer.WILDCARD : steps.get(at);
        int next = Math.min(at + 1, steps.size());
        if (value instanceof ListCell list && step.equals(Pointer.WILDCARD)) {
            String inner = path + step(step);
            list.items().forEach(item -> follow(item, next, parent, inner));
        } else if (at == steps.size()) {
            add(value, parent, path);
        } else if (value instanceof ObjectCell object && step.equals(Pointer.WILDCARD)) {
            object.members().values().forEach(member -> follow(member, next, parent, path + step(step)));
        } else if (step.equals(Pointer.WILDCARD)) {
            follow(value, next, parent, path);
        } else if (value instanceof ObjectCell object && !Pointer.isIndex(step)) {
            follow(object.get(step), next, row(object, parent, path), step(step));
        } else {
            follow(new Pointer(List.of(step)).select(value), next, parent, path + step(step));
        }
    }

    private void add(Cell value, @Nullable Row parent, String path) {
        if (value instanceof ObjectCell object) {
            found.add(row(object, parent, path));
        } else if (Cells.normalise(value) != null) {
            Header plain = parent != null && parent.header().kind() == Header.Kind.SHEET
                    ? new Header(
                            List.of(Row.SELF),
                            Header.Kind.SHEET,
                            0,
                            parent.header().separator())
                    : Header.ofRecord(List.of(Row.SELF));
            found.add(withParent(new Row(plain, new Cell[] {value}, line, null), parent, path));
        }
    }

    private Row row(ObjectCell object, @Nullable Row parent, String path) {
        Row row = Row.of(object, line, lastHeader);
        lastHeader = row.header();
        return withParent(row, parent, path);
    }

    private static Row withParent(Row row, @Nullable Row parent, String path) {
        return parent == null ? row : row.asItemOf(parent, path);
    }

    private static String step(String name) {
        return "/" + name.replace("~", "~0").replace("/", "~1");
    }
}
