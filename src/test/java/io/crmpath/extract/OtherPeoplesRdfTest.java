package io.crmpath.extract;

import static io.crmpath.testing.Fixtures.BASE;
import static io.crmpath.testing.Fixtures.convert;
import static io.crmpath.testing.Fixtures.mapper;
import static io.crmpath.testing.Fixtures.record;
import static io.crmpath.testing.Fixtures.write;
import static org.assertj.core.api.Assertions.assertThat;

import io.crmpath.Models;
import io.crmpath.cli.Run;
import io.crmpath.diagnostic.Code;
import io.crmpath.diagnostic.Diagnostic;
import io.crmpath.input.Input;
import io.crmpath.testing.Graphs;
import io.crmpath.validate.Validator;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.apache.jena.graph.Graph;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class OtherPeoplesRdfTest {
    private static final String TIMESPAN =
            "<urn:x:p> a crm:E4_Period ; crm:P4_has_time-span [ a crm:E52_Time-Span ; crm:P82a_begin_of_the_begin %s ; crm:P82b_end_of_the_end %s ] .";

    private static List<Map<String, Object>> records(String model, String turtle) {
        return Extractor.of(Models.bundled(model), BASE)
                .extract(Graphs.turtle(turtle))
                .records();
    }

    private static List<Diagnostic> findings(String model, String turtle) {
        return Validator.of(Models.bundled(model)).validate(Graphs.turtle(turtle));
    }

    @Test
    void aNameWithoutATypeComesBackWithoutOne() {
        List<Map<String, Object>> records = records(
                "group",
                "<urn:x:g> a crm:E74_Group ; crm:P1_is_identified_by [ a crm:E33_E41_Linguistic_Appellation ; crm:P190_has_symbolic_content 'N' ] .");
        assertThat(records).containsExactly(Map.of("id", "urn:x:g", "name", "N", "name_type", "rdf:nil"));
        assertThat(Graphs.values(convert(mapper("group"), Input.of(records)), "P2"))
                .isEmpty();
    }

    @Test
    void aNameThatDeclinesItsDefaultIsAnotherNode() {
        Graph graph = mapper("group")
                .toModel(Map.of("id", "g", "name", List.of("N", "N"), "name_type[2]", "rdf:nil"))
                .getGraph();
        assertThat(Graphs.values(graph, "P190")).hasSize(2);
        assertThat(Graphs.values(graph, "P2")).hasSize(1);
    }

    @Test
    void aNodeThatLacksAFieldsConstantIsNotTakenForThatField() {
        assertThat(
                        records(
                                "group-v1",
                                "<urn:x:g> a crm:E74_Group ; crm:P129i_is_subject_of [ a crm:E33_Linguistic_Object ; rdf:value 'V' ] ."))
                .containsExactly(Map.of("id", "urn:x:g"));
    }

    @ParameterizedTest
    @CsvSource({
        "http://erlangen-crm.org/current/, P1_is_identified_by",
        "http://erlangen-crm.org/200717/, P1_is_identified_by",
        "http://www.cidoc-crm.org/cidoc-crm/7.1.2/, P1_is_identified_by",
        "https://cidoc-crm.org/cidoc-crm/, P1_is_identified_by",
        "http://www.cidoc-crm.org/rdfs/cidoc_crm_v5.0.2_english_label.rdfs#, P1F.is_identified_by"
    })
    void otherNamespacesAndBothParentsOfAName(String namespace, String property) {
        String turtle =
                "@prefix e: <%s> . <urn:x:o> a e:E22_Man-Made_Object ; e:%s [ a e:E41_Appellation, e:E33_Linguistic_Object ; e:P190_has_symbolic_content 'N' ] ."
                        .formatted(namespace, property);
        Extraction extraction = Extractor.of(Models.bundled("object")).extract(Graphs.turtle(turtle));
        assertThat(extraction.records())
                .singleElement()
                .satisfies(record -> assertThat(record).containsEntry("name", "N"));
        assertThat(extraction.unaccountedTriples()).isZero();
        assertThat(findings("object", turtle)).isEmpty();
    }

    @Test
    void aBareReferenceIsNoRecord() {
        assertThat(records("group", """
   <urn:x:g> a crm:E74_Group ; la:equivalent <urn:x:same> . <urn:x:same> a crm:E74_Group ; rdfs:label 'Same' .
   <urn:x:o> crm:P52_has_current_owner <urn:x:owner> . <urn:x:owner> a crm:E74_Group .""")).map(record -> record.get("id")).containsExactly("urn:x:g");
    }

    @Test
    void nothingToValidateIsAnErrorThatNamesTheClassesSeen() {
        for (String turtle : List.of(
                "<urn:x:o> a crm:E22_Human-Made_Object .",
                "<urn:x:o> a crm:E22_Human-Made_Object ; crm:P52_has_current_owner [ a crm:E74_Group ] .")) {
            assertThat(findings("group", turtle)).singleElement().satisfies(finding -> {
                assertThat(finding.isError()).isTrue();
                assertThat(finding.message()).contains("E74", "1 crm:E22_Human-Made_Object");
            });
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '~', textBlock = """
  '1999-01-01T00:00:00'^^xsd:dateTime  | '1900-01-01T00:00:00Z'^^xsd:dateTime  | lies after
  '-0400-01-01T00:00:00Z'^^xsd:dateTime | '-0500-01-01T00:00:00Z'^^xsd:dateTime | lies after
  '1900-13-01T00:00:00'^^xsd:dateTime  | '1999-01-01T00:00:00'^^xsd:dateTime   | is malformed
  '-0500-01-01T00:00:00Z'^^xsd:dateTime | '-0400-01-01T00:00:00Z'^^xsd:dateTime |
  '1900-01-01T09:00:00+09:00'^^xsd:dateTime | '1900-01-01T01:00:00Z'^^xsd:dateTime |
  """)
    void datesMustBeWellFormedAndInOrder(String begin, String end, String words) {
        assertThat(findings("period", TIMESPAN.formatted(begin, end)))
                .hasSize(words == null ? 0 : 1)
                .allMatch(finding -> finding.message().contains(words));
    }

    @Test
    void withTheExactClassAnActivityIsNoPeriod() {
        Graph graph = Graphs.turtle(
                "<urn:x:p> a crm:E4_Period . <urn:x:e> a crm:E7_Activity ; crm:P4_has_time-span 'wrong' .");
        assertThat(Extractor.of(Models.bundled("period")).extract(graph).records())
                .hasSize(2);
        assertThat(Extractor.of(Models.bundled("period"))
                        .exactClass()
                        .extract(graph)
                        .records())
                .containsExactly(Map.of("id", "urn:x:p"));
        assertThat(Validator.of(Models.bundled("period")).validate(graph)).isNotEmpty();
        assertThat(Validator.of(Models.bundled("period")).exactClass().validate(graph))
                .isEmpty();
    }

    @Test
    void aContextIsReadFromAFile(@TempDir Path folder) {
        Path context =
                write(folder, "c.json", "{\"@context\": {\"Band\": \"http://www.cidoc-crm.org/cidoc-crm/E74_Group\"}}");
        Path data = write(
                folder,
                "d.jsonld",
                "{\"@context\": \"https://example.org/c?v=1\", \"@id\": \"urn:x:g\", \"@type\": \"Band\"}");
        assertThat(Run.of("validate --model group " + data).err()).contains("--context");
        assertThat(record(Run.of("extract --model group --base " + BASE + " --context https://example.org/c?v=1="
                                + context + " " + data)
                        .result()))
                .isEqualTo(Map.of("id", "urn:x:g"));
    }

    @Test
    void theOutputDoesNotOverwriteAContext(@TempDir Path folder) {
        String json = "{\"@context\": {\"Band\": \"http://www.cidoc-crm.org/cidoc-crm/E74_Group\"}}";
        Path context = write(folder, "c.json", json);
        Path data = write(
                folder,
                "d.jsonld",
                "{\"@context\": \"https://example.org/c\", \"@id\": \"urn:x:g\", \"@type\": \"Band\"}");
        Run run = Run.of("extract --model group --base %s --context https://example.org/c=%s -o %2$s %s"
                .formatted(BASE, context, data));
        assertThat(run.err()).contains("overwrites-input");
        assertThat(context).hasContent(json);
    }

    @Test
    void aSecondAcquisitionIsNoFaultButASecondProductionIs() {
        String twice = "<urn:x:o> a crm:E22_Human-Made_Object ; crm:%s [ a crm:%s ], [ a crm:%2$s ] .";
        assertThat(findings("object", twice.formatted("P24i_changed_ownership_through", "E8_Acquisition")))
                .isEmpty();
        assertThat(findings("object", twice.formatted("P108i_was_produced_by", "E12_Production")))
                .hasSize(1);
    }

    @Test
    void aPlainAppellationIsANameAndAnUntypedReferenceNoFault() {
        String turtle =
                "<urn:x:g> a crm:E74_Group ; crm:P2_has_type aat:300025948 ; crm:P1_is_identified_by [ a crm:%s ; crm:P190_has_symbolic_content 'N' ] .";
        assertThat(records("group", turtle.formatted("E41_Appellation")).get(0)).containsEntry("name", "N");
        assertThat(findings("group", turtle.formatted("E33_E41_Linguistic_Appellation")))
                .isEmpty();
    }

    @Test
    void reversedDatesAreFoundBehindAnInverseAndDoNotComeBack() {
        String turtle = """
   <urn:x:g> a crm:E74_Group ; rdfs:label 'G' . [] a crm:E66_Formation ; crm:P95_has_formed <urn:x:g> ; crm:P4_has_time-span [ a crm:E52_Time-Span ;
   crm:P82a_begin_of_the_begin '1930-01-01T00:00:00Z'^^xsd:dateTime ; crm:P82b_end_of_the_end '1920-01-01T00:00:00Z'^^xsd:dateTime ] .""";
        assertThat(findings("group", turtle)).singleElement().matches(finding -> finding.is(Code.BEGIN_AFTER_END));
        assertThat(records("group", turtle)).containsExactly(Map.of("id", "urn:x:g", "label", "G"));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "<urn:list> <urn:has> _:a .",
                "<urn:museum> crm:P52i_is_current_owner_of _:a .",
                "_:a crm:P108i_was_produced_by [ crm:P108_has_produced _:a ] ."
            })
    void aBlankEntityIsARecordThoughSomethingLinksToIt(String link) {
        Graph graph = Graphs.turtle("_:a a crm:E22_Human-Made_Object ; rdfs:label 'Vase' . " + link);

        assertThat(Extractor.of(Models.bundled("object")).extract(graph).records())
                .extracting(record -> record.get("label"))
                .containsExactly("Vase");
    }
}
