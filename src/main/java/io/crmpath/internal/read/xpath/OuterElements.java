package io.crmpath.internal.read.xpath;

import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/**
 * The elements that a mapping reads outside a record, apart from the attributes of the record's ancestors. They must be
 * kept in memory.
 *
 * @param names the names of the outer elements that the mapping selects as children or siblings
 * @param laterNames the subset of those names that may come after the record
 * @param isUnlimited whether the mapping may read any element, as {@code ../*} and {@code //name} do
 */
public record OuterElements(Set<String> names, Set<String> laterNames, boolean isUnlimited) {
    public boolean isEmpty() {
        return names.isEmpty() && !isUnlimited;
    }

    public boolean includes(XmlNode node) {
        return isUnlimited || (node.isElement() && names.contains(node.name().local()));
    }

    /** Copies a record into a new document, with its ancestors and the outer elements that the mapping reads. */
    public XmlNode excerpt(XmlNode record) {
        XmlNode copy = record.deepCopy();
        wrapInAncestors(record.parent(), List.of(copy));
        return copy;
    }

    /**
     * Puts nodes into a copy of their parent and its ancestors, with copies of the other children that the mapping
     * reads.
     */
    public void wrapInAncestors(@Nullable XmlNode parent, List<XmlNode> nodes) {
        if (parent == null) {
            return;
        }
        Set<XmlNode> children = new TreeSet<>(XmlNode.DOCUMENT_ORDER);
        children.addAll(nodes);
        for (XmlNode child : isEmpty() ? List.<XmlNode>of() : parent.children()) {
            if (includes(child) && !children.contains(child)) {
                children.add(child.deepCopy());
            }
        }
        XmlNode copy = parent.shallowCopy();
        children.forEach(copy::add);
        wrapInAncestors(parent.parent(), List.of(copy));
    }
}
