package io.crmpath.internal.map.usage;

import io.crmpath.internal.base.BoundedCache;
import io.crmpath.internal.read.ColumnName;
import io.crmpath.internal.read.Header;
import io.crmpath.internal.read.Pointer;
import io.crmpath.internal.read.Row;
import io.crmpath.internal.value.cell.Cell;
import io.crmpath.internal.value.cell.Cells;
import io.crmpath.internal.value.cell.ListCell;
import io.crmpath.internal.value.cell.ObjectCell;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Tracks which keys the JSON objects have, for a {@link ColumnUsage}. */
final class JsonKeyUsage {
    private static final int MAX_KEYS = 2_000;

    private final ExpectedColumns expected;
    private final Set<String> unusedKeys = new LinkedHashSet<>();

    /** For each unseen column, the unused columns that differ from it in one pointer step. */
    private final Map<String, Set<String>> alternatives = new HashMap<>();

    private final BoundedCache<Header, Boolean> counted = new BoundedCache<>(256);

    JsonKeyUsage(ExpectedColumns expected) {
        this.expected = expected;
    }

    void count(Header header) {
        if (counted.get(header) == null && unusedKeys.size() < MAX_KEYS) {
            counted.put(header, true);
            header.names().stream()
                    .filter(key -> !key.equals(Row.SELF) && !expected.uses(List.of(key)))
                    .forEach(unusedKeys::add);
        }
    }

    /** Whether an object has a column, whose name must not start with {@code ../}. */
    boolean has(Row row, String name) {
        List<String> keys = row.header().names();
        int index = expected.steps(name).isEmpty()
                ? -1
                : keys.indexOf(expected.steps(name).get(0));
        return expected.steps(name).isEmpty()
                || keys.contains(name)
                || (index >= 0 && reaches(row.cell(index), name, 1));
    }

    /** Records the ancestor row's keys as alternatives for an absent column that starts with {@code ../}. */
    void recordMissInParent(Row row, String name) {
        int steps = ColumnName.parse(name).levelsUp();
        Row parent = row;
        for (int i = 0; i < steps && parent != null; i++) {
            parent = parent.parent();
        }
        Set<String> candidates = alternatives.computeIfAbsent(name, absent -> new LinkedHashSet<>());
        Stream.ofNullable(parent)
                .flatMap(outer -> outer.header().names().stream())
                .takeWhile(key -> candidates.size() < MAX_KEYS)
                .map(key -> "../".repeat(steps) + key)
                .filter(other -> !expected.names().contains(other))
                .forEach(candidates::add);
    }

    Set<String> unusedKeys() {
        return unusedKeys;
    }

    AbsentColumns.Absence absence(String name) {
        Set<String> others = new LinkedHashSet<>(alternatives.getOrDefault(name, Set.of()));
        if (ColumnName.parse(name).levelsUp() == 0) {
            unusedKeys.forEach(
                    key -> others.add(name.startsWith("/") ? new Pointer(replaced(name, 0, key)).toString() : key));
        }
        return new AbsentColumns.Absence(name, others);
    }

    private boolean reaches(@Nullable Cell value, String name, int at) {
        List<String> steps = expected.steps(name);
        if (at == steps.size() || value == null) {
            return at == steps.size();
        }
        if (value instanceof ObjectCell object && !steps.get(at).equals("*")) {
            if (object.has(steps.get(at)) || steps.get(at).equals("0")) {
                return reaches(object.has(steps.get(at)) ? object.get(steps.get(at)) : object, name, at + 1);
            }
            Set<String> candidates = alternatives.computeIfAbsent(name, absent -> new LinkedHashSet<>());
            object.members().keySet().stream()
                    .takeWhile(key -> candidates.size() < MAX_KEYS)
                    .map(key -> replaced(name, at, key))
                    .filter(other -> !expected.uses(other.subList(0, at + 1)))
                    .forEach(other -> candidates.add(new Pointer(other).toString()));
            return false;
        }
        Collection<@Nullable Cell> items =
                value instanceof ObjectCell ? Cells.children(value) : ListCell.itemsOf(value);
        return items.stream().anyMatch(item -> reaches(item, name, at + 1));
    }

    private List<String> replaced(String name, int at, String step) {
        List<String> changed = new ArrayList<>(expected.steps(name));
        changed.set(at, step);
        return changed;
    }
}
