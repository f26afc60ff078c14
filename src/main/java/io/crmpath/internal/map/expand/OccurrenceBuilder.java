package io.crmpath.internal.map.expand;

import static io.crmpath.internal.base.text.MessageText.quote;
import static java.util.Objects.requireNonNull;

import io.crmpath.diagnostic.Code;
import io.crmpath.internal.base.problem.Limit;
import io.crmpath.internal.base.problem.UnlocatedProblem;
import io.crmpath.internal.model.plan.Key;
import io.crmpath.internal.model.plan.Kind;
import io.crmpath.internal.model.plan.Scope;
import io.crmpath.internal.model.plan.Slot;
import io.crmpath.internal.model.plan.Slots;
import io.crmpath.internal.value.Value;
import io.crmpath.internal.value.cell.Cell;
import io.crmpath.internal.value.cell.Cells;
import io.crmpath.internal.value.cell.ListCell;
import io.crmpath.internal.value.date.Dates;
import io.crmpath.internal.value.date.Interval;
import io.crmpath.internal.value.type.ValueReader;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;

/** Reads a record's cells, and arranges their values into a tree of occurrences. An entry is a cell with its column. */
final class OccurrenceBuilder {
    private final RecordDiagnostics diagnostics;
    private int values;

    /** A stack frame: an occurrence with its entries, of which those before {@code next} are done. */
    private static final class Frame {
        final Occurrence occurrence;
        final List<ColumnCell> entries;
        int next;

        Frame(Occurrence occurrence, List<ColumnCell> entries) {
            this.occurrence = occurrence;
            this.entries = entries;
        }
    }

    /**
     * The stack of open occurrences, with the current one last. Recursion would take the JIT twice as long to compile.
     */
    private final List<Frame> stack = new ArrayList<>();

    OccurrenceBuilder(RecordDiagnostics diagnostics) {
        this.diagnostics = diagnostics;
    }

    /**
     * Fills the root from entries that are in {@link Key#PLAN_ORDER}.
     *
     * @return all occurrences, in pre-order
     */
    List<Occurrence> fill(Occurrence root, List<ColumnCell> entries) {
        List<Occurrence> all = new ArrayList<>();
        stack.add(new Frame(root, entries));
        while (!stack.isEmpty()) {
            Frame frame = stack.get(stack.size() - 1);
            if (frame.next == 0) {
                all.add(frame.occurrence);
            }
            if (frame.next < frame.entries.size()) {
                advance(frame);
            } else {
                stack.remove(stack.size() - 1);
                checkPrimary(frame.occurrence, frame.entries);
            }
        }
        return all;
    }

    /** Reads the next entry, or opens child occurrences for the following entries that are in the same child scope. */
    private void advance(Frame frame) {
        int depth = frame.occurrence.scope.depth();
        int from = frame.next++;
        ColumnCell entry = frame.entries.get(from);
        if (entry.key().depth() == depth) {
            addValues(frame.occurrence, entry.column(), entry.cell());
            return;
        }
        Scope scope = entry.key().scopeAt(depth + 1);
        while (frame.next < frame.entries.size()
                && frame.entries.get(frame.next).key().isIn(scope)) {
            frame.next++;
        }
        List<ColumnCell> entries =
                frame.next - from == frame.entries.size() ? frame.entries : frame.entries.subList(from, frame.next);
        if (Pairing.isOneOccurrence(scope, entries)) {
            openChild(frame.occurrence, scope, entries);
        } else {
            int first = stack.size();
            Pairing.split(scope, entries, diagnostics).forEach(some -> openChild(frame.occurrence, scope, some));
            Collections.reverse(stack.subList(first, stack.size()));
        }
    }

    private void openChild(Occurrence parent, Scope scope, List<ColumnCell> entries) {
        // Ignore a kind on its own: a table may say "person" in a row that has no reference.
        if (entries.size() > 1 || entries.get(0).key().slot().form() != Slot.Form.KIND) {
            stack.add(new Frame(parent.addChild(scope), entries));
        }
    }

    private void checkPrimary(Occurrence child, List<ColumnCell> entries) {
        Slot primary = child.scope.primary();
        if (child.hasPrimary
                || primary == null
                || !child.scope.repeats()
                || primary.target().form() == Slot.Form.COLLECTION
                || diagnostics.failed()) {
            return;
        }
        ColumnCell first = entries.get(0);
        markPrimary(child, primary.target());
        diagnostics.warning(
                first.column(),
                first.cell(),
                UnlocatedProblem.warning(
                        Code.MISSING_PRIMARY,
                        Cells.quoted(first.cell()) + " is written, but has no " + quote(primary.key()) + " to go with",
                        "give " + quote(primary.key()) + " as well, or leave this value out"));
    }

