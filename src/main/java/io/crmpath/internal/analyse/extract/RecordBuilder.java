package io.crmpath.internal.analyse.extract;

import static java.util.Objects.requireNonNull;

import io.crmpath.internal.analyse.extract.NodeBinding.FoundValue;
import io.crmpath.internal.model.plan.KeyText;
import io.crmpath.internal.model.plan.Plan;
import io.crmpath.internal.model.plan.PlanNode;
import io.crmpath.internal.model.plan.Scope;
import io.crmpath.internal.model.plan.Slot;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.apache.jena.graph.Node;
import org.jspecify.annotations.Nullable;

/** Numbers the occurrences in an entity's bindings, which gives each value its key. */
public final class RecordBuilder {
    private final Plan plan;
    private final Map<List<Object>, String> keyCache;
    private final List<Cell> cells = new ArrayList<>();
    private final Map<NodeBinding, Occurrence> occurrences = new HashMap<>();

    /** A value under its key, with numbers that sort the keys by field and occurrence. */
    public record Cell(String key, Slot slot, String text, List<Integer> order) {}

    private static final class Occurrence {
        final Scope scope;
        final @Nullable Occurrence parent;
        final int number;
        final Map<Scope, List<Occurrence>> children = new HashMap<>(4);
        final Map<PlanNode, Set<Node>> nodes = new HashMap<>(4);
        final Map<Slot, Integer> counts = new HashMap<>(4);

        /**
         * The group occurrences nested in this one, indexed by their hash and by each node in them, for
         * {@link RecordBuilder#join}.
         */
        final Map<Object, List<Occurrence>> joinable = new HashMap<>(0);

        Occurrence(Scope scope, @Nullable Occurrence parent, int number) {
            this.scope = scope;
            this.parent = parent;
            this.number = number;
        }

        Occurrence add(Scope child) {
            List<Occurrence> siblings = children.computeIfAbsent(child, absent -> new ArrayList<>());
            if (siblings.isEmpty() || child.repeats()) {
                siblings.add(new Occurrence(child, this, siblings.size() + 1));
            }
            return siblings.get(siblings.size() - 1);
        }
    }

    private RecordBuilder(Plan plan, Map<List<Object>, String> keyCache) {
        this.plan = plan;
        this.keyCache = keyCache;
    }

    /**
     * The entity's values. A link on an {@code along} path is added to its binding's triples if both its ends are in
     * one occurrence, since mapping the values would then write it again.
     *
     * @param keyCache a cache of keys by slot and order, shared by all entities
     */
    static List<Cell> cells(Plan plan, NodeBinding entity, Map<List<Object>, String> keyCache) {
        RecordBuilder builder = new RecordBuilder(plan, keyCache);
        builder.place(entity, new Occurrence(plan.root(), null, 1));
        entity.forEach(builder::confirmAlongLinks);
        return builder.cells;
    }

    private void place(NodeBinding match, Occurrence occurrence) {
        occurrences.put(match, occurrence);
        for (Occurrence ancestor = occurrence; ancestor != null; ancestor = ancestor.parent) {
            ancestor.nodes
                    .computeIfAbsent(match.planNode, absent -> new HashSet<>())
                    .add(match.node);
            if (ancestor.parent != null && ancestor.scope.repeats() && ancestor.scope.node() == null) {
                ancestor.parent
                        .joinable
                        .computeIfAbsent(
                                new NodeBinding.PlacedNode(match.planNode, match.node), absent -> new ArrayList<>())
                        .add(ancestor);
            }
        }
        for (FoundValue found : match.values) {
            if (found.slot().ownsScope() || !isImplied(found, match, count(match, found.slot()))) {
                add(found, descend(occurrence, found.slot().scope(), null));
            }
        }
        for (Slot slot : match.planNode.scope().setValues()) {
            if (!slot.fixed()
                    && slot.stepsOfSetValue().get(0).from().equals(match.planNode)
                    && count(match, slot) == 0) {
                add(new FoundValue(slot, Slot.NO_VALUE, false), descend(occurrence, slot.scope(), null));
            }
        }
        for (NodeBinding below : match.children) {
            boolean implied = below.children.isEmpty()
                    && below.values.size() == 1
                    && below.values.get(0).slot().ownsScope()
                    && isImplied(
                            below.values.get(0),
                            match,
                            count(match, below.values.get(0).slot()));
            if (!implied) {
                place(below, descend(occurrence, below.planNode.scope(), below));
            }
        }
    }

