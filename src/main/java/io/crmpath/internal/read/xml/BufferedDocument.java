package io.crmpath.internal.read.xml;

import static io.crmpath.internal.base.text.MessageText.quote;

import io.crmpath.diagnostic.Code;
import io.crmpath.internal.base.problem.UnlocatedProblem;
import io.crmpath.internal.read.xpath.OuterElements;
import io.crmpath.internal.read.xpath.XmlNode;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/**
 * Buffers a document for a mapping that reads elements outside its records. The records wait until the document ends,
 * so that every XPath has its exact meaning. If the document grows too large, the earliest records are released with a
 * copy of the outer elements that the mapping reads. If an element that those records should have seen comes later,
 * reading fails.
 */
final class BufferedDocument {
    static final String HINT = "the mapping reads outside its records, so too much of the file must stay in memory: let"
            + " `records` select the element that has all that is read, with `each` inside it, or join the file to itself";

    private static final double HIGH_WATERMARK = 0.4;
    private static final double LOW_WATERMARK = 0.2;

    private final XmlNode document;
    private final OuterElements outerElements;
    private final Deque<XmlNode> waiting = new ArrayDeque<>();

    /** The elements that are or contain a record, and have not been released. */
    private final Set<XmlNode> recordContainers = new HashSet<>();

    /** The open elements from which records have been released. */
    private final Set<XmlNode> releasedFrom = new HashSet<>();

    private TreeSize size = new TreeSize();
    private double nextEviction = HIGH_WATERMARK;

    BufferedDocument(XmlNode document, OuterElements outerElements) {
        this.document = document;
        this.outerElements = outerElements;
    }

    /** Registers a node that has been added to the document. */
    void add(XmlNode node) {
        size.add(node);
        if (node.isElement()
                && outerElements.laterNames().contains(node.name().local())
                && releasedFrom.contains(node.parent())) {
            throw new UnlocatedProblem(
                    Code.LIMIT_EXCEEDED, quote(node.path()) + " is read by records that came too long before it", HINT);
        }
    }

    void closed(XmlNode element) {
        releasedFrom.remove(element);
        size.check(HINT);
    }

    /** Buffers the records of a complete element, and returns the records that must be released now. */
    List<XmlNode> addRecords(XmlNode complete, List<XmlNode> records) {
        waiting.addAll(records);
        XmlNode container = records.isEmpty() ? null : complete;
        while (container != null && recordContainers.add(container)) {
            container = container.parent();
        }
        if (size.fractionOfLimit() < nextEviction || outerElements.isUnlimited()) {
            return List.of();
        }
        List<XmlNode> open = new ArrayList<>();
        for (XmlNode ancestor = complete.parent(); ancestor != null; ancestor = ancestor.parent()) {
            open.add(0, ancestor);
        }
        List<XmlNode> released = new ArrayList<>();
        for (int depth = 0;
                depth < open.size() && size.fractionOfLimit() > LOW_WATERMARK && evict(open, depth, released);
                depth++) {
            size = TreeSize.of(document);
        }
        nextEviction = Math.max(HIGH_WATERMARK, size.fractionOfLimit() + LOW_WATERMARK);
        return released;
    }

    /** The records that remain at the end of the document. */
    Collection<XmlNode> remainingRecords() {
        return waiting;
    }

    /**
     * Evicts the complete children of an open element, except those that the mapping reads as outer elements. Returns
     * false, and evicts nothing, if those include a child that is or contains a record.
     */
    private boolean evict(List<XmlNode> open, int depth, List<XmlNode> released) {
        XmlNode parent = open.get(depth);
        XmlNode stillOpen = depth + 1 < open.size() ? open.get(depth + 1) : null;
        List<XmlNode> withRecords = parent.children().stream()
                .filter(child -> recordContainers.contains(child) && !child.equals(stillOpen))
                .toList();
        if (!withRecords.isEmpty()) {
            if (withRecords.stream().anyMatch(outerElements::includes)
                    || (stillOpen != null && outerElements.includes(stillOpen))) {
                return false;
            }
            outerElements.wrapInAncestors(parent, withRecords);
            releasedFrom.addAll(open.subList(0, depth + 1));
            withRecords.forEach(child -> child.visit(recordContainers::remove));
            while (!waiting.isEmpty() && (stillOpen == null || waiting.element().order() < stillOpen.order())) {
                released.add(waiting.remove());
            }
        }
        parent.retainChildren(child -> child.equals(stillOpen) || outerElements.includes(child));
        return true;
    }
}
