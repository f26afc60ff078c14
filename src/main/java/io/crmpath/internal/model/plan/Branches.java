package io.crmpath.internal.model.plan;

import static java.util.Objects.requireNonNullElse;

import io.crmpath.internal.value.Value;
import io.crmpath.model.ValueType;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.jena.graph.Node;
import org.jspecify.annotations.Nullable;

/** An index of the plan by node, for code that walks a graph rather than a record. Thread-safe. */
public final class Branches {
    private final Map<PlanNode, List<Branch>> branches = new ConcurrentHashMap<>();
    private final Map<PlanNode, List<PlanStep>> alongSteps = new ConcurrentHashMap<>();
    private final Map<PlanNode, List<Constant>> constants = new ConcurrentHashMap<>();
    private final Map<PlanNode, Set<Node>> predicates = new ConcurrentHashMap<>();

    /**
     * A value that the model itself writes on a node, such as the type "preferred terms" on a name. The constant
     * distinguishes that node from others of its class, such as an alternative name.
     *
     * @param onlyWith the slot that must have a value for the constant to be written; null if every such node has it
     */
    public record Constant(
            PlanStep step, Value value, @Nullable Slot onlyWith) {}

    /** The steps from a node, in the order of the model. */
    public List<Branch> from(PlanNode node) {
        return branches.computeIfAbsent(node, Branches::findBranches);
    }

    /** The properties of all {@link #steps} from a node. */
    public Set<Node> predicates(PlanNode node) {
        return predicates.computeIfAbsent(
                node, absent -> steps(node).map(PlanStep::predicate).collect(Collectors.toSet()));
    }

    /** All steps from a node, including steps to constants and steps on {@code along} paths. */
    public Stream<PlanStep> steps(PlanNode node) {
        return Stream.of(
                        from(node).stream().map(Branch::step),
                        alongSteps(node).stream(),
                        constants(node).stream().map(Constant::step))
                .flatMap(steps -> steps)
                .distinct();
    }

    public List<Constant> constants(PlanNode node) {
        return constants.computeIfAbsent(node, Branches::findConstants);
    }

    /**
     * The steps from a node that lie only on {@code along} paths and end at another node of the plan, not at a
     * constant. An example is the step from a member's leaving event to the member, whom another field names.
     */
    public List<PlanStep> alongSteps(PlanNode node) {
        return alongSteps.computeIfAbsent(
                node,
                absent -> Stream.concat(
                                node.scope().along().stream(),
                                slotsWithinScope(node).stream().flatMap(slot -> slot.along().stream()))
                        .flatMap(List::stream)
                        .filter(step -> step.from().equals(node)
                                && step.to() != null
                                && step.to().constant() == null)
                        .filter(step -> from(node).stream()
                                .noneMatch(branch -> branch.step().equals(step)))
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

    /** The slots of a node's scope and its descendant scopes, without entering nested collections. */
    public static List<Slot> slotsWithinScope(PlanNode node) {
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
        for (Slot slot : slotsWithinScope(node).stream()
                .sorted(Comparator.comparing(Slot::order, Arrays::compare))
                .toList()) {
            for (PlanStep step : slot.path()) {
                if (step.from().equals(node)) {
                    Branch branch = found.computeIfAbsent(
                            List.of(step.predicate(), requireNonNullElse(step.to(), "literal")),
                            key -> new Branch(step, new ArrayList<>()));
                    if (step.to() == null) {
                        branch.slots().add(slot);
                    }
                }
            }
        }
        return List.copyOf(found.values());
    }

    private static List<Constant> findConstants(PlanNode node) {
        List<Constant> found = new ArrayList<>();
        node.scope().along().forEach(path -> addConstants(node, path, null, found));
        for (Slot slot : slotsWithinScope(node)) {
            slot.along().forEach(path -> addConstants(node, path, slot, found));
            if (slot.fixed() && slot.setValue() != null && slot.last().from().equals(node)) {
                found.add(new Constant(slot.last(), slot.setValue(), null));
            }
        }
        return List.copyOf(found);
    }

    private static void addConstants(
            PlanNode node, List<PlanStep> path, @Nullable Slot onlyWith, List<Constant> found) {
        for (PlanStep step : path) {
            if (step.from().equals(node) && step.to() != null && step.to().constant() != null) {
                found.add(new Constant(step, step.to().constant(), onlyWith));
            }
        }
    }
}
