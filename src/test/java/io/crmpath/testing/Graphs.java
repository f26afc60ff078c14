package io.crmpath.testing;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import io.crmpath.internal.ontology.Namespaces;
import io.crmpath.internal.ontology.Ontology;
import io.crmpath.internal.ontology.rdf.RdfFile;
import io.crmpath.internal.write.linkedart.LinkedArtContext;
import io.crmpath.output.Format;
import java.io.ByteArrayInputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import org.apache.jena.graph.Graph;
import org.apache.jena.graph.GraphMemFactory;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.NodeFactory;
import org.apache.jena.graph.Triple;
import org.apache.jena.riot.Lang;
import org.apache.jena.riot.RDFWriter;

/** Reads and compares graphs. */
public final class Graphs {
    private static final Path PUBLISHED_CONTEXT = Fixtures.SHARED.resolve("vocab/linked-art/linked-art.json");
    private static final Pattern CODE =
            Pattern.compile("(?<![\\w:/\"<#.-])(E33_E41|[A-Z]{1,2}\\d+(?:\\.\\d)?[a-z]?)(?=[\\s,;\\]])");

    private Graphs() {}

    public static Graph empty() {
        return GraphMemFactory.createDefaultGraphSameTerm();
    }

    /** Turtle in which the known prefixes are declared, IRIs are relative to the base, and terms may be bare codes. */
    public static Graph turtle(String text) {
        String prefixes = Namespaces.KNOWN.entrySet().stream()
                .map(prefix -> "@prefix " + prefix.getKey() + ": <" + prefix.getValue() + "> .")
                .collect(joining(" "));
        String full = CODE.matcher(text)
                .replaceAll(code -> "<"
                        + Ontology.bundled().find(code.group()).orElseThrow().iri() + ">");
        return parse(prefixes + "@base <" + Fixtures.BASE + "> ." + full, Lang.TURTLE);
    }

    /** Reads with Jena, or with Titanium under the published context if that is at hand. Named graphs are merged. */
    public static Graph parse(String text, Lang lang) {
        Graph graph = empty();
        RdfFile.parse(
                new ByteArrayInputStream(text.getBytes(UTF_8)), lang, "output", RdfFile.into(graph), Graphs::context);
        return graph;
    }

    public static Graph parse(String text, Format format) {
        if (format == Format.LINKED_ART || format == Format.LINKED_ART_API) {
            return parse(text.lines().collect(joining(",", "[", "]")), Lang.JSONLD);
        }
        return parse(
                text,
                switch (format) {
                    case TURTLE -> Lang.TURTLE;
                    case NTRIPLES -> Lang.NTRIPLES;
                    case RDFXML -> Lang.RDFXML;
                    case TRIG -> Lang.TRIG;
                    case NQUADS -> Lang.NQUADS;
                    default -> Lang.JSONLD;
                });
    }

    public static Optional<String> context(String url) {
        return LinkedArtContext.bundled()
                .document(url)
                .map(own -> Files.exists(PUBLISHED_CONTEXT) ? Fixtures.read(PUBLISHED_CONTEXT) : own);
    }

    /** The graph with the nodes that pass the test made blank, so that their names no longer count. */
    public static Graph blank(Graph graph, Predicate<String> iris) {
        UnaryOperator<Node> hide =
                node -> node.isURI() && iris.test(node.getURI()) ? NodeFactory.createBlankNode(node.getURI()) : node;
        Graph result = empty();
        graph.stream()
                .forEach(triple -> result.add(
                        hide.apply(triple.getSubject()), triple.getPredicate(), hide.apply(triple.getObject())));
        return result;
    }

    /** Whether an IRI was minted for a node inside an entity. */
    public static boolean isInner(String iri) {
        return iri.matches(Pattern.quote(Fixtures.BASE) + "(?!concept/)[^/]+/[^/]+/.+");
    }

    /** Compares with Turtle in which the inner nodes are blank. */
    public static void assertShape(Graph actual, String expected) {
        assertIsomorphic(blank(actual, Graphs::isInner), turtle(expected));
    }

    public static void assertIsomorphic(Graph actual, Graph expected) {
        assertThat(actual.isIsomorphicWith(expected))
                .withFailMessage(() -> "expected\n"
                        + RDFWriter.source(expected).lang(Lang.TURTLE).asString() + "\nbut got\n"
                        + RDFWriter.source(actual).lang(Lang.TURTLE).asString())
                .isTrue();
    }

    /** AssertJ's own comparison of unordered elements takes quadratic time. */
    public static void assertSame(Graph actual, Graph expected) {
        assertThat(onlyIn(expected, actual)).as("missing triples").isEmpty();
        assertThat(onlyIn(actual, expected)).as("surplus triples").isEmpty();
    }

    private static List<Triple> onlyIn(Graph one, Graph other) {
        Set<Triple> others = other.find().toSet();
        return one.stream().filter(triple -> !others.contains(triple)).toList();
    }

    /** The IRIs or lexical forms of all objects of the property with this code or name, sorted. */
    public static List<String> values(Graph graph, String property) {
        Node predicate = NodeFactory.createURI(
                Ontology.bundled().find(property).orElseThrow().iri());
        return graph.stream(Node.ANY, predicate, Node.ANY)
                .map(Triple::getObject)
                .map(node -> node.isURI() ? node.getURI() : node.getLiteralLexicalForm())
                .sorted()
                .toList();
    }

    /** The formats that hold every triple. */
    public static Set<Format> wholeFormats() {
        return EnumSet.complementOf(EnumSet.of(Format.LINKED_ART_API));
    }
}
