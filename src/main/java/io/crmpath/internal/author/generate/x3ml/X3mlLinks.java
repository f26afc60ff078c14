package io.crmpath.internal.author.generate.x3ml;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import io.crmpath.internal.model.plan.PlanNode;
import io.crmpath.internal.model.plan.PlanStep;
import io.crmpath.internal.model.plan.Scope;
import io.crmpath.internal.model.plan.Slot;
import io.crmpath.internal.ontology.Namespaces;
import io.crmpath.internal.value.Value;
import io.crmpath.model.ValueType;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/**
 * Works out the links that write what crmpath writes: values, {@code along} paths and set values, each under its
 * condition.
 */
final class X3mlLinks {
    private final X3mlLayout layout;
    private final Set<X3mlLink> links = new LinkedHashSet<>();

    /**
     * The condition for writing a path: an element of a scope for which all XPath tests hold. It carries the set values
     * so far.
     */
    private record Condition(Scope scope, List<String> tests, Map<Slot, Value> set) {
        Condition and(String test) {
            return test.equals(".")
                    ? this
                    : new Condition(
                            scope,
                            Stream.concat(tests.stream(), Stream.of(test))
                                    .distinct()
                                    .toList(),
                            set);
        }

        Condition setting(Slot slot, Value value) {
            Map<Slot, Value> more = new LinkedHashMap<>(set);
            more.put(slot, value);
            return new Condition(scope, tests, more);
        }

        /** Whether the node comes from the model, and not from an element. */
        boolean supplies(PlanNode node) {
            return node.constant() != null
                    || set.keySet().stream()
                            .anyMatch(slot -> slot.ownsScope() && slot.scope().contains(node.scope()));
        }

        String predicates() {
            return tests.stream().map(test -> "[" + test + "]").collect(joining());
        }
    }

    private X3mlLinks(X3mlLayout layout) {
        this.layout = layout;
    }

    static List<X3mlLink> of(X3mlLayout layout) {
        X3mlLinks all = new X3mlLinks(layout);
        all.add(layout.plan().root());
        return List.copyOf(all.links);
    }

    /**
     * The node that a scope's element stands for. For a group, that is the last node common to all its fields' paths.
     */
    static PlanNode nodeOf(X3mlLayout layout, Scope scope) {
        List<PlanStep> entry = entry(layout, scope);
        return entry.isEmpty()
                ? layout.plan().entity()
                : requireNonNull(entry.get(entry.size() - 1).to());
    }

    /** The steps from the entity to the scope's node. */
    private static List<PlanStep> entry(X3mlLayout layout, Scope scope) {
        List<Slot> slots = scope.node() == null
                ? layout.members(scope)
                : Stream.ofNullable(scope.primary()).toList();
        return slots.stream()
                .map(Slot::path)
                .reduce((one, other) -> one.subList(0, commonPrefixLength(one, other)))
                .orElse(List.of())
                .stream()
                .takeWhile(step -> step.to() != null && step.to().scope().contains(scope))
                .toList();
    }

    private void add(Scope scope) {
        List<PlanStep> entry = entry(layout, scope);
        Condition always = new Condition(scope, List.of(), Map.of());
        for (Slot slot : layout.literals(scope)) {
            String values = layout.values(scope, slot).orElseThrow();
            List<PlanStep> steps = after(entry, slot.path());
            if (slot.type() == ValueType.INTEGER) {
                links.add(new X3mlLink(
                        scope, values + "[not(contains(., '.'))]", scope, steps, Namespaces.XSD + "integer", Map.of()));
                links.add(new X3mlLink(
                        scope, values + "[contains(., '.')]", scope, steps, Namespaces.XSD + "decimal", Map.of()));
            } else {
                links.add(new X3mlLink(
                        scope, values, scope, steps, slot.kind().datatypes().get(0), Map.of()));
            }
        }
        for (Scope child : layout.children(scope)) {
            List<PlanStep> steps = after(entry, entry(layout, child));
            if (!steps.isEmpty()) {
                links.add(new X3mlLink(scope, layout.between(scope, child), child, steps, null, Map.of()));
            }
        }
        scope.along().forEach(path -> along(always, entry, path));
        for (Slot slot : scope.slots()) {
            layout.values(scope, slot)
                    .ifPresent(values -> slot.along().forEach(path -> along(always.and(values), slot.path(), path)));
        }
        for (Slot slot : scope.setValues()) {
            PlanNode owner = slot.stepsOfSetValue().get(0).from();
            Optional<String> exists =
                    owner.equals(nodeOf(layout, scope)) ? Optional.of(".") : layout.existenceTest(scope, owner);
            Optional<String> given = slot.fixed() ? Optional.empty() : layout.values(scope, slot);
            exists.map(always::and)
                    .map(condition -> given.map(values -> condition.and("not(" + values + ")"))
                            .orElse(condition))
                    .ifPresent(condition -> set(condition, slot, List.of()));
        }
        layout.children(scope).forEach(this::add);
    }

