package io.crmpath.internal.read.xml;

import static io.crmpath.internal.base.text.MessageText.quote;
import static java.util.Objects.requireNonNullElse;

import com.ctc.wstx.api.WstxInputProperties;
import com.ctc.wstx.stax.WstxInputFactory;
import io.crmpath.diagnostic.Code;
import io.crmpath.diagnostic.CrmPathException;
import io.crmpath.diagnostic.Diagnostic;
import io.crmpath.diagnostic.Position;
import io.crmpath.internal.base.problem.FileFailure;
import io.crmpath.internal.base.problem.Limit;
import io.crmpath.internal.base.problem.UnlocatedProblem;
import io.crmpath.internal.read.ReadContext;
import io.crmpath.internal.read.xpath.XmlNode;
import java.io.IOException;
import java.io.Reader;
import java.io.StringReader;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import javax.xml.stream.Location;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLResolver;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.jspecify.annotations.Nullable;

/** The XML parser, with limits enforced. It reads only the text that it is given, and loads no external resource. */
final class XmlEvents {
    /** Up to this many characters, entities may expand a file by any factor. */
    private static final long ALWAYS_ALLOWED = 1 << 24;

    private static final int MAX_INDENT = 64;
    private static final String XINCLUDE = "http://www.w3.org/2001/XInclude";
    private static final XMLInputFactory FACTORY = factory();

    private final ReadContext context;
    private final CountingReader text;
    private final Map<String, XmlNode.Name> names = new HashMap<>();
    private final @Nullable String[] indents = new String[MAX_INDENT];
    private final StringBuilder pending = new StringBuilder();
    private @Nullable XMLStreamReader xml;
    private long order;
    private long expandedLength;
    private int line = 1;

    /** Callbacks for a document's content. */
    interface Listener {
        /** Called at a start tag. The element already has its attributes. */
        void start(XmlNode element);

        /** Whether the listener needs the current element's text. */
        boolean needsText();

        void text(XmlNode node);

        void end();
    }

    XmlEvents(Reader in, ReadContext context) {
        this.context = context;
        this.text = new CountingReader(in);
    }

    private static XMLInputFactory factory() {
        XMLInputFactory factory = new WstxInputFactory();
        factory.setProperty("com.ctc.wstx.lazyParsing", false);
        factory.setProperty(WstxInputProperties.P_CACHE_DTDS, false);
        factory.setProperty(
                WstxInputProperties.P_DTD_RESOLVER, (XMLResolver) (id, location, base, name) -> new StringReader(""));
        factory.setProperty(WstxInputProperties.P_ENTITY_RESOLVER, (XMLResolver) (id, location, base, name) -> {
            throw new XMLStreamException("the entity " + quote(String.valueOf(name)) + " refers to another file");
        });
        factory.setProperty(WstxInputProperties.P_MAX_ELEMENT_DEPTH, Limit.XML_DEPTH.maximum());
        factory.setProperty(WstxInputProperties.P_MAX_ATTRIBUTES_PER_ELEMENT, Limit.XML_ATTRIBUTES.maximum());
        factory.setProperty(WstxInputProperties.P_MAX_ATTRIBUTE_SIZE, Limit.CELL.maximum());
        factory.setProperty(WstxInputProperties.P_MAX_TEXT_LENGTH, Limit.CELL.maximum());
        factory.setProperty(WstxInputProperties.P_MAX_ENTITY_COUNT, Limit.ENTITIES.maximum());
        factory.setProperty(WstxInputProperties.P_MAX_ENTITY_DEPTH, Limit.NESTING.maximum());
        return factory;
    }

    /** Advances to the next tag. Returns false at the end of the file. */
    boolean advance(Listener listener) {
        try {
            xml = xml == null ? FACTORY.createXMLStreamReader(text) : xml;
            while (xml.hasNext()) {
                text.startToken();
                int event = xml.next();
                if (event == XMLStreamConstants.START_ELEMENT) {
                    endText(listener);
                    listener.start(element(xml));
                    return true;
                } else if (event == XMLStreamConstants.END_ELEMENT) {
                    endText(listener);
                    listener.end();
                    return true;
                } else if (event == XMLStreamConstants.CHARACTERS
                        || event == XMLStreamConstants.CDATA
                        || event == XMLStreamConstants.SPACE) {
                    countExpanded(xml.getTextLength());
                    if (listener.needsText()) {
                        Limit.CELL.check(pending.length() + (long) xml.getTextLength());
                        pending.append(xml.getTextCharacters(), xml.getTextStart(), xml.getTextLength());
                    }
                }
            }
            // Closing recycles the parser's buffers and symbol table for the next file.
            xml.close();
            return false;
        } catch (UnlocatedProblem problem) {
            throw problem.fatalAt(context.at(line));
        } catch (XMLStreamException e) {
            if (e.getCause() instanceof IOException cause) {
                throw FileFailure.reading(context.name(), cause);
            }
            throw new CrmPathException(toDiagnostic(e));
        }
    }

