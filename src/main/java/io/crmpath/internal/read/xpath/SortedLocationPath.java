package io.crmpath.internal.read.xpath;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.List;
import org.jaxen.Context;
import org.jaxen.JaxenException;
import org.jaxen.expr.Expr;
import org.jaxen.expr.LocationPath;
import org.jaxen.expr.Step;

/**
 * A location path. It replaces Jaxen's, which orders two nodes by walking their siblings and so is slow on long lists.
 */
@SuppressWarnings("serial")
final class SortedLocationPath implements LocationPath {
    private final boolean absolute;
    private final List<Step> steps = new ArrayList<>();

    SortedLocationPath(boolean absolute) {
        this.absolute = absolute;
    }

    @Override
    public void addStep(Step step) {
        steps.add(step);
    }

    @Override
    public List<Step> getSteps() {
        return steps;
    }

    @Override
    public boolean isAbsolute() {
        return absolute;
    }

    @Override
    public String getText() {
        return steps.stream().map(Step::getText).collect(joining("/", absolute ? "/" : "", ""));
    }

    @Override
    @SuppressWarnings("deprecation") // Jaxen's parser calls it.
    public Expr simplify() {
        steps.forEach(Step::simplify);
        return this;
    }

    @Override
    public Object evaluate(Context context) throws JaxenException {
        List<?> nodes = context.getNodeSet();
        if (absolute && !nodes.isEmpty()) {
            nodes = List.of(((XmlNode) nodes.get(0)).root());
        }
        Context next = new Context(context.getContextSupport());
        for (int i = 0; i < steps.size() && !nodes.isEmpty(); i++) {
            next.setNodeSet(nodes);
            nodes = steps.get(i).evaluate(next);
        }
        List<XmlNode> found = new ArrayList<>(nodes.size());
        nodes.forEach(node -> found.add((XmlNode) node));
        found.sort(XmlNode.DOCUMENT_ORDER);
        return found;
    }
}
