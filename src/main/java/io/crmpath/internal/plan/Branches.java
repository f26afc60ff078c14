package io.crmpath.internal.plan;

import static java.util.Objects.requireNonNullElse;

import io.crmpath.internal.value.Value;
import io.crmpath.model.ValueType;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The plan seen from its nodes, for work that walks a graph rather than a record. Safe to share between threads. */
public final class Branches {
    private final Map<PlanNode, List<Branch>> branches = new ConcurrentHashMap<>();
    private final Map<PlanNode, List<PlanStep>> ties = new ConcurrentHashMap<>();
    private final Map<PlanNode, List<Mark>> marks = new ConcurrentHashMap<>();

    /**
     * A constant that the model hangs on a node, and by which the node can be known.
     *
     * @param with the slot whose values it goes along with; null if every such node has it
     */
    public record Mark(PlanStep hop, Value value, @Nullable Slot with) {}

    /** The steps from a node, in the order of the model. */
    public List<Branch> from(PlanNode node) {
        return branches.computeIfAbsent(node, Branches::findBranches);
    }

    public List<Mark> marks(PlanNode node) {
        return marks.computeIfAbsent(node, Branches::findMarks);
    }

    /** The steps from a node that only go along with values, and lead to another node of the plan. */
    public List<PlanStep> ties(PlanNode node) {
        return ties.computeIfAbsent(
                node,
                absent -> Stream.concat(
                                node.scope().along().stream(),
                                slotsNear(node).stream().flatMap(slot -> slot.along().stream()))
                        .flatMap(List::stream)
                        .filter(hop -> hop.from().equals(node)
                                && hop.to() != null
                                && hop.to().constant() == null)
                        .filter(hop -> from(node).stream()
                                .noneMatch(branch -> branch.hop().equals(hop)))
                        .distinct()
                        .toList());
    }

    /** The slot whose field ends at this node, if one does. */
    public static @Nullable Slot owner(PlanNode node) {
        return node.equals(node.scope().node()) ? node.scope().primary() : null;
    }

    /** Whether a record can give this node's IRI. */
    public static boolean isNamed(PlanNode node) {
        Slot owner = owner(node);
        return owner != null && (owner.form() == Slot.Form.NODE || owner.form() == Slot.Form.NODE_OR_LABEL);
    }

    /** The slots in and beneath a node's scope, without entering the collections that hang further down. */
    public static List<Slot> slotsNear(PlanNode node) {
        List<Slot> slots = new ArrayList<>();
        collect(node.scope(), slots);
        return slots;
    }

    private static void collect(Scope scope, List<Slot> slots) {
        slots.addAll(scope.slots());
        for (Scope child : scope.children()) {
            Slot owner = child.node() == null ? null : child.primary();
            if (owner != null && owner.type() == ValueType.COLLECTION) {
                slots.add(owner);
            } else {
                collect(child, slots);
            }
        }
    }

    private static List<Branch> findBranches(PlanNode node) {
        Map<List<Object>, Branch> found = new LinkedHashMap<>();
        for (Slot slot : slotsNear(node).stream()
                .sorted(Comparator.comparing(Slot::order, Arrays::compare))
                .toList()) {
            for (PlanStep hop : slot.path()) {
                if (hop.from().equals(node)) {
                    Branch branch = found.computeIfAbsent(
                            List.of(hop.predicate(), requireNonNullElse(hop.to(), "literal")),
                            key -> new Branch(hop, new ArrayList<>()));
                    if (hop.to() == null) {
                        branch.slots().add(slot);
                    }
                }
            }
        }
        return List.copyOf(found.values());
    }

    private static List<Mark> findMarks(PlanNode node) {
        List<Mark> found = new ArrayList<>();
        node.scope().along().forEach(path -> addConstants(node, path, null, found));
        for (Slot slot : slotsNear(node)) {
            slot.along().forEach(path -> addConstants(node, path, slot, found));
            if (slot.fixed() && slot.setValue() != null && slot.last().from().equals(node)) {
                found.add(new Mark(slot.last(), slot.setValue(), null));
            }
        }
        return List.copyOf(found);
    }

    private static void addConstants(PlanNode node, List<PlanStep> path, @Nullable Slot with, List<Mark> found) {
        for (PlanStep hop : path) {
            if (hop.from().equals(node) && hop.to() != null && hop.to().constant() != null) {
                found.add(new Mark(hop, hop.to().constant(), with));
            }
        }
    }
}
