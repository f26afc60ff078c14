package io.crmpath.internal.model.plan;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import io.crmpath.internal.base.io.ByteWriter;
import io.crmpath.internal.base.problem.Limit;
import io.crmpath.internal.model.load.ValueKinds;
import io.crmpath.internal.value.Value;
import io.crmpath.internal.value.cell.Cell;
import io.crmpath.internal.value.cell.TextCell;
import io.crmpath.internal.value.date.Bound;
import io.crmpath.internal.value.type.ValueKind;
import io.crmpath.internal.value.type.ValueReader;
import io.crmpath.internal.value.type.ValueTarget;
import io.crmpath.model.Field;
import io.crmpath.model.Route;
import io.crmpath.model.ValueType;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** A field at one place in the plan, with its whole path from the entity. */
public final class Slot {

    /** How a value is written. */
    public enum Form {
        /** The value is the literal at the end of the path. */
        LITERAL,
        /** The value identifies the node at the end of the path. */
        NODE,
        /** An IRI names the node; other text labels a minted one. */
        NODE_OR_LABEL,
        /** The value is a date expression, which gives the time-span its bounds and label. */
        TIMESPAN,
        /** The value goes to the collection's primary field. */
        COLLECTION,
        /** The value says what kind of entity the scope's reference points to. No triple holds it. */
        KIND,
        /** Any value rejects its record, since the model has disabled the field. */
        DISABLED
    }

    /** A slot's key and display name. Inside a collection, both are prefixed with those of the outer field. */
    public record Title(String key, String name, int collections) {
        static final Title NONE = new Title("", "", 0);

        Title with(String subKey, String subName) {
            return key.isEmpty()
                    ? new Title(subKey, subName, 0)
                    : new Title(key + "/" + subKey, name + " / " + subName, collections + 1);
        }
    }

    /** The value with which a record suppresses a field's default. */
    public static final String NO_VALUE = "rdf:nil";

    private final Title title;
    private final byte[] encodedKey;
    private final @Nullable Field field;
    private final Form form;
    private final Scope scope;
    private final List<PlanStep> path;
    private final List<List<PlanStep>> along;
    private final ValueType type;
    private final ValueTarget valueTarget;
    private final ValueKind valueKind;
    private final ValueReader reader;
    private final int order;
    private final boolean fixed;
    private final @Nullable Bound bound;
    private @Nullable Key ownKey;
    private @Nullable Value setValue;
    private @Nullable Kinds kinds;
    private String disabledReason = "";
    private Supplier<Slots> compileSubfields = () -> Slots.NONE;
    private volatile @Nullable Slots subfields;

    Slot(
            Title title,
            @Nullable Field field,
            Form form,
            Scope scope,
            List<PlanStep> path,
            List<List<PlanStep>> along,
            ValueType type,
            ValueTarget valueTarget) {
        this.title = title;
        this.encodedKey = title.key().getBytes(UTF_8);
        this.field = field;
        this.form = form;
        this.scope = scope;
        this.path = List.copyOf(path);
        this.along = List.copyOf(along);
        this.type = type;
        this.valueTarget = valueTarget;
        this.valueKind = ValueKinds.of(type);
        this.reader = valueKind.reader(valueTarget);
        this.fixed =
                field != null && field.setValue().filter(Field.SetValue::fixed).isPresent();
        this.bound = type == ValueType.DATE
                ? Bound.of(path.get(path.size() - 1).property()).orElse(null)
                : null;
        // Kind and disabled slots are not added to the scope, so a traversal never visits them. A kind is read before
        // its reference.
        this.order = form == Form.KIND || form == Form.DISABLED ? -1 : scope.add(this);
    }

    /** The key by which a record addresses this slot, without indices. */
    public String key() {
        return title.key();
    }

    public void writeKey(ByteWriter out) {
        out.write(encodedKey);
    }

    public Title title() {
        return title;
    }

    /** The field behind the slot; null for the {@code label} that every node has. */
    public @Nullable Field field() {
        return field;
    }

    public Form form() {
        return form;
    }

    public ValueType type() {
        return type;
    }

    public ValueKind kind() {
        return valueKind;
    }

    /** A value for an example record, made from the given words. */
    public String sample(String words) {
        return kind().sample(words, valueTarget);
    }

