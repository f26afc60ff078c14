package io.crmpath.internal.model.load;

import static io.crmpath.internal.base.text.MessageText.quote;
import static java.util.Objects.requireNonNull;

import io.crmpath.diagnostic.Code;
import io.crmpath.internal.base.problem.Problems;
import io.crmpath.model.Field;
import io.crmpath.model.FieldTable;
import io.crmpath.model.PathEdge;
import io.crmpath.model.PathNode;
import io.crmpath.model.Route;
import io.crmpath.model.ValueType;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;

/**
 * Checks how a table's paths overlap: finds nodes that are shared by mistake, and nodes that are duplicated by mistake.
 */
final class PathOverlapChecker {
    private final FieldTable table;
    private final Problems findings;
    private final Map<PathNode, Set<String>> constants = new HashMap<>();
    private final Set<PathNode> used = new HashSet<>();

    private record Use(Field field, PathEdge edge) {}

    PathOverlapChecker(FieldTable table, Problems findings) {
        this.table = table;
        this.findings = findings;
        for (PathEdge edge : table.graph().edges()) {
            if (edge.to() != null && edge.to().constant() != null) {
                recordConstant(edge, edge.to().constant());
            }
        }
        for (Field field : table.fields()) {
            field.setValue().ifPresent(set -> recordConstant(field.route().last(), set.value()));
            used.addAll(field.route().nodes());
        }
    }

    void check() {
        Map<PathNode, Use> firstUses = new HashMap<>();
        Map<String, Use> steps = new HashMap<>();
        Map<String, Field> signatures = new HashMap<>();
        Set<PathNode> reported = new HashSet<>();
        for (Field field : table.fields()) {
            String signature = "";
            boolean valid = true;
            for (PathEdge edge : field.route().edges()) {
                signature += signature(edge);
                Use use = new Use(field, edge);
                if (edge.to() != null && valid && !reported.contains(edge.to())) {
                    valid = checkOneRoute(firstUses.computeIfAbsent(edge.to(), node -> use), use)
                            && checkNoDuplicate(steps, signature, use);
                    if (!valid) {
                        reported.addAll(field.route()
                                .nodes()
                                .subList(
                                        field.route().nodes().indexOf(edge.to()),
                                        field.route().nodes().size()));
                    }
                }
            }
            Field same = signatures.putIfAbsent(
                    signature + (field.type() == ValueType.COLLECTION ? " collection" : ""), field);
            if (same != null && valid) {
                findings.warning(
                        Code.SAME_PATH,
                        field.position(),
                        "no reader could tell the values of " + quote(field.key()) + " from those of "
                                + quote(same.key()),
                        "make them one field, or give one a fixed value or a constant that marks it");
            }
            field.along().forEach(route -> checkAlong(field, route));
            checkOwnType(field);
        }
    }

    /**
     * Reports a node that two fields reach by different steps, and returns false in that case. Different routes are
     * allowed within one field or group, and to a constant.
     */
    private boolean checkOneRoute(Use first, Use use) {
        boolean related = first.field().equals(use.field())
                || (use.field().group().isPresent()
                        && use.field()
                                .group()
                                .map(GroupKeys::outermost)
                                .equals(first.field().group().map(GroupKeys::outermost)));
        PathNode node = requireNonNull(use.edge().to());
        if (related || first.edge().equals(use.edge()) || node.constant() != null) {
            return true;
        }
        findings.error(
                Code.LABEL_ON_TWO_ROUTES,
                use.field().position(),
                quote(use.field().key()) + " reaches " + node + " by another route than "
                        + quote(first.field().key()) + ", which makes two things one",
                "give it a label of its own; if they are one thing, put both fields in one group");
        return false;
    }

    /**
     * Reports a node that differs from an earlier one only by its label, and returns false in that case. Examples are a
     * second formation, and a second name node in the middle of an otherwise identical path.
     */
    private boolean checkNoDuplicate(Map<String, Use> steps, String signature, Use use) {
        PathEdge edge = use.edge();
        boolean once =
                PathRules.occursOnce(edge.property(), requireNonNull(edge.to()).classes());
        boolean inside = !edge.from().equals(table.graph().root())
                && !edge.equals(use.field().route().last());
        if (!once && !inside) {
            return true;
        }
        Use first = steps.computeIfAbsent(once ? edge.from().name() + edge.property() : signature, absent -> use);
        if (Objects.equals(first.edge().to(), edge.to())) {
            return true;
        }
        findings.warning(
                once ? Code.SECOND_NODE : Code.PARALLEL_NODES,
                use.field().position(),
                quote(use.field().key()) + " leads to " + edge.to() + ", and "
                        + quote(first.field().key()) + " by the same steps to "
                        + first.edge().to()
                        + (once
                                ? ", but " + edge.property() + " has one value"
                                : ", so their values never meet on one node"),
                "if they are the same node, give them the same labels");
        return false;
    }

    private void checkOwnType(Field field) {
        Stream.concat(Stream.of(field.route()), field.along().stream())
                .flatMap(route -> route.edges().stream())
                .filter(edge ->
                        edge.from().equals(edge.to()) && edge.property().code().matches("P2i?"))
                .findFirst()
                .ifPresent(edge -> findings.warning(
                        Code.OWN_TYPE,
                        field.position(),
                        "the path of " + quote(field.key()) + " leads by " + edge.property() + " from " + edge.from()
                                + " to itself",
                        "remove the step, or give the type a label of its own"));
    }

    private void checkAlong(Field field, Route route) {
        PathNode end = route.last().to();
        if (end == null || (end.constant() == null && !used.contains(end))) {
            findings.warning(
                    Code.IDLE_PATH,
                    field.position(),
                    "the path " + route + " of " + quote(field.key())
                            + " ends where no value goes, so its end is never written",
                    "make it a field of its own, or end it at a constant");
        }
    }

    private void recordConstant(PathEdge edge, String value) {
        constants.computeIfAbsent(edge.from(), node -> new TreeSet<>()).add(edge.property() + " " + value);
    }

    /** All that a reader of the graph can see of a step: its property, and its node's classes and constants. */
    private String signature(PathEdge edge) {
        PathNode to = edge.to();
        return " " + edge.property()
                + (to == null ? "" : to.classes() + "" + to.constant() + constants.getOrDefault(to, Set.of()));
    }
}
