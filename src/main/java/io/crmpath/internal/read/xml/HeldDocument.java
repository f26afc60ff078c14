package io.crmpath.internal.read.xml;

import static io.crmpath.internal.base.text.Words.quote;

import io.crmpath.diagnostic.Code;
import io.crmpath.internal.base.problem.UnlocatedProblem;
import io.crmpath.internal.read.xpath.Reach;
import io.crmpath.internal.read.xpath.XmlNode;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/**
 * For a mapping that reads elements outside its records. The records wait until the document ends, so that every XPath
 * has its exact meaning. If the document proves too large for that, the earliest leave with a copy of what is read around
 * them, and an element that they should have seen is refused if it comes later.
 */
final class HeldDocument {
    static final String REMEDY = "the mapping reads outside its records, so more of the file is held than fits: let"
            + " `records` select the element that has all that is read, with `each` inside it, or join the file to itself";

    private static final double FULL = 0.4;
    private static final double RELIEVED = 0.2;

    private final XmlNode document;
    private final Reach reach;
    private final Deque<XmlNode> waiting = new ArrayDeque<>();

    /** The elements that are or hold a record, and have not left. */
    private final Set<XmlNode> holders = new HashSet<>();

    /** The open elements from which records have left. */
    private final Set<XmlNode> left = new HashSet<>();

    private Size size = new Size();
    private double nextRelief = FULL;

    HeldDocument(XmlNode document, Reach reach) {
        this.document = document;
        this.reach = reach;
    }

    /** Notes a node that has been added to the document. */
    void add(XmlNode node) {
        size.add(node);
        if (node.isElement() && reach.laterNames().contains(node.name().local()) && left.contains(node.parent())) {
            throw new UnlocatedProblem(
                    Code.LIMIT_EXCEEDED,
                    quote(node.path()) + " is read by records that came too long before it",
                    REMEDY);
        }
    }

    void closed(XmlNode element) {
        left.remove(element);
        size.check(REMEDY);
    }

    /** Takes the records of a complete element, and gives those that have to leave now. */
    List<XmlNode> hold(XmlNode complete, List<XmlNode> records) {
        waiting.addAll(records);
        XmlNode holder = records.isEmpty() ? null : complete;
        while (holder != null && holders.add(holder)) {
            holder = holder.parent();
        }
        if (size.share() < nextRelief || reach.isUnlimited()) {
            return List.of();
        }
        List<XmlNode> open = new ArrayList<>();
        for (XmlNode above = complete.parent(); above != null; above = above.parent()) {
            open.add(0, above);
        }
        List<XmlNode> leaving = new ArrayList<>();
        for (int depth = 0; depth < open.size() && size.share() > RELIEVED && relieve(open, depth, leaving); depth++) {
            size = Size.of(document);
        }
        nextRelief = Math.max(FULL, size.share() + RELIEVED);
        return leaving;
    }

    /** The records that remain at the end of the document. */
    Collection<XmlNode> rest() {
        return waiting;
    }

    /** Takes the complete children out of an open element, except those that are read. False if records are read too. */
    private boolean relieve(List<XmlNode> open, int depth, List<XmlNode> leaving) {
        XmlNode parent = open.get(depth);
        XmlNode stillOpen = depth + 1 < open.size() ? open.get(depth + 1) : null;
        List<XmlNode> withRecords = parent.children().stream()
                .filter(child -> holders.contains(child) && !child.equals(stillOpen))
                .toList();
        if (!withRecords.isEmpty()) {
            if (withRecords.stream().anyMatch(reach::includes) || (stillOpen != null && reach.includes(stillOpen))) {
                return false;
            }
            reach.surround(parent, withRecords);
            left.addAll(open.subList(0, depth + 1));
            withRecords.forEach(child -> child.visit(holders::remove));
            while (!waiting.isEmpty() && (stillOpen == null || waiting.element().order() < stillOpen.order())) {
                leaving.add(waiting.remove());
            }
        }
        parent.keepOnly(child -> child.equals(stillOpen) || reach.includes(child));
        return true;
    }
}
