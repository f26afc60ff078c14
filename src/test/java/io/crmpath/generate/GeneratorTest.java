package io.crmpath.generate;

import static io.crmpath.testing.Fixtures.BASE;
import static io.crmpath.testing.Fixtures.brief;
import static io.crmpath.testing.Fixtures.convert;
import static io.crmpath.testing.Fixtures.input;
import static io.crmpath.testing.Fixtures.mapper;
import static io.crmpath.testing.Fixtures.report;
import static io.crmpath.testing.Fixtures.write;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.crmpath.Mapper;
import io.crmpath.Models;
import io.crmpath.extract.Extractor;
import io.crmpath.internal.base.option.Options;
import io.crmpath.internal.model.plan.Plan;
import io.crmpath.internal.model.plan.Slot;
import io.crmpath.internal.value.cell.JavaValues;
import io.crmpath.mapping.Mapping;
import io.crmpath.model.Field;
import io.crmpath.model.ReferenceModel;
import io.crmpath.output.Format;
import io.crmpath.testing.Fixtures;
import io.crmpath.testing.Graphs;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.apache.jena.graph.Graph;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.NodeFactory;
import org.apache.jena.query.QueryExecution;
import org.apache.jena.query.QuerySolution;
import org.apache.jena.query.ResultSet;
import org.apache.jena.rdf.model.ModelFactory;
import org.apache.jena.riot.Lang;
import org.apache.jena.shacl.ShaclValidator;
import org.apache.jena.vocabulary.RDFS;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

class GeneratorTest {
    /** Text that means something in HTML, Mermaid, SPARQL, Markdown and spreadsheets. */
    static final String HOSTILE = "=1+1 </td><script>document.title=1</script> \"]) |x| #35; `y` } {";

    @TempDir
    Path folder;

    static Stream<String> models() {
        return Models.bundledNames().stream();
    }

    static ReferenceModel hostileModel(Path folder) {
        return Models.load(write(folder, "hostile.yaml", """
                format: 1
                name: hostile
                title: &text '%1$s'
                description: *text
                credit: {authors: [*text], source: "javascript:alert(1)"}
                root: E74
                fields:
                  - {key: seat, id: *text, name: *text, description: *text, category: *text, erratum: {published: *text, reason: *text},
                     path: "->P74->E53[1]", along: '->P74->E53[1]->P2->E55[''%1$s'']'}
                  - {key: home, path: "->P74->E53[2]"}
                """.formatted(HOSTILE)));
    }

    private static List<String> answers(String query, Graph graph) {
        try (QueryExecution execution = QueryExecution.model(ModelFactory.createModelForGraph(graph))
                .query(query)
                .build()) {
            List<String> rows = new ArrayList<>();
            for (ResultSet results = execution.execSelect(); results.hasNext(); ) {
                QuerySolution row = results.next();
                Node value = row.get("value").asNode();
                // The sample's nation is a group with a type of its own.
                if (!row.get("entity").toString().endsWith("/national-affiliation")) {
                    rows.add(row.getLiteral("field").getString() + " "
                            + (value.isURI() ? value.getURI() : value.getLiteralLexicalForm()));
                }
            }
            return rows;
        }
    }

    @ParameterizedTest
    @MethodSource("models")
    void theSampleHasEveryFieldAndConformsInEveryFormat(String name) {
        ReferenceModel model = Models.bundled(name);
        Generator generator = Generator.of(model);
        Graph sample = mapper(name).toModel(generator.sampleRecord()).getGraph();
        assertThat(Extractor.of(model).extract(sample).counts())
                .filteredOn(count -> !count.key().equals("label"))
                .allMatch(count -> count.entities() == 1);
        assertThat(ShaclValidator.get().conforms(Graphs.parse(generator.shapes(), Lang.TURTLE), sample))
                .isTrue();
        for (Format format : Graphs.wholeFormats()) {
            Graphs.assertSame(Graphs.parse(generator.sample(format), format), sample);
        }
    }

    @ParameterizedTest
    @MethodSource("models")
    void eachQueryGivesItsFieldsValuesAndNoOthers(String name) {
        ReferenceModel model = Models.bundled(name);
        Generator generator = Generator.of(model);
        Plan plan = Plan.withoutBase(model);
        Graph sample = mapper(name).toModel(generator.sampleRecord()).getGraph();
        Map<String, String> queries = generator.queries();
        Set<String> all = new HashSet<>();
        for (Field field : model.fields()) {
            Slot slot = plan.slots().byKey().get(field.key()).target();
            Object given = generator.field(field.key()).sampleRecord().get(field.key());
            List<String> expected = slot.form() == Slot.Form.TIMESPAN
                    ? List.of(
                            slot.key() + "/begin_of_the_begin 1919-01-01T00:00:00Z",
                            slot.key() + "/end_of_the_end 1933-12-31T23:59:59Z",
                            slot.key() + "/label 1919/1933")
                    : List.of(slot.key() + " "
                            + slot.reader()
                                    .read(JavaValues.cell(given), Options.NONE, warning -> {})
                                    .text());
            String query = queries.get(field.key() + ".rq");
            List<String> found = answers(query, sample);
            all.addAll(found);
            if (slot.form() == Slot.Form.NODE_OR_LABEL) {
                assertThat(found)
                        .singleElement()
                        .satisfies(row -> assertThat(sample.contains(
                                        NodeFactory.createURI(row.split(" ", 2)[1]),
                                        RDFS.Nodes.label,
                                        NodeFactory.createLiteralString(given.toString())))
                                .isTrue());
            } else {
                assertThat(found).as(query).containsExactlyInAnyOrderElementsOf(expected);
            }
        }
        assertThat(answers(generator.query(), sample)).hasSameElementsAs(all);
    }

