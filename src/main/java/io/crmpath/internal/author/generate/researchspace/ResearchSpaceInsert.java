package io.crmpath.internal.author.generate.researchspace;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import io.crmpath.internal.author.generate.Queries;
import io.crmpath.internal.model.plan.Plan;
import io.crmpath.internal.model.plan.PlanNode;
import io.crmpath.internal.model.plan.PlanStep;
import io.crmpath.internal.model.plan.Scope;
import io.crmpath.internal.model.plan.Slot;
import io.crmpath.internal.value.Value;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.apache.jena.graph.NodeFactory;
import org.jspecify.annotations.Nullable;

/**
 * The SPARQL update that adds one {@code $value} of a field to {@code $subject}. At each step it reuses an existing
 * node if exactly one can take the value, and otherwise mints a node. So a language is added to the only name, but a
 * second name gets its own node.
 */
final class ResearchSpaceInsert {
    private final Plan plan;
    private final Queries queries;
    private final Slot slot;
    private final Map<PlanNode, String> terms = new LinkedHashMap<>();
    private final Set<String> triples = new LinkedHashSet<>();
    private final List<String> where = new ArrayList<>();
    private final List<String> leftOut = new ArrayList<>();

    /** For each node of the path, a variable that is bound only if the node already existed. */
    private final Map<PlanNode, String> existing = new HashMap<>();

    private int variables;

    ResearchSpaceInsert(Plan plan, Queries queries, Slot slot) {
        this.plan = plan;
        this.queries = queries;
        this.slot = slot;
        terms.put(plan.entity(), "$subject");
        List<PlanStep> path = slot.path();
        for (int i = 0; i < path.size() - 1; i++) {
            write(path.get(i), termAfter(path.get(i), path.subList(i + 1, path.size())));
        }
        Optional.ofNullable(slot.last().to()).ifPresent(end -> terms.put(end, "$value"));
        write(slot.last(), "$value");
        List<PlanNode> pathNodes = List.copyOf(terms.keySet());
        slot.scope().chain().stream()
                .skip(1)
                .flatMap(scope -> scope.along().stream())
                .forEach(this::along);
        slot.along().forEach(this::along);
        pathNodes.stream()
                .skip(1)
                .forEach(node -> setValues(node, requireNonNull(terms.get(node)), existing.get(node)));
    }

    List<String> query() {
        List<String> lines = new ArrayList<>(List.of("INSERT {"));
        triples.forEach(triple -> lines.add("  " + triple + " ."));
        lines.add(where.isEmpty() ? "} WHERE {}" : "} WHERE {");
        where.forEach(line -> lines.add("  " + line));
        if (!where.isEmpty()) {
            lines.add("}");
        }
        return lines;
    }

    /** The {@code along} paths that cannot be inserted with a single value. */
    List<String> leftOut() {
        return leftOut;
    }

    /** The SPARQL term for the node at which a step ends. {@code rest} leads from that node to the value. */
    private String termAfter(PlanStep step, List<PlanStep> rest) {
        PlanNode node = requireNonNull(step.to());
        String known = node.constant() == null ? terms.get(node) : constant(node.constant());
        if (known == null) {
            String from = requireNonNull(terms.get(step.from()));
            int number = ++variables;
            String old = "?old" + number;
            where.add("OPTIONAL {");
            candidate(from, step, old, rest).forEach(line -> where.add("  " + line));
            if (node.scope().repeatsWithin(step.from().scope())) {
                where.add("  FILTER NOT EXISTS {");
                candidate(from, step, "?other" + number, rest).forEach(line -> where.add("    " + line));
                where.add("    FILTER (?other" + number + " != " + old + ")");
                where.add("  }");
            }
            where.add("}");
            known = "?n" + number;
            where.add("BIND(COALESCE(" + old + ", " + minted(step) + ") AS " + known + ")");
            existing.put(node, old);
        }
        terms.put(node, known);
        return known;
    }

