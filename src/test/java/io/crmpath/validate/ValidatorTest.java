package io.crmpath.validate;

import static io.crmpath.testing.Fixtures.convert;
import static io.crmpath.testing.Fixtures.input;
import static io.crmpath.testing.Fixtures.mapper;
import static io.crmpath.testing.Fixtures.text;
import static org.assertj.core.api.Assertions.assertThat;

import io.crmpath.Models;
import io.crmpath.output.Format;
import io.crmpath.testing.Graphs;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.apache.jena.graph.Graph;
import org.apache.jena.riot.Lang;
import org.apache.jena.riot.RDFWriter;
import org.apache.jena.shacl.ShaclValidator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ValidatorTest {
    private static final String GROUP =
            "id,name,identifier,formation_timespan,formation_location,nationality,citation\ng,A,7,1919,weimar,Swiss,p. 1\n";

    private static List<String> findings(String model, Graph graph) {
        return Validator.of(Models.bundled(model)).validate(graph).stream()
                .map(finding -> finding.code() + " " + finding.position().column())
                .toList();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            a crm:E53_Place                         | a crm:E21_Person                      | wrong-class formation_location
            a crm:E42_Identifier                    | a crm:E55_Type                        | wrong-class identifier
            "1919-01-01T00:00:00Z"^^xsd:dateTime    | "1919"                                | wrong-datatype formation_timespan/begin_of_the_begin
            "1919-01-01T00:00:00Z"                  | "1919-02-30T00:00:00Z"                | wrong-datatype formation_timespan/begin_of_the_begin
            "7"                                     | 7                                     | wrong-datatype identifier
            "A"                                     | "A", "B"                              | too-many-values name
            a crm:E66_Formation ;                   | a crm:E66_Formation ; P4 [ a E52 ] ;  | too-many-values formation_timespan
            crm:P2_has_type aat:300379842           | rdfs:comment "none"                   | missing-fixed-value nationality_metatype
            crm:P2_has_type aat:300445022           | rdfs:comment "none"                   | missing-fixed-value citation_type
            """)
    void eachKindOfBreakIsCaught(String good, String broken, String finding) {
        String turtle = text(mapper("group").read(input("t.csv", GROUP)), Format.TURTLE);
        assertThat(turtle).contains(good);
        assertThat(findings("group", Graphs.turtle(turtle))).isEmpty();
        assertThat(findings("group", Graphs.turtle(turtle.replace(good, broken))))
                .containsExactly(finding);
    }

    @Test
    void aFindingNamesTheEntityAndTheField() {
        assertThat(Validator.of(Models.bundled("group"))
                        .validate(Graphs.turtle("<g> a E74 ; P95i [ a E66 ; P7 \"Weimar\" ] .")))
                .singleElement()
                .asString()
                .contains(
                        "record \"https://example.org/g\"",
                        "Group Formation Location: \"Weimar\" (xsd:string) is not crm:E53_Place");
    }

    @Test
    void aConstantThatGoesAlongIsRequiredToo() {
        String turtle = text(mapper("group-v1").read(input("t.csv", "id,floruit_earliest\ng,1919\n")), Format.TURTLE);
        assertThat(findings("group-v1", Graphs.turtle(turtle.replace("\"Floruit\"", "\"Other\""))))
                .containsExactly("missing-fixed-value floruit_earliest");
    }

    @Test
    void subclassesAndDeepTimeConform() {
        assertThat(findings("digital-resource", Graphs.turtle("<d> a D9 ; P94i [ a D7 ; P14 [ a E21 ] ] .")))
                .isEmpty();
        assertThat(findings(
                        "period",
                        mapper("period")
                                .toModel(Map.of("id", "p", "timespan", "4.54 Ga - 1 BC"))
                                .getGraph()))
                .isEmpty();
    }

    @Test
    void aFileThatTwoResourcesDescribeIsNoEntity() {
        assertThat(findings(
                        "digital-resource",
                        convert(mapper("digital-resource"), input("t.csv", "id,file,file_creation\na,f,x\nb,f,y\n"))))
                .isEmpty();
    }

    @Test
    void anEmptyGraphDoesNotPassInSilence() {
        assertThat(findings("group", Graphs.empty())).containsExactly("no-entities null");
    }

    @Test
    void theShapesWorkOnTheirOwn() {
        Graph shapes = Graphs.parse(
                RDFWriter.source(Validator.of(Models.bundled("group")).shapes())
                        .lang(Lang.TURTLE)
                        .asString(),
                Lang.TURTLE);
        assertThat(ShaclValidator.get().conforms(shapes, convert(mapper("group"), input("t.csv", GROUP))))
                .isTrue();
        assertThat(ShaclValidator.get().conforms(shapes, Graphs.turtle("<g> a E74 ; P95i [ a E66 ], [ a E66 ] .")))
                .isFalse();
    }

    @Test
    void findingsDoNotDependOnTheBase() {
        Validator texts = Validator.of(Models.bundled("textual-work"));
        Function<String, List<String>> findings =
                base -> texts.validate(Graphs.turtle("""
        <BASE/text/t> a crm:E33_Linguistic_Object ; crm:P67i_is_referred_to_by <BASE/text/t/statement> .
        <BASE/text/t/statement> a crm:E33_Linguistic_Object ; crm:P190_has_symbolic_content <urn:x> .
        """.replace("BASE", base))).stream()
                        .map(finding -> finding.toString().replace(base, ""))
                        .toList();

        assertThat(findings.apply("https://example.org"))
                .isNotEmpty()
                .isEqualTo(findings.apply("https://other.example"));
    }
}
