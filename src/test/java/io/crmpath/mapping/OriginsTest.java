package io.crmpath.mapping;

import static io.crmpath.testing.Fixtures.input;
import static io.crmpath.testing.Fixtures.skippingGroups;
import static org.assertj.core.api.Assertions.assertThat;

import io.crmpath.diagnostic.Diagnostic;
import io.crmpath.run.Conversion;
import java.util.ArrayList;
import java.util.List;
import org.apache.jena.riot.system.StreamRDFLib;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A problem is reported where its value was read, even if an equal value comes first. */
class OriginsTest {
    private static final String JOIN = "id: id\njoin: {t: {keys: {of: id}}}\n";

    private static List<String> problems(Conversion conversion, String code) {
        List<Diagnostic> problems = new ArrayList<>();
        conversion.onProblem(problems::add).writeTo(StreamRDFLib.sinkNull());
        return problems.stream()
                .filter(problem -> problem.code().equals(code))
                .map(problem ->
                        problem.position().file() + ":" + problem.position().line())
                .toList();
    }

    private static Conversion joined(String fields, String second, String third, String fourth) {
        return skippingGroups(JOIN + "fields: " + fields)
                .read(input("r.csv", "id\n1\n"))
                .join("t", input("t.csv", "of,Date\n1," + second + "\n1," + third + "\n1," + fourth + "\n"));
    }

    private static Conversion xml(String fields, String second, String third, String fourth) {
        String text = "<l><r><id>1</id>\n<d>" + second + "</d>\n<d>" + third + "</d>\n<d>" + fourth + "</d></r></l>";
        return skippingGroups("id: id\nfields: " + fields)
                .read(input("r.xml", text).records("//r"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '~', textBlock = """
            [{formation_timespan: /t/*/Date}]                                          | soon      | bad-date
            [{formation_timespan: /t/*/Date}]                                          | ~ soon ~  | bad-date
            [{each: t, fields: [{formation_timespan: Date}]}]                          | soon      | bad-date
            [{each: /t/*/Date, fields: [{formation_timespan: .}]}]                     | soon      | bad-date
            [{formation_timespan: {column: /t/*/Date, split: ;}}]                      | 1900;soon | bad-date
            [{formation_timespan: {column: /t/*/Date, match: '(.{4})'}}]               | sooner    | bad-date
            [{formation_timespan: {column: /t/*/Date, lookup: {x: soon, 1900: 1900}}}] | x         | bad-date
            [{formation_timespan: {column: /t/*/Date, transform: plain-text}}]         | <b>a</b>  | bad-date
            [{formation_timespan: {template: 'c. {/t/*/Date}'}}]                       | soon      | bad-date
            [{formation_timespan: {template: '{/t/*/Date}-0{id}'}}]                    | soon      | bad-date
            [{each: t, fields: [{name: {column: Date, lookup: {1900: a}}}]}]           | x         | not-in-lookup
            [{name: /t/*/Date}]                                                        | N/A       | possible-placeholder
            """)
    void equalValuesOfJoinedRowsKeepTheirLines(String fields, String value, String code) {
        assertThat(problems(joined(fields, value, "1900", value), code)).containsExactly("t.csv:2", "t.csv:4");
    }

    /** The first error ends the reading of a source. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '~', textBlock = """
            [{name: {column: /t/*/Date, match: '(.)$', lookup: {a: A}}}] | a   | xb     | not-in-lookup
            [{name: {column: /t/*/Date, split: ;, lookup: {a: A}}}]      | a   | a;b    | not-in-lookup
            [{name: {column: /t/*/Date, split: ;, match: '(a)'}}]        | (a) | a;b    | no-match
            [{name: {column: /t/*/Date, split: ;}}]                      | a   | a;NULL | placeholder
            """)
    void anErrorInASourceIsAtItsItem(String fields, String good, String bad, String code) {
        assertThat(problems(joined(fields, good, good, bad), code)).containsExactly("t.csv:4");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '~', textBlock = """
            [{formation_timespan: d}]                      | soon           | bad-date
            [{each: d, fields: [{formation_timespan: .}]}] | soon           | bad-date
            [{formation_timespan: {column: d, split: ;}}]  | 1900;soon      | bad-date
            [{formation_timespan: {template: 'c. {d}'}}]   | soon           | bad-date
            [{name: d}]                                    | a <del>b</del> | doubtful-xml
            """)
    void equalXmlElementsKeepTheirLines(String fields, String value, String code) {
        assertThat(problems(xml(fields, value, "1900", value), code)).containsExactly("r.xml:2", "r.xml:4");
    }
}