    private List<String> candidate(String from, PlanStep step, String variable, List<PlanStep> rest) {
        List<String> lines = new ArrayList<>(queries.follow(from, step, variable, slot));
        Scope scope = requireNonNull(step.to()).scope();
        boolean onePerOccurrence = (slot.single() && !slot.scope().repeatsWithin(scope))
                || scope.chain().stream()
                        .filter(Scope::repeats)
                        .reduce((outer, inner) -> inner)
                        .filter(own -> own.isAbout(slot))
                        .isPresent();
        if (!rest.isEmpty()
                && onePerOccurrence
                && scope.repeatsWithin(step.from().scope())) {
            lines.add("FILTER NOT EXISTS { " + variable + " "
                    + rest.stream().map(next -> queries.term(next.predicate())).collect(joining("/")) + " [] }");
        }
        return lines;
    }

    /**
     * The IRI has the form that crmpath mints, which queries use to distinguish fields with the same path. A new
     * occurrence gets random digits: a hash of the value would lead back to a node that has been edited since.
     */
    private String minted(PlanStep step) {
        PlanNode node = requireNonNull(step.to());
        if (!node.scope().repeatsWithin(plan.root())) {
            return "IRI(CONCAT(STR($subject), " + text(node.name()) + "))";
        }
        return "IRI(CONCAT(STR($subject), " + text(node.name() + "/") + ", SUBSTR(SHA256(STRUUID()), 1, 16)))";
    }

    private void along(List<PlanStep> path) {
        int end = path.size();
        while (end > 0 && !isKnown(path.get(end - 1).to())) {
            end--;
        }
        List<PlanStep> steps = path.subList(0, end);
        boolean possible = steps.stream()
                .map(step -> requireNonNull(step.to()))
                .allMatch(node -> isKnown(node) || node.scope().contains(slot.scope()));
        if (possible) {
            steps.forEach(step -> write(step, termAfter(step, List.of())));
        }
        if (!possible || end < path.size()) {
            leftOut.add(path.stream()
                    .map(step -> "->" + step.property().code() + "->" + (step.to() == null ? "rdf:literal" : step.to()))
                    .collect(joining()));
        }
    }

    private boolean isKnown(@Nullable PlanNode node) {
        return node != null && (node.constant() != null || terms.containsKey(node));
    }

    /**
     * Fixed values are always written. Defaults are written only for a new node, that is, if {@code old} is unbound.
     */
    private void setValues(PlanNode node, String owner, @Nullable String old) {
        for (Slot set : node.scope().setValues()) {
            Value value = requireNonNull(set.setValue());
            PlanStep step = set.stepsOfSetValue().get(0);
            if (!step.from().equals(node) || (!set.fixed() && set.equals(slot))) {
                continue;
            }
            boolean onOwnNode = step.to() != null && value.node().isLiteral();
            String object = onOwnNode ? minted(step) : queries.term(value.node());
            boolean conditional = !set.fixed() && old != null;
            if (onOwnNode || conditional) {
                String variable = "?set" + ++variables;
                where.add("BIND(" + (conditional ? "IF(BOUND(" + old + "), ?none, " + object + ")" : object) + " AS "
                        + variable + ")");
                object = variable;
            }
            write(owner, step, object);
            if (onOwnNode) {
                write(
                        object,
                        set.last().to() == null
                                ? set.last()
                                : set.subfields().label().last(),
                        queries.term(value.node()));
            } else if (value.label() != null) {
                triples.add(object + " rdfs:label " + text(value.label()));
            }
            if (step.to() != null) {
                setValues(step.to(), object, conditional ? old : null);
            }
        }
    }

    private String constant(Value value) {
        String term = queries.term(value.node());
        if (value.label() != null) {
            triples.add(term + " rdfs:label " + text(value.label()));
        }
        return term;
    }

    private void write(PlanStep step, String object) {
        write(requireNonNull(terms.get(step.from())), step, object);
    }

    private void write(String subject, PlanStep step, String object) {
        if (step.addedType() != null) {
            triples.add(subject + " a " + queries.term(step.addedType()));
        }
        triples.add(subject + " " + queries.term(step.predicate()) + " " + object);
        if (step.to() != null) {
            triples.add(object + " a "
                    + step.to().types().stream().map(queries::term).collect(joining(", ")));
        }
    }

    private String text(String text) {
        return queries.term(NodeFactory.createLiteralString(text));
    }
}
