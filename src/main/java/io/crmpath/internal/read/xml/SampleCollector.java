package io.crmpath.internal.read.xml;

import static java.util.Objects.requireNonNull;

import io.crmpath.internal.read.xpath.XmlNode;
import java.util.function.Consumer;

/** Builds as much of a document as one record may hold, and returns that as a single record. */
final class SampleCollector implements XmlEvents.Listener {
    private static final double MAX_FRACTION_OF_LIMIT = 0.4;

    private final XmlNode document = XmlNode.document();
    private final TreeSize size = new TreeSize();
    private final Consumer<XmlNode> records;
    private XmlNode current = document;

    SampleCollector(Consumer<XmlNode> records) {
        this.records = records;
    }

    @Override
    public void start(XmlNode element) {
        text(element);
        current = element;
    }

    @Override
    public boolean needsText() {
        return current.isElement();
    }

    @Override
    public void text(XmlNode node) {
        current.add(node);
        size.add(node);
    }

    @Override
    public void end() {
        current = requireNonNull(current.parent());
        if (current.equals(document) || size.fractionOfLimit() > MAX_FRACTION_OF_LIMIT) {
            records.accept(document.children().get(0));
        }
    }
}
