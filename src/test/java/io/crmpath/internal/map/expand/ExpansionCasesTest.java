package io.crmpath.internal.map.expand;

import static io.crmpath.testing.Fixtures.list;
import static io.crmpath.testing.Fixtures.mapper;
import static io.crmpath.testing.Fixtures.record;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.dataformat.yaml.YAMLMapper;
import io.crmpath.diagnostic.CrmPathException;
import io.crmpath.diagnostic.Diagnostic;
import io.crmpath.testing.Graphs;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.apache.jena.graph.Graph;
import org.apache.jena.riot.system.StreamRDFLib;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;

/**
 * Runs the cases in src/test/resources/cases. Each is a model, a record, and the graph or the problems that it must
 * give. Inner nodes are blank in the expected graph; a surplus triple or problem fails as a missing one does.
 */
class ExpansionCasesTest {

    @TestFactory
    Stream<DynamicTest> cases() throws IOException {
        List<DynamicTest> tests = new ArrayList<>();
        for (Path file : list(Path.of("src/test/resources/cases"), ".yaml")) {
            for (JsonNode example : new YAMLMapper().readTree(file.toFile())) {
                tests.add(DynamicTest.dynamicTest(example.get("case").asText(), () -> check(example)));
            }
        }
        return tests.stream();
    }

    private static void check(JsonNode example) {
        Graph graph = Graphs.empty();
        List<Diagnostic> problems;
        try {
            problems = mapper(example.get("model").asText())
                    .expand(record(example.get("record").toString()), StreamRDFLib.graph(graph));
        } catch (CrmPathException e) {
            problems = e.diagnostics();
        }
        String name = example.get("case").asText();
        assertThat(problems.stream()
                        .map(problem ->
                                problem.code() + " " + problem.position().column()))
                .as(name)
                .containsExactlyInAnyOrderElementsOf(example.path("problems")
                        .valueStream()
                        .map(JsonNode::asText)
                        .toList());
        for (JsonNode words : example.path("says")) {
            assertThat(problems.toString()).as(name).contains(words.asText());
        }
        Graphs.assertShape(graph, example.path("graph").asText());
    }
}
