package io.crmpath.internal.read.xml;

import static java.util.Objects.requireNonNullElse;

import io.crmpath.internal.read.xpath.XmlNode;
import io.crmpath.internal.read.xpath.XmlRejects;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;

/** Builds the records below the root of a rejects file. {@link XmlRejects} describes the format. */
final class RejectsCollector implements XmlEvents.Listener {
    private final Consumer<XmlNode> records;
    private final List<XmlNode> marked = new ArrayList<>();
    private XmlNode current = XmlNode.document();
    private TreeSize size = new TreeSize();

    RejectsCollector(Consumer<XmlNode> records) {
        this.records = records;
    }

    @Override
    public void start(XmlNode read) {
        XmlNode element = new XmlNode(read.kind(), read.name(), "", read.line(), read.order());
        for (XmlNode attribute : read.attributes()) {
            if (XmlRejects.isInRejectsNamespace(attribute.name())) {
                marked.add(element);
            } else {
                element.add(attribute);
            }
        }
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
        size.check("correct this record in the file that it comes from");
    }

    @Override
    public void end() {
        current = requireNonNullElse(current.parent(), current);
        if (!current.isElement()) {
            marked.forEach(records);
            marked.clear();
            current = XmlNode.document();
            size = new TreeSize();
        }
    }
}
