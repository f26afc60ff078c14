package io.crmpath.internal.read.xml;

import static io.crmpath.internal.base.text.MessageText.quote;
import static java.util.Objects.requireNonNull;

import io.crmpath.diagnostic.Code;
import io.crmpath.internal.base.problem.UnlocatedProblem;
import io.crmpath.internal.read.xpath.StreamPattern;
import io.crmpath.internal.read.xpath.XmlNode;
import io.crmpath.internal.read.xpath.XmlPath;
import java.util.List;

/**
 * Decides which elements are records, in two steps. At a start tag it marks an element as a candidate, to be read in
 * full. After the end tag it decides which candidates are records.
 */
interface RecordSelector {
    /** The root is the one record. */
    RecordSelector ROOT = new RecordSelector() {
        @Override
        public boolean isCandidate(XmlNode element) {
            return isRoot(element);
        }

        @Override
        public List<XmlNode> choose(List<XmlNode> candidates) {
            return candidates;
        }
    };

    boolean isCandidate(XmlNode element);

    /** Picks the records from a complete candidate and the candidates nested in it. */
    List<XmlNode> choose(List<XmlNode> candidates);

    /** Whether this selector cannot stream, and needs the whole document in memory. */
    default boolean needsWholeDocument() {
        return false;
    }

    static RecordSelector of(XmlPath path) {
        return StreamPattern.of(path).<RecordSelector>map(Streamed::new).orElseGet(() -> new Whole(path));
    }

    private static boolean isRoot(XmlNode element) {
        return requireNonNull(element.parent()).parent() == null;
    }

    record Streamed(StreamPattern pattern) implements RecordSelector {
        @Override
        public boolean isCandidate(XmlNode element) {
            return pattern.mayMatch(element);
        }

        @Override
        public List<XmlNode> choose(List<XmlNode> candidates) {
            return candidates.stream().filter(pattern::matches).toList();
        }
    }

    record Whole(XmlPath path) implements RecordSelector {
        @Override
        public boolean isCandidate(XmlNode element) {
            return isRoot(element);
        }

        @Override
        public List<XmlNode> choose(List<XmlNode> candidates) {
            List<XmlNode> found = path.select(candidates.get(0).root());
            if (!found.stream().allMatch(XmlNode::isElement)) {
                throw new UnlocatedProblem(
                        Code.BAD_XPATH,
                        quote(path.toString()) + " selects more than elements",
                        "let `records` end at an element");
            }
            return found;
        }

        @Override
        public boolean needsWholeDocument() {
            return true;
        }
    }
}
