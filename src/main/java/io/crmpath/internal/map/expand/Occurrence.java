package io.crmpath.internal.map.expand;

import static java.util.Objects.requireNonNull;

import io.crmpath.internal.model.plan.Kind;
import io.crmpath.internal.model.plan.PlanNode;
import io.crmpath.internal.model.plan.Scope;
import io.crmpath.internal.model.plan.Slot;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** One occurrence of a scope in a record: its values, its child occurrences, and the nodes written for it. */
final class Occurrence {
    final Scope scope;
    final @Nullable Occurrence parent;
    final List<SlotValue> values = new ArrayList<>(2);
    final List<Occurrence> children = new ArrayList<>(0);

    /** The value that names the scope's node, if one was given. */
    @Nullable
    SlotValue named;

    /** What kind of entity that value names, if the record says so. */
    @Nullable
    Kind kind;

    /** Whether the scope's primary field has a value here. */
    boolean hasPrimary;

    /** The slots whose defaults do not apply here. */
    List<Slot> declined = List.of();

    private final @Nullable Subject[] subjects;
    private @Nullable String hash;

    Occurrence(Scope scope, @Nullable Occurrence parent) {
        this.scope = scope;
        this.parent = parent;
        this.subjects = new Subject[scope.nodeCount()];
    }

    Occurrence addChild(Scope childScope) {
        Occurrence child = new Occurrence(childScope, this);
        children.add(child);
        return child;
    }

    boolean isLastChild() {
        return parent != null && equals(parent.children.get(parent.children.size() - 1));
    }

    /** This occurrence or its ancestor in the given scope, or null. */
    @Nullable
    Occurrence enclosing(Scope outer) {
        Occurrence occurrence = this;
        while (occurrence != null && !occurrence.scope.equals(outer)) {
            occurrence = occurrence.parent;
        }
        return occurrence;
    }

    /**
     * The occurrences of another scope that belong with this one. The search goes up to the nearest ancestor that
     * contains both scopes, and down from there. For a member's leaving event, it finds the member of the same
     * membership.
     */
    Stream<Occurrence> related(Scope other) {
        Occurrence common = this;
        while (!common.scope.contains(other)) {
            common = requireNonNull(common.parent);
        }
        return common.descendantsIn(other);
    }

    void decline(Slot slot) {
        declined = Stream.concat(declined.stream(), Stream.of(slot)).toList();
    }

    /** Whether the slot has a value in this occurrence or a descendant, or the record declines the slot's default. */
    boolean has(Slot slot) {
        if (declined.contains(slot)) {
            return true;
        }
        for (SlotValue slotValue : values) {
            if (slotValue.slot().equals(slot)) {
                return true;
            }
        }
        for (Occurrence child : children) {
            if (child.scope.contains(slot.scope())
                    && (child.has(slot) || (slot.ownsScope() && child.scope.equals(slot.scope())))) {
                return true;
            }
        }
        return false;
    }

    @Nullable
    Subject subject(PlanNode node) {
        return subjects[node.index()];
    }

    void setSubject(PlanNode node, Subject subject) {
        subjects[node.index()] = subject;
    }

    /**
     * The suffix of the IRIs minted in this occurrence, such as {@code /1d3414157c15d198}; empty if neither its scope
     * nor an enclosing scope repeats.
     */
    String hash() {
        if (hash == null) {
            String outer = parent == null ? "" : parent.hash();
            hash = scope.repeats() ? OccurrenceHash.of(outer, this) : outer;
        }
        return hash;
    }

    /** Precomputes the hash if it is likely to be needed. Call this on the parent first. */
    void prepareHash() {
        String outer = parent == null ? "" : parent.hash;
        if (outer != null && (named == null || !scope.repeats())) {
            hash = scope.repeats() ? OccurrenceHash.of(outer, this) : outer;
        }
    }

    private Stream<Occurrence> descendantsIn(Scope inner) {
        return scope.equals(inner)
                ? Stream.of(this)
                : children.stream()
                        .filter(child -> child.scope.contains(inner))
                        .flatMap(child -> child.descendantsIn(inner));
    }
}
