package io.crmpath.generate;

import static io.crmpath.testing.Fixtures.BASE;
import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;
import static org.assertj.core.api.Assertions.assertThat;

import io.crmpath.Mapper;
import io.crmpath.Models;
import io.crmpath.cli.Run;
import io.crmpath.internal.author.generate.Selection;
import io.crmpath.internal.author.generate.x3ml.X3mlInput;
import io.crmpath.internal.author.generate.x3ml.X3mlLayout;
import io.crmpath.internal.model.plan.Plan;
import io.crmpath.model.Field;
import io.crmpath.model.ReferenceModel;
import io.crmpath.testing.Fixtures;
import io.crmpath.testing.Graphs;
import io.crmpath.testing.PublicFiles;
import java.io.StringReader;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import javax.xml.transform.stream.StreamSource;
import javax.xml.validation.SchemaFactory;
import org.apache.jena.graph.Graph;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class X3mlTest {
    @TempDir
    Path folder;

    static Stream<String> models() {
        return Models.bundledNames().stream();
    }

    /** Set values of every form, on every kind of node, and an {@code along} path into another group. */
    static ReferenceModel settingModel(Path folder) {
        return Models.load(Fixtures.write(folder, "setting.yaml", """
                format: 1
                name: setting
                root: E74
                along: '->P2->E55["Choir & <band>"]'
                groups:
                  name: {name: Name, repeats: true, primary: name}
                fields:
                  - {key: note, path: "->P3->rdf:literal", default: "a ]]> \\"b\\" 'c' & --> $value"}
                  - {key: remark, path: "->rdfs:comment->rdf:literal", fixed: always}
                  - {key: name, group: name, path: "->P1->E33_E41[1]->P190->rdf:literal"}
                  - {key: name_type, group: name, path: "->P1->E33_E41[1]->P2->E55[2]", default: stage name}
                  - {key: name_metatype, group: name, path: "->P1->E33_E41[1]->P2->E55[2]->P2->E55[3]", fixed: "aat:300404670"}
                  - {key: code, path: "->P48->E42[4]", default: none}
                  - {key: founder, path: "->P95i->E66[5]->P14->E21[6]", along: "->P95i->E66[5]->P7->E53[7]"}
                  - {key: founding_type, path: "->P95i->E66[5]->P2->E55[8]", default: meeting}
                  - {key: seat, path: "->P74->E53[7]"}
                  - {key: size, path: "->P43->E54[9]->P90->rdf:literal"}
                """));
    }

    private static void assertDescribes(
            Map<String, String> files, String input, ReferenceModel model, Map<String, Object> record)
            throws Exception {
        Graph own = Mapper.builder(model)
                .base(BASE)
                .allowModelErrors()
                .build()
                .toModel(record)
                .getGraph();
        Graphs.assertIsomorphic(
                Graphs.blank(X3mlReading.graph(files, input), Graphs::isInner), Graphs.blank(own, Graphs::isInner));
    }

    private static void assertSampleIsDescribed(ReferenceModel model, Generator generator) throws Exception {
        Map<String, String> files = generator.x3ml();
        assertDescribes(files, requireNonNull(files.get("input.xml")), model, generator.sampleRecord());
    }

    private static void assertRecordIsDescribed(ReferenceModel model, String json) throws Exception {
        Map<String, Object> record = Fixtures.record(json);
        X3mlLayout layout = new X3mlLayout(new Selection(Plan.withoutBase(model), model.fields(), ""));
        assertDescribes(Generator.of(model).x3ml(), X3mlInput.write(layout, record), model, record);
    }

    @ParameterizedTest
    @MethodSource("models")
    void theMappingsDescribeTheGraphOfTheSample(String name) throws Exception {
        assertSampleIsDescribed(Models.bundled(name), Generator.of(Models.bundled(name)));
    }

    @ParameterizedTest
    @ValueSource(strings = {"group", "group-v1", "person", "place-historical-parthood"})
    void aFieldAloneGetsItsSetValuesAndNoEmptyNode(String name) throws Exception {
        ReferenceModel model = Models.bundled(name);
        Generator whole = Generator.of(model);
        for (Field field : model.fields()) {
            assertSampleIsDescribed(model, whole.field(field.key()));
        }
    }

    @Test
    void eachOccurrenceHasItsOwnNodesAndDefaults() throws Exception {
        assertRecordIsDescribed(Models.bundled("group"), """
                {"id": "a b", "name": "Bern", "name_language": "de", "name[2]": "Berne", "name_type[2]": "exonym",
                 "name_timespan[1]": "1191/1500", "name_timespan[2]": "1600/1700",
                 "name_attribution[2][1]": "x", "name_attribution[2][2]": "y", "name_attribution[2][2]/timespan": "1900",
                 "formation_location": "p", "formation_location[2]": "q", "formation_timespan/duration": "1.5",
                 "reference": "r", "reference[2]": "s", "citation": "c", "citation_type": "quote"}""");
    }

    @Test
    void aLeavingPointsToItsOwnMember() throws Exception {
        assertRecordIsDescribed(Models.bundled("group-v1"), """
                {"id": "a", "member": "klee", "member_end_latest": "1931", "member[2]": "itten",
                 "member[3]": "albers", "member_end_earliest[3]": "1933", "floruit_location": "weimar"}""");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "{\"id\": \"a\"}",
                "{\"id\": \"a\", \"name\": \"<A> & 'B'\", \"name[2]\": \"C\", \"name_type[2]\": \"x\", \"note\": \"n\", \"remark\": \"r\"}",
                "{\"id\": \"a\", \"founder\": \"f\", \"code\": \"1\", \"code[2]\": \"2\", \"size\": \"4\"}",
                "{\"id\": \"a\", \"founder\": \"f\", \"seat\": \"s\", \"seat[2]\": \"t\", \"founding_type\": \"vote\", \"size\": \"4.5\"}",
                "{\"id\": \"a\", \"seat\": \"s\"}"
            })
    void setValuesAndAlongPathsAreCarried(String record) throws Exception {
        assertRecordIsDescribed(settingModel(folder), record);
    }

    @Test
    void emptyElementsGiveNothingAndRecordsStayApart() throws Exception {
        Graph graph = X3mlReading.graph(
                Generator.of(Models.bundled("group")).group("name").x3ml(), """
                <records>
                  <record><id>a</id><name><name> </name><name_type uri=""/></name></record>
                  <record><id>b</id><name><name>B</name></name></record>
                  <record><id>c</id><name><name>C</name></name></record>
                </records>""");
        Graphs.assertShape(graph, """
                <group/a> a E74 . aat:300404670 a E55 .
                <group/b> a E74 ; P1 [ a E33_E41 ; P190 "B" ; P2 aat:300404670 ] .
                <group/c> a E74 ; P1 [ a E33_E41 ; P190 "C" ; P2 aat:300404670 ] .""");
    }

    @Test
    void aModelsTextStaysText() throws Exception {
        ReferenceModel model = GeneratorTest.hostileModel(folder);
        assertSampleIsDescribed(model, Generator.of(model));
    }

    @Test
    void aCharacterThatXmlCannotHoldIsRefused() {
        Path model = Fixtures.write(folder, "bell.yaml", """
                {format: 1, name: bell, root: E74, fields: [{key: note, path: "->P3->rdf:literal", fixed: "a\\ab"}]}""");
        assertThat(Run.of("generate x3ml --model " + model).err()).contains("not-in-xml");
    }

    @Test
    void theCommandWritesThreeFilesIntoAFolder() {
        Run.of("generate x3ml --model period -o " + folder.resolve("out")).result();
        Generator.of(Models.bundled("period"))
                .x3ml()
                .forEach((name, text) -> assertThat(folder.resolve("out").resolve(name))
                        .usingCharset(UTF_8)
                        .hasContent(text));
        assertThat(Run.of("generate x3ml --model period").result())
                .isEqualTo(Fixtures.read(folder.resolve("out/mappings.x3ml")));
    }

    @PublicFiles
    @Test
    void mappingsAndPolicyAreValidAgainstTheirSchemas() throws Exception {
        List<ReferenceModel> models = Stream.concat(
                        models().map(Models::bundled),
                        Stream.of(settingModel(folder), GeneratorTest.hostileModel(folder)))
                .toList();
        for (ReferenceModel model : models) {
            Map<String, String> files = Generator.of(model).x3ml();
            for (Map.Entry<String, String> schema : Map.of(
                            "mappings.x3ml", "x3ml.xsd", "generator-policy.xml", "generatorPolicy.xsd")
                    .entrySet()) {
                SchemaFactory.newDefaultInstance()
                        .newSchema(Fixtures.shared("formats/x3ml/" + schema.getValue())
                                .toFile())
                        .newValidator()
                        .validate(new StreamSource(new StringReader(requireNonNull(files.get(schema.getKey())))));
            }
        }
    }
}