    private void addValues(Occurrence occurrence, Column column, Cell cell) {
        if (cell instanceof ListCell list) {
            list.items().stream().filter(Objects::nonNull).forEach(item -> addValues(occurrence, column, item));
            return;
        }
        Limit.VALUES.check(++values);
        Slot slot = column.key().slot();
        markPrimary(occurrence, slot);
        try {
            read(occurrence, slot, column, cell);
        } catch (UnlocatedProblem problem) {
            diagnostics.error(column, cell, problem);
        }
    }

    private void read(Occurrence occurrence, Slot slot, Column column, Cell cell) {
        Consumer<UnlocatedProblem> warnings = warning -> diagnostics.warning(column, cell, warning);
        if (slot.suppressesDefault(cell)) {
            occurrence.decline(slot);
        } else if (slot.form() == Slot.Form.DISABLED) {
            throw new UnlocatedProblem(
                    Code.DISABLED_FIELD,
                    Cells.quoted(cell) + " is for " + quote(slot.key()) + ", which the model has disabled: "
                            + slot.disabledReason(),
                    "leave the value out, or fix the field in the model file and remove its `disabled`");
        } else if (slot.form() == Slot.Form.LITERAL) {
            occurrence.values.add(
                    new SlotValue(slot, slot.reader().read(cell, column.options(), warnings), column, cell));
        } else if (slot.form() == Slot.Form.NODE) {
            ValueReader reader = occurrence.kind == null ? slot.reader() : occurrence.kind.reader();
            Value value = reader.read(cell, column.options(), warnings);
            if (occurrence.kind != null) {
                requireNonNull(slot.kinds()).check(occurrence.kind, value.text());
            }
            name(occurrence, new SlotValue(slot, value, column, cell));
        } else if (slot.form() == Slot.Form.KIND) {
            chooseKind(occurrence, Cells.text(cell));
        } else if (slot.form() == Slot.Form.TIMESPAN) {
            date(occurrence, slot.subfields(), Dates.readSpan(cell, column.options(), warnings), column, cell);
        } else {
            Value value = slot.reader().read(cell, column.options(), warnings);
            if (value.node().isURI()) {
                name(occurrence, new SlotValue(slot, value, column, cell));
            } else {
                occurrence.values.add(new SlotValue(slot.subfields().label(), value, column, cell));
            }
        }
    }

    private static void chooseKind(Occurrence occurrence, String text) {
        Kind kind = requireNonNull(requireNonNull(occurrence.scope.primary()).kinds())
                .named(text);
        if (occurrence.kind != null && !occurrence.kind.equals(kind)) {
            throw new UnlocatedProblem(
                    Code.SECOND_VALUE,
                    quote(text) + " is a second kind for one reference, beside " + quote(occurrence.kind.segment()),
                    "keep one of the two");
        }
        occurrence.kind = kind;
    }

    private static void name(Occurrence occurrence, SlotValue slotValue) {
        if (occurrence.named != null
                && !occurrence.named.value().node().equals(slotValue.value().node())) {
            throw Subject.secondValue(occurrence.named, slotValue);
        }
        occurrence.named = slotValue;
        occurrence.values.add(slotValue);
    }

    private static void date(Occurrence occurrence, Slots timespan, Interval interval, Column column, Cell cell) {
        SlotValue label = new SlotValue(timespan.label(), Value.string(Cells.text(cell)), column, cell);
        for (SlotValue earlier : occurrence.values) {
            if (earlier.column().key().slot().form() == Slot.Form.TIMESPAN
                    && !earlier.cell().equals(cell)) {
                throw Subject.secondValue(earlier, label);
            }
        }
        if (interval.first() != null) {
            occurrence.values.add(
                    new SlotValue(requireNonNull(timespan.begin()), Value.date(interval.first()), column, cell));
        }
        if (interval.last() != null) {
            occurrence.values.add(
                    new SlotValue(requireNonNull(timespan.end()), Value.date(interval.last()), column, cell));
        }
        occurrence.values.add(label);
    }

    /** Sets {@link Occurrence#hasPrimary} on each enclosing occurrence whose primary field is this slot. */
    private static void markPrimary(Occurrence occurrence, Slot slot) {
        for (Occurrence ancestor = occurrence; ancestor != null; ancestor = ancestor.parent) {
            ancestor.hasPrimary = ancestor.hasPrimary || ancestor.scope.isAbout(slot);
        }
    }
}
