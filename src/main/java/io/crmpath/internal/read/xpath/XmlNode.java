package io.crmpath.internal.read.xpath;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Predicate;
import javax.xml.XMLConstants;
import org.jspecify.annotations.Nullable;

/**
 * A node of an XML document, without comments and processing instructions. A reader builds the tree, and never changes
 * a part that it has returned. An ancestor of a streamed record need not list its children.
 */
public final class XmlNode {
    public enum Kind {
        DOCUMENT,
        ELEMENT,
        ATTRIBUTE,
        TEXT
    }

    /** A qualified name. A missing namespace or prefix is the empty string. */
    public record Name(String namespace, String prefix, String local) {
        static final Name NONE = new Name("", "", "");

        @Override
        public String toString() {
            return prefix.isEmpty() ? local : prefix + ":" + local;
        }
    }

    static final Comparator<XmlNode> DOCUMENT_ORDER = Comparator.comparingLong(node -> node.order);

    private final Kind kind;
    private final Name name;
    private final String text;
    private final int line;
    private final long order;
    private @Nullable XmlNode parent;
    private List<XmlNode> attributes = List.of();
    private List<XmlNode> children = List.of();

    /**
     * Creates a node without a parent.
     *
     * @param order a number that increases in document order
     */
    public XmlNode(Kind kind, Name name, String text, int line, long order) {
        this.kind = kind;
        this.name = name;
        this.text = text;
        this.line = line;
        this.order = order;
    }

    public static XmlNode document() {
        return new XmlNode(Kind.DOCUMENT, Name.NONE, "", 0, 0);
    }

    public static XmlNode text(String text, int line, long order) {
        return new XmlNode(Kind.TEXT, Name.NONE, text, line, order);
    }

    public Kind kind() {
        return kind;
    }

    public boolean isElement() {
        return kind == Kind.ELEMENT;
    }

    public Name name() {
        return name;
    }

    /** The value of a text node or attribute; empty for other nodes. */
    public String text() {
        return text;
    }

    public int line() {
        return line;
    }

    public long order() {
        return order;
    }

    public @Nullable XmlNode parent() {
        return parent;
    }

    public List<XmlNode> attributes() {
        return attributes;
    }

    public List<XmlNode> children() {
        return children;
    }

    /** Adds an attribute, or appends a child. This node replaces any previous parent. */
    public void add(XmlNode node) {
        node.parent = this;
        if (node.kind == Kind.ATTRIBUTE) {
            attributes = attributes.isEmpty() ? new ArrayList<>(2) : attributes;
            attributes.add(node);
        } else {
            children = children.isEmpty() ? new ArrayList<>(2) : children;
            children.add(node);
        }
    }

    /** Sets the parent without adding this node to its children, so the parent does not keep this node in memory. */
    public void setParent(XmlNode ancestor) {
        parent = ancestor;
    }

    public void retainChildren(Predicate<XmlNode> test) {
        children = new ArrayList<>(children.stream().filter(test).toList());
    }

    /** A copy with the attributes, and without parent and children. */
    public XmlNode shallowCopy() {
        XmlNode copy = new XmlNode(kind, name, text, line, order);
        attributes.forEach(attribute -> copy.add(attribute.shallowCopy()));
        return copy;
    }

    /** A copy with all attributes and descendants. */
    public XmlNode deepCopy() {
        XmlNode copy = shallowCopy();
        children.forEach(child -> copy.add(child.deepCopy()));
        return copy;
    }

    public XmlNode root() {
        return parent == null ? this : parent.root();
    }

    /** Visits this node and its descendant elements and text nodes, in document order. */
    public void visit(Consumer<XmlNode> visitor) {
        visitor.accept(this);
        for (int i = 0; i < children.size(); i++) {
            children.get(i).visit(visitor);
        }
    }

    /** The value of an attribute in the namespace of {@code xml:}, or null. */
    @Nullable
    String xmlAttribute(String local) {
        for (XmlNode attribute : attributes) {
            if (attribute.name.local().equals(local)
                    && attribute.name.namespace().equals(XMLConstants.XML_NS_URI)) {
                return attribute.text;
            }
        }
        return null;
    }

    /** The names from the root down to here, as in {@code /list/org}. */
    public String path() {
        return parent == null ? "" : parent.path() + "/" + name.local();
    }

    @Override
    public String toString() {
        return XmlText.of(this);
    }
}
