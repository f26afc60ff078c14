package io.crmpath.generate;

import static io.crmpath.testing.Fixtures.BASE;
import static java.util.Objects.requireNonNull;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.dataformat.yaml.YAMLMapper;
import io.crmpath.Models;
import io.crmpath.cli.Run;
import io.crmpath.internal.author.generate.Queries;
import io.crmpath.internal.author.generate.Selection;
import io.crmpath.internal.author.generate.researchspace.ResearchSpaceFields;
import io.crmpath.internal.base.option.Options;
import io.crmpath.internal.model.plan.Plan;
import io.crmpath.internal.model.plan.Slot;
import io.crmpath.internal.value.cell.TextCell;
import io.crmpath.model.ReferenceModel;
import io.crmpath.output.Format;
import io.crmpath.testing.Fixtures;
import io.crmpath.testing.Graphs;
import io.crmpath.testing.PublicFiles;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.apache.jena.graph.Graph;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.NodeFactory;
import org.apache.jena.sparql.core.DatasetGraphFactory;
import org.apache.jena.sparql.exec.QueryExec;
import org.apache.jena.sparql.exec.UpdateExec;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class ResearchSpaceTest {
    private static final Node GROUP = NodeFactory.createURI(BASE + "group/a");

    @TempDir
    Path folder;

    /** The generated file, whose queries run as ResearchSpace runs them: with its prefixes, and the variables replaced. */
    private record Definitions(String prefixes, Map<String, Map<String, String>> queries) {
        static Definitions of(ReferenceModel model) {
            JsonNode file = yaml(Generator.of(model).researchSpaceFields());
            StringBuilder prefixes = new StringBuilder();
            file.get("namespaces")
                    .properties()
                    .forEach(space -> prefixes.append("PREFIX %s: <%s>\n"
                            .formatted(space.getKey(), space.getValue().asText())));
            Map<String, Map<String, String>> queries = new LinkedHashMap<>();
            for (JsonNode field : file.get("fields")) {
                Map<String, String> own = new HashMap<>();
                field.get("queries")
                        .forEach(query -> query.properties()
                                .forEach(kind ->
                                        own.put(kind.getKey(), kind.getValue().asText())));
                assertThat(queries.put(field.get("id").asText(), own)).isNull();
            }
            return new Definitions(prefixes.toString(), queries);
        }

        String query(String id, String kind) {
            return prefixes + requireNonNull(queries.get(id), id).get(kind);
        }

        List<Node> select(Graph graph, Node subject, String id) {
            try (QueryExec execution = QueryExec.graph(graph)
                    .query(query(id, "select"))
                    .substitution("subject", subject)
                    .build()) {
                return execution.select().stream().map(row -> row.get("value")).toList();
            }
        }

        void update(String kind, Graph graph, Node subject, String id, Node value) {
            UpdateExec.dataset(DatasetGraphFactory.wrap(graph))
                    .update(query(id, kind))
                    .substitution("subject", subject)
                    .substitution("value", value)
                    .execute();
        }
    }

    private static JsonNode yaml(String text) {
        try {
            return new YAMLMapper().readTree(text);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    static Stream<String> models() {
        return Models.bundledNames().stream();
    }

    private static Node valueOf(Slot slot, String text) {
        return slot.reader()
                .read(new TextCell(text), Options.NONE, warning -> {})
                .node();
    }

    private static String id(Slot slot) {
        return slot.key().replace('/', '-');
    }

    private static Node text(String text) {
        return NodeFactory.createLiteralString(text);
    }

    private static void assertSampleIsSelected(ReferenceModel model) {
        Definitions definitions = Definitions.of(model);
        Plan plan = Plan.withoutBase(model);
        Generator generator = Generator.of(model);
        Graph sample = Graphs.parse(generator.sample(Format.NTRIPLES), Format.NTRIPLES);
        Node subject = NodeFactory.createURI(BASE + model.segment() + "/example");
        generator.sampleRecord().forEach((key, value) -> {
            if (!key.equals("id")) {
                Queries.valueSlots(plan.key(key).slot())
                        .map(slot -> slot.form() == Slot.Form.NODE_OR_LABEL
                                ? slot.subfields().label()
                                : slot)
                        .forEach(slot -> assertThat(definitions.select(sample, subject, id(slot)))
                                .as(id(slot))
                                .contains(valueOf(slot, value.toString())));
            }
        });
    }

    private static void assertInsertedValuesComeBackAndGo(ReferenceModel model) {
        Definitions definitions = Definitions.of(model);
        Node subject = NodeFactory.createURI(BASE + model.segment() + "/a");
        List<Slot> slots = ResearchSpaceFields.slots(new Selection(Plan.withoutBase(model), model.fields(), ""));
        assertThat(slots)
                .map(ResearchSpaceTest::id)
                .containsExactlyElementsOf(definitions.queries().keySet());
        for (Slot slot : slots) {
            Node value = valueOf(slot, slot.last().to() == null ? slot.sample("x") : "https://other.example/x");
            Graph graph = Graphs.empty();
            definitions.update("insert", graph, subject, id(slot), value);
            assertThat(definitions.select(graph, subject, id(slot)))
                    .as(id(slot))
                    .contains(value)
                    .hasSize(slot.fixed() && slot.path().size() > 1 ? 2 : 1);
            definitions.update("delete", graph, subject, id(slot), value);
            assertThat(definitions.select(graph, subject, id(slot)))
                    .as(id(slot))
                    .doesNotContain(value);
        }
    }

    @ParameterizedTest
    @MethodSource("models")
    void selectGivesTheValuesOfTheSample(String name) {
        assertSampleIsSelected(Models.bundled(name));
    }

    @ParameterizedTest
    @MethodSource("models")
    void whatIsInsertedIsSelectedUntilItIsDeleted(String name) {
        assertInsertedValuesComeBackAndGo(Models.bundled(name));
    }

    @Test
    void aModelsTextStaysText() {
        for (ReferenceModel model : List.of(GeneratorTest.hostileModel(folder), X3mlTest.settingModel(folder))) {
            assertSampleIsSelected(model);
            assertInsertedValuesComeBackAndGo(model);
        }
        JsonNode seat = yaml(Generator.of(GeneratorTest.hostileModel(folder))
                        .field("seat")
                        .researchSpaceFields())
                .get("fields")
                .get(0);
        assertThat(seat.get("label").asText()).isEqualTo(GeneratorTest.HOSTILE);
    }

    @Test
    void insertsAndEditsGiveTheGraphOfTheRecord() {
        Definitions definitions = Definitions.of(Models.bundled("group"));
        Graph graph = Graphs.turtle("<group/a> a E74 .");
        definitions.update("insert", graph, GROUP, "name", text("Bren"));
        definitions.update("insert", graph, GROUP, "name_language", NodeFactory.createURI("https://other.example/de"));
        definitions.update("insert", graph, GROUP, "name", text("Berne"));
        definitions.update("delete", graph, GROUP, "name", text("Bren"));
        definitions.update("insert", graph, GROUP, "name", text("Bern"));
        definitions.update("insert", graph, GROUP, "formation_location", NodeFactory.createURI(BASE + "place/p"));
        definitions.update("insert", graph, GROUP, "formation_timespan-label", text("early"));
        definitions.update("insert", graph, GROUP, "citation", text("c"));
        Graph own = Fixtures.mapper("group").toModel(Fixtures.record("""
                {"id": "a", "name": "Bern", "name_language": "https://other.example/de", "name[2]": "Berne",
                 "formation_location": "p", "formation_timespan/label": "early", "citation": "c"}""")).getGraph();
        Graphs.assertIsomorphic(Graphs.blank(graph, Graphs::isInner), Graphs.blank(own, Graphs::isInner));
        assertThat(definitions.select(graph, GROUP, "statement")).isEmpty();
    }

    @Test
    void aPathThatCannotBeInsertedIsNamed() {
        assertThat(Run.of("generate researchspace --model group-v1 --field member_end_latest")
                        .result())
                .contains("# Not inserted", "->P145->");
    }

    @PublicFiles
    @Test
    void hasTheSettingsOfAPublishedFile() {
        JsonNode published =
                yaml(Fixtures.read(Fixtures.shared("formats/researchspace/sari-itten-fieldDefinitions.yml")));
        JsonNode own = yaml(Generator.of(Models.bundled("period")).researchSpaceFields());
        assertThat(own.fieldNames()).toIterable().containsExactlyElementsOf(published::fieldNames);
        assertThat(own.get("container").asText())
                .isEqualTo(published.get("container").asText());
        own.get("fields")
                .forEach(field -> assertThat(field.fieldNames())
                        .toIterable()
                        .containsAll(published.get("fields").get(0)::fieldNames));
    }
}
