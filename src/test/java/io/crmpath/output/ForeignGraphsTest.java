package io.crmpath.output;

import static io.crmpath.testing.Fixtures.BASE;
import static io.crmpath.testing.Fixtures.brief;
import static io.crmpath.testing.Fixtures.problemsOf;
import static io.crmpath.testing.Fixtures.text;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import io.crmpath.internal.ontology.Namespaces;
import io.crmpath.testing.Graphs;
import java.io.ByteArrayOutputStream;
import java.util.List;
import java.util.Random;
import java.util.function.Consumer;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.jena.graph.Graph;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.NodeFactory;
import org.apache.jena.graph.Triple;
import org.apache.jena.riot.Lang;
import org.apache.jena.riot.RDFWriter;
import org.apache.jena.riot.system.StreamRDF;
import org.apache.jena.riot.system.StreamRDFWriter;
import org.apache.jena.sparql.core.Quad;
import org.apache.jena.vocabulary.RDFS;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The Linked Art writer, fed graphs that crmpath did not make. */
class ForeignGraphsTest {
    private static String written(Graph graph) {
        return RDFWriter.source(graph).format(LinkedArtLang.FORMAT).asString();
    }

    /** Each line is parsed on its own, so a blank node that two lines shared would come back as two. */
    private static void assertComesBack(Graph graph) {
        Graph back = Graphs.empty();
        written(graph)
                .lines()
                .forEach(line -> Graphs.parse(line, Lang.JSONLD).stream().forEach(back::add));
        Graphs.assertIsomorphic(back, graph);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "<a> a E74 ; P74 _:p . <b> a E74 ; P74 _:p ; rdfs:label 'b' . _:p a E53 ; rdfs:label 'Ulm' .",
                "<a> P74 _:p . <b> P74 _:p .",
                "<a> P2 <c> . <b> P2 <c> . <c> a E55 ; P1 [ P190 'shared concept' ] .",
                "_:a P107 _:b . _:b P107 _:a . [] P107 _:b ; a [ rdfs:label 'a class' ] .",
                "<a> rdfs:label 'نور'@ar--rtl, 'light'@en--ltr, 'Licht'@de, 'a'@zh-Hant-TW, 'b'@de-CH-1901, 'c'@en-x-old, 'd'@es-419 ; P90 1.50, 1e3, true ; rdf:type 'no class' ."
            })
    void aGraphComesBack(String turtle) {
        assertComesBack(Graphs.turtle(turtle));
    }

    @Test
    void seededRandomGraphsComeBack() {
        Random random = new Random(9);
        for (int round = 0; round < 40; round++) {
            Supplier<String> node =
                    () -> (random.nextBoolean() ? "_:b%d" : "<n%d>").replace("%d", Integer.toString(random.nextInt(5)));
            assertComesBack(Graphs.turtle(Stream.generate(() -> node.get()
                            + List.of(" a ", " P2 ", " P107 ", " rdfs:label ").get(random.nextInt(4))
                            + (random.nextInt(5) == 0 ? "'text'" : node.get()) + " .")
                    .limit(1 + random.nextInt(12))
                    .collect(joining("\n"))));
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"<n%d>", "_:n%d"})
    void aLongChainComesBack(String node) {
        IntFunction<String> numbered = i -> node.replace("%d", Integer.toString(i));
        assertComesBack(Graphs.turtle(IntStream.range(0, 3_000)
                .mapToObj(i -> numbered.apply(i) + " P9 " + numbered.apply(i + 1) + " ; rdfs:label '" + i + "' .")
                .collect(joining("\n"))));
    }

    @Test
    void whatJsonLdCannotHoldIsRefused() {
        Node iri = NodeFactory.createURI(BASE + "a");
        Node text = NodeFactory.createLiteralString("text");
        assertThat(List.of(
                        Triple.create(iri, iri, NodeFactory.createTripleTerm(iri, iri, iri)),
                        Triple.create(text, iri, iri),
                        Triple.create(iri, iri, NodeFactory.createURI(BASE + "a[1]")),
                        Triple.create(iri, iri, NodeFactory.createURI(BASE + "%zz")),
                        Triple.create(iri, iri, NodeFactory.createLiteralLang("z", "i-klingon")),
                        Triple.create(iri, iri, NodeFactory.createLiteralLang("z", "en-a")),
                        Triple.create(iri, iri, NodeFactory.createLiteralString("abc\uD83D")),
                        Triple.create(
                                iri,
                                iri,
                                NodeFactory.createLiteralDT(
                                        "z", NodeFactory.getType("https://www.w3.org/ns/i18n#ar_rtl"))),
                        Triple.create(iri, NodeFactory.createBlankNode(), iri),
                        Triple.create(iri, iri, NodeFactory.createURI("relative")),
                        Triple.create(iri, iri, NodeFactory.createURI("crm:E1"))))
                .allSatisfy(triple -> {
                    Graph graph = Graphs.empty();
                    graph.add(triple);
                    assertThat(brief(problemsOf(() -> written(graph)))).containsExactly("0 not-in-linked-art");
                });
    }

    @Test
    void aBlankNodeInTwoStreamedGraphsIsRefused() {
        StreamRDF writer = StreamRDFWriter.getWriterStream(new ByteArrayOutputStream(), LinkedArtLang.FORMAT);
        Node blank = NodeFactory.createBlankNode();
        Consumer<String> send = name -> {
            Node entity = NodeFactory.createURI(BASE + name);
            writer.quad(Quad.create(entity, entity, RDFS.Nodes.seeAlso, blank));
        };
        send.accept("a");
        assertThat(brief(problemsOf(() -> send.accept("b")))).containsExactly("0 not-in-linked-art");
    }

    @Test
    void aDoubtfulIriInJsonLdIsReadAndNotDropped() {
        assertThat(Graphs.values(
                        Graphs.parse(
                                "{\"@id\": \"urn:x:a\", \"" + Namespaces.CRM
                                        + "P2_has_type\": {\"@id\": \"https://example.org/a b\"}}",
                                Lang.JSONLD),
                        "P2"))
                .containsExactly("https://example.org/a b");
    }
}
