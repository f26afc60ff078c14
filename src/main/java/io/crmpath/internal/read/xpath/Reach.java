package io.crmpath.internal.read.xpath;

import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/**
 * What a mapping reads outside a record, beyond the attributes of its ancestors. That much of a document must be at hand.
 *
 * @param names the elements that it steps down or aside to
 * @param laterNames those of them that may come after the record
 * @param isUnlimited whether it may read anything, as {@code ../*} and {@code //name} do
 */
public record Reach(Set<String> names, Set<String> laterNames, boolean isUnlimited) {
    public boolean isNone() {
        return names.isEmpty() && !isUnlimited;
    }

    public boolean includes(XmlNode node) {
        return isUnlimited || (node.isElement() && names.contains(node.name().local()));
    }

    /** A copy of a record in a document of its own, which has the record's ancestors and what is read in them. */
    public XmlNode excerpt(XmlNode record) {
        XmlNode copy = record.deepCopy();
        surround(record.parent(), List.of(copy));
        return copy;
    }

    /** Puts nodes into a copy of their parent and its ancestors, with copies of the other children that are read. */
    public void surround(@Nullable XmlNode parent, List<XmlNode> nodes) {
        if (parent == null) {
            return;
        }
        Set<XmlNode> children = new TreeSet<>(XmlNode.DOCUMENT_ORDER);
        children.addAll(nodes);
        for (XmlNode child : isNone() ? List.<XmlNode>of() : parent.children()) {
            if (includes(child) && !children.contains(child)) {
                children.add(child.deepCopy());
            }
        }
        XmlNode copy = parent.bareCopy();
        children.forEach(copy::add);
        surround(parent.parent(), List.of(copy));
    }
}
