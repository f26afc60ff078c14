package io.crmpath.internal.map.column;

import static io.crmpath.internal.base.text.MessageText.quote;

import io.crmpath.diagnostic.Code;
import io.crmpath.internal.base.problem.UnlocatedProblem;
import io.crmpath.internal.base.text.MessageText;
import io.crmpath.internal.read.xpath.XmlNode;
import io.crmpath.internal.read.xpath.XmlPath;
import io.crmpath.internal.read.xpath.XmlText;
import io.crmpath.internal.value.cell.Origin;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;

/**
 * Warns where an XPath is valid, but probably does not give what the user meant.
 *
 * @param forOneNode the subpaths of which a function takes only the first node
 * @param narrower the elements to which the paired paths are restricted
 */
record XmlWarnings(XmlPath path, List<XmlPath> forOneNode, List<XmlPath> narrower) {

    static XmlWarnings of(XmlPath path, List<XmlPath> paired) {
        return new XmlWarnings(
                path,
                path.firstNodeOnlyPaths(),
                paired.stream()
                        .flatMap(other -> path.narrowedBy(other).stream())
                        .distinct()
                        .toList());
    }

    void check(XmlNode from, Consumer<UnlocatedProblem> warnings) {
        for (XmlPath operand : forOneNode) {
            if (operand.evaluate(from) instanceof List<?> nodes && nodes.size() > 1) {
                warnings.accept(UnlocatedProblem.warning(
                        Code.DOUBTFUL_XML,
                        quote(operand.toString()) + " has " + MessageText.count(nodes.size(), "value")
                                + ", and the expression takes only the first",
                        "loop over them with `each`, or add [1] if the first is meant"));
            }
        }
        for (XmlPath chosen : narrower) {
            Set<XmlNode> inside = new HashSet<>();
            chosen.select(from).forEach(element -> element.visit(inside::add));
            if (!path.select(from).stream().allMatch(node -> inside.contains(node.parent()))) {
                warnings.accept(UnlocatedProblem.warning(
                        Code.DOUBTFUL_XML,
                        "a value from outside " + quote(chosen.toString()) + " pairs with one from inside it",
                        "give both paths the same predicate, or loop over the elements with `each`"));
            }
        }
    }

    static void checkText(XmlNode node, Origin origin, Consumer<UnlocatedProblem> warnings) {
        XmlNode edited = XmlText.editedPart(node);
        if (edited != null) {
            warnings.accept(UnlocatedProblem.warning(
                            Code.DOUBTFUL_XML,
                            quote(XmlText.of(node)) + " has all text of "
                                    + quote(edited.name().local()) + ", which marks struck text or alternatives",
                            "leave out what is not meant, as in without(., .//del | .//sic)")
                    .from(origin));
        }
    }
}
