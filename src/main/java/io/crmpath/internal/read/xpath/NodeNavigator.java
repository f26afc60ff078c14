package io.crmpath.internal.read.xpath;

import io.crmpath.internal.read.xpath.XmlNode.Kind;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import java.util.stream.IntStream;
import org.jaxen.DefaultNavigator;
import org.jaxen.XPath;
import org.jspecify.annotations.Nullable;

/** Jaxen's navigator for {@link XmlNode}s. */
@SuppressWarnings("serial") // Jaxen's types are serializable; these never are serialized.
final class NodeNavigator extends DefaultNavigator {
    static final NodeNavigator INSTANCE = new NodeNavigator();

    private NodeNavigator() {}

    private static XmlNode node(Object node) {
        return (XmlNode) node;
    }

    private static boolean is(Kind kind, Object object) {
        return object instanceof XmlNode node && node.kind() == kind;
    }

    @Override
    public Iterator<XmlNode> getChildAxisIterator(Object node) {
        return node(node).children().iterator();
    }

    @Override
    public Iterator<XmlNode> getAttributeAxisIterator(Object node) {
        return node(node).attributes().iterator();
    }

    @Override
    public Iterator<XmlNode> getParentAxisIterator(Object node) {
        XmlNode parent = node(node).parent();
        return parent == null ? Collections.emptyIterator() : List.of(parent).iterator();
    }

    @Override
    public Iterator<XmlNode> getFollowingSiblingAxisIterator(Object node) {
        List<XmlNode> all = siblings(node(node));
        int at = Collections.binarySearch(all, node(node), XmlNode.DOCUMENT_ORDER);
        return all.listIterator(at < 0 ? -at - 1 : at + 1);
    }

    @Override
    public Iterator<XmlNode> getPrecedingSiblingAxisIterator(Object node) {
        List<XmlNode> all = siblings(node(node));
        int at = Collections.binarySearch(all, node(node), XmlNode.DOCUMENT_ORDER);
        int count = at < 0 ? -at - 1 : at;
        return IntStream.range(0, count).mapToObj(i -> all.get(count - 1 - i)).iterator();
    }

    private static List<XmlNode> siblings(XmlNode node) {
        XmlNode parent = node.parent();
        return parent == null || node.kind() == Kind.ATTRIBUTE ? List.of() : parent.children();
    }

    @Override
    public @Nullable Object getParentNode(Object node) {
        return node(node).parent();
    }

    @Override
    public Object getDocumentNode(Object node) {
        return node(node).root();
    }

    @Override
    public @Nullable Object getElementById(Object node, String id) {
        List<XmlNode> found = new ArrayList<>();
        node(node).root().visit(element -> {
            if (id.equals(element.xmlAttribute("id"))) {
                found.add(element);
            }
        });
        return found.isEmpty() ? null : found.get(0);
    }

    @Override
    public String getElementNamespaceUri(Object node) {
        return node(node).name().namespace();
    }

    @Override
    public String getElementName(Object node) {
        return node(node).name().local();
    }

    @Override
    public String getElementQName(Object node) {
        return node(node).name().toString();
    }

    @Override
    public String getAttributeNamespaceUri(Object node) {
        return node(node).name().namespace();
    }

    @Override
    public String getAttributeName(Object node) {
        return node(node).name().local();
    }

    @Override
    public String getAttributeQName(Object node) {
        return node(node).name().toString();
    }

    @Override
    public String getElementStringValue(Object node) {
        return XmlText.stringValue(node(node));
    }

    @Override
    public String getAttributeStringValue(Object node) {
        return node(node).text();
    }

    @Override
    public String getTextStringValue(Object node) {
        return node(node).text();
    }

    @Override
    public boolean isDocument(Object object) {
        return is(Kind.DOCUMENT, object);
    }

    @Override
    public boolean isElement(Object object) {
        return is(Kind.ELEMENT, object);
    }

    @Override
    public boolean isAttribute(Object object) {
        return is(Kind.ATTRIBUTE, object);
    }

    @Override
    public boolean isText(Object object) {
        return is(Kind.TEXT, object);
    }

    // The tree has no nodes of the other kinds, and XmlPath rejects expressions that select them.

    @Override
    public boolean isNamespace(Object object) {
        return false;
    }

    @Override
    public boolean isComment(Object object) {
        return false;
    }

    @Override
    public boolean isProcessingInstruction(Object object) {
        return false;
    }

    @Override
    public String getCommentStringValue(Object node) {
        throw new UnsupportedOperationException();
    }

    @Override
    public String getNamespaceStringValue(Object node) {
        throw new UnsupportedOperationException();
    }

    @Override
    public String getNamespacePrefix(Object node) {
        throw new UnsupportedOperationException();
    }

    @Override
    public XPath parseXPath(String text) {
        throw new UnsupportedOperationException();
    }
}
