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
import io.crmpath.internal.value.date.Moment;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Reads a record's cells, and arranges their values into a tree of occurrences. An entry is a cell with its column. */
final class OccurrenceBuilder implements Consumer<UnlocatedProblem> {
    private final ExpandedRecord record;
    private final RecordDiagnostics diagnostics;
    private @Nullable ColumnCell current;
    private int values;

    OccurrenceBuilder(ExpandedRecord record, RecordDiagnostics diagnostics) {
        this.record = record;
        this.diagnostics = diagnostics;
    }

    /** Fills an occurrence from a range of entries that are in {@link Key#PLAN_ORDER}. */
    void fill(Occurrence occurrence, List<ColumnCell> entries, int from, int to) {
        int depth = occurrence.scope.depth();
        int next = from;
        while (next < to) {
            int first = next++;
            Key key = entries.get(first).key();
            if (key.depth() == depth) {
                addValues(occurrence, entries.get(first));
                continue;
            }
            Scope scope = key.scopeAt(depth + 1);
            while (next < to && entries.get(next).key().isIn(scope)) {
                next++;
            }
            if (Pairing.isOneOccurrence(scope, entries, first, next)) {
                addChild(occurrence, scope, entries, first, next);
            } else {
                for (List<ColumnCell> some : Pairing.split(scope, entries.subList(first, next), diagnostics)) {
                    addChild(occurrence, scope, some, 0, some.size());
                }
            }
        }
    }

    private void addChild(Occurrence parent, Scope scope, List<ColumnCell> entries, int from, int to) {
        // Ignore a kind on its own: a table may say "person" in a row that has no reference.
        if (to - from > 1 || entries.get(from).key().slot().form() != Slot.Form.KIND) {
            Occurrence child = record.newOccurrence(scope, parent);
            parent.addChild(child);
            fill(child, entries, from, to);
            if (!child.hasPrimary && scope.repeats()) {
                warnOfMissingPrimary(child, entries.get(from));
            }
        }
    }

    private void warnOfMissingPrimary(Occurrence child, ColumnCell first) {
        Slot primary = child.scope.primary();
        if (primary == null || primary.target().form() == Slot.Form.COLLECTION || diagnostics.failed()) {
            return;
        }
        markPrimary(child, primary.target());
        diagnostics.warning(
                first,
                UnlocatedProblem.warning(
                        Code.MISSING_PRIMARY,
                        Cells.quoted(first.cell()) + " is written, but has no " + quote(primary.key()) + " to go with",
                        "give " + quote(primary.key()) + " as well, or leave this value out"));
    }

    private void addValues(Occurrence occurrence, ColumnCell entry) {
        if (entry.cell() instanceof ListCell list) {
            for (Cell item : list.items()) {
                if (item != null) {
                    addValues(occurrence, new ColumnCell(entry.column(), item));
                }
            }
            return;
        }
        Limit.VALUES.check(++values);
        markPrimary(occurrence, entry.key().slot());
        current = entry;
        try {
            read(occurrence, entry);
        } catch (UnlocatedProblem problem) {
            diagnostics.error(entry, problem);
        }
    }

    /** Receives a warning about the value that is being read. */
    @Override
    public void accept(UnlocatedProblem warning) {
        diagnostics.warning(requireNonNull(current), warning);
    }

    private void read(Occurrence occurrence, ColumnCell entry) {
        Slot slot = entry.key().slot();
        Cell cell = entry.cell();
        if (slot.suppressesDefault(cell)) {
            occurrence.decline(slot);
        } else if (slot.form() == Slot.Form.DISABLED) {
            throw new UnlocatedProblem(
                    Code.DISABLED_FIELD,
                    Cells.quoted(cell) + " is for " + quote(slot.key()) + ", which the model has disabled: "
                            + slot.disabledReason(),
                    "leave the value out, or fix the field in the model file and remove its `disabled`");
        } else if (slot.form() == Slot.Form.KIND) {
            chooseKind(occurrence, Cells.text(cell));
        } else if (slot.form() == Slot.Form.TIMESPAN) {
            addTimespan(occurrence, entry);
        } else {
            Kind kind = slot.form() == Slot.Form.NODE ? occurrence.kind : null;
            Value value = (kind == null ? slot.reader() : kind.reader())
                    .read(cell, entry.column().options(), this);
            if (kind != null) {
                requireNonNull(slot.kinds()).check(kind, value.text());
            }
            boolean isLabel = slot.form() != Slot.Form.LITERAL && !value.isIri();
            add(record.newValue(isLabel ? slot.subfields().label() : slot, value, entry, occurrence));
        }
    }

    /** Adds a value to its occurrence. An IRI names the occurrence's node. */
    private static void add(WrittenValue value) {
        Occurrence occurrence = value.occurrence;
        if (value.slot().form() != Slot.Form.LITERAL) {
            if (occurrence.named != null && occurrence.named.node != value.node) {
                throw value.conflictWith(occurrence.named);
            }
            occurrence.named = value;
        }
        occurrence.addValue(value);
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

    private void addTimespan(Occurrence occurrence, ColumnCell entry) {
        Interval interval = Dates.readSpan(entry.cell(), entry.column().options(), this);
        Slots timespan = entry.key().slot().subfields();
        WrittenValue label =
                record.newValue(timespan.label(), Value.string(Cells.text(entry.cell())), entry, occurrence);
        for (WrittenValue earlier = occurrence.firstValue; earlier != null; earlier = earlier.next) {
            if (earlier.keySlot().form() == Slot.Form.TIMESPAN
                    && !earlier.source().cell().equals(entry.cell())) {
                throw label.conflictWith(earlier);
            }
        }
        addBound(timespan.begin(), interval.first(), label);
        addBound(timespan.end(), interval.last(), label);
        occurrence.addValue(label);
    }

    private void addBound(@Nullable Slot slot, @Nullable Moment moment, WrittenValue label) {
        if (moment != null) {
            label.occurrence.addValue(
                    record.newValue(requireNonNull(slot), Value.date(moment), label.source(), label.occurrence));
        }
    }

    /** Sets {@link Occurrence#hasPrimary} on each enclosing occurrence whose primary field is this slot. */
    private static void markPrimary(Occurrence occurrence, Slot slot) {
        for (Occurrence ancestor = occurrence; ancestor != null; ancestor = ancestor.parent) {
            ancestor.hasPrimary = ancestor.hasPrimary || (ancestor.scope.repeats() && ancestor.scope.isAbout(slot));
        }
    }
}
