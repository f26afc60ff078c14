package io.crmpath.output;

import static io.crmpath.testing.Fixtures.BASE;
import static io.crmpath.testing.Fixtures.brief;
import static io.crmpath.testing.Fixtures.input;
import static io.crmpath.testing.Fixtures.list;
import static io.crmpath.testing.Fixtures.mapper;
import static io.crmpath.testing.Fixtures.mapperBuilder;
import static io.crmpath.testing.Fixtures.shared;
import static io.crmpath.testing.Fixtures.text;
import static io.crmpath.testing.Fixtures.write;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.networknt.schema.InputFormat;
import com.networknt.schema.Schema;
import com.networknt.schema.SchemaLocation;
import com.networknt.schema.SchemaRegistry;
import com.networknt.schema.SpecificationVersion;
import io.crmpath.Mapper;
import io.crmpath.Models;
import io.crmpath.diagnostic.Code;
import io.crmpath.diagnostic.Diagnostic;
import io.crmpath.extract.RdfFiles;
import io.crmpath.input.Input;
import io.crmpath.internal.model.plan.Plan;
import io.crmpath.internal.model.plan.Slot;
import io.crmpath.internal.write.linkedart.ApiFields;
import io.crmpath.mapping.RepeatedIds;
import io.crmpath.model.ReferenceModel;
import io.crmpath.model.ValueType;
import io.crmpath.testing.Fixtures;
import io.crmpath.testing.Graphs;
import io.crmpath.testing.PublicFiles;
import io.crmpath.testing.RandomRecords;
import io.crmpath.validate.Validator;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.jena.graph.Graph;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;

/** Documents of the Linked Art API: they pass its schemas, and lose nothing in silence. */
class ApiDocumentsTest {
    private static final String SCHEMAS = "https://linked.art/api/1.0/schema/";
    private static final ObjectMapper JSON =
            new ObjectMapper().enable(DeserializationFeature.USE_BIG_DECIMAL_FOR_FLOATS);
    private static final Map<String, String> SCHEMA_OF = Map.of(
            "HumanMadeObject",
            "object",
            "Person",
            "person",
            "Group",
            "group",
            "Place",
            "place",
            "Set",
            "set",
            "DigitalObject",
            "digital",
            "LinguisticObject",
            "text",
            "Period",
            "event",
            "Event",
            "event");
    private static final int RECORDS = 60;

    @TempDir
    Path folder;

    private record Written(String text, List<Diagnostic> leftOut) {
        JsonNode json() throws IOException {
            return JSON.readTree(text);
        }
    }

    private static Written written(Mapper mapper, Input input) {
        List<Diagnostic> problems = new ArrayList<>();
        String text = text(mapper.read(input).onProblem(problems::add), Format.LINKED_ART_API);
        return new Written(
                text,
                problems.stream().filter(problem -> problem.is(Code.LEFT_OUT)).toList());
    }

    private static Written written(String model, Map<String, ?> record) {
        return written(mapper(model), Input.of(List.of(record)));
    }

    static List<String> models() {
        return Models.bundledNames();
    }

    @PublicFiles
    @ParameterizedTest
    @MethodSource("models")
    void anyRecordPassesItsSchema(String model) throws IOException {
        Map<String, String> files = list(shared("vocab/linked-art/schema"), ".json").stream()
                .collect(Collectors.toMap(file -> SCHEMAS + file.getFileName(), Fixtures::read));
        SchemaRegistry schemas = SchemaRegistry.withDefaultDialect(
                SpecificationVersion.DRAFT_2020_12, registry -> registry.schemas(files));
        for (long seed = 0; seed < RECORDS; seed++) {
            Written document = written(model, RandomRecords.of(Models.bundled(model), seed));
            Schema schema = schemas.getSchema(SchemaLocation.of(
                    SCHEMAS + SCHEMA_OF.get(document.json().get("type").asText()) + ".json"));
            assertThat(schema.validate(document.text(), InputFormat.JSON))
                    .as(document.text())
                    .isEmpty();
        }
    }

