package io.crmpath.generate;

import static java.util.Objects.requireNonNull;
import static org.assertj.core.api.Assertions.assertThat;

import io.crmpath.internal.value.iri.IriSyntax;
import io.crmpath.testing.Graphs;
import java.io.StringReader;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.xpath.XPath;
import javax.xml.xpath.XPathConstants;
import javax.xml.xpath.XPathFactory;
import org.apache.jena.graph.Graph;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.NodeFactory;
import org.apache.jena.vocabulary.RDF;
import org.apache.jena.vocabulary.RDFS;
import org.jspecify.annotations.Nullable;
import org.w3c.dom.Element;
import org.w3c.dom.NodeList;
import org.xml.sax.InputSource;

/**
 * The graph that X3ML mappings describe for an input, found with the JDK's XPath. Like the X3ML engine, it remembers one value
 * for each source element and one for each variable of a domain, and refuses an empty argument.
 */
final class X3mlReading {
    private final XPath xpath = XPathFactory.newDefaultInstance().newXPath();
    private final Graph graph = Graphs.empty();
    private final Map<String, String> namespaces = new HashMap<>();
    private final Map<String, Element> generators = new HashMap<>();
    private final IdentityHashMap<Element, Map<String, Node>> remembered = new IdentityHashMap<>();

    private X3mlReading() {}

    static Graph graph(Map<String, String> files, String input) throws Exception {
        X3mlReading reading = new X3mlReading();
        Element x3ml = parse(files.get("mappings.x3ml"));
        children(child(x3ml, "namespaces"), "namespace")
                .forEach(space -> reading.namespaces.put(space.getAttribute("prefix"), space.getAttribute("uri")));
        children(parse(files.get("generator-policy.xml")), "generator")
                .forEach(generator -> reading.generators.put(generator.getAttribute("name"), generator));
        Element records = parse(input);
        for (Element mapping : children(child(x3ml, "mappings"), "mapping")) {
            reading.apply(mapping, records);
        }
        return reading.graph;
    }

    private void apply(Element mapping, Element records) throws Exception {
        for (Element domain : select(child(mapping, "domain", "source_node"), records)) {
            Node start = entity(child(mapping, "domain", "target_node", "entity"), domain, domain, true);
            for (Element link : children(mapping, "link")) {
                Element relation = child(link, "path", "source_relation", "relation");
                assertThat(child(link, "range", "source_node").getTextContent()).isEqualTo(relation.getTextContent());
                List<Element> properties = children(child(link, "path", "target_relation"), "relationship");
                List<Element> between = children(child(link, "path", "target_relation"), "entity");
                for (Element at : select(relation, domain)) {
                    Node from = start;
                    for (int i = 0; i < properties.size(); i++) {
                        boolean last = i == between.size();
                        Node to = entity(
                                last ? child(link, "range", "target_node", "entity") : between.get(i),
                                at,
                                domain,
                                last);
                        graph.add(from, term(properties.get(i)), to);
                        from = to;
                    }
                }
            }
        }
    }

    private Node entity(Element entity, Element at, Element domain, boolean isEnd) throws Exception {
        Node made = generate(child(entity, "instance_generator"), term(child(entity, "type")), at);
        String variable = entity.getAttribute("variable");
        Node node = !isEnd && variable.isEmpty()
                ? made
                : remembered
                        .computeIfAbsent(variable.isEmpty() ? at : domain, absent -> new HashMap<>())
                        .computeIfAbsent(variable, absent -> made);
        if (!node.isLiteral()) {
            children(entity, "type").forEach(type -> graph.add(node, RDF.Nodes.type, term(type)));
            for (Element label : children(entity, "label_generator")) {
                graph.add(node, RDFS.Nodes.label, generate(label, RDFS.Nodes.Literal, at));
            }
        }
        return node;
    }

    private Node generate(Element call, Node type, Element at) throws Exception {
        Map<String, String> arguments = new HashMap<>();
        for (Element argument : children(call, "arg")) {
            String text = argument.getTextContent();
            arguments.put(
                    argument.getAttribute("name"),
                    argument.getAttribute("type").equals("xpath")
                            ? xpath.evaluate(text, at).trim()
                            : text);
        }
        String text = arguments.get("text");
        if (call.getAttribute("name").equals("Literal")) {
            assertThat(text).isNotEmpty();
            return NodeFactory.createLiteralString(text);
        }
        Element generator = requireNonNull(generators.get(call.getAttribute("name")));
        if (!generator.hasAttribute("prefix")) {
            return switch (child(generator, "custom").getAttribute("generatorClass")) {
                case "gr.forth.URIorUUID" ->
                    requireNonNull(text).isEmpty() ? NodeFactory.createBlankNode() : NodeFactory.createURI(text);
                case "gr.forth.TypedLiteralGenerator" ->
                    NodeFactory.createLiteralDT(text, NodeFactory.getType(type.getURI()));
                default -> throw new AssertionError("an unknown generator");
            };
        }
        assertThat(arguments.values()).doesNotContain("");
        return NodeFactory.createURI(namespaces.get(generator.getAttribute("prefix"))
                + Pattern.compile("\\{(\\+?)(\\w+)}")
                        .matcher(child(generator, "pattern").getTextContent())
                        .replaceAll(part -> {
                            String value = requireNonNull(arguments.get(part.group(2)));
                            return Matcher.quoteReplacement(
                                    part.group(1).isEmpty() ? IriSyntax.encodeId(value) : value);
                        }));
    }

    private Node term(Element name) {
        String[] parts = name.getTextContent().split(":", 2);
        return NodeFactory.createURI(
                parts[1].startsWith("//")
                        ? name.getTextContent()
                        : requireNonNull(namespaces.get(parts[0])) + parts[1]);
    }

    private List<Element> select(Element expression, Element context) throws Exception {
        return elements((NodeList) xpath.evaluate(expression.getTextContent(), context, XPathConstants.NODESET));
    }

    static Element parse(@Nullable String xml) throws Exception {
        return DocumentBuilderFactory.newDefaultInstance()
                .newDocumentBuilder()
                .parse(new InputSource(new StringReader(requireNonNull(xml))))
                .getDocumentElement();
    }

    private static Element child(Element parent, String... names) {
        Element found = parent;
        for (String name : names) {
            found = children(found, name).get(0);
        }
        return found;
    }

    private static List<Element> children(Element parent, String name) {
        return elements(parent.getChildNodes()).stream()
                .filter(child -> child.getTagName().equals(name))
                .toList();
    }

    private static List<Element> elements(NodeList nodes) {
        return IntStream.range(0, nodes.getLength())
                .mapToObj(nodes::item)
                .filter(Element.class::isInstance)
                .map(Element.class::cast)
                .toList();
    }
}
