package io.crmpath.internal.bind;

import io.crmpath.diagnostic.Diagnostic;
import io.crmpath.diagnostic.Position;
import io.crmpath.internal.read.Header;
import io.crmpath.internal.read.Pointer;
import io.crmpath.internal.read.Row;
import io.crmpath.internal.text.Words;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Checks a mapping against records that have no common header. One record may lack any key, so only after the last one
 * is it known that the mapping names a key that none has.
 */
public final class ColumnCensus {
    private static final int MOST_KEYS = 2_000;

    private final ExpectedColumns expected;
    private final Set<String> unseen;
    private final Set<String> unusedKeys = new LinkedHashSet<>();

    /** For a pointer that has not been seen, the unused pointers that differ from it in one step. */
    private final Map<String, Set<String>> neighbours = new HashMap<>();

    private @Nullable Header last;

    ColumnCensus(ExpectedColumns expected) {
        this.expected = expected;
        this.unseen = new LinkedHashSet<>(expected.names());
    }

    public void count(Row row) {
        if (expected.names().isEmpty() || row.header().kind() != Header.Kind.RECORD || row.fault() != null) {
            return;
        }
        List<String> keys = row.header().names();
        if (!row.header().equals(last) && unusedKeys.size() < MOST_KEYS) {
            keys.stream().filter(key -> !expected.uses(List.of(key))).forEach(unusedKeys::add);
        }
        last = row.header();
        unseen.removeIf(name -> {
            int index = keys.indexOf(expected.steps(name).get(0));
            return keys.contains(name) || (index >= 0 && reaches(row.cell(index), name, 1));
        });
    }

    /** Whether a record so far has had this column of the mapping. */
    public boolean hasSeen(String column) {
        return !unseen.contains(column);
    }

    /** After the last record: each column that none had, and the keys that the mapping does not use. */
    public List<Diagnostic> findings(Position input) {
        List<Diagnostic> findings = new ArrayList<>();
        if (last != null) {
            absences().forEach(absence -> findings.add(expected.judge(absence, input)));
        }
        if (!unusedKeys.isEmpty()) {
            findings.add(
                    ExpectedColumns.unused(unusedKeys.stream().map(Words::quote).toList(), input));
        }
        return findings;
    }

    /** For a record on its own, which may well lack a key: the columns that it lacks while it has unused keys in their place. */
    public List<Diagnostic> suspicions(Position record) {
        if (last == null || unseen.isEmpty()) {
            return List.of();
        }
        return absences()
                .filter(absence -> !absence.others().isEmpty())
                .map(absence -> expected.judge(absence, record))
                .toList();
    }

    private Stream<ExpectedColumns.Absence> absences() {
        return unseen.stream().map(name -> {
            Set<String> others = new LinkedHashSet<>(neighbours.getOrDefault(name, Set.of()));
            unusedKeys.forEach(
                    key -> others.add(name.startsWith("/") ? new Pointer(replaced(name, 0, key)).toString() : key));
            return new ExpectedColumns.Absence(name, others);
        });
    }

    private boolean reaches(@Nullable Object value, String name, int at) {
        List<String> steps = expected.steps(name);
        if (at == steps.size() || value == null) {
            return at == steps.size();
        }
        if (value instanceof Map<?, ?> object && !steps.get(at).equals("*")) {
            if (object.containsKey(steps.get(at))) {
                return reaches(object.get(steps.get(at)), name, at + 1);
            }
            Set<String> near = neighbours.computeIfAbsent(name, absent -> new LinkedHashSet<>());
            object.keySet().stream()
                    .takeWhile(key -> near.size() < MOST_KEYS)
                    .map(key -> replaced(name, at, String.valueOf(key)))
                    .filter(other -> !expected.uses(other.subList(0, at + 1)))
                    .forEach(other -> near.add(new Pointer(other).toString()));
            return false;
        }
        Collection<?> items = value instanceof Map<?, ?> object
                ? object.values()
                : value instanceof Collection<?> list ? list : List.of(value);
        return items.stream().anyMatch(item -> reaches(item, name, at + 1));
    }

    private List<String> replaced(String name, int at, String step) {
        List<String> changed = new ArrayList<>(expected.steps(name));
        changed.set(at, step);
        return changed;
    }
}
