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

/** Works out the links that write what crmpath writes: values, {@code along} paths and set values, each under its condition. */
final class X3mlLinks {
    private final X3mlLayout layout;
    private final Set<X3mlLink> links = new LinkedHashSet<>();

    /** What causes a path to be written: an element of a scope, if XPaths from it find something, with the values set so far. */
    private record Cause(Scope scope, List<String> tests, Map<Slot, Value> set) {
        Cause and(String test) {
            return test.equals(".")
                    ? this
                    : new Cause(
                            scope,
                            Stream.concat(tests.stream(), Stream.of(test))
                                    .distinct()
                                    .toList(),
                            set);
        }

        Cause setting(Slot slot, Value value) {
            Map<Slot, Value> more = new LinkedHashMap<>(set);
            more.put(slot, value);
            return new Cause(scope, tests, more);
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

    /** The node that a scope's element stands for. For a group, it is the last one that all its fields pass. */
    static PlanNode nodeOf(X3mlLayout layout, Scope scope) {
        List<PlanStep> entry = entry(layout, scope);
        return entry.isEmpty()
                ? layout.plan().entity()
                : requireNonNull(entry.get(entry.size() - 1).to());
    }

    /** The steps from the entity to that node. */
    private static List<PlanStep> entry(X3mlLayout layout, Scope scope) {
        List<Slot> slots = scope.node() == null
                ? layout.members(scope)
                : Stream.ofNullable(scope.primary()).toList();
        return slots.stream()
                .map(Slot::path)
                .reduce((one, other) -> one.subList(0, shared(one, other)))
                .orElse(List.of())
                .stream()
                .takeWhile(step -> step.to() != null && step.to().scope().contains(scope))
                .toList();
    }

    private void add(Scope scope) {
        List<PlanStep> entry = entry(layout, scope);
        Cause always = new Cause(scope, List.of(), Map.of());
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
            PlanNode holder = slot.stepsOfSetValue().get(0).from();
            Optional<String> exists =
                    holder.equals(nodeOf(layout, scope)) ? Optional.of(".") : layout.evidence(scope, holder);
            Optional<String> given = slot.fixed() ? Optional.empty() : layout.values(scope, slot);
            exists.map(always::and)
                    .map(cause -> given.map(values -> cause.and("not(" + values + ")"))
                            .orElse(cause))
                    .ifPresent(cause -> set(cause, slot, List.of()));
        }
        layout.children(scope).forEach(this::add);
    }

    /** A set value, and what is set on it in turn. The steps before it lead from the input's last node to its holder. */
    private void set(Cause outer, Slot slot, List<PlanStep> before) {
        Value value = requireNonNull(slot.setValue());
        Cause cause = outer.setting(slot, value);
        List<PlanStep> steps = joined(before, slot.stepsOfSetValue());
        boolean isLabel = slot.last().to() != null && value.node().isLiteral();
        write(cause, isLabel ? joined(steps, List.of(slot.subfields().label().last())) : steps);
        if (slot.ownsScope()) {
            List<PlanStep> toNode =
                    steps.stream().filter(step -> step.to() != null).toList();
            slot.along().forEach(path -> along(cause, List.of(), path));
            slot.scope().setValues().stream()
                    .filter(inner -> inner.stepsOfSetValue()
                            .get(0)
                            .from()
                            .equals(slot.scope().node()))
                    .forEach(inner -> set(cause, inner, toNode));
        }
    }

    /** An {@code along} path is written up to its last node that is a constant or exists already. */
    private void along(Cause cause, List<PlanStep> written, List<PlanStep> path) {
        int start = shared(written, path);
        for (int end = path.size(); end > start; end--) {
            PlanNode last = path.get(end - 1).to();
            List<PlanStep> steps = path.subList(start, end);
            if (last != null && (cause.supplies(last) || written.stream().anyMatch(step -> last.equals(step.to())))) {
                write(cause, steps);
                return;
            }
            if (last != null) {
                layout.evidence(cause.scope(), last).ifPresent(exists -> write(cause.and(exists), steps));
            }
        }
    }

    /** A link sees one element with those above it, so a path through several branches of the input is written step by step. */
    private void write(Cause cause, List<PlanStep> steps) {
        List<Scope> scopes = Stream.concat(
                        Stream.of(steps.get(0).from()), steps.stream().flatMap(step -> Stream.ofNullable(step.to())))
                .filter(node -> !cause.supplies(node))
                .map(PlanNode::scope)
                .toList();
        if (!scopes.stream().allMatch(layout::has)) {
            return; // The path needs a node of a field that was not chosen, and so never exists.
        }
        Scope own = cause.scope();
        Scope deepest = scopes.stream().max(Comparator.comparing(Scope::depth)).orElse(own);
        if (scopes.stream().allMatch(scope -> scope.contains(own))) {
            links.add(new X3mlLink(
                    own,
                    cause.tests().isEmpty() ? "." : "self::*" + cause.predicates(),
                    own,
                    steps,
                    null,
                    cause.set()));
        } else if (steps.size() > 1 && !scopes.stream().allMatch(scope -> scope.contains(deepest))) {
            steps.forEach(step -> write(cause, List.of(step)));
        } else {
            Scope domain = cause.supplies(steps.get(0).from())
                    ? own
                    : steps.get(0).from().scope();
            Scope at = scopes.stream().allMatch(scope -> scope.contains(deepest)) ? deepest : scopes.get(1);
            String caused = layout.between(at, own, "self::*" + cause.predicates());
            links.add(new X3mlLink(
                    domain, layout.between(domain, at, "self::*[" + caused + "]"), at, steps, null, cause.set()));
        }
    }

    private static List<PlanStep> after(List<PlanStep> written, List<PlanStep> path) {
        return path.subList(shared(written, path), path.size());
    }

    private static int shared(List<PlanStep> one, List<PlanStep> other) {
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
