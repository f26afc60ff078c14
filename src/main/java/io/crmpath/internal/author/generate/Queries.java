package io.crmpath.internal.author.generate;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import io.crmpath.internal.model.plan.Branch;
import io.crmpath.internal.model.plan.Branches;
import io.crmpath.internal.model.plan.Plan;
import io.crmpath.internal.model.plan.PlanNode;
import io.crmpath.internal.model.plan.PlanStep;
import io.crmpath.internal.model.plan.Slot;
import io.crmpath.internal.write.UsedPrefixes;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.NodeFactory;
import org.apache.jena.riot.out.NodeFmtLib;
import org.apache.jena.riot.system.PrefixMap;
import org.apache.jena.riot.system.PrefixMapFactory;

/**
 * Writes SPARQL queries for the values of fields. Each result row has the entity, field, value and the value's label.
 */
public final class Queries {
    private static final String INDENT = "    ";

    private final Plan plan;
    private final Branches branches = new Branches();
    private final Map<String, String> prefixes;
    private final PrefixMap prefixMap;

    /**
     * Filters that exclude nodes of the root class that are only parts of an entity, such as a resource's files and a
     * text's statements.
     */
    private final List<String> partFilters;

    public Queries(Plan plan) {
        this.plan = plan;
        this.prefixes = UsedPrefixes.of(plan.model());
        this.prefixMap = PrefixMapFactory.createForOutput(prefixes);
        Stream<String> named = branches.from(plan.entity()).stream()
                .map(Branch::step)
                .filter(step -> step.to() != null
                        && Branches.isNamed(step.to())
                        && step.to().types().equals(plan.entity().types())
                        && branches.from(step.to()).size() > 1)
                .map(step -> "FILTER NOT EXISTS { [] " + term(step.predicate()) + " ?entity }");
        Stream<String> minted = plan.slotsToDepth(2).stream()
                .flatMap(slot -> slot.path().stream())
                .flatMap(step -> Stream.ofNullable(step.to()))
                .filter(node -> !Branches.isNamed(node)
                        && node.constant() == null
                        && node.types().equals(plan.entity().types()))
                .map(node -> notMinted("?entity", node));
        this.partFilters = Stream.concat(named, minted).distinct().toList();
    }

    public String query(List<Slot> slots) {
        List<Slot> valueSlots =
                slots.stream().flatMap(Queries::valueSlots).distinct().toList();
        String body = "SELECT DISTINCT ?entity ?field ?value ?label WHERE {\n  {\n"
                + valueSlots.stream().map(this::block).collect(joining("  } UNION {\n"))
                + "  }\n}\nORDER BY ?entity ?field ?value\n";
        return prefixes.entrySet().stream()
                        .filter(prefix -> body.contains(prefix.getKey() + ":"))
                        .map(prefix -> "PREFIX " + prefix.getKey() + ": <" + prefix.getValue() + ">\n")
                        .collect(joining("", "", "\n"))
                + body;
    }

    /** A collection is queried through its primary field, and a time-span through its outer bounds and label. */
    public static Stream<Slot> valueSlots(Slot slot) {
        Slot target = slot.target();
        return target.form() == Slot.Form.TIMESPAN
                ? Stream.of(
                                target.subfields().begin(),
                                target.subfields().end(),
                                target.subfields().label())
                        .filter(Objects::nonNull)
                : Stream.of(target);
    }

    private String block(Slot slot) {
        List<String> lines = new ArrayList<>();
        String subject = "?entity";
        describe(subject, plan.entity(), slot, true, lines);
        lines.addAll(partFilters);
        for (int i = 0; i < slot.path().size(); i++) {
            PlanStep step = slot.path().get(i);
            String object = i == slot.path().size() - 1 ? "?value" : "?n" + (i + 1);
            lines.addAll(follow(subject, step, object, slot));
            subject = object;
        }
        if (slot.last().to() != null) {
            lines.add("OPTIONAL { ?value rdfs:label ?label }");
        }
        lines.add("BIND(" + term(NodeFactory.createLiteralString(slot.key())) + " AS ?field)");
        return lines.stream().distinct().map(line -> INDENT + line + "\n").collect(joining());
    }

    /** The patterns for one step of a slot's path, which exclude the nodes of other fields. */
    public List<String> follow(String subject, PlanStep step, String object, Slot slot) {
        List<String> lines = new ArrayList<>();
        lines.add(subject + " " + term(step.predicate()) + " " + object + " .");
        PlanNode node = step.to();
        if (node != null) {
            List<PlanNode> lookalikes = branches.from(step.from()).stream()
                    .map(Branch::step)
                    .filter(other -> other.predicate().equals(step.predicate())
                            && other.to() != null
                            && !node.equals(other.to()))
                    .map(other -> requireNonNull(other.to()))
                    .toList();
            describe(object, node, slot, !lookalikes.isEmpty(), lines);
            lookalikes.stream()
                    .filter(lookalike -> lookalike.types().equals(node.types()))
                    .forEach(lookalike -> exclude(object, node, lookalike, lines));
        }
        return lines;
    }

    /**
     * Adds patterns for a node's class and constants only where they distinguish it from another node, so that
     * subclasses are found elsewhere.
     */
    private void describe(String variable, PlanNode node, Slot slot, boolean needed, List<String> lines) {
        if (needed) {
            lines.add(variable + " a " + node.types().stream().map(this::term).collect(joining(", ")) + " .");
            branches.constants(node).stream()
                    .filter(constant -> isExpected(constant, slot))
                    .forEach(constant -> lines.add(pattern(variable, constant) + " ."));
        }
    }

    private static boolean isExpected(Branches.Constant constant, Slot slot) {
        return constant.onlyWith() == null || constant.onlyWith().equals(slot);
    }

    /**
     * Excludes the nodes of another field with the same step and class: by their constants, and by their minted names.
     */
    private void exclude(String variable, PlanNode node, PlanNode lookalike, List<String> lines) {
        List<String> own = branches.constants(node).stream()
                .map(constant -> pattern(variable, constant))
                .toList();
        branches.constants(lookalike).stream()
                .map(constant -> pattern(variable, constant))
                .filter(pattern -> !own.contains(pattern))
                .forEach(pattern -> lines.add("FILTER NOT EXISTS { " + pattern + " }"));
        if (!Branches.isNamed(lookalike)) {
            lines.add(notMinted(variable, lookalike));
        }
    }

    private String notMinted(String variable, PlanNode node) {
        return "FILTER (isBlank(" + variable + ") || !REGEX(STR(" + variable + "), "
                + term(NodeFactory.createLiteralString(node.namePattern())) + "))";
    }

    private String pattern(String variable, Branches.Constant constant) {
        String label = constant.value().label();
        return variable + " " + term(constant.step().predicate())
                + (label == null
                        ? " " + term(constant.value().node())
                        : "/rdfs:label " + term(NodeFactory.createLiteralString(label)));
    }

    public String term(Node node) {
        return NodeFmtLib.str(node, prefixMap);
    }
}
