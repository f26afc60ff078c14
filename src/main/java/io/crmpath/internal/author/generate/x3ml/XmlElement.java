package io.crmpath.internal.author.generate.x3ml;

import static io.crmpath.internal.base.text.MessageText.quote;

import io.crmpath.diagnostic.Code;
import io.crmpath.internal.base.problem.UnlocatedProblem;
import java.io.StringWriter;
import java.util.ArrayList;
import java.util.List;
import javax.xml.transform.OutputKeys;
import javax.xml.transform.TransformerConfigurationException;
import javax.xml.transform.TransformerFactory;
import javax.xml.transform.sax.SAXTransformerFactory;
import javax.xml.transform.sax.TransformerHandler;
import javax.xml.transform.stream.StreamResult;
import org.xml.sax.ContentHandler;
import org.xml.sax.SAXException;
import org.xml.sax.helpers.AttributesImpl;

/** An element of an XML document that is being built. Text and attribute values are always escaped. */
final class XmlElement {
    private final String name;
    private final AttributesImpl attributes = new AttributesImpl();
    private final List<XmlElement> children = new ArrayList<>();
    private String text = "";

    XmlElement(String name) {
        this.name = name;
    }

    XmlElement attribute(String attribute, String value) {
        attributes.addAttribute("", attribute, attribute, "CDATA", checked(value));
        return this;
    }

    XmlElement text(String content) {
        text = checked(content);
        return this;
    }

    /** Appends an element, and returns this one. */
    XmlElement with(XmlElement child) {
        children.add(child);
        return this;
    }

    /** Appends a new element, and returns the new element. */
    XmlElement child(String childName) {
        XmlElement child = new XmlElement(childName);
        children.add(child);
        return child;
    }

    /** The document with this root. The comment must not come from a model, since XML cannot escape anything in it. */
    String document(String comment) {
        StringWriter out = new StringWriter();
        out.append("<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n<!--\n")
                .append(comment.indent(2))
                .append("-->\n");
        try {
            TransformerHandler xml =
                    ((SAXTransformerFactory) TransformerFactory.newDefaultInstance()).newTransformerHandler();
            xml.getTransformer().setOutputProperty(OutputKeys.METHOD, "xml");
            xml.getTransformer().setOutputProperty(OutputKeys.OMIT_XML_DECLARATION, "yes");
            xml.getTransformer().setOutputProperty(OutputKeys.INDENT, "yes");
            xml.getTransformer().setOutputProperty("{http://xml.apache.org/xslt}indent-amount", "2");
            xml.setResult(new StreamResult(out));
            xml.startDocument();
            sendTo(xml);
            xml.endDocument();
        } catch (TransformerConfigurationException | SAXException e) {
            throw new IllegalStateException("the JDK cannot write XML", e);
        }
        return out.toString().replace(System.lineSeparator(), "\n");
    }

    private void sendTo(ContentHandler xml) throws SAXException {
        xml.startElement("", name, name, attributes);
        xml.characters(text.toCharArray(), 0, text.length());
        for (XmlElement child : children) {
            child.sendTo(xml);
        }
        xml.endElement("", name, name);
    }

    private static String checked(String text) {
        if (text.chars().anyMatch(c -> (c < ' ' && c != '\t' && c != '\n' && c != '\r') || c >= 0xFFFE)) {
            throw new UnlocatedProblem(
                    Code.NOT_IN_XML,
                    quote(text) + " has a control character that XML does not allow",
                    "remove the character from the model");
        }
        return text;
    }
}
