package io.crmpath.internal.read.xpath;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.jaxen.JaxenException;
import org.jaxen.JaxenRuntimeException;
import org.jaxen.expr.AllNodeStep;
import org.jaxen.expr.BinaryExpr;
import org.jaxen.expr.EqualityExpr;
import org.jaxen.expr.Expr;
import org.jaxen.expr.FunctionCallExpr;
import org.jaxen.expr.LogicalExpr;
import org.jaxen.expr.RelationalExpr;
import org.jaxen.expr.Step;
import org.jaxen.expr.UnaryExpr;
import org.jaxen.expr.UnionExpr;
import org.jaxen.saxpath.Axis;

/**
 * A record selector that can be tested on one element at a time, such as {@code //module[@name='Object']/item[title]}.
 * It needs only the element's own content, and the names and attributes of its ancestors.
 */
public final class StreamPattern {
    private static final Set<String> TESTS =
            Set.of("boolean", "contains", "ends-with", "lang", "normalize-space", "not", "starts-with", "string");

    /** @param atAnyDepth whether other elements may lie between this step and the one before */
    private record Part(NameTest test, boolean atAnyDepth) {}

    private final XmlPath selector;
    private final List<List<Part>> alternatives = new ArrayList<>();

    private StreamPattern(XmlPath selector) {
        this.selector = selector;
    }

    /** Compiles a selector; empty if it needs the whole document, for example to count positions. */
    public static Optional<StreamPattern> of(XmlPath selector) {
        StreamPattern pattern = new StreamPattern(selector);
        return pattern.add(selector.expression()) ? Optional.of(pattern) : Optional.empty();
    }

    /** Whether an element may be a record, judging by its start tag. */
    public boolean mayMatch(XmlNode element) {
        return matches(element, false);
    }

    /** Whether a complete element is a record. */
    public boolean matches(XmlNode element) {
        return matches(element, true);
    }

    private boolean matches(XmlNode element, boolean complete) {
        for (List<Part> parts : alternatives) {
            if (matches(element, parts, parts.size() - 1, complete)) {
                return true;
            }
        }
        return false;
    }

    private boolean matches(XmlNode node, List<Part> parts, int index, boolean withPredicates) {
        if (index < 0) {
            return node.parent() == null;
        }
        Part part = parts.get(index);
        if (!part.test().matches(node) || (withPredicates && !passes(part.test(), node))) {
            return false;
        }
        for (XmlNode ancestor = node.parent();
                ancestor != null;
                ancestor = part.atAnyDepth() ? ancestor.parent() : null) {
            if (matches(ancestor, parts, index - 1, true)) {
                return true;
            }
        }
        return false;
    }

    private boolean passes(NameTest test, XmlNode node) {
        try {
            for (Object predicate : test.getPredicates()) {
                if (test.getPredicateSet()
                        .applyPredicate((org.jaxen.expr.Predicate) predicate, List.of(node), XmlPath.SUPPORT)
                        .isEmpty()) {
                    return false;
                }
            }
            return true;
        } catch (JaxenException | JaxenRuntimeException e) {
            throw selector.failure(e);
        }
    }

    private boolean add(Expr expression) {
        if (expression instanceof UnionExpr union) {
            return add(union.getLHS()) && add(union.getRHS());
        }
        if (!(expression instanceof SortedLocationPath path) || path.getSteps().isEmpty()) {
            return false;
        }
        List<Part> parts = new ArrayList<>();
        boolean atAnyDepth = false;
        for (int i = 0; i < path.getSteps().size(); i++) {
            Step step = path.getSteps().get(i);
            boolean last = i == path.getSteps().size() - 1;
            boolean plain = step instanceof AllNodeStep && step.getPredicates().isEmpty() && !last;
            if (plain && (step.getAxis() == Axis.DESCENDANT_OR_SELF || step.getAxis() == Axis.SELF)) {
                atAnyDepth |= step.getAxis() == Axis.DESCENDANT_OR_SELF;
            } else if (step instanceof NameTest test && isLocal(test, last)) {
                parts.add(new Part(test, atAnyDepth || step.getAxis() == Axis.DESCENDANT));
                atAnyDepth = false;
            } else {
                return false;
            }
        }
        return alternatives.add(parts);
    }

    private static boolean isLocal(NameTest test, boolean last) {
        OuterElementsFinder finder = new OuterElementsFinder();
        finder.addPredicates(test, last ? 0 : OuterElementsFinder.ANCESTOR);
        List<?> predicates = test.getPredicates();
        return (test.getAxis() == Axis.CHILD || test.getAxis() == Axis.DESCENDANT)
                && finder.outerElements().isEmpty()
                && predicates.stream()
                        .map(predicate -> ((org.jaxen.expr.Predicate) predicate).getExpr())
                        .allMatch(condition -> isTest(condition) && !countsPositions(condition));
    }

    /** Whether the expression is certainly not a number, which as a predicate would select by position. */
    private static boolean isTest(Expr expression) {
        return expression instanceof SortedLocationPath
                || expression instanceof UnionExpr
                || expression instanceof LogicalExpr
                || expression instanceof EqualityExpr
                || expression instanceof RelationalExpr
                || (expression instanceof FunctionCallExpr call && TESTS.contains(call.getFunctionName()));
    }

    private static boolean countsPositions(Object expression) {
        if (expression instanceof FunctionCallExpr call) {
            List<?> arguments = call.getParameters();
            return List.of("position", "last").contains(call.getFunctionName())
                    || arguments.stream().anyMatch(StreamPattern::countsPositions);
        }
        if (expression instanceof BinaryExpr both) {
            return countsPositions(both.getLHS()) || countsPositions(both.getRHS());
        }
        return expression instanceof UnaryExpr negated && countsPositions(negated.getExpr());
    }
}
