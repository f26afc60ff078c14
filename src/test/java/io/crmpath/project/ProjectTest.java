package io.crmpath.project;

import static io.crmpath.testing.Fixtures.BASE;
import static io.crmpath.testing.Fixtures.brief;
import static io.crmpath.testing.Fixtures.convert;
import static io.crmpath.testing.Fixtures.input;
import static io.crmpath.testing.Fixtures.list;
import static io.crmpath.testing.Fixtures.mapper;
import static io.crmpath.testing.Fixtures.mapperBuilder;
import static io.crmpath.testing.Fixtures.mapping;
import static io.crmpath.testing.Fixtures.problemsOf;
import static io.crmpath.testing.Fixtures.report;
import static io.crmpath.testing.Fixtures.write;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import io.crmpath.Mapper;
import io.crmpath.Models;
import io.crmpath.cli.Run;
import io.crmpath.diagnostic.Code;
import io.crmpath.extract.Extractor;
import io.crmpath.extract.RdfFiles;
import io.crmpath.generate.Generator;
import io.crmpath.mapping.RepeatedIds;
import io.crmpath.run.OnError;
import io.crmpath.testing.Fixtures;
import io.crmpath.testing.Graphs;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.apache.jena.graph.Graph;
import org.apache.jena.graph.GraphUtil;
import org.apache.jena.riot.system.StreamRDFLib;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ProjectTest {
    @TempDir
    Path folder;

    @BeforeEach
    void writeTheMappings() {
        write(folder, "objects.csv", "id,title,maker,kind\n1,Chair,b,person\n2,Desk,w,group\n");
        write(folder, "people.csv", "id,name\nb,Bee\n");
        write(folder, "groups.csv", "id,name\nw,Works\n");
        write(
                folder,
                "objects.yaml",
                "{model: object, id: id, input: {files: objects.csv}, fields: [{name: title, type: {value: furniture}}, {maker: maker, maker/kind: kind}]}");
        write(folder, "people.yaml", "{model: person, id: id, input: {files: people.csv}, fields: [{name: name}]}");
        write(folder, "groups.yaml", "{model: group, id: id, input: {files: groups.csv}, fields: [{label: name}]}");
    }

    private Project project(String mappings, String more) {
        return Project.load(write(folder, "crmpath.yaml", """
            base: https://example.org/
            mappings: [%s]
            outputs: [out/all.nq, out/all.jsonld, {path: out/api, format: linked-art-api}, out/whole.jsonl]
            %s""".formatted(mappings, more)));
    }

    private Map<Path, String> outputs() {
        return list(folder.resolve("out"), "").stream().collect(Collectors.toMap(file -> file, Fixtures::read));
    }

    private JsonNode document(String path) throws IOException {
        return new ObjectMapper()
                .readTree(folder.resolve("out/api/" + path + ".json").toFile());
    }

    @Test
    void everyOutputHasTheGraphOfAllMappings() throws IOException {
        Project project = project("objects.yaml, people.yaml, groups.yaml", "");
        assertThat(project.build().problems()).isEmpty();
        Graph expected = Graphs.empty();
        project.mappings()
                .forEach(mapping ->
                        Mapper.builder(mapping).base(BASE).build().read().writeTo(StreamRDFLib.graph(expected)));
        for (String output : List.of("all.nq", "all.jsonld", "whole.jsonl")) {
            Graphs.assertSame(RdfFiles.read(List.of(folder.resolve("out/" + output))), expected);
        }
        assertThat(document("object/1")
                        .at("/produced_by/part/0/carried_out_by/0/_label")
                        .asText())
                .isEqualTo("Bee");
        assertThat(document("concept/type/furniture").at("/_label").asText()).isEqualTo("furniture");
        Map<Path, String> first = outputs();
        assertThat(project.newBuild()
                        .configure(mapper -> mapper.threads(1))
                        .run()
                        .problems())
                .isEmpty();
        assertThat(outputs()).isEqualTo(first).hasSize(8);
    }

    @Test
    void mappingsDescribeOneEntityTogetherIfTheyAgree() throws IOException {
        write(
                folder,
                "lives.yaml",
                "{model: person, id: id, input: {files: lives.csv}, fields: [{birth_timespan: born}]}");
        write(
                folder,
                "more.yaml",
                "{model: person, id: id, input: {files: more.csv}, fields: [{birth_timespan: born}]}");
        write(folder, "lives.csv", "id,born\nb,1900\n");
        write(folder, "more.csv", "id,born\nb,1901\n");
        project("people.yaml, lives.yaml", "").build();
        assertThat(document("person/b").fieldNames()).toIterable().contains("identified_by", "born");
        assertThat(problemsOf(project("people.yaml, lives.yaml, more.yaml", "")::build))
                .singleElement()
                .asString()
                .contains("more.csv:2", "second-value", "lives.csv");
    }

    @Test
    void aReferenceThatDanglesWarnsOrFails() {
        write(folder, "objects.csv", "id,title,maker,kind\n1,Chair,b,group\n2,Desk,wd:Q1,group\n");
        assertThat(project("objects.yaml, people.yaml", "").build().problems())
                .singleElement()
                .asString()
                .contains("objects.csv:2", "warning dangling-reference", "there is a person with this id");
        assertThat(brief(problemsOf(project("objects.yaml, people.yaml", "links: error")::build)))
                .containsExactly("2 dangling-reference maker");
    }

    @Test
    void faultyDataInAnyMappingAreAllReportedAndLeaveOlderOutputsWhole() {
        Project project = project("objects.yaml, people.yaml, groups.yaml", "");
        project.build();
        Map<Path, String> older = outputs();
        write(folder, "objects.csv", "id,title,maker,kind\n3,Stool,,\n1,Chair,b,place\n");
        write(folder, "groups.csv", "id,nmae\nw,Works\n");
        assertThat(brief(problemsOf(project::build))).containsExactly("3 unknown-kind kind", "1 unknown-column name");
        assertThat(outputs()).isEqualTo(older);
    }

    @Test
    void allFaultsOfTheFilesAreReportedWithTheirLines() {
        write(folder, "people.yaml", "model: person\nid: id\ninput: {files: absent.csv}");
        write(folder, "groups.yaml", "model: group\nid: id\nfields: [{nmae: name}]");
        Path file = write(folder, "crmpath.yaml", """
            base: no iri
            mappings: [objects.yaml, people.yaml, groups.yaml, absent.yaml]
            outputs:
              - out/graph
              - {path: objects.csv, format: turtle}
            link: error""");
        assertThat(problemsOf(() -> Project.load(file)))
                .map(problem -> Path.of(problem.position().file()).getFileName() + ":"
                        + problem.position().line() + " " + problem.code())
                .containsExactlyInAnyOrder(
                        "crmpath.yaml:1 bad-base",
                        "crmpath.yaml:2 no-files",
                        "crmpath.yaml:4 unknown-format",
                        "crmpath.yaml:5 overwrites-input",
                        "crmpath.yaml:6 unknown-setting",
                        "people.yaml:3 no-files",
                        "groups.yaml:3 unknown-key");
    }

    @Test
    void initStartsAProjectThatBuilds() {
        Path project = folder.resolve("new");
        String init = "init " + folder.resolve("people.csv") + " --model person -o " + project;
        Run.of(init).result();
        Run.of("build " + project).result();
        assertThat(Graphs.values(RdfFiles.read(List.of(project.resolve("out/graph.nq"))), "P190"))
                .containsExactly("Bee");
        assertThat(Run.of(init).err()).contains("is there already");
    }

    @Test
    void anIriThatIsTakenForTwoKindsOfThingIsReported() {
        write(folder, "people.csv", "id,name\nb,Bee\nulan:1,Ada\n");
        write(folder, "groups.csv", "id,name\nw,Works\nulan:1,Ada Ltd\n");
        write(
                folder,
                "objects.csv",
                "id,title,maker,kind\n1,Chair,ulan:1,group\n2,Desk,https://example.org/object/1,\n3,Bed,https://example.org/group/w,\n");
        assertThat(project("objects.yaml, people.yaml, groups.yaml", "").build().problems())
                .filteredOn(problem -> problem.is(Code.CONFLICTING_CLASS))
                .map(problem -> Path.of(problem.position().file()).getFileName() + ":"
                        + problem.position().line())
                .containsExactly("objects.csv:2", "objects.csv:3", "groups.csv:3");
    }

    @Test
    void mergedRowsMustAgreeOnAReferenceOfWhichThereIsOne() {
        assertThat(brief(report(
                                mapperBuilder("object")
                                        .repeatedIds(RepeatedIds.MERGE)
                                        .onError(OnError.SKIP)
                                        .build(),
                                input("t.csv", "id,location,owner\no,p,a\no,p,b\no,q,\n"))
                        .problems()))
                .containsExactly("4 second-value location");
    }

    @Test
    void aMakersRoleDoesNotComeBackAsThePersonsPursuit() {
        Graph graph =
                convert(mapper("object"), input("t.csv", "id,maker,maker/kind,maker_role\n1,b,person,engraver\n"));
        GraphUtil.addInto(graph, convert(mapper("person"), input("t.csv", "id,name\nb,Bee\n")));
        assertThat(Extractor.of(Models.bundled("person"), BASE).extract(graph).records())
                .containsExactly(Map.of("id", "b", "name", "Bee"));
    }

    @Test
    void aStarterMappingKeepsKeysWithSlashesAndIndices() {
        String csv = "id,maker,maker/kind,dimension,dimension/unit,name[2]\n1,w,group,12,cm,B\n";
        Graphs.assertSame(
                convert(
                        mapping(Generator.of(Models.bundled("object")).starterMapping(input("t.csv", csv)))
                                .build(),
                        input("t.csv", csv)),
                convert(mapper("object"), input("t.csv", csv)));
    }
}
