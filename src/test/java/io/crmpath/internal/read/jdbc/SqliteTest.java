package io.crmpath.internal.read.jdbc;

import static org.assertj.core.api.Assertions.assertThat;

import io.crmpath.input.Input;
import io.crmpath.run.OnError;
import io.crmpath.run.Report;
import io.crmpath.testing.Fixtures;
import io.crmpath.testing.Graphs;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import org.apache.jena.graph.Graph;
import org.apache.jena.riot.system.StreamRDFLib;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SqliteTest {
    private static final String URL = "jdbc:sqlite::memory:";

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            DATE      | '1919'                    | span   | 1919-01-01T00:00:00Z..1919-12-31T23:59:59Z
            DATE      | 1919.0                    | span   | 1919-01-01T00:00:00Z..1919-12-31T23:59:59Z
            DATE      | -499                      | first  | -0499-01-01T00:00:00Z..
            DATE      | 'c. 1920'                 | last   | ..1920-12-31T23:59:59Z
            DATE      | '1919-04'                 | last   | ..1919-04-30T23:59:59Z
            DATE      | '2011-12-30'              | first  | 2011-12-30T00:00:00Z..
            DATE      | '1919-02-30'              | first  | !impossible-date
            DATE      | 'unknown'                 | first  | !bad-date
            DATE      | ''                        | first  | nothing
            DATE      | NULL                      | first  | nothing
            DATE      | 'infinity'                | last   | nothing
            DATE      | 19190401                  | first  | !ambiguous-date
            DATE      | 2422049.5                 | first  | !ambiguous-date
            DATE      | 2422050                   | first  | !ambiguous-date
            DATE      | 3.1851                    | first  | !ambiguous-date
            DATE      | -1601683200               | first  | !ambiguous-date
            DATE      | -1601683200               | unused | nothing
            DATE      | x'00'                     | first  | !unsupported-value
            DATETIME  | 1700000000                | first  | !ambiguous-date
            TIMESTAMP | 1700000000000             | first  | !ambiguous-date
            DATETIME  | '2021-03-28 02:30:00'     | text   | 2021-03-28T02:30:00
            DATETIME  | '2021-02-30 02:30:00'     | first  | !impossible-date
            TIMESTAMP | '2021-03-28 02:30:00.250' | first  | 2021-03-28T02:30:00.25Z..
            TIMESTAMP | '2021-03-28T02:30:00+05:00' | first | 2021-03-28T02:30:00+05:00..
            INTEGER   | 'seven'                   | text   | seven
            INTEGER   | 9007199254740993          | text   | 9007199254740993
            REAL      | 1.1                       | text   | 1.1
            REAL      | 9e999                     | text   | !bad-number
            BOOLEAN   | true                      | text   | 1
            """)
    void aValueIsReadAsItIsStored(String type, String value, String column, String expected) throws SQLException {
        assertThat(Queries.outcome(
                        URL, column, "x", "CREATE TABLE t (x " + type + ")", "INSERT INTO t VALUES (" + value + ")"))
                .isEqualTo(expected);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            datetime(-1601683200, 'unixepoch')           | 1919-04-01T00:00:00Z..
            datetime(-1601683200000 / 1000, 'unixepoch') | 1919-04-01T00:00:00Z..
            datetime(2422049.5, 'julianday')             | 1919-04-01T00:00:00Z..
            `'Y' || -2600000`                            | -2600000-01-01T00:00:00Z..
            """)
    void theRemediesForANumberWork(String expression, String expected) throws SQLException {
        assertThat(Queries.outcome(URL, "first", expression)).isEqualTo(expected);
    }

    @Test
    void aCountFromAnExpressionWarns() throws SQLException {
        try (Connection database = DriverManager.getConnection(URL);
                Statement statement = database.createStatement();
                ResultSet rows = statement.executeQuery("SELECT 1 AS id, min(-1601683200) AS timespan"
                        + " UNION ALL SELECT 2, -2600000 UNION ALL SELECT 3, 'Y' || -1601683200")) {
            assertThat(Fixtures.brief(Fixtures.report(Fixtures.mapper("period"), Input.of(rows))
                            .problems()))
                    .containsExactly("1 doubtful-date timespan");
        }
    }

    @Test
    void eachRowHasItsOwnTypeAndAFaultCostsOnlyItsRow() throws SQLException {
        try (Connection database = DriverManager.getConnection(URL);
                Statement statement = database.createStatement()) {
            statement.execute("CREATE TABLE t (id, timespan DATE)");
            statement.execute(
                    "INSERT INTO t VALUES (1, 1.5), (2, '1919'), (3, 19330720), (4, -1601683200), (5, '500 BC')");
            Graph graph = Graphs.empty();
            try (ResultSet rows = statement.executeQuery("SELECT * FROM t")) {
                Report report = Fixtures.mapperBuilder("period")
                        .option("dates", "yyyyMMdd")
                        .onError(OnError.SKIP)
                        .build()
                        .read(Input.of(rows).named("finds"))
                        .writeTo(StreamRDFLib.graph(graph));
                assertThat(Fixtures.brief(report.problems()))
                        .containsExactly("1 ambiguous-date timespan", "4 ambiguous-date timespan");
                assertThat(report.problems().get(1).toString()).contains("finds", "-1601683200", "unixepoch");
            }
            assertThat(Graphs.values(graph, "P82a"))
                    .containsExactly("-0499-01-01T00:00:00Z", "1919-01-01T00:00:00Z", "1933-07-20T00:00:00Z");
        }
    }
}
