package io.crmpath.internal.map.expand;

import static io.crmpath.internal.base.text.MessageText.quote;
import static java.util.Objects.requireNonNull;

import io.crmpath.diagnostic.Code;
import io.crmpath.diagnostic.Position;
import io.crmpath.internal.base.option.Options;
import io.crmpath.internal.base.problem.UnlocatedProblem;
import io.crmpath.internal.map.graph.RecordGraph;
import io.crmpath.internal.map.graph.ValueOrigin;
import io.crmpath.internal.model.plan.Slot;
import io.crmpath.internal.ontology.ClassList;
import io.crmpath.internal.value.Value;
import io.crmpath.internal.value.cell.TextCell;
import org.jspecify.annotations.Nullable;

/**
 * A value of a record, with its origin and the statement that holds it. A date for a whole time-span gives three: its
 * two bounds and its label. Pooled, so it is valid only as long as its {@link ExpandedRecord}.
 */
@SuppressWarnings("NullAway.Init") // Set by reset, before each use.
public final class WrittenValue implements ValueOrigin {
    private final ExpandedRecord record;
    private Slot slot;
    private Value value;

    /** Null for a value that the model sets. */
    private @Nullable ColumnCell source;

    Occurrence occurrence;

    @Nullable
    WrittenValue next;

    /** The value's number among the graph's nodes. */
    int node;

    int statement;

    WrittenValue(ExpandedRecord record) {
        this.record = record;
    }

    WrittenValue reset(Slot newSlot, Value newValue, @Nullable ColumnCell newSource, Occurrence owner) {
        slot = newSlot;
        value = newValue;
        source = newSource;
        occurrence = owner;
        next = null;
        node = record.graph().nodes().add(newValue);
        statement = RecordGraph.NONE;
        return this;
    }

    /** The slot whose path ends at the value. */
    public Slot slot() {
        return slot;
    }

    /** The slot that the record's key names. For a bound that a date expression gave, that is the time-span's. */
    public Slot keySlot() {
        return source == null ? slot : source.key().slot();
    }

    public Value value() {
        return value;
    }

    @Override
    public String field() {
        return keySlot().key();
    }

    @Override
    public String cell() {
        return source == null ? value.text() : source.cell().toString();
    }

    public String column() {
        return source == null ? slot.key() : source.column().name();
    }

    @Override
    public Position position() {
        return source == null ? record.position().inColumn(column()) : record.position(source);
    }

    /** The IRI of the node that has the value. */
    public String subject() {
        return record.graph().nodes().text(record.graph().subject(statement));
    }

    /** The classes that the record gives to the referenced node. */
    public ClassList classes() {
        return occurrence.kind != null
                ? occurrence.kind.classes()
                : requireNonNull(slot.last().to()).classes();
    }

    /** The cell with its column, for diagnostics. For a set value, it is made up. */
    ColumnCell source() {
        return source != null
                ? source
                : new ColumnCell(new Column(slot.ownKey(), Options.NONE), new TextCell(value.text()));
    }

    /** The error for this value where there can be only one, and there is another already. */
    UnlocatedProblem conflictWith(WrittenValue first) {
        return new UnlocatedProblem(
                Code.SECOND_VALUE,
                quote(cell()) + " is a second value where there can be only one: "
                        + first.source().column().describe() + " gives " + quote(first.cell()),
                "keep one of the two; where the field repeats, give each value its own position in a list or its own index, as in name[2]");
    }
}
