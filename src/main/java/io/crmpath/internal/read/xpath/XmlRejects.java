package io.crmpath.internal.read.xpath;

import io.crmpath.internal.base.text.MessageText;
import java.util.HashMap;
import java.util.Map;
import javax.xml.XMLConstants;

/**
 * The format of an XML rejects file. Each record is written inside its ancestors, as a separate document under a common
 * root. An attribute marks the record, so that exactly that element is read back, whatever the selector was.
 */
public final class XmlRejects {
    private static final String NAMESPACE = "urn:crmpath:rejects";
    private static final String PREFIX = "crmpath";

    public static final String START =
            "<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n<crmpath:rejects xmlns:crmpath=\"" + NAMESPACE + "\">\n";
    public static final String END = "</crmpath:rejects>\n";

    private final StringBuilder text = new StringBuilder();
    private final XmlNode record;
    private final String origin;

    private XmlRejects(XmlNode record, String origin) {
        this.record = record;
        this.origin = origin;
    }

    /** Whether this is the name of the root, or of the attribute that marks a record. */
    public static boolean isInRejectsNamespace(XmlNode.Name name) {
        return name.namespace().equals(NAMESPACE);
    }

    /** A record as XML, marked with the file and line that it comes from. */
    public static String write(XmlRecord record, String origin) {
        XmlNode copy = record.excerpt();
        XmlRejects saved = new XmlRejects(copy, origin);
        Map<String, String> declared = Map.of("", "", "xml", XMLConstants.XML_NS_URI, PREFIX, NAMESPACE);
        copy.root().children().forEach(root -> saved.write(root, declared));
        return saved.text.append('\n').toString();
    }

    /** An XML comment that names a malformed file, whose content cannot be embedded in well-formed XML. */
    public static String commentNaming(String file) {
        return "<!-- Correct this file in its own place: "
                + MessageText.quote(file, 1_000).replaceAll("-(?=-)", "- ") + " -->\n";
    }

    private void write(XmlNode node, Map<String, String> inherited) {
        if (!node.isElement()) {
            escape(node.text(), false);
            return;
        }
        Map<String, String> declared = new HashMap<>(inherited);
        text.append('<').append(node.name());
        declare(node.name(), declared);
        for (XmlNode attribute : node.attributes()) {
            if (!attribute.name().prefix().isEmpty()) {
                declare(attribute.name(), declared);
            }
            attribute(attribute.name().toString(), attribute.text());
        }
        if (node.equals(record)) {
            attribute(PREFIX + ":from", origin.replaceAll("\\p{Cc}", " "));
        }
        text.append('>');
        node.children().forEach(child -> write(child, declared));
        text.append("</").append(node.name()).append('>');
    }

    private void declare(XmlNode.Name name, Map<String, String> declared) {
        if (!name.namespace().equals(declared.put(name.prefix(), name.namespace()))) {
            attribute(name.prefix().isEmpty() ? "xmlns" : "xmlns:" + name.prefix(), name.namespace());
        }
    }

    private void attribute(String name, String value) {
        text.append(' ').append(name).append("=\"");
        escape(value, true);
        text.append('"');
    }

    /** Also escapes a carriage return, and in an attribute any line end or tab, since a parser would normalise them. */
    private void escape(String value, boolean inAttribute) {
        for (int i = 0; i < value.length(); i++) {
            char c = value.charAt(i);
            switch (c) {
                case '&' -> text.append("&amp;");
                case '<' -> text.append("&lt;");
                case '>' -> text.append("&gt;");
                case '\r' -> text.append("&#13;");
                case '"', '\n', '\t' -> text.append(inAttribute ? "&#" + (int) c + ";" : String.valueOf(c));
                default -> text.append(c);
            }
        }
    }
}
