package io.crmpath.internal.read.xpath;

import static java.util.Objects.requireNonNullElse;
import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.jaxen.Context;
import org.jaxen.FunctionCallException;
import org.jaxen.FunctionContext;
import org.jaxen.XPathFunctionContext;
import org.jaxen.function.StringFunction;

/** The functions of XPath 1.0, and four more. None of them opens a file. */
final class PathFunctions {
    static final List<String> NAMES =
            List.of(("boolean ceiling concat contains count ends-with false floor id lang language"
                            + " last local-name name namespace-uri normalize-space not number position round starts-with string"
                            + " string-join string-length substring substring-after substring-before sum translate true without")
                    .split(" ", -1));

    static final FunctionContext ALL = all();

    private PathFunctions() {}

    private static FunctionContext all() {
        XPathFunctionContext functions = new XPathFunctionContext(false);
        functions.registerFunction(null, "language", PathFunctions::language);
        functions.registerFunction(null, "string-join", PathFunctions::join);
        functions.registerFunction(null, "ends-with", PathFunctions::endsWith);
        functions.registerFunction(null, "without", PathFunctions::without);
        return functions;
    }

    /** The {@code xml:lang} in effect for the context node, or for each of the given nodes. */
    private static Object language(Context context, List<?> arguments) throws FunctionCallException {
        Object given = arguments.isEmpty() ? context.getNodeSet() : arguments.get(0);
        if (arguments.size() > 1 || !(given instanceof List<?> nodes)) {
            throw new FunctionCallException("language() takes a path, or nothing");
        }
        return nodes.stream().map(node -> languageOf((XmlNode) node)).collect(Collectors.toCollection(ArrayList::new));
    }

    /**
     * Returns the language as a text node in the node's own position, so that a node without a language keeps its
     * position in a list.
     */
    private static XmlNode languageOf(XmlNode node) {
        String language = null;
        for (XmlNode at = node; at != null && language == null; at = at.parent()) {
            language = at.xmlAttribute("lang");
        }
        return XmlNode.text(requireNonNullElse(language, ""), node.line(), node.order());
    }

    private static Object join(Context context, List<?> arguments) throws FunctionCallException {
        if (arguments.size() != 2 || !(arguments.get(0) instanceof List<?> nodes)) {
            throw new FunctionCallException("string-join() takes a path and a separator");
        }
        return nodes.stream()
                .map(node -> XmlText.of((XmlNode) node))
                .filter(text -> !text.isBlank())
                .collect(joining(StringFunction.evaluate(arguments.get(1), context.getNavigator())));
    }

    private static Object endsWith(Context context, List<?> arguments) throws FunctionCallException {
        if (arguments.size() != 2) {
            throw new FunctionCallException("ends-with() takes two texts");
        }
        return StringFunction.evaluate(arguments.get(0), context.getNavigator())
                .endsWith(StringFunction.evaluate(arguments.get(1), context.getNavigator()));
    }

    /** The text of each node in the first argument, without that of the descendants in the second. */
    private static Object without(Context context, List<?> arguments) throws FunctionCallException {
        if (arguments.size() != 2
                || !(arguments.get(0) instanceof List<?> nodes)
                || !(arguments.get(1) instanceof List<?> parts)) {
            throw new FunctionCallException("without() takes two paths");
        }
        Set<?> leftOut = Set.copyOf(parts);
        return nodes.stream()
                .map(XmlNode.class::cast)
                .map(node -> XmlNode.text(XmlText.without(node, leftOut::contains), node.line(), node.order()))
                .collect(Collectors.toCollection(ArrayList::new));
    }
}
