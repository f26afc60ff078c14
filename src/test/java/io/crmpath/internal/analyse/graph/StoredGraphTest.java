package io.crmpath.internal.analyse.graph;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.jena.datatypes.xsd.XSDDatatype;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.NodeFactory;
import org.apache.jena.graph.Triple;
import org.junit.jupiter.api.Test;

class StoredGraphTest {
    private static final Node P = NodeFactory.createURI("urn:p");

    private static List<Triple> triples(StoredGraph graph) {
        return IntStream.range(0, graph.size())
                .mapToObj(i -> Triple.create(
                        graph.node(graph.subject(i)), graph.node(graph.predicate(i)), graph.node(graph.object(i))))
                .toList();
    }

    @Test
    void termsWithOneTextStayApart() {
        List<Triple> given = Stream.of(
                        NodeFactory.createURI("1"),
                        NodeFactory.createBlankNode("1"),
                        NodeFactory.createLiteralString("1"),
                        NodeFactory.createLiteralDT("1", XSDDatatype.XSDinteger),
                        NodeFactory.createLiteralDT("01", XSDDatatype.XSDinteger),
                        NodeFactory.createLiteralDT("1", XSDDatatype.XSDdateTime),
                        NodeFactory.createLiteralLang("1", "ar"),
                        NodeFactory.createLiteralLang("1", "de"),
                        NodeFactory.createLiteralDirLang("1", "ar", "rtl"),
                        NodeFactory.createLiteralString("\uD800"),
                        NodeFactory.createLiteralString("?"),
                        NodeFactory.createLiteralString(""),
                        NodeFactory.createTripleTerm(P, P, P),
                        NodeFactory.createTripleTerm(P, P, NodeFactory.createLiteralString("1")))
                .map(object -> Triple.create(P, P, object))
                .toList();

        StoredGraph graph = new StoredGraph(given::forEach);

        assertThat(triples(graph)).containsExactlyInAnyOrderElementsOf(given);
        assertThat(given)
                .allMatch(triple -> graph.node(
                                graph.find(triple.getObject()).orElseThrow().id())
                        .equals(triple.getObject()));
        assertThat(graph.find(NodeFactory.createLiteralLang("1", "fr"))).isEmpty();
    }

    @Test
    void eachTripleIsKeptOnceWhateverTheOrder() {
        Random random = new Random(2);
        List<Triple> given = Stream.generate(() -> Triple.create(
                        NodeFactory.createURI("urn:" + "s".repeat(300) + random.nextInt(10_000)),
                        P,
                        NodeFactory.createLiteralString("o" + random.nextInt(4))))
                .limit(60_000)
                .toList();

        List<Triple> stored = triples(new StoredGraph(given::forEach));

        assertThat(Set.copyOf(stored).equals(Set.copyOf(given))).isTrue();
        assertThat(stored.size()).isEqualTo(Set.copyOf(given).size());
    }

    @Test
    void aHubGivesOnlyTheWantedLinks() {
        Node wanted = NodeFactory.createURI("urn:p3");
        StoredGraph graph = new StoredGraph(sink -> IntStream.range(0, 700)
                .forEach(i -> sink.accept(
                        Triple.create(P, NodeFactory.createURI("urn:p" + i % 7), NodeFactory.createURI("urn:o" + i)))));

        assertThat(graph.links(graph.find(P).orElseThrow().id(), wanted::equals))
                .hasSize(100)
                .allMatch(link -> link.predicate().equals(wanted));
    }
}
