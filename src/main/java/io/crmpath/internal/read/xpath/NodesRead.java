package io.crmpath.internal.read.xpath;

import java.util.List;
import java.util.function.Consumer;
import org.jaxen.expr.BinaryExpr;
import org.jaxen.expr.Expr;
import org.jaxen.expr.FunctionCallExpr;
import org.jaxen.expr.Step;

/**
 * Finds the nodes that an expression reads: those that its paths select, including paths in functions and predicates.
 */
public final class NodesRead {

    private final Consumer<XmlNode> listener;

    private NodesRead(Consumer<XmlNode> listener) {
        this.listener = listener;
    }

    /** Reports the nodes that a value's expression reads. */
    public static void ofValue(XmlPath path, XmlNode from, Consumer<XmlNode> listener) {
        new NodesRead(listener).nodes(path, path.expression(), from).forEach(listener);
    }

    /** Reports the nodes that a loop's expression reads, and returns the items, which do not count as read. */
    public static List<XmlNode> ofItems(XmlPath path, XmlNode from, Consumer<XmlNode> listener) {
        return new NodesRead(listener).nodes(path, path.expression(), from);
    }

    private List<XmlNode> nodes(XmlPath whole, Expr expression, XmlNode from) {
        if (expression instanceof SortedLocationPath path) {
            List<XmlNode> at = List.of(path.isAbsolute() ? from.root() : from);
            for (Step step : path.getSteps()) {
                at = at.isEmpty() ? at : nodesIn(whole.evaluate(step::evaluate, at));
                for (Object predicate : step.getPredicates()) {
                    at.forEach(node -> nodes(whole, ((org.jaxen.expr.Predicate) predicate).getExpr(), node)
                            .forEach(listener));
                }
            }
            return at;
        }
        List<?> operands = expression instanceof FunctionCallExpr call
                ? call.getParameters()
                : expression instanceof BinaryExpr both ? List.of(both.getLHS(), both.getRHS()) : List.of();
        operands.forEach(operand -> nodes(whole, (Expr) operand, from).forEach(listener));
        return nodesIn(whole.evaluate(expression::evaluate, List.of(from)));
    }

    private static List<XmlNode> nodesIn(Object result) {
        return result instanceof List<?> nodes
                ? nodes.stream().map(XmlNode.class::cast).toList()
                : List.of();
    }
}