    /**
     * Writes a set value and the set values nested in it. {@code before} leads from the last node that the input
     * supplies to the node that holds the value.
     */
    private void set(Condition outer, Slot slot, List<PlanStep> before) {
        Value value = requireNonNull(slot.setValue());
        Condition condition = outer.setting(slot, value);
        List<PlanStep> steps = joined(before, slot.stepsOfSetValue());
        boolean isLabel = slot.last().to() != null && value.node().isLiteral();
        write(
                condition,
                isLabel ? joined(steps, List.of(slot.subfields().label().last())) : steps);
        if (slot.ownsScope()) {
            List<PlanStep> toNode =
                    steps.stream().filter(step -> step.to() != null).toList();
            slot.along().forEach(path -> along(condition, List.of(), path));
            slot.scope().setValues().stream()
                    .filter(inner -> inner.stepsOfSetValue()
                            .get(0)
                            .from()
                            .equals(slot.scope().node()))
                    .forEach(inner -> set(condition, inner, toNode));
        }
    }

    /** An {@code along} path is written up to its last node that is a constant or exists already. */
    private void along(Condition condition, List<PlanStep> written, List<PlanStep> path) {
        int start = commonPrefixLength(written, path);
        for (int end = path.size(); end > start; end--) {
            PlanNode last = path.get(end - 1).to();
            List<PlanStep> steps = path.subList(start, end);
            if (last != null
                    && (condition.supplies(last) || written.stream().anyMatch(step -> last.equals(step.to())))) {
                write(condition, steps);
                return;
            }
            if (last != null) {
                layout.existenceTest(condition.scope(), last).ifPresent(exists -> write(condition.and(exists), steps));
            }
        }
    }

    /**
     * A link sees only one element and its ancestors, so a path through several branches of the input is written step
     * by step.
     */
    private void write(Condition condition, List<PlanStep> steps) {
        List<Scope> scopes = Stream.concat(
                        Stream.of(steps.get(0).from()), steps.stream().flatMap(step -> Stream.ofNullable(step.to())))
                .filter(node -> !condition.supplies(node))
                .map(PlanNode::scope)
                .toList();
        if (!scopes.stream().allMatch(layout::has)) {
            return; // The path needs a node of a field that was not chosen, and so never exists.
        }
        Scope own = condition.scope();
        Scope deepest = scopes.stream().max(Comparator.comparing(Scope::depth)).orElse(own);
        if (scopes.stream().allMatch(scope -> scope.contains(own))) {
            links.add(new X3mlLink(
                    own,
                    condition.tests().isEmpty() ? "." : "self::*" + condition.predicates(),
                    own,
                    steps,
                    null,
                    condition.set()));
        } else if (steps.size() > 1 && !scopes.stream().allMatch(scope -> scope.contains(deepest))) {
            steps.forEach(step -> write(condition, List.of(step)));
        } else {
            Scope domain = condition.supplies(steps.get(0).from())
                    ? own
                    : steps.get(0).from().scope();
            Scope at = scopes.stream().allMatch(scope -> scope.contains(deepest)) ? deepest : scopes.get(1);
            String caused = layout.between(at, own, "self::*" + condition.predicates());
            links.add(new X3mlLink(
                    domain, layout.between(domain, at, "self::*[" + caused + "]"), at, steps, null, condition.set()));
        }
    }

    private static List<PlanStep> after(List<PlanStep> written, List<PlanStep> path) {
        return path.subList(commonPrefixLength(written, path), path.size());
    }

    private static int commonPrefixLength(List<PlanStep> one, List<PlanStep> other) {
        int count = 0;
        while (count < Math.min(one.size(), other.size()) && one.get(count).equals(other.get(count))) {
            count++;
        }
        return count;
    }

    private static List<PlanStep> joined(List<PlanStep> first, List<PlanStep> second) {
        return Stream.concat(first.stream(), second.stream()).toList();
    }
}
