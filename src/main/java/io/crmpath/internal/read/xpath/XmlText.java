package io.crmpath.internal.read.xpath;

import java.util.Set;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * The value of a node: its text with whitespace normalised. Where only markup separates words, a space is inserted: at
 * a block or line break, and between two elements that are not inline styling.
 */
public final class XmlText {
    private static final Set<String> BLOCKS = names(
            "addressline blockquote br cell chronitem div entry head item l lb lg li list note ol p row td th tr ul");
    private static final Set<String> INLINE =
            names("add am b c damage del em emph ex font g hi i seg span strong sub sup supplied u unclear");
    private static final Set<String> EDITORIAL = names("app choice del strike subst");

    private final StringBuilder text = new StringBuilder();
    private final Predicate<XmlNode> isLeftOut;
    private boolean pendingSpace;

    private XmlText(Predicate<XmlNode> isLeftOut) {
        this.isLeftOut = isLeftOut;
    }

    private static Set<String> names(String names) {
        return Set.of(names.split(" ", -1));
    }

    public static String of(XmlNode node) {
        XmlNode only = node.children().size() == 1 ? node.children().get(0) : node;
        return only.kind() == XmlNode.Kind.TEXT && isNormalised(only.text())
                ? only.text()
                : without(node, inside -> false);
    }

    static String without(XmlNode node, Predicate<XmlNode> isLeftOut) {
        if (node.kind() == XmlNode.Kind.ATTRIBUTE) {
            return node.text();
        }
        XmlText value = new XmlText(isLeftOut);
        value.add(node);
        return value.text.toString();
    }

    /** The first descendant that marks deleted text or alternatives, as in TEI and HTML; null if there is none. */
    public static @Nullable XmlNode editedPart(XmlNode node) {
        for (int i = 0; i < node.children().size(); i++) {
            XmlNode child = node.children().get(i);
            XmlNode edited =
                    !child.isElement() ? null : EDITORIAL.contains(child.name().local()) ? child : editedPart(child);
            if (edited != null) {
                return edited;
            }
        }
        return null;
    }

    /** The node's unnormalised string value, which is what XPath's own functions see. */
    static String stringValue(XmlNode node) {
        StringBuilder all = new StringBuilder();
        node.visit(inside -> all.append(inside.text()));
        return all.toString();
    }

    private void add(XmlNode node) {
        add(node.text());
        boolean afterElement = false;
        for (XmlNode child : node.children()) {
            if (!isLeftOut.test(child)) {
                boolean separatesWords =
                        child.isElement() && !INLINE.contains(child.name().local()) && !isInsideWord(child);
                boolean isBlock = separatesWords && BLOCKS.contains(child.name().local());
                pendingSpace |= isBlock || (separatesWords && afterElement);
                add(child);
                pendingSpace |= isBlock;
                afterElement = separatesWords;
            }
        }
    }

    private void add(String part) {
        for (int i = 0; i < part.length(); i++) {
            char c = part.charAt(i);
            if (c <= ' ') {
                pendingSpace = true;
            } else {
                text.append(pendingSpace && !text.isEmpty() ? " " : "").append(c);
                pendingSpace = false;
            }
        }
    }

    /** TEI marks a line break inside a word with {@code break="no"}. */
    private static boolean isInsideWord(XmlNode element) {
        return element.attributes().stream()
                .anyMatch(attribute -> attribute.name().local().equals("break")
                        && attribute.text().equals("no"));
    }

    private static boolean isNormalised(String text) {
        char last = ' ';
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            if (c < ' ' || (c == ' ' && last == ' ')) {
                return false;
            }
            last = c;
        }
        return last != ' ';
    }
}
