package io.crmpath.internal.map.expand;

import static java.util.Objects.requireNonNull;

import io.crmpath.internal.map.graph.RecordGraph;
import io.crmpath.internal.model.plan.Kind;
import io.crmpath.internal.model.plan.PlanNode;
import io.crmpath.internal.model.plan.Scope;
import io.crmpath.internal.model.plan.Slot;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** One occurrence of a scope in a record: its values, its child occurrences, and the nodes written for it. Pooled. */
@SuppressWarnings("NullAway.Init") // Set by reset, before each use.
final class Occurrence {
    Scope scope;

    @Nullable
    Occurrence parent;

    @Nullable
    Occurrence firstChild;

    @Nullable
    Occurrence nextSibling;

    @Nullable
    WrittenValue firstValue;

    /** The value that names the scope's node, if one was given. */
    @Nullable
    WrittenValue named;

    /** What kind of entity that value names, if the record says so. */
    @Nullable
    Kind kind;

    /** Whether the scope's primary field has a value here. */
    boolean hasPrimary;

    /** The slots whose defaults do not apply here. */
    List<Slot> declined;

    boolean isHashed;
    long hash;

    private @Nullable Occurrence lastChild;
    private @Nullable WrittenValue lastValue;

    /** For each node of the scope, its number in the graph. */
    private int[] nodes = new int[4];

    Occurrence reset(Scope newScope, @Nullable Occurrence newParent) {
        scope = newScope;
        parent = newParent;
        firstChild = null;
        lastChild = null;
        nextSibling = null;
        firstValue = null;
        lastValue = null;
        named = null;
        kind = null;
        hasPrimary = false;
        declined = List.of();
        isHashed = false;
        nodes = nodes.length < scope.nodeCount() ? new int[scope.nodeCount()] : nodes;
        Arrays.fill(nodes, 0, scope.nodeCount(), RecordGraph.NONE);
        return this;
    }

    void addChild(Occurrence child) {
        if (lastChild == null) {
            firstChild = child;
        } else {
            lastChild.nextSibling = child;
        }
        lastChild = child;
    }

    void addValue(WrittenValue value) {
        if (lastValue == null) {
            firstValue = value;
        } else {
            lastValue.next = value;
        }
        lastValue = value;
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
    List<Occurrence> related(Scope other) {
        Occurrence common = this;
        while (!common.scope.contains(other)) {
            common = requireNonNull(common.parent);
        }
        List<Occurrence> found = new ArrayList<>(2);
        common.collectDescendants(other, found);
        return found;
    }

    private void collectDescendants(Scope inner, List<Occurrence> found) {
        if (scope.equals(inner)) {
            found.add(this);
        }
        for (Occurrence child = firstChild; child != null; child = child.nextSibling) {
            if (child.scope.contains(inner)) {
                child.collectDescendants(inner, found);
            }
        }
    }

    void decline(Slot slot) {
        declined = Stream.concat(declined.stream(), Stream.of(slot)).toList();
    }

    /** Whether the slot has a value in this occurrence or a descendant, or the record declines the slot's default. */
    boolean has(Slot slot) {
        for (WrittenValue value = firstValue; value != null; value = value.next) {
            if (value.slot().equals(slot)) {
                return true;
            }
        }
        for (Occurrence child = firstChild; child != null; child = child.nextSibling) {
            if (child.scope.contains(slot.scope())
                    && ((slot.ownsScope() && child.scope.equals(slot.scope())) || child.has(slot))) {
                return true;
            }
        }
        return !declined.isEmpty() && declined.contains(slot);
    }

    /** The number of a node of this scope in the graph, or {@link RecordGraph#NONE} if no path has passed it. */
    int node(PlanNode node) {
        return nodes[node.index()];
    }

    void setNode(PlanNode node, int number) {
        nodes[node.index()] = number;
    }
}