    @ParameterizedTest
    @MethodSource("models")
    void everyValueIsInTheDocumentOrCountedAsLeftOut(String model) throws IOException {
        Plan plan = Plan.withoutBase(Models.bundled(model));
        for (long seed = 0; seed < RECORDS; seed++) {
            Map<String, Object> record = new TreeMap<>(RandomRecords.of(Models.bundled(model), seed));
            // Texts are made unlike each other, so that none is taken for another.
            record.replaceAll(
                    (key, value) -> !key.equals("id") && isText(plan.key(key).slot()) ? value + " " + key : value);
            Written document = written(model, record);
            Set<String> inside = new HashSet<>();
            addValues(document.json(), inside);
            record.forEach((key, value) -> {
                Slot slot = key.equals("id") ? null : plan.key(key).slot();
                boolean isLeftOut = document.leftOut().stream()
                        .anyMatch(warning -> key.equals(warning.position().column())
                                // A value that is given twice for one node is one triple, and is counted once.
                                || (value.equals(warning.value())
                                        && plan.key(warning.position().column())
                                                .slot()
                                                .equals(slot)));
                if (slot != null && slot.form() != Slot.Form.KIND && (!isLeftOut || isText(slot))) {
                    String text = slot.form() == Slot.Form.TIMESPAN
                            ? value.toString()
                            : slot.reader()
                                    .tryRead(value.toString())
                                    .orElseThrow()
                                    .text();
                    String expected = slot.type() == ValueType.INTEGER
                            ? number(new BigDecimal(text))
                            : slot.kinds() == null ? text : text.replaceFirst(BASE + "[^/]+", "");
                    assertThat(inside.stream()
                                    .anyMatch(found ->
                                            slot.kinds() == null ? found.equals(expected) : found.endsWith(expected)))
                            .as("%s of %s in %s", key, record, document)
                            .isEqualTo(!isLeftOut);
                }
            });
        }
    }

    private static boolean isText(Slot slot) {
        return slot.form() == Slot.Form.LITERAL && slot.type() == ValueType.STRING;
    }

    private static String number(BigDecimal number) {
        return number.stripTrailingZeros().toPlainString();
    }

    private static void addValues(JsonNode node, Set<String> values) {
        values.add(node.isNumber() ? number(node.decimalValue()) : node.asText());
        node.forEach(inner -> addValues(inner, values));
    }

    @ParameterizedTest
    @MethodSource("models")
    void fieldsTellsTheTruth(String model) {
        for (Slot slot : Plan.withoutBase(Models.bundled(model)).slotsToDepth(2)) {
            if (slot.target().form() != Slot.Form.COLLECTION) {
                List<Diagnostic> leftOut = written(model, recordWith(slot)).leftOut();
                assertThat(leftOut.stream()
                                .noneMatch(warning -> slot.target()
                                        .key()
                                        .equals(warning.position().column())))
                        .as("%s: %s", slot, leftOut)
                        .isEqualTo(ApiFields.isInDocument(slot));
            }
        }
    }

    /** One value for a slot, and for whatever the schemas require beside it: a name's text, a dimension's value and unit. */
    private static Map<String, Object> recordWith(Slot slot) {
        Map<String, Object> record = new HashMap<>(Map.of("id", "e"));
        Stream<Slot> companions = slot.scope().chain().stream()
                .flatMap(scope -> Stream.concat(
                        Stream.ofNullable(scope.primary())
                                .filter(primary -> primary.target().type() == ValueType.STRING
                                        || primary.target().type() == ValueType.INTEGER
                                        || primary.target().form() == Slot.Form.NODE),
                        scope.children().stream()
                                .flatMap(child -> Stream.ofNullable(child.primary()))
                                .filter(unit -> unit.last().property().code().equals("P91"))));
        Stream.concat(Stream.of(slot), companions)
                .map(Slot::target)
                .forEach(each -> record.put(
                        each.key(),
                        switch (each.type()) {
                            case GEOMETRY -> "POINT (1 2)";
                            case URI -> "urn:x:1";
                            default -> "1919";
                        }));
        return record;
    }

    @Test
    void anObjectFollowsThePatterns() throws IOException {
        assertThat(written(mapper("object"), input("t.json", """
            {"id": "1", "name": "Chair", "maker": ["b", "wd:Q1"], "maker/kind": ["person", "group"], "maker_role": ["designer", null],
             "dimension": 4.50, "dimension/unit": "cm", "part_of": "2"}""")).json()).isEqualTo(JSON.readTree("""
            {"@context": "https://linked.art/ns/v1/linked-art.json", "id": "https://example.org/object/1", "type": "HumanMadeObject", "_label": "Chair",
             "identified_by": [{"type": "Name", "content": "Chair", "classified_as": [{"id": "http://vocab.getty.edu/aat/300404670", "type": "Type"}]}],
             "produced_by": {"type": "Production", "part": [
               {"type": "Production", "carried_out_by": [{"id": "https://example.org/person/b", "type": "Person"}],
                "classified_as": [{"id": "https://example.org/concept/type/designer", "type": "Type", "_label": "designer"}]},
               {"type": "Production", "carried_out_by": [{"id": "http://www.wikidata.org/entity/Q1", "type": "Group"}]}]},
             "dimension": [{"type": "Dimension", "value": 4.50, "unit": {"id": "http://vocab.getty.edu/aat/300379098", "type": "MeasurementUnit"}}],
             "part_of": {"id": "https://example.org/object/2", "type": "HumanMadeObject"}}"""));
    }

