package io.crmpath.internal.map.expand;

import io.crmpath.diagnostic.Code;
import io.crmpath.internal.base.problem.UnlocatedProblem;
import io.crmpath.internal.base.text.MessageText;
import io.crmpath.internal.model.plan.Scope;
import io.crmpath.internal.model.plan.Slot;
import io.crmpath.internal.value.cell.Cell;
import io.crmpath.internal.value.cell.Cells;
import io.crmpath.internal.value.cell.ListCell;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.BiConsumer;
import java.util.function.Predicate;
import java.util.function.ToLongFunction;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Decides which cells and list items make up each occurrence of a scope. {@code name: [Bern, Berne]} and {@code
 * name_language: [de, fr]} give two: Bern with de, and Berne with fr. docs/records.md states the rules.
 */
final class Pairing {
    private Pairing() {}

    /** Groups the entries by occurrence, keeping their order. */
    static Collection<List<ColumnCell>> split(Scope scope, List<ColumnCell> entries, RecordDiagnostics diagnostics) {
        int depth = scope.depth();
        Map<Long, List<ColumnCell>> blocks = groupByBlockAndItem(entries, Column::blockAndItemKey);
        blocks.values().removeIf(block -> !any(block, entry -> !entry.onlyAttachesAt(depth)));
        List<ColumnCell> kept =
                select(entries, entry -> blocks.containsKey(entry.column().blockAndItemKey()));
        if (!scope.repeats()) {
            return kept.isEmpty() ? List.of() : List.of(kept);
        }
        List<List<ColumnCell>> occurrences = new ArrayList<>();
        (any(kept, entry -> !entry.column().outerBlocks().isEmpty())
                        ? groupByBlockAndItem(kept, column -> column.blockAndItemKeyAt(depth))
                        : blocks)
                .forEach((blockAndItemKey, block) ->
                        occurrences.addAll(splitWithLoopEntries(scope, blockAndItemKey, block, diagnostics)));
        return occurrences;
    }

    private static List<ColumnCell> select(List<ColumnCell> entries, Predicate<ColumnCell> test) {
        List<ColumnCell> selected = new ArrayList<>();
        for (int i = 0; i < entries.size(); i++) {
            if (test.test(entries.get(i))) {
                selected.add(entries.get(i));
            }
        }
        return selected;
    }

    private static boolean any(List<ColumnCell> entries, Predicate<ColumnCell> test) {
        for (int i = 0; i < entries.size(); i++) {
            if (test.test(entries.get(i))) {
                return true;
            }
        }
        return false;
    }

    private static Map<Long, List<ColumnCell>> groupByBlockAndItem(
            List<ColumnCell> entries, ToLongFunction<Column> blockAndItemKey) {
        Map<Long, List<ColumnCell>> blocks = new TreeMap<>();
        entries.forEach(entry -> blocks.computeIfAbsent(
                        blockAndItemKey.applyAsLong(entry.column()), absent -> new ArrayList<>())
                .add(entry));
        return blocks;
    }

    /** Splits a block, and adds the entries from loops to its single occurrence, such as several types to one name. */
    private static Collection<List<ColumnCell>> splitWithLoopEntries(
            Scope scope, long blockAndItemKey, List<ColumnCell> entries, RecordDiagnostics diagnostics) {
        List<ColumnCell> loopEntries = select(entries, entry -> entry.column().blockAndItemKey() != blockAndItemKey);
        if (loopEntries.isEmpty()) {
            return splitBlock(scope, entries, diagnostics);
        }
        List<ColumnCell> blockEntries = select(entries, entry -> entry.column().blockAndItemKey() == blockAndItemKey);
        if (blockEntries.isEmpty()) {
            return List.of(loopEntries);
        }
        Collection<List<ColumnCell>> blockOccurrences = splitBlock(scope, blockEntries, diagnostics);
        if (blockOccurrences.size() == 1) {
            return List.of(Stream.concat(blockOccurrences.iterator().next().stream(), loopEntries.stream())
                    .sorted(ColumnCell.ORDER)
                    .toList());
        }
        if (!blockOccurrences.isEmpty()) {
            diagnostics.error(
                    loopEntries.get(0),
                    new UnlocatedProblem(
                            Code.UNEQUAL_LISTS,
                            Cells.quoted(loopEntries.get(0).cell()) + " could go with any of several: "
                                    + describe(blockEntries.get(0)),
                            "loop over those with `each`, and put this loop inside"));
        }
        return List.of();
    }

