package io.crmpath.internal.read.xml;

import static java.util.Objects.requireNonNull;

import io.crmpath.internal.read.xpath.XmlNode;
import java.util.function.Consumer;

/** Builds as much of a document as one record may hold, and returns that as a single record. */
final class SurveyCollector implements XmlEvents.Listener {
    private static final double MAX_FRACTION_OF_LIMIT = 0.4;

    private final XmlNode document = XmlNode.document();
    private final Size size = new Size();
    private final Consumer<XmlNode> records;
    private XmlNode current = document;

    SurveyCollector(Consumer<XmlNode> records) {
        this.records = records;
    }

    @Override
    public void start(XmlNode element) {
        text(element);
        current = element;
    }

    @Override
    public boolean takesText() {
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
        if (current.equals(document) || size.share() > MAX_FRACTION_OF_LIMIT) {
            records.accept(document.children().get(0));
        }
    }
}
