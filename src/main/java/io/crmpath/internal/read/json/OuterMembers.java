package io.crmpath.internal.read.json;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElseGet;

import io.crmpath.internal.read.ColumnName;
import io.crmpath.internal.read.LoopItems;
import io.crmpath.internal.read.Pointer;
import io.crmpath.internal.read.RequiredColumns;
import io.crmpath.internal.read.Row;
import io.crmpath.internal.read.spill.CellQueue;
import io.crmpath.internal.value.cell.Cell;
import io.crmpath.internal.value.cell.ListCell;
import io.crmpath.internal.value.cell.ObjectCell;
import io.crmpath.internal.value.cell.TextCell;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Gives each streamed record the members of its enclosing objects that {@code ../} reads. The record is wrapped, from
 * the inside out, in an <em>envelope</em>: a copy of the document that has only this record. If an enclosing object's
 * members are still to come, the record is queued at that object.
 */
final class OuterMembers implements AutoCloseable {
    private static final int MAX_NAMES = 200;

    private final List<String> steps;

    /** The names of the members that are read, keyed by the number of levels above the record. */
    private final Map<Integer, Set<String>> wanted = new HashMap<>();

    private final List<Container> open = new ArrayList<>();
    private final CellQueue ready = new CellQueue();

    private static final class Container {
        final boolean isObject;
        final Set<String> wanted;
        final Map<String, @Nullable Cell> members = new LinkedHashMap<>();

        @Nullable
        CellQueue waiting;

        Container(boolean isObject, Set<String> wanted) {
            this.isObject = isObject;
            this.wanted = wanted;
        }
    }

    /** A queued record, in as much of its envelope as is known. */
    private record Entry(long line, Cell value) {
        static Entry of(Cell stored) {
            List<@Nullable Cell> parts = ListCell.itemsOf(stored);
            return new Entry(Long.parseLong(String.valueOf(parts.get(0))), requireNonNull(parts.get(1)));
        }

        Cell toCell() {
            return ListCell.of(new TextCell(Long.toString(line)), value);
        }
    }

    OuterMembers(Pointer records, RequiredColumns required) {
        this.steps = records.steps();
        collect(required, 0);
    }

    private void collect(RequiredColumns required, int depth) {
        Stream.concat(required.columns().stream(), required.loops().keySet().stream())
                .map(ColumnName::parse)
                .filter(name ->
                        name.levelsUp() > depth && !name.pointer().steps().isEmpty())
                .forEach(name -> wanted.computeIfAbsent(name.levelsUp() - depth, absent -> new HashSet<>())
                        .add(name.pointer().steps().get(0)));
        required.loops()
                .forEach((each, inner) ->
                        collect(inner, depth + ColumnName.parse(each).depth()));
    }

    /** Whether the mapping reads anything outside its records. */
    boolean isNeeded() {
        return !wanted.isEmpty() && !steps.isEmpty();
    }

    void enter(boolean isObject) {
        int at = open.size();
        Set<String> own = new HashSet<>();
        if (isObject && at < steps.size() && isNamed(steps.get(at))) {
            long levelsUp =
                    steps.stream().skip(at).filter(OuterMembers::isNamed).count();
            own.addAll(wanted.getOrDefault((int) levelsUp, Set.of()));
        }
        open.add(new Container(isObject, own));
    }

    /** Whether the innermost container's member of this name is read. */
    boolean wants(@Nullable String name) {
        return !open.isEmpty() && open.get(open.size() - 1).wanted.contains(name);
    }

    /**
     * Stores a member of the innermost container. An unread member has no value: only its name is kept, for messages.
     */
    void putMember(@Nullable String name, @Nullable Cell value) {
        Container container = open.get(open.size() - 1);
        if (name != null && (wants(name) || (!container.wanted.isEmpty() && container.members.size() < MAX_NAMES))) {
            container.members.put(name, value);
        }
    }

    void leave() {
        Container container = open.get(open.size() - 1);
        try (CellQueue waiting = container.waiting) {
            while (waiting != null && !waiting.isEmpty()) {
                Entry entry = Entry.of(waiting.remove());
                wrapOrQueue(entry.line(), wrap(entry.value(), open.size() - 1), open.size() - 2);
            }
        }
        open.remove(open.size() - 1);
    }

    void add(Cell record, long line) {
        wrapOrQueue(line, record, open.size() - 1);
    }

    private void wrapOrQueue(long line, Cell inner, int from) {
        Cell value = inner;
        for (int at = from; at >= 0; at--) {
            Container container = open.get(at);
            if (container.waiting != null || !container.members.keySet().containsAll(container.wanted)) {
                container.waiting = requireNonNullElseGet(container.waiting, CellQueue::new);
                container.waiting.add(new Entry(line, value).toCell());
                return;
            }
            value = wrap(value, at);
        }
        ready.add(new Entry(line, value).toCell());
    }

    private Cell wrap(Cell inner, int at) {
        String step = at < steps.size() ? steps.get(at) : Pointer.WILDCARD;
        Container container = open.get(at);
        if (container.isObject && !step.equals(Pointer.WILDCARD)) {
            Map<String, @Nullable Cell> object = new LinkedHashMap<>(container.members);
            object.put(step, inner);
            return new ObjectCell(object);
        }
        List<@Nullable Cell> list =
                new ArrayList<>(Collections.nCopies(Pointer.isIndex(step) ? Integer.parseInt(step) : 0, null));
        list.add(inner);
        return new ListCell(list);
    }

    /** The next record that has all its members, or null. */
    @Nullable
    Row poll() {
        if (ready.isEmpty()) {
            return null;
        }
        Entry entry = Entry.of(ready.remove());
        return LoopItems.inDocument(entry.value(), new Pointer(steps), entry.line())
                .get(0)
                .withRejectValue(entry.value());
    }

    private static boolean isNamed(String step) {
        return !step.equals(Pointer.WILDCARD) && !Pointer.isIndex(step);
    }

    @Override
    public void close() {
        open.stream()
                .map(container -> container.waiting)
                .filter(Objects::nonNull)
                .forEach(CellQueue::close);
        ready.close();
    }
}
