package io.crmpath.internal.read.spreadsheet;

import io.crmpath.internal.base.problem.Limit;
import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.util.Objects;
import java.util.stream.IntStream;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.jspecify.annotations.Nullable;

/**
 * Walks an XML file in a workbook. Names are compared without their namespaces, which are all that Strict OOXML
 * changes. No DTD or external entity is read.
 */
final class XmlPart implements Closeable {
    private final InputStream in;
    private final XMLStreamReader xml;
    private int depth;

    /** Opens the part, positioned at the root element. */
    XmlPart(InputStream in) throws IOException {
        this.in = in;
        try {
            this.xml = factory().createXMLStreamReader(in);
        } catch (XMLStreamException e) {
            throw new IOException(e.getMessage(), e);
        }
        nextWithin(0);
    }

    private static XMLInputFactory factory() {
        XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
        factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
        // Without a DTD nothing expands, but Java counts every &amp; of a sheet against these limits.
        factory.setProperty("jdk.xml.totalEntitySizeLimit", 0);
        factory.setProperty("jdk.xml.maxGeneralEntitySizeLimit", 0);
        return factory;
    }

    /** The depth of the current element; 1 for the root. */
    int depth() {
        return depth;
    }

    String name() {
        return xml.getLocalName();
    }

    boolean is(String name) {
        return name().equals(name);
    }

    /**
     * Moves to the next descendant of the open element at depth {@code parent}. Returns false when that element ends.
     */
    boolean nextWithin(int parent) throws IOException {
        return advance(parent, Integer.MAX_VALUE, null);
    }

    /** Moves to the next child of the open element at depth {@code parent}. Returns false when that element ends. */
    boolean nextChild(int parent) throws IOException {
        return advance(parent, parent + 1, null);
    }

    /** Like {@link #nextChild(int)}, and also appends the parent's own text. */
    boolean nextChild(int parent, StringBuilder text) throws IOException {
        return advance(parent, parent + 1, text);
    }

    private boolean advance(int parent, int maxDepth, @Nullable StringBuilder text) throws IOException {
        try {
            while (depth >= parent && xml.hasNext()) {
                int event = xml.next();
                if (event == XMLStreamConstants.START_ELEMENT) {
                    Limit.NESTING.check(++depth);
                    if (depth <= maxDepth) {
                        return true;
                    }
                } else if (event == XMLStreamConstants.END_ELEMENT) {
                    depth--;
                } else if (text != null && depth == parent && event != XMLStreamConstants.COMMENT && xml.hasText()) {
                    Limit.RECORD.check(text.append(xml.getText()).length());
                }
            }
            return false;
        } catch (XMLStreamException e) {
            throw new IOException(e.getMessage(), e);
        }
    }

    /** Reads the current element to its end, and returns its own text. */
    String text() throws IOException {
        StringBuilder text = new StringBuilder();
        advance(depth, depth, text);
        return text.toString();
    }

    @Nullable
    String attribute(String name) {
        for (int i = 0; i < xml.getAttributeCount(); i++) {
            if (xml.getAttributeLocalName(i).equals(name)) {
                return xml.getAttributeValue(i);
            }
        }
        return null;
    }

    String attribute(String name, String fallback) {
        return Objects.requireNonNullElse(attribute(name), fallback);
    }

    /** Whether any attribute of this name, in whatever namespace, has the value. */
    boolean has(String name, String value) {
        return IntStream.range(0, xml.getAttributeCount())
                .anyMatch(i -> xml.getAttributeLocalName(i).equals(name)
                        && xml.getAttributeValue(i).equals(value));
    }

    int number(String name, int fallback) {
        String text = attribute(name);
        return text == null || text.isEmpty() ? fallback : Integer.parseInt(text.strip());
    }

    boolean flag(String name) {
        return has(name, "1") || has(name, "true");
    }

    @Override
    public void close() throws IOException {
        in.close();
    }
}