    /**
     * Whether the record can leave this value out: it is a default or fixed value, and other values make its node
     * exist, so mapping writes it anyway.
     */
    private static boolean isImplied(FoundValue found, NodeBinding owner, long valueCount) {
        return found.isSet()
                && (found.slot().fixed() || valueCount == 1)
                && (owner.planNode.scope().parent() == null || hasOwnValue(owner));
    }

    private static long count(NodeBinding owner, Slot slot) {
        return slot.setValue() == null
                ? 0
                : owner.values.stream()
                                .filter(found -> found.slot().equals(slot))
                                .count()
                        + owner.children.stream()
                                .filter(below -> below.planNode.equals(
                                        slot.ownsScope() ? slot.scope().node() : null))
                                .count();
    }

    private static boolean hasOwnValue(NodeBinding match) {
        return match.values.stream().anyMatch(found -> !found.isSet())
                || match.children.stream().anyMatch(RecordBuilder::hasOwnValue);
    }

    /**
     * The occurrence of {@code scope} for a child binding of {@code from}, or for a literal if {@code match} is null.
     */
    private static Occurrence descend(Occurrence from, Scope scope, @Nullable NodeBinding match) {
        Occurrence occurrence = from;
        while (!occurrence.scope.contains(scope)) {
            occurrence = requireNonNull(occurrence.parent);
        }
        for (Scope next : scope.chain().subList(occurrence.scope.depth() + 1, scope.depth() + 1)) {
            occurrence = match != null && next.repeats() && next.node() == null
                    ? join(occurrence, next, match)
                    : occurrence.add(next);
        }
        return occurrence;
    }

    /**
     * The occurrence of a group that a binding belongs to. A member's joining and leaving are both attached to the
     * entity, but are one membership if they have the same hash or link to the same member. Otherwise the occurrence is
     * new.
     */
    private static Occurrence join(Occurrence parent, Scope group, NodeBinding entry) {
        List<Object> joinKeys = new ArrayList<>();
        if (entry.mintedHash != null) {
            joinKeys.add(List.of(group, entry.mintedHash));
        }
        entry.forEach(match -> joinKeys.addAll(match.alongLinks.values()));
        Occurrence joined = joinKeys.stream()
                .flatMap(key -> parent.joinable.getOrDefault(key, List.of()).stream())
                .filter(other -> other.scope.equals(group) && !other.nodes.containsKey(entry.planNode))
                .findFirst()
                .orElseGet(() -> parent.add(group));
        if (entry.mintedHash != null) {
            parent.joinable
                    .computeIfAbsent(joinKeys.get(0), absent -> new ArrayList<>())
                    .add(joined);
        }
        return joined;
    }

    private void add(FoundValue found, Occurrence occurrence) {
        Deque<Integer> order = new ArrayDeque<>();
        int value = occurrence.counts.merge(found.slot(), 1, Integer::sum);
        int[] positions = found.slot().order();
        order.addAll(List.of(positions[positions.length - 1], value));
        for (Occurrence ancestor = occurrence; ancestor != null; ancestor = ancestor.parent) {

            order.addFirst(ancestor.number);
            order.addFirst(positions[ancestor.scope.depth()]);
        }
        List<Integer> numbers = List.copyOf(order);
        String key = keyCache.computeIfAbsent(
                List.of(found.slot(), numbers), absent -> key(found.slot(), occurrence, value));
        cells.add(new Cell(key, found.slot(), found.text(), numbers));
    }

    private String key(Slot slot, Occurrence occurrence, int value) {
        Map<Scope, Integer> numbers = new HashMap<>();
        for (Occurrence ancestor = occurrence; ancestor != null; ancestor = ancestor.parent) {
            numbers.put(ancestor.scope, ancestor.number);
        }
        return KeyText.of(plan, slot, numbers, value);
    }

    private void confirmAlongLinks(NodeBinding match) {
        match.alongLinks.forEach((triple, target) -> {
            Occurrence common = occurrences.get(match);
            while (common != null && !common.scope.contains(target.planNode().scope())) {
                common = common.parent;
            }
            if (common != null
                    && common.nodes.getOrDefault(target.planNode(), Set.of()).contains(target.node())) {
                match.triples.add(triple);
            }
        });
    }
}
