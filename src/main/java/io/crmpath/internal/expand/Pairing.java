package io.crmpath.internal.expand;

import io.crmpath.diagnostic.Code;
import io.crmpath.internal.cell.Cells;
import io.crmpath.internal.plan.Scope;
import io.crmpath.internal.plan.Slot;
import io.crmpath.internal.problem.UnlocatedProblem;
import io.crmpath.internal.text.Words;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.BiConsumer;
import java.util.function.ToLongFunction;
import java.util.stream.Stream;

/**
 * Decides which cells and list items make up each occurrence of a scope. {@code name: [Bern, Berne]} and {@code
 * name_language: [de, fr]} give two: Bern with de, and Berne with fr. docs/records.md states the rules.
 */
final class Pairing {
    private Pairing() {}

    /** The entries of each occurrence, in their given order. */
    static Collection<List<ColumnCell>> split(Scope scope, List<ColumnCell> entries, RecordDiagnostics diagnostics) {
        int depth = scope.depth();
        Map<Long, List<ColumnCell>> blocks = byTurn(entries, Column::turn);
        blocks.values().removeIf(block -> block.stream().allMatch(entry -> entry.onlyJoinsAt(depth)));
        List<ColumnCell> kept = entries.stream()
                .filter(entry -> blocks.containsKey(entry.column().turn()))
                .toList();
        if (!scope.repeats()) {
            return kept.isEmpty() ? List.of() : List.of(kept);
        }
        List<List<ColumnCell>> occurrences = new ArrayList<>();
        byTurn(kept, column -> column.turnAt(depth))
                .forEach((turn, block) -> occurrences.addAll(splitWithGuests(scope, turn, block, diagnostics)));
        return occurrences;
    }

    private static Map<Long, List<ColumnCell>> byTurn(List<ColumnCell> entries, ToLongFunction<Column> turn) {
        Map<Long, List<ColumnCell>> blocks = new TreeMap<>();
        entries.forEach(entry -> blocks.computeIfAbsent(turn.applyAsLong(entry.column()), absent -> new ArrayList<>())
                .add(entry));
        return blocks;
    }

    /** Guests come from a loop, and add to the one occurrence that the block makes: several types to a name. */
    private static Collection<List<ColumnCell>> splitWithGuests(
            Scope scope, long turn, List<ColumnCell> entries, RecordDiagnostics diagnostics) {
        List<ColumnCell> guests =
                entries.stream().filter(entry -> entry.column().turn() != turn).toList();
        if (guests.isEmpty()) {
            return splitBlock(scope, entries, diagnostics);
        }
        List<ColumnCell> own =
                entries.stream().filter(entry -> entry.column().turn() == turn).toList();
        if (own.isEmpty()) {
            return List.of(guests);
        }
        Collection<List<ColumnCell>> hosts = splitBlock(scope, own, diagnostics);
        if (hosts.size() == 1) {
            return List.of(Stream.concat(hosts.iterator().next().stream(), guests.stream())
                    .sorted(Comparator.comparing(ColumnCell::column, Column.ORDER))
                    .toList());
        }
        if (!hosts.isEmpty()) {
            diagnostics.error(
                    guests.get(0).column(),
                    guests.get(0).cell(),
                    new UnlocatedProblem(
                            Code.UNEQUAL_LISTS,
                            Cells.quoted(guests.get(0).cell()) + " could go with any of several: "
                                    + described(own.get(0)),
                            "loop over those with `each`, and put this loop inside"));
        }
        return List.of();
    }

    /** Whether all entries simply make one occurrence, as in most records, so that there is nothing to split. */
    static boolean isOneOccurrence(Scope scope, List<ColumnCell> entries) {
        long turn = entries.get(0).column().turn();
        boolean makesOccurrence = false;
        for (int i = 0; i < entries.size(); i++) {
            ColumnCell entry = entries.get(i);
            if (entry.column().turn() != turn
                    || (scope.repeats()
                            && (entry.cell() instanceof List || entry.key().indexAt(scope.depth()) > 0))) {
                return false;
            }
            makesOccurrence |= !entry.onlyJoinsAt(scope.depth());
        }
        return makesOccurrence;
    }

