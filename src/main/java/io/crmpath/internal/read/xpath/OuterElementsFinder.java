package io.crmpath.internal.read.xpath;

import java.util.HashSet;
import java.util.Set;
import org.jaxen.expr.BinaryExpr;
import org.jaxen.expr.Expr;
import org.jaxen.expr.FilterExpr;
import org.jaxen.expr.FunctionCallExpr;
import org.jaxen.expr.LogicalExpr;
import org.jaxen.expr.PathExpr;
import org.jaxen.expr.Predicated;
import org.jaxen.expr.Step;
import org.jaxen.expr.UnaryExpr;
import org.jaxen.expr.UnionExpr;
import org.jaxen.saxpath.Axis;

/**
 * Computes the {@link OuterElements} of expressions, and overestimates if unsure. It tracks the depth of each expression:
 * the minimum number of levels below the record at which its nodes are, 0 being the record itself.
 */
public final class OuterElementsFinder {
    /** The depth of nodes that may be ancestors of the record, whose text is not in memory. */
    static final int ANCESTOR = -1;

    /** The depth of other nodes outside the record, which are in memory in full. */
    private static final int OUTSIDE = -2;

    private static final Set<String> IGNORING_TEXT = Set.of(
            "boolean",
            "count",
            "false",
            "language",
            "last",
            "local-name",
            "name",
            "namespace-uri",
            "not",
            "position",
            "true");

    private final Set<String> names = new HashSet<>();
    private final Set<String> laterNames = new HashSet<>();
    private boolean unlimited;

    public OuterElements outerElements() {
        return new OuterElements(Set.copyOf(names), Set.copyOf(laterNames), unlimited);
    }

    /** Adds an expression whose value is read, from nodes at this depth. */
    public void addValue(XmlPath path, int depth) {
        value(path.expression(), depth);
    }

    /** Adds an expression whose nodes are the items of a loop, and returns their depth. */
    public int addItems(XmlPath path, int depth) {
        return nodes(path.expression(), depth);
    }

    void addPredicates(Predicated filtered, int depth) {
        for (Object predicate : filtered.getPredicates()) {
            nodes(((org.jaxen.expr.Predicate) predicate).getExpr(), depth);
        }
    }

    private void value(Expr expression, int depth) {
        int found = nodes(expression, depth);
        unlimited |= found == ANCESTOR;
    }

    private int nodes(Expr expression, int depth) {
        if (expression instanceof SortedLocationPath path) {
            int at = path.isAbsolute() ? ANCESTOR : depth;
            for (Step step : path.getSteps()) {
                at = depthAfter(step, at);
                addPredicates(step, at);
            }
            return at;
        }
        if (expression instanceof PathExpr path) {
            return nodes(path.getLocationPath(), nodes(path.getFilterExpr(), depth));
        }
        if (expression instanceof FilterExpr filter) {
            int at = nodes(filter.getExpr(), depth);
            addPredicates(filter, at);
            return at;
        }
        if (expression instanceof UnionExpr union) {
            int one = nodes(union.getLHS(), depth);
            int other = nodes(union.getRHS(), depth);
            return one == ANCESTOR || other == ANCESTOR ? ANCESTOR : Math.min(one, other);
        }
        addOperands(expression, depth);
        return OUTSIDE;
    }

    private void addOperands(Expr expression, int depth) {
        if (expression instanceof LogicalExpr both) {
            nodes(both.getLHS(), depth);
            nodes(both.getRHS(), depth);
        } else if (expression instanceof BinaryExpr both) {
            value(both.getLHS(), depth);
            value(both.getRHS(), depth);
        } else if (expression instanceof UnaryExpr negated) {
            value(negated.getExpr(), depth);
        } else if (expression instanceof FunctionCallExpr call) {
            boolean readsText = !IGNORING_TEXT.contains(call.getFunctionName());
            unlimited |= call.getFunctionName().equals("id")
                    || (readsText && call.getParameters().isEmpty() && depth == ANCESTOR);
            for (Object argument : call.getParameters()) {
                int found = nodes((Expr) argument, depth);
                unlimited |= readsText && found == ANCESTOR;
            }
        }
    }

    private int depthAfter(Step step, int depth) {
        return switch (step.getAxis()) {
            case Axis.SELF -> depth;
            case Axis.PARENT -> Math.max(ANCESTOR, depth - 1);
            case Axis.ANCESTOR, Axis.ANCESTOR_OR_SELF -> ANCESTOR;
            case Axis.ATTRIBUTE -> depth < 0 ? OUTSIDE : depth + 1;
            case Axis.CHILD -> depth < 0 ? outside(step, true) : depth + 1;
            case Axis.DESCENDANT, Axis.DESCENDANT_OR_SELF -> depth < 0 ? anywhere() : depth;
            case Axis.PRECEDING_SIBLING, Axis.FOLLOWING_SIBLING ->
                depth > 0 ? depth : outside(step, step.getAxis() == Axis.FOLLOWING_SIBLING);
            default -> anywhere();
        };
    }

    private int outside(Step step, boolean mayComeLater) {
        if (!(step instanceof NameTest test) || test.isMatchesAnyName()) {
            return anywhere();
        }
        names.add(test.getLocalName());
        if (mayComeLater) {
            laterNames.add(test.getLocalName());
        }
        return OUTSIDE;
    }

    private int anywhere() {
        unlimited = true;
        return OUTSIDE;
    }
}