    /** Whether all entries make one occurrence, as in most records, so that there is nothing to split. */
    static boolean isOneOccurrence(Scope scope, List<ColumnCell> entries, int from, int to) {
        long blockAndItemKey = entries.get(from).column().blockAndItemKey();
        boolean makesOccurrence = false;
        for (int i = from; i < to; i++) {
            ColumnCell entry = entries.get(i);
            if (entry.column().blockAndItemKey() != blockAndItemKey
                    || (scope.repeats()
                            && (entry.cell() instanceof ListCell || entry.key().indexAt(scope.depth()) > 0))) {
                return false;
            }
            makesOccurrence |= !entry.onlyAttachesAt(scope.depth());
        }
        return makesOccurrence;
    }

    private static Collection<List<ColumnCell>> splitBlock(
            Scope scope, List<ColumnCell> entries, RecordDiagnostics diagnostics) {
        if (isOneOccurrence(scope, entries, 0, entries.size())) {
            return List.of(entries);
        }
        int depth = scope.depth();
        List<ColumnCell> paired =
                select(entries, entry -> entry.key().indexAt(depth) == 0 && !entry.onlyAttachesAt(depth));
        boolean onePrimaryValue = hasOnePrimaryValue(scope, entries);
        if (!onePrimaryValue && !haveEqualLength(paired, diagnostics)) {
            return List.of();
        }
        SortedMap<Integer, List<ColumnCell>> occurrences = new TreeMap<>();
        for (ColumnCell entry : entries) {
            if (!entry.onlyAttachesAt(depth)) {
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
            if (entry.onlyAttachesAt(depth)) {
                (index == 0 ? occurrences : occurrences.subMap(index, index + 1))
                        .values()
                        .forEach(occurrence -> occurrence.add(entry));
            }
        }
        List<List<ColumnCell>> split = new ArrayList<>();
        for (List<ColumnCell> occurrence : occurrences.values()) {
            occurrence.sort(ColumnCell.ORDER);
            if (isNested(scope, occurrence)) {
                split.addAll(splitBlock(scope, occurrence, diagnostics));
            } else {
                split.add(occurrence);
            }
        }
        return split;
    }

    /**
     * Whether an occurrence still holds a list of primary values, and must be split again. {@code name: [[A, B], [C]]}
     * is three names.
     */
    private static boolean isNested(Scope scope, List<ColumnCell> occurrence) {
        return !any(occurrence, entry -> entry.key().indexAt(scope.depth()) > 0)
                && any(
                        occurrence,
                        entry -> scope.hasOnePerOccurrence(entry.key().slot())
                                && !entry.onlyAttachesAt(scope.depth())
                                && entry.cell() instanceof ListCell);
    }

    private static void assign(
            ColumnCell entry, int depth, boolean onePrimaryValue, BiConsumer<Integer, ColumnCell> occurrences) {
        int index = entry.key().indexAt(depth);
        List<@Nullable Cell> items = entry.items();
        if (index > 0 || (onePrimaryValue && items.size() > 1)) {
            occurrences.accept(Math.max(1, index), entry);
            return;
        }
        for (int i = 0; i < items.size(); i++) {
            Cell item = items.get(i);
            if (item != null) {
                occurrences.accept(i + 1, new ColumnCell(entry.column(), item));
            }
        }
    }

    private static boolean hasOnePrimaryValue(Scope scope, List<ColumnCell> entries) {
        Slot primary = scope.primary() == null ? null : scope.primary().target();
        List<ColumnCell> primaries =
                select(entries, entry -> entry.key().slot().equals(primary) && !entry.onlyAttachesAt(scope.depth()));
        List<ColumnCell> unindexed = select(primaries, entry -> entry.key().indexAt(scope.depth()) == 0);
        if (unindexed.isEmpty()) {
            return primaries.size() == 1 && primaries.get(0).key().indexAt(scope.depth()) == 1;
        }
        return !any(unindexed, entry -> entry.items().size() != 1);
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
                                describe(first) + ", but " + describe(entry),
                                "lists pair by position: give both the same number of items, with an empty one where there is no value; in JSON or XML, loop with `each`"));
                return false;
            }
        }
        return true;
    }

    private static String describe(ColumnCell entry) {
        return entry.column().describe() + " has "
                + MessageText.count(entry.items().size(), "value") + ", " + Cells.quoted(entry.cell());
    }
}
