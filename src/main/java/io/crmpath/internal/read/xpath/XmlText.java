package io.crmpath.internal.read.xpath;

import java.util.Set;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * The value of a node: its text with the white space evened out. Words never run together where only markup parts them: at a
 * block or line break, and between two elements that are more than styling.
 */
public final class XmlText {
    private static final Set<String> BLOCKS = names(
            "addressline blockquote br cell chronitem div entry head item l lb lg li list note ol p row td th tr ul");
    private static final Set<String> INLINE =
            names("add am b c damage del em emph ex font g hi i seg span strong sub sup supplied u unclear");
    private static final Set<String> NOT_PLAIN = names("app choice del strike subst");

    private final StringBuilder text = new StringBuilder();
    private final Predicate<XmlNode> isLeftOut;
    private boolean gap;

    private XmlText(Predicate<XmlNode> isLeftOut) {
        this.isLeftOut = isLeftOut;
    }

    private static Set<String> names(String names) {
        return Set.of(names.split(" ", -1));
    }

    public static String of(XmlNode node) {
        XmlNode only = node.children().size() == 1 ? node.children().get(0) : node;
        return only.kind() == XmlNode.Kind.TEXT && isEven(only.text()) ? only.text() : without(node, inside -> false);
    }

    static String without(XmlNode node, Predicate<XmlNode> isLeftOut) {
        if (node.kind() == XmlNode.Kind.ATTRIBUTE) {
            return node.text();
        }
        XmlText value = new XmlText(isLeftOut);
        value.add(node);
        return value.text.toString();
    }

    /** The first element inside a node that marks struck text or alternatives, as TEI and HTML do; null if there is none. */
    public static @Nullable XmlNode editedPart(XmlNode node) {
        for (int i = 0; i < node.children().size(); i++) {
            XmlNode child = node.children().get(i);
            XmlNode edited =
                    !child.isElement() ? null : NOT_PLAIN.contains(child.name().local()) ? child : editedPart(child);
            if (edited != null) {
                return edited;
            }
        }
        return null;
    }

    /** All text inside as it stands, which is what XPath's own functions see. */
    static String exact(XmlNode node) {
        StringBuilder all = new StringBuilder();
        node.visit(inside -> all.append(inside.text()));
        return all.toString();
    }

    private void add(XmlNode node) {
        add(node.text());
        boolean afterElement = false;
        for (XmlNode child : node.children()) {
            if (!isLeftOut.test(child)) {
                boolean isWhole =
                        child.isElement() && !INLINE.contains(child.name().local()) && !isInsideWord(child);
                boolean isBlock = isWhole && BLOCKS.contains(child.name().local());
                gap |= isBlock || (isWhole && afterElement);
                add(child);
                gap |= isBlock;
                afterElement = isWhole;
            }
        }
    }

    private void add(String part) {
        for (int i = 0; i < part.length(); i++) {
            char c = part.charAt(i);
            if (c <= ' ') {
                gap = true;
            } else {
                text.append(gap && !text.isEmpty() ? " " : "").append(c);
                gap = false;
            }
        }
    }

    /** TEI marks a line break inside a word with {@code break="no"}. */
    private static boolean isInsideWord(XmlNode element) {
        return element.attributes().stream()
                .anyMatch(attribute -> attribute.name().local().equals("break")
                        && attribute.text().equals("no"));
    }

    private static boolean isEven(String text) {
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
