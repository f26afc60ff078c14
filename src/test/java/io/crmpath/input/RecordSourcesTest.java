package io.crmpath.input;

import static io.crmpath.testing.Fixtures.brief;
import static io.crmpath.testing.Fixtures.convert;
import static io.crmpath.testing.Fixtures.input;
import static io.crmpath.testing.Fixtures.mapper;
import static io.crmpath.testing.Fixtures.mapperBuilder;
import static io.crmpath.testing.Fixtures.problemsOf;
import static io.crmpath.testing.Fixtures.report;
import static org.assertj.core.api.Assertions.assertThat;

import io.crmpath.Mapper;
import io.crmpath.run.OnError;
import io.crmpath.run.Report;
import io.crmpath.testing.Graphs;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.Year;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** JSON, Java collections and databases. */
class RecordSourcesTest {
    private final Mapper periods = mapper("period");
    private final List<Map<String, Object>> maps =
            List.of(Map.of("id", 1, "name", "A"), Map.of("name", "B", "id", 2L, "timespan", Year.of(1919)));

    @ParameterizedTest
    @ValueSource(
            strings = {
                "[{\"id\":1,\"name\":\"A\",\"type\":null},\n{\"id\":2,\"name\":[\"B\"],\"timespan\":1919}]",
                "\uFEFF{\"id\":1,\"name\":\"A\"}\r\n\r\n{\"id\":2,\"name\":\"B\",\"timespan\":\"1919\"}",
                "{\n\"id\":1,\"name\":\"A\"\n}\n{\n\"id\":2,\"name\":\"B\",\"timespan\":1919\n}"
            })
    void jsonInAnyLayoutEqualsMaps(String json) {
        for (String name : List.of("t.json", "t.jsonl", "stdin")) {
            Graphs.assertSame(convert(periods, input(name, json)), convert(periods, Input.of(maps)));
        }
        Graphs.assertSame(convert(periods, Input.of(maps.stream())), convert(periods, Input.of(maps)));
    }

    @Test
    void jsonNumbersKeepTheirDigits() {
        assertThat(Graphs.values(
                        convert(
                                periods,
                                input("t.json", "{\"id\":1,\"name\":[23,1.10,12345678901234567890123,1e3,true]}")),
                        "P190"))
                .containsExactly("1.10", "1000", "12345678901234567890123", "23", "true");
    }

    @Test
    void aSelectorStepsThroughObjectsAndArrays() {
        String json =
                "{\"meta\":{\"items\":[1]},\"sets\":{\"a\":{\"items\":[{\"id\":1,\"name\":\"A\"}]},\"b\":{\"items\":{\"k\":{\"id\":2,\"name\":\"B\"}}},\"c\":{\"items\":[]}}}";
        assertThat(Graphs.values(convert(periods, input("t.json", json).records("/sets/*/items/*")), "P190"))
                .containsExactly("A", "B");
        assertThat(Graphs.values(convert(periods, input("t.json", json).records("/sets/a/items")), "P190"))
                .containsExactly("A");
        assertThat(report(periods, input("t.json", json).records("/sets/c/items/*"))
                        .problems())
                .isEmpty();
        assertThat(problemsOf(() -> convert(periods, input("t.json", json).records("/sets/*/itmes/*")))
                        .get(0)
                        .hint())
                .contains("did you mean \"items\"");
    }

    @Test
    void aBrokenLineCostsOnlyItsRecord() {
        Report report = report(
                mapperBuilder("period").onError(OnError.SKIP).build(),
                input(
                        "t.jsonl",
                        "{\"id\":1}\n{\"id\":2,\n[3]\n{\"id\":4,\"id\":5}\n{\"id\":6,\"nmae\":1}\n{\"id\":7}"));
        assertThat(brief(report.problems()))
                .containsExactly("2 malformed-json", "3 not-a-record", "4 repeated-column", "5 unknown-key nmae");
        assertThat(List.of(report.read(), report.written(), report.rejected())).containsExactly(6L, 2L, 4L);
    }

    @Test
    void aBrokenDocumentFailsUnderEitherPolicy() {
        assertThat(problemsOf(() -> convert(
                        mapperBuilder("period").onError(OnError.SKIP).build(),
                        input("t.json", "[{\"id\":1},\n{\"id\" 2}]"))))
                .singleElement()
                .extracting(problem -> problem.position().toString())
                .asString()
                .startsWith("t.json:2:");
    }

    @Test
    void aResultSetKeepsItsTypes() throws SQLException {
        String query = """
                SELECT CAST(23 AS BIGINT) AS id, ARRAY['A', NULL, 'B'] AS name, CAST('long text' AS CLOB) AS statement, 'NULL' AS label,
                  CAST(4.50 AS DECIMAL(5, 2)) AS dimension, CAST(23 AS DOUBLE) AS dimension_upper_limit, CAST(NULL AS INT) AS dimension_lower_limit,
                  DATE '1500-03-01' AS "creation_timespan/LAF.25", TIMESTAMP '2021-09-26 03:00:00' AS "creation_timespan/LAF.23",
                  TIMESTAMP WITH TIME ZONE '2022-01-01 10:00:00-04' AS "creation_timespan/LAF.26"
                """;
        try (Connection database = DriverManager.getConnection("jdbc:h2:mem:");
                var statement = database.createStatement();
                ResultSet rows = statement.executeQuery(query)) {
            Graphs.assertShape(convert(mapper("digital-resource"), Input.of(rows)), """
                    <digital-resource/23> a D1 ; rdfs:label "NULL" ; P1 [ a E33_E41 ; P190 "A" ], [ a E33_E41 ; P190 "B" ] ;
                      P67i [ a E33 ; P190 "long text" ] ; P43 [ a E54 ; P90 4.50 ; P90b 23 ] ;
                      P94i [ a E65 ; P4 [ a E52 ; P82a "1500-03-01T00:00:00Z"^^xsd:dateTime ; P81a "2021-09-26T03:00:00Z"^^xsd:dateTime ;
                        P82b "2022-01-01T10:00:00-04:00"^^xsd:dateTime ] ] .
                    """);
            assertThat(rows.isClosed()).isFalse();
        }
    }
}
