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

/** An XPath step that selects nodes by name. Unlike in XPath 1.0, a name without a prefix matches in any namespace. */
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
        // No two nodes share a child, so there are no duplicates to remove.
        List<Object> found = new ArrayList<>(2);
        for (Object from : context.getNodeSet()) {
            List<?> own = matchesIn((XmlNode) from);
            for (int i = 0; i < getPredicates().size() && !own.isEmpty(); i++) {
                own = getPredicateSet()
                        .applyPredicate(
                                (org.jaxen.expr.Predicate) getPredicates().get(i), own, context.getContextSupport());
            }
            found.addAll(own);
        }
        return found;
    }

    /** If an element has both {@code type} and {@code xlink:type}, {@code @type} selects only {@code type}. */
    private List<XmlNode> matchesIn(XmlNode from) {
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
