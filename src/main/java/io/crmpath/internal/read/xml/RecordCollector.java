package io.crmpath.internal.read.xml;

import static java.util.Objects.requireNonNull;

import io.crmpath.internal.read.xpath.OuterElements;
import io.crmpath.internal.read.xpath.XmlNode;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Builds the records of one document from parser events. Outside the records, it keeps only the {@link OuterElements}. */
final class RecordCollector implements XmlEvents.Listener {
    private static final int MAX_PATHS = 200;

    private final XmlNode document = XmlNode.document();
    private final RecordSelector selector;
    private final @Nullable BufferedDocument buffer;
    private final Consumer<XmlNode> records;

    /** The outermost open candidate, and then those inside it. */
    private final List<XmlNode> candidates = new ArrayList<>();

    private final Map<String, String> pathsByName = new LinkedHashMap<>();
    private XmlNode current = document;
    private TreeSize size = new TreeSize();
    private boolean found;

    RecordCollector(RecordSelector selector, OuterElements outerElements, Consumer<XmlNode> records) {
        this.selector = selector;
        this.buffer = outerElements.isEmpty() ? null : new BufferedDocument(document, outerElements);
        this.records = records;
    }

    @Override
    public void start(XmlNode element) {
        element.setParent(current);
        if (!found && pathsByName.size() < MAX_PATHS) {
            pathsByName.computeIfAbsent(element.name().local(), name -> element.path());
        }
        boolean candidate = selector.isCandidate(element);
        if (needsText() || (candidate && current.equals(document))) {
            current.add(element);
        }
        if (candidate) {
            size = candidates.isEmpty() ? new TreeSize() : size;
            candidates.add(element);
        }
        count(element);
        current = element;
    }

    @Override
    public boolean needsText() {
        return buffer != null || !candidates.isEmpty();
    }

    @Override
    public void text(XmlNode node) {
        if (!current.equals(document)) {
            current.add(node);
            count(node);
        }
    }

    private void count(XmlNode node) {
        if (buffer != null) {
            buffer.add(node);
        }
        if (!candidates.isEmpty()) {
            size.add(node);
            size.check(
                    selector.needsWholeDocument()
                            ? "this `records` needs the whole file, since it counts positions or looks into other elements: select by names and attributes, and use a `filter`"
                            : "let `records` select smaller elements, as in //item");
        }
    }

    @Override
    public void end() {
        XmlNode element = current;
        current = requireNonNull(element.parent());
        if (!candidates.isEmpty() && candidates.get(0).equals(element)) {
            List<XmlNode> chosen = selector.choose(List.copyOf(candidates));
            candidates.clear();
            found |= !chosen.isEmpty();
            (buffer == null ? chosen : buffer.addRecords(element, chosen)).forEach(records);
        }
        if (buffer != null) {
            buffer.closed(element);
            if (current.equals(document)) {
                buffer.remainingRecords().forEach(records);
            }
        }
    }

    boolean hasFound() {
        return found;
    }

    /** For each name that came before the first record, the path of its first element. */
    Map<String, String> pathsByName() {
        return pathsByName;
    }
}
