package io.crmpath.generate;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import io.crmpath.internal.plan.Branch;
import io.crmpath.internal.plan.Branches;
import io.crmpath.internal.plan.Plan;
import io.crmpath.internal.plan.PlanNode;
import io.crmpath.internal.plan.PlanStep;
import io.crmpath.internal.plan.Slot;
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

/** Writes SPARQL that gives the values of fields back, each as a row of entity, field, value and the value's label. */
final class Queries {
    private static final String INDENT = "    ";

    private final Plan plan;
    private final Branches branches = new Branches();
    private final Map<String, String> prefixes;
    private final PrefixMap prefixMap;

    /** Keeps out nodes of the root class that the model describes as parts of an entity, as it does a resource's files. */
    private final List<String> notAPart;

    Queries(Plan plan) {
        this.plan = plan;
        this.prefixes = UsedPrefixes.of(plan.model());
        this.prefixMap = PrefixMapFactory.createForOutput(prefixes);
        this.notAPart = branches.from(plan.entity()).stream()
                .map(Branch::hop)
                .filter(hop -> hop.to() != null
                        && Branches.isNamed(hop.to())
                        && hop.to().types().equals(plan.entity().types())
                        && branches.from(hop.to()).size() > 1)
                .map(hop -> "FILTER NOT EXISTS { [] " + term(hop.predicate()) + " ?entity }")
                .toList();
    }

    String query(List<Slot> slots) {
        List<Slot> valued = slots.stream().flatMap(Queries::valued).distinct().toList();
        String body = "SELECT DISTINCT ?entity ?field ?value ?label WHERE {\n  {\n"
                + valued.stream().map(this::block).collect(joining("  } UNION {\n"))
                + "  }\n}\nORDER BY ?entity ?field ?value\n";
        return prefixes.entrySet().stream()
                        .filter(prefix -> body.contains(prefix.getKey() + ":"))
                        .map(prefix -> "PREFIX " + prefix.getKey() + ": <" + prefix.getValue() + ">\n")
                        .collect(joining("", "", "\n"))
                + body;
    }

    /** A collection is asked for by its primary field, and a time-span by its outer bounds and label. */
    private static Stream<Slot> valued(Slot slot) {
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
        lines.addAll(notAPart);
        for (int i = 0; i < slot.path().size(); i++) {
            PlanStep hop = slot.path().get(i);
            String object = i == slot.path().size() - 1 ? "?value" : "?n" + (i + 1);
            lines.add(subject + " " + term(hop.predicate()) + " " + object + " .");
            PlanNode node = hop.to();
            if (node != null) {
                List<PlanNode> rivals = branches.from(hop.from()).stream()
                        .map(Branch::hop)
                        .filter(other -> other.predicate().equals(hop.predicate())
                                && other.to() != null
                                && !node.equals(other.to()))
                        .map(other -> requireNonNull(other.to()))
                        .toList();
                describe(object, node, slot, !rivals.isEmpty(), lines);
                rivals.stream()
                        .filter(rival -> rival.types().equals(node.types()))
                        .forEach(rival -> exclude(object, node, rival, lines));
            }
            subject = object;
        }
        if (slot.last().to() != null) {
            lines.add("OPTIONAL { ?value rdfs:label ?label }");
        }
        lines.add("BIND(" + term(NodeFactory.createLiteralString(slot.key())) + " AS ?field)");
        return lines.stream().distinct().map(line -> INDENT + line + "\n").collect(joining());
    }

    /** A node's class and constants are asked for only where they tell it from another, so that subclasses are found too. */
    private void describe(String variable, PlanNode node, Slot slot, boolean needed, List<String> lines) {
        if (needed) {
            lines.add(variable + " a " + node.types().stream().map(this::term).collect(joining(", ")) + " .");
            branches.marks(node).stream()
                    .filter(mark -> isExpected(mark, slot))
                    .forEach(mark -> lines.add(pattern(variable, mark) + " ."));
        }
    }

    private static boolean isExpected(Branches.Mark mark, Slot slot) {
        return mark.with() == null || mark.with().equals(slot);
    }

    /** Keeps out the nodes of another field with the same step and class: by their constants, and by their minted names. */
    private void exclude(String variable, PlanNode node, PlanNode rival, List<String> lines) {
        List<String> own = branches.marks(node).stream()
                .map(mark -> pattern(variable, mark))
                .toList();
        branches.marks(rival).stream()
                .map(mark -> pattern(variable, mark))
                .filter(pattern -> !own.contains(pattern))
                .forEach(pattern -> lines.add("FILTER NOT EXISTS { " + pattern + " }"));
        if (!Branches.isNamed(rival)) {
            lines.add("FILTER (isBlank(" + variable + ") || !REGEX(STR(" + variable + "), "
                    + term(NodeFactory.createLiteralString(rival.namePattern())) + "))");
        }
    }

    private String pattern(String variable, Branches.Mark mark) {
        String label = mark.value().label();
        return variable + " " + term(mark.hop().predicate())
                + (label == null
                        ? " " + term(mark.value().node())
                        : "/rdfs:label " + term(NodeFactory.createLiteralString(label)));
    }

    private String term(Node node) {
        return NodeFmtLib.str(node, prefixMap);
    }
}
