package io.crmpath.internal.read.xml;

import io.crmpath.internal.base.problem.Limit;
import io.crmpath.internal.base.problem.UnlocatedProblem;
import io.crmpath.internal.read.xpath.XmlNode;

/** How much of a document is in memory. */
final class TreeSize {
    private long nodes;
    private long characters;

    static TreeSize of(XmlNode tree) {
        TreeSize size = new TreeSize();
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

    /** The size as a fraction of the nearer of a record's two limits, nodes and characters. */
    double fractionOfLimit() {
        return Math.max((double) nodes / Limit.XML_NODES.maximum(), (double) characters / Limit.RECORD.maximum());
    }

    /** Throws, with this hint, if the size exceeds a limit. */
    void check(String hint) {
        if (nodes > Limit.XML_NODES.maximum() || characters > Limit.RECORD.maximum()) {
            UnlocatedProblem limit = (nodes > Limit.XML_NODES.maximum() ? Limit.XML_NODES : Limit.RECORD).exceeded();
            throw new UnlocatedProblem(limit.code(), limit.problem(), hint);
        }
    }
}
