package io.crmpath.internal.read.jdbc;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.crmpath.Mapper;
import io.crmpath.diagnostic.Diagnostic;
import io.crmpath.input.Input;
import io.crmpath.internal.base.problem.UnlocatedProblem;
import io.crmpath.run.OnError;
import io.crmpath.run.Report;
import io.crmpath.testing.Fixtures;
import io.crmpath.testing.Graphs;
import java.io.UncheckedIOException;
import java.lang.reflect.Proxy;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.ResultSet;
import java.sql.SQLDataException;
import java.sql.SQLException;
import java.sql.Statement;
import java.time.Instant;
import java.time.LocalDate;
import java.time.OffsetDateTime;
import java.util.List;
import java.util.Map;
import org.apache.jena.graph.Graph;
import org.apache.jena.riot.system.StreamRDFLib;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What holds for any driver, and what needs no server. */
class JdbcReaderTest {
    private static final String URL = "jdbc:h2:mem:";

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            DATE '-0043-03-15' | first | -0043-03-15T00:00:00Z..
            TIMESTAMP '2021-03-28 02:30:00' | first | 2021-03-28T02:30:00Z..
            TIMESTAMP WITH TIME ZONE '2022-01-01 10:00:00-04' | first | 2022-01-01T10:00:00-04:00..
            TIMESTAMP WITH TIME ZONE '1850-01-01 10:00:00+00:53:28' | first | 1850-01-01T09:06:32Z..
            ARRAY[DATE '1582-10-10', DATE '2011-12-30'] | text | 1582-10-10 2011-12-30
            X'00' | text | !unsupported-value
            """)
    void aValueIsTheSameInEveryZone(String expression, String column, String expected) throws SQLException {
        assertThat(Queries.outcome(URL, column, expression)).isEqualTo(expected);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            -$1,234.50 | -1234.5
            ($1,234.50) | -1234.5
            1.234,50 € | 1234.5
            kr. 1.234,50- | -1234.5
            1 234,50 € | 1234.5
            CHF 1'234.05 | 1234.05
            ￥123 | 123
            ￥1,234,000 | 1234000
            1 234 Ft | 1234
            KD 1,234.567 | 1234.567
            KD 0.567 | 0.567
            """)
    void moneyIsReadInAnyLocale(String text, BigDecimal amount) {
        assertThat(PostgresMoney.amount(text)).isEqualByComparingTo(amount);
    }

    @ParameterizedTest
    @ValueSource(strings = {"￥1,234", "KD 1.234", "12$50", "$"})
    void moneyWithTwoReadingsOrNoneIsRefused(String text) {
        assertThatThrownBy(() -> PostgresMoney.amount(text))
                .isInstanceOf(UnlocatedProblem.class)
                .hasMessageContaining("::numeric");
    }

    @Test
    void theEndsOfJavaTimeAreOpenBounds() {
        Graph graph = Fixtures.convert(
                Fixtures.mapper("period"),
                Input.of(List.of(
                        Map.of(
                                "id",
                                1,
                                "timespan/begin_of_the_begin",
                                LocalDate.of(1919, 4, 1),
                                "timespan/end_of_the_end",
                                LocalDate.MAX),
                        Map.of(
                                "id",
                                2,
                                "timespan/begin_of_the_begin",
                                Instant.MIN,
                                "timespan/end_of_the_end",
                                OffsetDateTime.MAX))));
        Graphs.assertShape(graph, """
                <period/1> a E4 ; P4 [ a E52 ; P82a "1919-04-01T00:00:00Z"^^xsd:dateTime ] . <period/2> a E4 .
                """);
    }

    @Test
    void aRangeKeepsItsYearsInTheFileOfRejects(@TempDir Path folder) {
        Mapper mapper = Fixtures.mapperBuilder("period")
                .option("years", "historical")
                .onError(OnError.SKIP)
                .build();
        Object range = PostgresRanges.read("[\"0044-03-15 BC\",\"0030-01-02 BC\")");
        Path rejects = folder.resolve("rejects.jsonl");
        mapper.read(Input.of(List.of(Map.of("id", "", "timespan", range))))
                .rejects(rejects)
                .writeTo(StreamRDFLib.sinkNull());
        assertThat(Fixtures.read(rejects)).contains("-0044-03-15/-0030-01-01");
    }

    @Test
    void aFailingValueCostsItsRowAndALostConnectionTheRun() throws SQLException {
        for (Exception fault : List.of(new SQLDataException("bad value"), new IllegalStateException("bad value"))) {
            assertThat(problems(fault))
                    .singleElement()
                    .asString()
                    .contains("unsupported-value", "name", "\"7\"", "bad value", "cast");
        }
        assertThatThrownBy(() -> problems(new SQLException("connection reset", "08006")))
                .isInstanceOf(UncheckedIOException.class)
                .hasMessageContaining("connection reset");
    }

    /** The problems of two rows, if the driver fails on the name in the first. */
    private static List<Diagnostic> problems(Exception fault) throws SQLException {
        try (Connection database = DriverManager.getConnection(URL);
                Statement statement = database.createStatement();
                ResultSet rows = statement.executeQuery("SELECT * FROM (VALUES (1, 7), (2, 8)) t(\"id\", \"name\")")) {
            ResultSet faulty = (ResultSet) Proxy.newProxyInstance(
                    JdbcReaderTest.class.getClassLoader(),
                    new Class<?>[] {ResultSet.class},
                    (proxy, method, arguments) -> {
                        if (method.getName().equals("getObject") && arguments[0].equals(2) && rows.getRow() == 1) {
                            throw fault;
                        }
                        return method.invoke(rows, arguments);
                    });
            Report report = Fixtures.report(
                    Fixtures.mapperBuilder("period").onError(OnError.SKIP).build(), Input.of(faulty));
            assertThat(report.written()).isEqualTo(1);
            return report.problems();
        }
    }
}