    @Test
    void aCategoryOrFieldNarrowsEverything() {
        Generator existence = Generator.of(Models.bundled("group")).category("existence");
        assertThat(existence.csvTemplate().strip())
                .isEqualTo("id,label,formation_location,formation_timespan,dissolution_location,dissolution_timespan");
        assertThat(existence.shapes()).contains("P95i_", "P82a_").doesNotContain("P76_");
        assertThat(existence.field("LAF.139").ontologyGraph()).isEqualTo("""
                flowchart LR
                  n0("E74 Group"):::actor
                  n1("E66 Formation"):::temporal
                  n2("E53 Place<br>formation_location"):::place
                  n0 -->|"P95i was formed by"| n1
                  n1 -->|"P7 took place at"| n2
                  classDef actor fill:#ffbdca,stroke:#444,color:#000
                  classDef temporal fill:#82ddff,stroke:#444,color:#000
                  classDef place fill:#94cc7d,stroke:#444,color:#000
                """);
        assertThat(existence.field("LAF.139").instanceGraph()).contains("E53 Place<br>place/formation-location");
        assertThatThrownBy(() -> existence.field("name")).isInstanceOf(IllegalArgumentException.class);
    }

    @ParameterizedTest
    @MethodSource("models")
    void theTemplatesAndTheStarterMappingFitEachOther(String name) {
        Generator generator = Generator.of(Models.bundled(name));
        Mapper starter = Mapper.builder(Mapping.load(write(folder, "m.yaml", generator.starterMapping())))
                .base(BASE)
                .build();
        assertThat(report(starter, input("t.csv", generator.csvTemplate())).problems())
                .isEmpty();
        assertThat(brief(report(mapper(name), input("t.xlsx", generator.workbookTemplate()))
                        .problems()))
                .containsExactly("0 other-sheets");
    }

    @Test
    void aStarterMappingSuggestsButDoesNotGuess() {
        String csv = "Museum ID,Name,Opened,Wikidata,Visitors\n1,A,1900,Q1,7\n";
        String mapping = Generator.of(Models.bundled("group")).starterMapping(input("t.csv", csv));
        assertThat(mapping)
                .contains(
                        "id: Museum ID",
                        "\n  - name: Name",
                        "# - formation_timespan: Opened",
                        "# - external_uri: Wikidata",
                        "# - KEY: Visitors");
        assertThat(Graphs.values(
                        convert(
                                Mapper.builder(Mapping.load(write(folder, "m.yaml", mapping)))
                                        .base(BASE)
                                        .build(),
                                input("t.csv", csv)),
                        "P190"))
                .containsExactly("A");
    }

    @Test
    void aModelsTextStaysText() throws IOException {
        Generator generator = Generator.of(hostileModel(folder));
        assertThat((generator.ontologyGraph() + generator.instanceGraph()).lines())
                .allMatch(
                        line -> line.matches(
                                "flowchart LR|  classDef .*|  n\\d+ -->\\|\"[^\"|<]*\"\\| n\\d+|  n\\d+[(\\[]\"([^\"<>|`(){}]|<br>)*\"[)\\]]:::\\w+"));
        assertThat(answers(generator.query(), Graphs.parse(generator.sample(Format.TURTLE), Format.TURTLE)))
                .containsExactly("home " + BASE + "place/home", "seat " + BASE + "place/seat");
        assertThat(generator.markdown())
                .doesNotContainPattern("(?<!\\\\)<script")
                .doesNotContain(" |x| ");
        assertThat(generator.site().values())
                .noneMatch(page -> page.contains("<script>") || page.contains("href=\"javascript"));
        try (ZipFile zip = new ZipFile(Files.write(folder.resolve("t.xlsx"), generator.workbookTemplate())
                .toFile())) {
            for (ZipEntry part : Collections.list(zip.entries())) {
                assertThat(new String(zip.getInputStream(part).readAllBytes(), UTF_8))
                        .doesNotContain("<f>", "<script>");
            }
        }
    }

    @ParameterizedTest
    @CsvSource({
        "object,Dated,production_timespan",
        "object,Acquired,acquisition_timespan",
        "object,Height (cm),dimension",
        "person,Born,birth_timespan",
        "person,Died,death_timespan"
    })
    void theStarterKnowsACataloguesHeaders(String model, String column, String key) {
        String starter = Generator.of(Models.bundled(model))
                .starterMapping(Fixtures.input("t.csv", "Acc. No,Artist ID," + column + "\n1,2,3\n"));

        assertThat(starter).contains("id: Acc. No").contains(key + ": " + column);
    }
}
