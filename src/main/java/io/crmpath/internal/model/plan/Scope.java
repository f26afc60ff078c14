package io.crmpath.internal.model.plan;

import static java.util.Objects.requireNonNull;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A part of a record that occurs as a unit: the entity, a group of fields, or the node at which a field ends together
 * with that node's subfields. Values pair by position across the slots of a scope that repeats.
 */
public final class Scope {
    private final @Nullable Scope parent;
    private final boolean repeats;
    private final int depth;
    private final int order;
    private final List<Scope> children = new ArrayList<>();
    private final List<Slot> slots = new ArrayList<>();
    private final List<Slot> setValues = new ArrayList<>();
    private final List<List<PlanStep>> along = new ArrayList<>();
    private int members;
    private int nodeCount;
    private @Nullable PlanNode node;
    private @Nullable Slot primary;

    Scope(@Nullable Scope parent, boolean repeats) {
        this.parent = parent;
        this.repeats = repeats;
        this.depth = parent == null ? 0 : parent.depth + 1;
        this.order = parent == null ? 0 : parent.members++;
        if (parent != null) {
            parent.children.add(this);
        }
    }

    public @Nullable Scope parent() {
        return parent;
    }

    public boolean repeats() {
        return repeats;
    }

    /** The number of ancestor scopes. */
    public int depth() {
        return depth;
    }

    /** The node that each occurrence is, such as the entity or a time-span; null for a group of fields. */
    public @Nullable PlanNode node() {
        return node;
    }

    /** The slot that each occurrence is about: a group's primary field, or the field that ends at the node. */
    public @Nullable Slot primary() {
        return primary;
    }

    /**
     * Whether a slot is the primary one. If the primary slot is a time-span, any of its subfields counts, such as its
     * begin.
     */
    public boolean isAbout(Slot slot) {
        if (primary == null) {
            return false;
        }
        Slot target = primary.target();
        boolean byParts = target.form() == Slot.Form.TIMESPAN || target.form() == Slot.Form.NODE_OR_LABEL;
        return target.equals(slot) || (byParts && target.scope().contains(slot.scope()));
    }

    /**
     * Whether the slot is the primary one and each of its values starts a new occurrence. For example, each value of
     * {@code name} is a separate name.
     */
    public boolean hasOnePerOccurrence(Slot slot) {
        return repeats
                && primary != null
                && primary.target().equals(slot)
                && (slot.single() || slot.form() != Slot.Form.LITERAL)
                && !slot.scope().repeatsWithin(this);
    }

    /** The child scopes. Calling this compiles the collection attached to this scope, if there is one. */
    public List<Scope> children() {
        open();
        return Collections.unmodifiableList(children);
    }

    /** The slots of this scope itself, without those of its children. */
    public List<Slot> slots() {
        open();
        return Collections.unmodifiableList(slots);
    }

    /** The slots with a set value whose last step starts at a node of this scope. */
    public List<Slot> setValues() {
        return setValues;
    }

    /** The paths that are written for every occurrence. */
    public List<List<PlanStep>> along() {
        return along;
    }

    public int nodeCount() {
        return nodeCount;
    }

    /** Whether the other scope is this one or a descendant of it. */
    public boolean contains(Scope other) {
        Scope ancestor = other;
        while (ancestor.depth > depth) {
            ancestor = requireNonNull(ancestor.parent);
        }
        return ancestor.equals(this);
    }

    /** Whether one occurrence of the other scope can have several of this one, as an entity has several names. */
    public boolean repeatsWithin(Scope other) {
        for (Scope scope = this; scope != null && !scope.contains(other); scope = scope.parent) {
            if (scope.repeats) {
                return true;
            }
        }
        return false;
    }

    /** The scopes from the root down to this one, each at the index of its depth. */
    public List<Scope> chain() {
        Deque<Scope> chain = new ArrayDeque<>();
        for (Scope scope = this; scope != null; scope = scope.parent) {
            chain.addFirst(scope);
        }
        return List.copyOf(chain);
    }

    /**
     * Compiles the collection attached to this scope, if there is one; the scope never changes afterwards. A
     * {@link Key} opens every scope in its chain, so threads that expand records only read finished scopes.
     */
    void open() {
        if (node != null && primary != null) {
            primary.subfields();
        }
    }

    int order() {
        return order;
    }

    /** Adds a slot, and returns its position among this scope's slots and children. */
    int add(Slot slot) {
        slots.add(slot);
        return members++;
    }

    int nextNodeIndex() {
        return nodeCount++;
    }

    void setNode(PlanNode ownNode) {
        node = ownNode;
    }

    void setPrimary(Slot slot) {
        primary = slot;
    }
}