    /** The scope whose occurrences hold the values. */
    public Scope scope() {
        return scope;
    }

    public List<PlanStep> path() {
        return path;
    }

    /** The part of the path that the field's own table declares, without the steps that lead to its collection. */
    public List<PlanStep> ownPath() {
        int added =
                form == Form.LITERAL && field != null && field.route().last().to() != null ? 1 : 0;
        return path.subList(
                path.size() - added - (field == null ? 1 : field.route().edges().size()), path.size());
    }

    public PlanStep last() {
        return path.get(path.size() - 1);
    }

    public List<List<PlanStep>> along() {
        return along;
    }

    /** The path that carries the value in a document of the Linked Art API, if that is another. */
    public @Nullable Route linkedArtRoute() {
        return field == null ? null : field.linkedArt().orElse(null);
    }

    public ValueReader reader() {
        return reader;
    }

    /** Whether a node holds at most one value of this slot. */
    public boolean single() {
        return field != null && (field.single() || (form == Form.LITERAL && ownsScope()));
    }

    public @Nullable Value setValue() {
        return setValue;
    }

    /** What a reference may point to; null for other slots, and if the field does not say. */
    public @Nullable Kinds kinds() {
        return kinds;
    }

    /** The slot for {@code KEY/kind} of a reference that has {@link #kinds}. */
    public Slot kindSlot() {
        return requireNonNull(subfields().bySpelling().get(Slots.KIND)).get(0);
    }

    /** The end of the path that a set value writes, if the node at which it starts exists. */
    public List<PlanStep> stepsOfSetValue() {
        return path.subList(firstStepOfSetValue(), path.size());
    }

    public int firstStepOfSetValue() {
        return path.size() - (ownsScope() && last().to() == null ? 2 : 1);
    }

    /** Whether a cell says that the field has no value, not even its default. */
    public boolean suppressesDefault(Cell cell) {
        return setValue != null && !fixed && cell instanceof TextCell text && NO_VALUE.equals(text.text());
    }

    /** Whether the set value is written in addition to the record's values. */
    public boolean fixed() {
        return fixed;
    }

    /** Which bound of a time-span the slot's dates are, if any. */
    public @Nullable Bound bound() {
        return bound;
    }

    /** The key that addresses this slot, without indices. Keys are immutable, so a race to create it is harmless. */
    public Key ownKey() {
        Key known = ownKey;
        if (known == null) {
            known = new Key(key(), this, Map.of());
            ownKey = known;
        }
        return known;
    }

    /** Whether the slot's scope stands for the node at which its field ends. */
    public boolean ownsScope() {
        return scope.node() != null && equals(scope.primary());
    }

    /**
     * The fields that can follow this one after a slash. They are compiled on first use, since collections may form
     * cycles.
     */
    public Slots subfields() {
        Slots known = subfields;
        if (known == null) {
            synchronized (this) {
                known = subfields;
                if (known == null) {
                    known = compileSubfields.get();
                    subfields = known;
                }
            }
        }
        return known;
    }

    /**
     * The slot that takes a plain value given for this slot: the primary field if this is a collection that has one,
     * otherwise this slot.
     */
    public Slot target() {
        Slot target = this;
        while (target.form == Form.COLLECTION && target.title.collections() < Limit.COLLECTION_DEPTH.maximum()) {
            Slot primary = target.subfields().primary();
            if (primary == null) {
                break;
            }
            target = primary;
        }
        return target;
    }

    /**
     * The sort key that orders slots as the model lists them: the position of each enclosing scope, then the slot's own
     * position.
     */
    public int[] order() {
        return IntStream.concat(scope.chain().stream().mapToInt(Scope::order), IntStream.of(order))
                .toArray();
    }

    /** Why the field is disabled. */
    public String disabledReason() {
        return disabledReason;
    }

    void setDisabledReason(String reason) {
        disabledReason = reason;
    }

    void kinds(Kinds known) {
        kinds = known;
    }

    void setValue(Value value) {
        setValue = value.preEncoded();
    }

    void subfieldsFrom(Supplier<Slots> compiler) {
        compileSubfields = compiler;
    }

    @Override
    public String toString() {
        return key();
    }
}
