package io.crmpath.output;

import static io.crmpath.testing.Fixtures.mapper;
import static io.crmpath.testing.Fixtures.read;
import static io.crmpath.testing.Fixtures.shared;
import static io.crmpath.testing.Fixtures.text;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import io.crmpath.input.Input;
import io.crmpath.internal.ontology.Namespaces;
import io.crmpath.testing.Graphs;
import io.crmpath.testing.PublicFiles;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.apache.jena.graph.Graph;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.NodeFactory;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * The three samples on the Period model's published page. The page shows a time-span with nothing on it, which crmpath
 * never writes, so the dates are set aside before comparing.
 */
class PeriodSamplesTest {
    private static final List<Map<String, String>> RECORDS = List.of(
            Map.of(
                    "id",
                    "p",
                    "LAF.6",
                    "Name_string_value",
                    "LAF.11",
                    "urn:t:1",
                    "LAF.10",
                    "Identifier_value_content",
                    "LAF.9",
                    "urn:t:2"),
            Map.of("id", "p", "LAF.177/LAF.25", "1600"),
            Map.of("id", "p", "PMAF.83", "d", "PMAF.84", "urn:t:1"));
    private static final List<String> GRAPHS = List.of(
            "[] a E4 ; P2 [ a E55 ] ; P1 [ a E33_E41 ; P190 \"Name_string_value\" ], [ a E42 ; P190 \"Identifier_value_content\" ; P2 [ a E55 ] ] .",
            "[] a E4 ; P4 [ a E52 ] .",
            "[] a E4 ; P02i [ a PC67 ; P01 [ a D1 ] ; P67.1 [ a E55 ] ] .");
    private static final List<Set<String>> TERMS = List.of(
            Set.of(
                    "Period classified_as:ARRAY identified_by:ARRAY",
                    "Name content:STRING",
                    "Identifier classified_as:ARRAY content:STRING",
                    "Type"),
            Set.of("Period timespan:STRING", "TimeSpan"),
            Set.of(
                    "Period crm:P02i_is_range_of:OBJECT",
                    "crm:PC67_refers_to crm:P01_has_domain:OBJECT crm:P67.1_has_type:OBJECT",
                    "DigitalObject",
                    "Type"));

    private static String output(int sample, Format format) {
        return text(mapper("period").read(Input.of(List.of(RECORDS.get(sample)))), format);
    }

    private static Graph anonymous(Graph graph) {
        graph.remove(Node.ANY, NodeFactory.createURI(Namespaces.CRM + "P82a_begin_of_the_begin"), Node.ANY);
        return Graphs.blank(graph, iri -> graph.contains(NodeFactory.createURI(iri), Node.ANY, Node.ANY));
    }

    /** Each node's type, with its other members and their JSON kinds. */
    private static Set<String> terms(String json) throws IOException {
        JsonNode document = new ObjectMapper().readTree(json);
        assertThat(document.get("@context").asText()).isEqualTo("https://linked.art/ns/v1/linked-art.json");
        return document.get("@graph")
                .valueStream()
                .map(node -> node.get("type").asText()
                        + node.propertyStream()
                                .filter(member -> !Set.of("id", "type", "begin_of_the_begin")
                                        .contains(member.getKey()))
                                .map(member -> " " + member.getKey() + ":"
                                        + member.getValue().getNodeType())
                                .sorted()
                                .collect(joining()))
                .collect(Collectors.toSet());
    }

    @ParameterizedTest
    @ValueSource(ints = {0, 1, 2})
    void areReproduced(int sample) throws IOException {
        Graphs.assertIsomorphic(
                anonymous(Graphs.parse(output(sample, Format.TURTLE), Format.TURTLE)),
                Graphs.turtle(GRAPHS.get(sample)));
        assertThat(terms(output(sample, Format.JSONLD))).isEqualTo(TERMS.get(sample));
    }

    @PublicFiles
    @ParameterizedTest
    @ValueSource(ints = {0, 1, 2})
    void areWhatThePageShows(int sample) throws IOException {
        MatchResult shown = Pattern.compile("(?ms)^(@prefix.*?)^(\\{\\s*\"@context.*?^]\\s*})")
                .matcher(read(shared("spec/period-PMA.txt")))
                .results()
                .toList()
                .get(sample);
        Graphs.assertIsomorphic(
                anonymous(Graphs.turtle(shown.group(1).replace("crm:D1_", "crmdig:D1_"))),
                Graphs.turtle(GRAPHS.get(sample)));
        assertThat(terms(shown.group(2).replace("crm:D1_Digital_Object", "DigitalObject")))
                .isEqualTo(TERMS.get(sample));
    }
}
