package io.crmpath.internal.read.xpath;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.jaxen.expr.AdditiveExpr;
import org.jaxen.expr.BinaryExpr;
import org.jaxen.expr.Expr;
import org.jaxen.expr.FunctionCallExpr;
import org.jaxen.expr.LiteralExpr;
import org.jaxen.expr.MultiplicativeExpr;
import org.jaxen.expr.NumberExpr;
import org.jaxen.expr.UnionExpr;

/** The paths that an expression passes to its functions and operators, outside predicates. */
final class Operands {
    private static final Set<String> NODE_SET_FUNCTIONS =
            Set.of("boolean", "count", "language", "not", "string-join", "sum", "without");

    final List<String> all = new ArrayList<>();

    /** The paths of which only the first node is used. */
    final List<String> firstOnly = new ArrayList<>();

    Operands(Expr expression) {
        add(expression, true);
    }

    private void add(Expr expression, boolean takesAll) {
        if (expression instanceof FunctionCallExpr call) {
            for (Object argument : call.getParameters()) {
                add((Expr) argument, NODE_SET_FUNCTIONS.contains(call.getFunctionName()));
            }
        } else if (expression instanceof BinaryExpr both && !(expression instanceof UnionExpr)) {
            boolean calculates = expression instanceof AdditiveExpr || expression instanceof MultiplicativeExpr;
            add(both.getLHS(), !calculates);
            add(both.getRHS(), !calculates);
        } else if (!(expression instanceof LiteralExpr || expression instanceof NumberExpr)) {
            all.add(expression.getText());
            if (!takesAll) {
                firstOnly.add(expression.getText());
            }
        }
    }
}