    private static Collection<List<ColumnCell>> splitBlock(
            Scope scope, List<ColumnCell> entries, RecordDiagnostics diagnostics) {
        int depth = scope.depth();
        List<ColumnCell> paired = entries.stream()
                .filter(entry -> entry.key().indexAt(depth) == 0 && !entry.onlyJoinsAt(depth))
                .toList();
        boolean onePrimaryValue = hasOnePrimaryValue(scope, entries);
        if (!onePrimaryValue && !haveEqualLength(paired, diagnostics)) {
            return List.of();
        }
        SortedMap<Integer, List<ColumnCell>> occurrences = new TreeMap<>();
        for (ColumnCell entry : entries) {
            if (!entry.onlyJoinsAt(depth)) {
                assign(
                        entry,
                        depth,
                        onePrimaryValue,
                        (index, part) -> occurrences
                                .computeIfAbsent(index, absent -> new ArrayList<>())
                                .add(part));
            }
        }
        for (ColumnCell entry : entries) {
            int index = entry.key().indexAt(depth);
            if (entry.onlyJoinsAt(depth)) {
                (index == 0 ? occurrences : occurrences.subMap(index, index + 1))
                        .values()
                        .forEach(occurrence -> occurrence.add(entry));
            }
        }
        occurrences
                .values()
                .forEach(occurrence -> occurrence.sort(Comparator.comparing(ColumnCell::column, Column.ORDER)));
        return occurrences.values().stream()
                .flatMap(occurrence -> isNested(scope, occurrence)
                        ? splitBlock(scope, occurrence, diagnostics).stream()
                        : Stream.of(occurrence))
                .toList();
    }

    /**
     * Whether an occurrence still holds a list of primary values, and must be split again. {@code name: [[A, B], [C]]}
     * is three names.
     */
    private static boolean isNested(Scope scope, List<ColumnCell> occurrence) {
        return occurrence.stream().allMatch(entry -> entry.key().indexAt(scope.depth()) == 0)
                && occurrence.stream()
                        .anyMatch(entry -> scope.hasOnePerOccurrence(entry.key().slot())
                                && !entry.onlyJoinsAt(scope.depth())
                                && entry.cell() instanceof List);
    }

    private static void assign(
            ColumnCell entry, int depth, boolean onePrimaryValue, BiConsumer<Integer, ColumnCell> occurrences) {
        int index = entry.key().indexAt(depth);
        List<?> items = entry.items();
        if (index > 0 || (onePrimaryValue && items.size() > 1)) {
            occurrences.accept(Math.max(1, index), entry);
            return;
        }
        for (int i = 0; i < items.size(); i++) {
            if (items.get(i) != null) {
                occurrences.accept(i + 1, new ColumnCell(entry.column(), items.get(i)));
            }
        }
    }

    private static boolean hasOnePrimaryValue(Scope scope, List<ColumnCell> entries) {
        Slot primary = scope.primary() == null ? null : scope.primary().target();
        List<ColumnCell> primaries = entries.stream()
                .filter(entry -> entry.key().slot().equals(primary) && !entry.onlyJoinsAt(scope.depth()))
                .toList();
        List<ColumnCell> unindexed = primaries.stream()
                .filter(entry -> entry.key().indexAt(scope.depth()) == 0)
                .toList();
        if (unindexed.isEmpty()) {
            return primaries.size() == 1 && primaries.get(0).key().indexAt(scope.depth()) == 1;
        }
        return unindexed.stream().allMatch(entry -> entry.items().size() == 1);
    }

    private static boolean haveEqualLength(List<ColumnCell> entries, RecordDiagnostics diagnostics) {
        for (ColumnCell entry : entries) {
            ColumnCell first = entries.get(0);
            if (entry.items().size() != first.items().size()) {
                diagnostics.error(
                        entry.column().item(),
                        entry.column().name(),
                        entry.cell(),
                        new UnlocatedProblem(
                                Code.UNEQUAL_LISTS,
                                described(first) + ", but " + described(entry),
                                "lists pair by position: give both as many items, with an empty one where there is no value; in JSON or XML, loop with `each`"));
                return false;
            }
        }
        return true;
    }

    private static String described(ColumnCell entry) {
        return entry.column().described() + " has " + Words.count(entry.items().size(), "value") + ", "
                + Cells.quoted(entry.cell());
    }
}
