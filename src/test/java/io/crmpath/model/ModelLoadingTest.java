package io.crmpath.model;

import static io.crmpath.testing.Fixtures.BASE;
import static io.crmpath.testing.Fixtures.list;
import static io.crmpath.testing.Fixtures.mapper;
import static io.crmpath.testing.Fixtures.problemsOf;
import static io.crmpath.testing.Fixtures.write;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.dataformat.yaml.YAMLMapper;
import io.crmpath.Mapper;
import io.crmpath.Models;
import io.crmpath.diagnostic.Diagnostic;
import io.crmpath.internal.model.load.BundledFile;
import io.crmpath.testing.Graphs;
import io.crmpath.testing.RandomRecords;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ModelLoadingTest {
    private static final String HEAD = "format: 1\nname: thing\nroot: E74\n";

    @TempDir
    Path folder;

    private ReferenceModel load(String body) {
        return Models.load(write(folder, "model.yaml", HEAD + body));
    }

    private static List<String> places(List<Diagnostic> problems) {
        return problems.stream()
                .map(problem ->
                        problem.position().line() + ":" + problem.position().character() + " " + problem.code())
                .toList();
    }

    @ParameterizedTest
    @CsvSource({
        "group, GRPM.3, 34",
        "group-v1, MOD.3, 55",
        "digital-resource, RCM.8, 55",
        "place-historical-parthood, COL.6, 12",
        "period, period, 7"
    })
    void bundledModelsAreClean(String name, String id, int fields) {
        ReferenceModel model = Models.bundled(id);
        assertThat(model.name()).isEqualTo(name);
        assertThat(model.fields())
                .hasSize(fields)
                .allMatch(field -> !field.description().isEmpty());
        assertThat(Models.check(model)).isEmpty();
    }

    @Test
    void theListsOfBundledFilesAreComplete() {
        assertThat(list(Path.of("models"), ".yaml").stream()
                        .filter(file -> !file.startsWith("models/parts"))
                        .map(file -> file.getFileName().toString().replace(".yaml", "")))
                .containsExactlyInAnyOrderElementsOf(
                        Stream.concat(BundledFile.MODELS.stream(), BundledFile.COLLECTIONS.stream())
                                .toList());
    }

    @Test
    void jsonAndACopyBehaveLikeTheBundledFile() throws IOException {
        String json = new ObjectMapper()
                .writeValueAsString(new YAMLMapper()
                        .readTree(Path.of("models/group-v1.yaml").toFile()));
        Map<String, Object> record = RandomRecords.of(Models.bundled("group-v1"), 7);
        for (Path file : List.of(write(folder, "g.json", json), Path.of("models/group-v1.yaml"))) {
            ReferenceModel model = Models.load(file);
            assertThat(model.graph()).isEqualTo(Models.bundled("group-v1").graph());
            Graphs.assertSame(
                    Mapper.builder(model).base(BASE).build().toModel(record).getGraph(),
                    mapper("group-v1").toModel(record).getGraph());
        }
    }

    @Test
    void theGraphSharesNodesByLabelAndByRoute() {
        PathGraph member = Models.bundled("group-v1").graph();
        PathNode person = member.node("148_3").orElseThrow();
        assertThat(member.edges().stream()
                        .filter(edge -> person.equals(edge.to()))
                        .map(edge -> edge.property().code()))
                .containsExactly("P143", "P145");
        assertThatThrownBy(() -> member.nodes().clear()).isInstanceOf(UnsupportedOperationException.class);

        ReferenceModel unlabelled =
                load("fields: [{key: a, path: P95i->E66->P7->E53}, {key: b, path: P95i->E66->P14->E39}]");
        assertThat(unlabelled.graph().nodes())
                .extracting(PathNode::name)
                .containsExactly("", "p95i-e66", "p95i-e66-p7-e53", "p95i-e66-p14-e39");
    }

    @Test
    void givesAllProblemsAtOnceWithLineAndColumn() {
        assertThat(places(problemsOf(() -> load("""
                titel: Things
                fields:
                  - key: a
                    path: "->P1->E41[1->P190->rdf:literal"
                  - key: B b
                    path: ->P2->E55
                    type: concpet
                  - key: c
                    path: >-
                      ->P1->E41
                      ->P1900->rdf:literal
                  - name: No key
                    path: ->P2->E55
                """))))
                .containsExactly(
                        "4:1 unknown-setting",
                        "7:23 path-syntax",
                        "8:10 wrong-setting",
                        "10:11 wrong-setting",
                        "14:9 unknown-term",
                        "15:5 missing-setting");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            fields: [{key: a, path: P2->E55, group: g}]                            | unknown-group
            groups: {g: {primary: b}}\\nfields: [{key: a, path: P2->E55, group: g}] | unknown-primary
            fields: [{key: a, key: b, path: P2->E55}]                              | repeated-setting
            fields: [{key: a, path: P2->E55, default: x, fixed: y}]                | wrong-setting
            fields: [a                                                             | malformed-file
            title: *none                                                           | malformed-file
            title: a\\n---\\ntitle: b                                              | malformed-file
            """)
    void refusesWhatCannotBeAModel(String body, String code) {
        assertThat(problemsOf(() -> load(body.replace("\\n", "\n"))))
                .extracting(Diagnostic::code)
                .containsExactly(code);
    }

    @Test
    void refusesALaterFormatAndNothingElseInIt() {
        Path file = write(folder, "later.yaml", "format: 2\nwho: knows\n");
        assertThat(places(problemsOf(() -> Models.load(file)))).containsExactly("1:9 unknown-format");
    }

    @Test
    void scalarsStayAsTypedAndAliasesWork() {
        ReferenceModel model = load("version: 1.10\ntitle: &t no\ndescription: *t\n");
        assertThat(List.of(
                        model.metadata().version(),
                        model.metadata().title(),
                        model.metadata().description()))
                .containsExactly("1.10", "no", "no");
    }

    @Test
    void aModelBringsItsOwnCollectionsOntologyAndPrefixes() {
        write(
                folder,
                "ex.ttl",
                "<https://example.org/ns#Y1_motto> a <http://www.w3.org/2002/07/owl#DatatypeProperty> .");
        write(
                folder,
                "collections/banner.yaml",
                "root: E33\nprimary: motto\nfields: [{key: motto, path: Y1->rdf:literal}]");
        ReferenceModel model = load("""
                prefixes: {ex: "https://example.org/ns#", crmdig: "https://example.org/dig#"}
                ontologies: [ex.ttl]
                along: ->P2->E55["Choir"]
                fields:
                  - {key: banner, path: "P67i->E33[1]", collection: banner}
                  - {key: same, path: L54->E1, type: uri, single: true}
                """);
        Graphs.assertShape(
                Mapper.builder(model)
                        .base(BASE)
                        .build()
                        .toModel(Map.of("id", "a", "banner", List.of("x", "y"), "same", "ex:b"))
                        .getGraph(),
                """
                <thing/a> a E74 ; P67i [ a E33 ; <ns#Y1_motto> "x" ], [ a E33 ; <ns#Y1_motto> "y" ] ; <dig#L54_is_same-as> <ns#b> ; P2 <concept/type/choir> .
                <ns#b> a E1 . <concept/type/choir> a E55 ; rdfs:label "Choir" .
                """);
    }

    @Test
    void aModelWithErrorsRunsOnlyOnRequest() {
        ReferenceModel model = load("fields: [{key: place, path: P7->E53}]");
        assertThat(problemsOf(() -> Mapper.builder(model).base(BASE).build()))
                .extracting(Diagnostic::code)
                .containsExactly("wrong-domain");
        Graphs.assertShape(
                Mapper.builder(model)
                        .base(BASE)
                        .allowModelErrors()
                        .build()
                        .toModel(Map.of("id", "a", "place", "b"))
                        .getGraph(),
                "<thing/a> a E74 ; P7 <place/b> . <place/b> a E53 .");
    }
}
