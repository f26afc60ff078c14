package io.crmpath.internal.read.xml;

import static io.crmpath.internal.base.text.Words.quote;
import static java.util.Objects.requireNonNull;

import io.crmpath.diagnostic.Code;
import io.crmpath.internal.base.problem.UnlocatedProblem;
import io.crmpath.internal.read.xpath.StreamPattern;
import io.crmpath.internal.read.xpath.XmlNode;
import io.crmpath.internal.read.xpath.XmlPath;
import java.util.List;

/**
 * Tells which elements are records. It decides in two steps: at a start tag whether the element must be read whole, and
 * after the end tag which of the elements so marked are records.
 */
interface Selector {
    /** The root is the one record. */
    Selector ROOT = new Selector() {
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

    /** The records among a candidate that is complete, and those inside it. */
    List<XmlNode> choose(List<XmlNode> candidates);

    /** Whether it had to give up streaming. */
    default boolean holdsDocument() {
        return false;
    }

    static Selector of(XmlPath path) {
        return StreamPattern.of(path).<Selector>map(Streamed::new).orElseGet(() -> new Whole(path));
    }

    private static boolean isRoot(XmlNode element) {
        return requireNonNull(element.parent()).parent() == null;
    }

    record Streamed(StreamPattern pattern) implements Selector {
        @Override
        public boolean isCandidate(XmlNode element) {
            return pattern.mayMatch(element);
        }

        @Override
        public List<XmlNode> choose(List<XmlNode> candidates) {
            return candidates.stream().filter(pattern::matches).toList();
        }
    }

    record Whole(XmlPath path) implements Selector {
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
        public boolean holdsDocument() {
            return true;
        }
    }
}
