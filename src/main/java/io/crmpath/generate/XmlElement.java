package io.crmpath.generate;

import static io.crmpath.internal.text.Words.quote;

import io.crmpath.diagnostic.Code;
import io.crmpath.internal.problem.UnlocatedProblem;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** An element of an XML document that is being built. Text and attribute values stay text, whatever they hold. */
final class XmlElement {
    private final String name;
    private final Map<String, String> attributes = new LinkedHashMap<>();
    private final List<XmlElement> children = new ArrayList<>();
    private String text = "";

    XmlElement(String name) {
        this.name = name;
    }

    XmlElement attribute(String attribute, String value) {
        attributes.put(attribute, value);
        return this;
    }

    XmlElement text(String content) {
        text = content;
        return this;
    }

    /** Appends an element, and returns this one. */
    XmlElement with(XmlElement child) {
        children.add(child);
        return this;
    }

    /** Appends a new element, and returns that. */
    XmlElement child(String childName) {
        XmlElement child = new XmlElement(childName);
        children.add(child);
        return child;
    }

    /** The document with this root. The comment is written as it is, so it must not come from a model. */
    String document(String comment) {
        StringBuilder out = new StringBuilder("<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n<!--\n");
        out.append(comment.indent(2)).append("-->\n");
        write(out, "");
        return out.toString();
    }

    private void write(StringBuilder out, String indent) {
        out.append(indent).append('<').append(name);
        attributes.forEach((attribute, value) -> out.append(' ')
                .append(attribute)
                .append("=\"")
                .append(escaped(value))
                .append('"'));
        if (text.isEmpty() && children.isEmpty()) {
            out.append("/>\n");
            return;
        }
        out.append('>').append(escaped(text));
        if (!children.isEmpty()) {
            out.append('\n');
            children.forEach(child -> child.write(out, indent + "  "));
            out.append(indent);
        }
        out.append("</").append(name).append(">\n");
    }

    private static String escaped(String text) {
        if (text.chars().anyMatch(c -> (c < ' ' && c != '\t' && c != '\n' && c != '\r') || c >= 0xFFFE)) {
            throw new UnlocatedProblem(
                    Code.NOT_IN_XML,
                    quote(text) + " holds a control character that XML cannot",
                    "remove the character from the model");
        }
        return text.replace("&", "&amp;")
                .replace("<", "&lt;")
                .replace(">", "&gt;")
                .replace("\"", "&quot;")
                .replace("\t", "&#9;")
                .replace("\n", "&#10;")
                .replace("\r", "&#13;");
    }
}