    private XmlNode element(XMLStreamReader at) {
        line = at.getLocation().getLineNumber() + text.skippedLines();
        XmlNode.Name name = name(at.getNamespaceURI(), at.getPrefix(), at.getLocalName());
        XmlNode element = new XmlNode(XmlNode.Kind.ELEMENT, name, "", line, ++order);
        countExpanded(1);
        if (name.namespace().equals(XINCLUDE) && name.local().equals("include")) {
            context.listener()
                    .accept(Diagnostic.warning(
                            Code.DOUBTFUL_XML,
                            context.at(line),
                            "the file that " + name + " names is not loaded",
                            "if records need it, put its content in first, as `xmllint --xinclude` does"));
        }
        for (int i = 0; i < at.getAttributeCount(); i++) {
            String value = at.getAttributeValue(i);
            countExpanded(value.length());
            element.add(new XmlNode(
                    XmlNode.Kind.ATTRIBUTE,
                    name(at.getAttributeNamespace(i), at.getAttributePrefix(i), at.getAttributeLocalName(i)),
                    value,
                    line,
                    ++order));
        }
        return element;
    }

    /** Interns a name. Nodes share names and indentation, since a record in memory may have very many nodes. */
    private XmlNode.Name name(@Nullable String namespace, @Nullable String prefix, String local) {
        String space = requireNonNullElse(namespace, "");
        String before = requireNonNullElse(prefix, "");
        XmlNode.Name known = names.get(local);
        if (known == null || !known.namespace().equals(space) || !known.prefix().equals(before)) {
            known = new XmlNode.Name(space, before, local);
            names.put(local, known);
            Limit.XML_NAMES.check(names.size());
        }
        return known;
    }

    private void endText(Listener listener) {
        int length = pending.length();
        if (length == 0) {
            return;
        }
        String known = length < MAX_INDENT ? indents[length] : null;
        String value = known != null && known.contentEquals(pending) ? known : pending.toString();
        if (length < MAX_INDENT && pending.charAt(0) == '\n') {
            indents[length] = value;
        }
        pending.setLength(0);
        listener.text(XmlNode.text(value, line, ++order));
    }

    private void countExpanded(int characters) {
        expandedLength += characters;
        if (expandedLength > ALWAYS_ALLOWED) {
            Limit.ENTITY_GROWTH.check(expandedLength / text.count());
        }
    }

    private Diagnostic toDiagnostic(XMLStreamException e) {
        Location location = e.getLocation();
        Position position = location == null
                ? context.at(line)
                : Position.of(
                        context.name(),
                        location.getLineNumber() + text.skippedLines(),
                        Math.max(0, location.getColumnNumber()));
        String message = String.valueOf(e.getMessage())
                .replaceFirst("(?s)\\s+at \\[row,col.*", "")
                .replaceAll("\\p{Cc}+", " ");
        Limit limit = exceeded(message);
        if (limit != null) {
            return limit.exceeded().at(position);
        }
        return Diagnostic.error(
                Code.MALFORMED_XML,
                position,
                message,
                message.contains("Undeclared general entity") || message.contains("another file")
                        ? "no DTD or other file is loaded: write the text out, or declare the entity in this file's DOCTYPE"
                        : "correct the XML at this place; in text, write &amp; for & and &lt; for <");
    }

    /** Woodstox has no exception types for its limits, so this matches the message. */
    private static @Nullable Limit exceeded(String message) {
        String words = message.toLowerCase(Locale.ROOT);
        if (!words.matches("(maximum|text size|attribute limit).* exceeded.*")) {
            return null;
        }
        if (words.contains("entity")) {
            return words.contains("depth") ? Limit.NESTING : Limit.ENTITIES;
        }
        if (words.contains("depth")) {
            return Limit.XML_DEPTH;
        }
        return words.contains("size") ? Limit.CELL : Limit.XML_ATTRIBUTES;
    }
}