    @Test
    void whatLacksSomethingIsLeftOutAndNamed() throws IOException {
        Written document = written(
                "object",
                new TreeMap<>(Map.of("id", "1", "dimension", 4, "owner", "wd:Q1", "label", List.of("A", "B"))));
        assertThat(document.leftOut()).map(Diagnostic::value).containsExactlyInAnyOrder("B", "4", "wd:Q1");
        assertThat(document.json().fieldNames()).toIterable().containsExactly("@context", "id", "type", "_label");
    }

    @ParameterizedTest
    @EnumSource(names = {"LINKED_ART", "LINKED_ART_API"})
    void mergedRowsAreOneDocumentAlsoInAFolder(Format format) {
        Mapper merging = mapperBuilder("person").repeatedIds(RepeatedIds.MERGE).build();
        String rows = "id,name,birth_timespan,birth_location\na,A,1900,\nb,C,,\na,B,,bern\na,A,1900,\n";
        String whole = "id,name[1],name[2],birth_timespan,birth_location\na,A,B,1900,bern\nb,C,,,\n";
        Graph expected = Graphs.parse(text(mapper("person").read(input("t.csv", whole)), format), Format.LINKED_ART);
        String lines = text(merging.read(input("t.csv", rows)), format);
        assertThat(lines).hasLineCount(2);
        Graphs.assertIsomorphic(Graphs.parse(lines, Format.LINKED_ART), expected);
        merging.read(input("t.csv", rows)).format(format).writeTo(folder);
        assertThat(list(folder, "")).hasSize(2);
        Graphs.assertIsomorphic(RdfFiles.read(list(folder, "")), expected);
    }

    @Test
    void aDocumentsPathIsItsIrisAndStaysInTheFolder() {
        String csv = "id\n1\na b\n..\nhttps://example.org/x//y\nhttps://a.example/x\n" + "x".repeat(300) + "\n";
        mapper("place").read(input("t.csv", csv)).format(Format.LINKED_ART_API).writeTo(folder.resolve("api"));
        assertThat(list(folder, ""))
                .map(file -> folder.relativize(file).toString().replaceFirst("_other/.*", "_other"))
                .containsExactly(
                        "api/_other",
                        "api/_other",
                        "api/_other",
                        "api/place/%2E%2E.json",
                        "api/place/1.json",
                        "api/place/a%20b.json");
        assertThat(brief(mapper("place")
                        .read(input("t.csv", "id\n1\n"))
                        .format(Format.LINKED_ART_API)
                        .writeTo(folder.resolve("api"))
                        .problems()))
                .containsExactly("0 stale-documents");
    }

    @Test
    void aFieldsOwnPathForLinkedArtMayShareNodes() throws IOException {
        ReferenceModel choir = Models.load(write(folder, "choir.yaml", """
            format: 1
            extends: group
            fields:
              - {key: motto, path: "->P3->rdf:literal", linkedArt: "->P67i->E33[motto]->P190->rdf:literal"}
              - {key: founder, path: "->P95i->E66[139_1]->P11->E21", linkedArt: "->P95i->E66[139_1]->P14->E21"}"""));
        JsonNode document = written(
                        Mapper.builder(choir).base(BASE).build(),
                        input("t.csv", "id,motto,founder,formation_timespan\n1,Sing,a,1900\n"))
                .json();
        assertThat(Stream.of(
                        "/referred_to_by/0/content", "/formed_by/carried_out_by/0/id", "/formed_by/timespan/_label"))
                .map(pointer -> document.at(pointer).asText())
                .containsExactly("Sing", BASE + "person/a", "1900");
    }

    @Test
    void theWarningSaysWhatWouldLetTheValueIn() {
        assertThat(written("object", new TreeMap<>(Map.of("id", "1", "dimension", 4, "owner", "wd:Q1")))
                        .leftOut())
                .map(Diagnostic::hint)
                .anyMatch(hint -> hint.contains("must have its unit"))
                .anyMatch(hint -> hint.contains("/kind"));
    }

    @Test
    void aDocumentValidatesAgainstItsModel() {
        String document = written(
                        "object", Map.of("id", "1", "subject", "horse", "digital_resource", "d", "attributed_to", "a"))
                .text();
        assertThat(Validator.of(Models.bundled("object")).validate(Graphs.parse(document, Format.LINKED_ART_API)))
                .isEmpty();
    }
}
