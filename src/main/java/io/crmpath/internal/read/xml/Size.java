package io.crmpath.internal.read.xml;

import io.crmpath.internal.base.problem.Limit;
import io.crmpath.internal.base.problem.UnlocatedProblem;
import io.crmpath.internal.read.xpath.XmlNode;

/** How much of a document is in memory. */
final class Size {
    private long nodes;
    private long characters;

    static Size of(XmlNode tree) {
        Size size = new Size();
        tree.visit(size::add);
        return size;
    }

    /** Counts a node with its attributes. */
    void add(XmlNode node) {
        nodes += 1 + node.attributes().size();
        characters += node.text().length();
        for (int i = 0; i < node.attributes().size(); i++) {
            characters += node.attributes().get(i).text().length();
        }
    }

    /** Its share of the nearer limit of a record; 1 is that limit. */
    double share() {
        return Math.max((double) nodes / Limit.XML_NODES.maximum(), (double) characters / Limit.RECORD.maximum());
    }

    /** Refuses a size past the limits, with this remedy. */
    void check(String hint) {
        if (nodes > Limit.XML_NODES.maximum() || characters > Limit.RECORD.maximum()) {
            UnlocatedProblem limit = (nodes > Limit.XML_NODES.maximum() ? Limit.XML_NODES : Limit.RECORD).exceeded();
            throw new UnlocatedProblem(limit.code(), limit.problem(), hint);
        }
    }
}
