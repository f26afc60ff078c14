package io.crmpath.internal.read.xpath;

import java.util.ArrayList;
import java.util.List;
import org.jaxen.Context;
import org.jaxen.ContextSupport;
import org.jaxen.JaxenException;
import org.jaxen.expr.DefaultNameStep;
import org.jaxen.expr.PredicateSet;
import org.jaxen.expr.iter.IterableAxis;
import org.jaxen.saxpath.Axis;
import org.jspecify.annotations.Nullable;

/** A step that names its nodes. Unlike in XPath 1.0, a name without a prefix matches in any namespace. */
@SuppressWarnings("serial")
final class NameTest extends DefaultNameStep {
    private final @Nullable String namespace;
    private final XmlNode.Kind kind;

    /** @param namespace null for any */
    NameTest(IterableAxis axis, String prefix, @Nullable String namespace, String local) {
        super(axis, prefix, local, new PredicateSet());
        this.namespace = namespace;
        this.kind = axis.value() == Axis.ATTRIBUTE ? XmlNode.Kind.ATTRIBUTE : XmlNode.Kind.ELEMENT;
    }

    boolean matches(XmlNode node) {
        return node.kind() == kind
                && (isMatchesAnyName() || node.name().local().equals(getLocalName()))
                && (namespace == null || namespace.equals(node.name().namespace()));
    }

    @Override
    public boolean matches(Object node, ContextSupport support) {
        return matches((XmlNode) node);
    }

    @Override
    public List<?> evaluate(Context context) throws JaxenException {
        if (getAxis() != Axis.CHILD && getAxis() != Axis.ATTRIBUTE) {
            return super.evaluate(context);
        }
        // No two nodes share a child, so there are no repeats to take out.
        List<Object> found = new ArrayList<>(2);
        for (Object from : context.getNodeSet()) {
            List<?> own = below((XmlNode) from);
            for (int i = 0; i < getPredicates().size() && !own.isEmpty(); i++) {
                own = getPredicateSet()
                        .applyPredicate(
                                (org.jaxen.expr.Predicate) getPredicates().get(i), own, context.getContextSupport());
            }
            found.addAll(own);
        }
        return found;
    }

    /** Of {@code type} and {@code xlink:type} on one element, {@code @type} means the first. */
    private List<XmlNode> below(XmlNode from) {
        List<XmlNode> all = kind == XmlNode.Kind.ATTRIBUTE ? from.attributes() : from.children();
        List<XmlNode> found = new ArrayList<>(2);
        for (int i = 0; i < all.size(); i++) {
            XmlNode node = all.get(i);
            if (matches(node)) {
                if (kind == XmlNode.Kind.ATTRIBUTE
                        && !isMatchesAnyName()
                        && node.name().namespace().isEmpty()) {
                    return List.of(node);
                }
                found.add(node);
            }
        }
        return found;
    }
}
