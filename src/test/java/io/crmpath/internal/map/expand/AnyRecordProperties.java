package io.crmpath.internal.map.expand;

import static io.crmpath.testing.Fixtures.mapper;
import static io.crmpath.testing.Fixtures.text;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.crmpath.Mapper;
import io.crmpath.input.Input;
import io.crmpath.internal.ontology.Ontology;
import io.crmpath.ontology.Term;
import io.crmpath.output.Format;
import io.crmpath.run.Conversion;
import io.crmpath.testing.Graphs;
import io.crmpath.testing.RandomRecords;
import io.crmpath.testing.RandomRecords.Sample;
import java.io.ByteArrayOutputStream;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.apache.jena.graph.Graph;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.Triple;
import org.apache.jena.riot.Lang;
import org.apache.jena.riot.RDFParser;
import org.apache.jena.riot.system.StreamRDFWriter;
import org.apache.jena.sparql.core.Quad;
import org.apache.jena.vocabulary.RDF;

/** What holds for any record of any model. */
class AnyRecordProperties {
    private static final Ontology ONTOLOGY = Ontology.bundled();
    private static final Map<String, Term> DECLARED = ONTOLOGY.definitions().stream()
            .filter(term -> !term.retired())
            .map(ONTOLOGY::term)
            .collect(Collectors.toMap(Term::iri, term -> term));

    @Provide
    Arbitrary<Sample> samples() {
        return RandomRecords.samples();
    }

    private static Graph graphOf(Sample sample) {
        return mapper(sample.model()).toModel(sample.record()).getGraph();
    }

    private static List<Term> classes(Graph graph, Node node) {
        return graph.stream(node, RDF.Nodes.type, Node.ANY)
                .map(triple -> DECLARED.get(triple.getObject().getURI()))
                .toList();
    }

    @Property(tries = 400, seed = "1")
    void usesDeclaredTermsWithinTheirDomainsAndRanges(@ForAll("samples") Sample sample) {
        Graph graph = graphOf(sample);
        graph.stream().forEach(triple -> {
            if (triple.getPredicate().equals(RDF.Nodes.type)) {
                assertThat(DECLARED).containsKey(triple.getObject().getURI());
                return;
            }
            Term property = DECLARED.get(triple.getPredicate().getURI());
            assertThat(property).as("%s", triple).isNotNull();
            ONTOLOGY.domain(property)
                    .ifPresent(domain -> assertThat(classes(graph, triple.getSubject()))
                            .as("%s", triple)
                            .anyMatch(type -> ONTOLOGY.isA(type, domain)));
            ONTOLOGY.range(property)
                    .ifPresent(range -> assertThat(classes(graph, triple.getObject()))
                            .as("%s", triple)
                            .anyMatch(type -> ONTOLOGY.isA(type, range)));
            assertThat(!ONTOLOGY.takesLiteral(property) || triple.getObject().isLiteral())
                    .as("%s", triple)
                    .isTrue();
        });
    }

    @Property(tries = 400, seed = "2")
    void hasNoEmptyUntypedOrBlankNode(@ForAll("samples") Sample sample) {
        Graph graph = graphOf(sample);
        graph.stream()
                .filter(triple -> !triple.getPredicate().equals(RDF.Nodes.type))
                .map(Triple::getObject)
                .filter(node -> !node.isLiteral())
                .forEach(node -> {
                    assertThat(node.isURI()).isTrue();
                    assertThat(classes(graph, node)).as("%s", node).isNotEmpty();
                    assertThat(leadsToValue(graph, node, new HashSet<>()))
                            .as("%s", node)
                            .isTrue();
                });
    }

    private static boolean leadsToValue(Graph graph, Node node, Set<Node> seen) {
        return node.isLiteral()
                || !Graphs.isInner(node.getURI())
                || (seen.add(node)
                        && graph.stream(node, Node.ANY, Node.ANY)
                                .anyMatch(triple -> !triple.getPredicate().equals(RDF.Nodes.type)
                                        && leadsToValue(graph, triple.getObject(), seen)));
    }

    @Property(tries = 150, seed = "3")
    void readsBackThroughJenaInEveryFormat(@ForAll("samples") Sample sample) {
        Graph expected = graphOf(sample);
        for (Format format : Graphs.wholeFormats()) {
            Graphs.assertSame(
                    Graphs.parse(text(mapper(sample.model()).read(Input.of(List.of(sample.record()))), format), format),
                    expected);
        }
    }

    @Property(tries = 60, seed = "5")
    void ourWritersSayWhatJenasSay(@ForAll("samples") Sample sample) {
        Map.of(
                        Format.NTRIPLES,
                        Lang.NTRIPLES,
                        Format.NQUADS,
                        Lang.NQUADS,
                        Format.TURTLE,
                        Lang.TURTLE,
                        Format.TRIG,
                        Lang.TRIG)
                .forEach((format, lang) -> {
                    Conversion conversion = mapper(sample.model())
                            .read(Input.of(List.of(sample.record())))
                            .format(format);
                    ByteArrayOutputStream stock = new ByteArrayOutputStream();
                    conversion.writeTo(StreamRDFWriter.getWriterStream(stock, lang));

                    assertThat(quads(text(conversion, format), lang))
                            .isNotEmpty()
                            .isEqualTo(quads(stock.toString(UTF_8), lang));
                });
    }

    private static Set<Quad> quads(String text, Lang lang) {
        return RDFParser.fromString(text, lang).toDatasetGraph().stream().collect(Collectors.toSet());
    }

    @Property(tries = 150, seed = "4")
    void givesTheSameBytesInAnyOrderOfKeys(@ForAll("samples") Sample sample) {
        Mapper mapper = mapper(sample.model());
        Map<String, Object> reordered = new TreeMap<>(sample.record()).descendingMap();
        assertThat(text(mapper.read(Input.of(List.of(reordered))), Format.TURTLE))
                .isEqualTo(text(mapper.read(Input.of(List.of(sample.record()))), Format.TURTLE));
    }
}
