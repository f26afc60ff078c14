package io.crmpath.internal.read.jdbc;

import static org.assertj.core.api.Assertions.assertThat;

import io.crmpath.Mapper;
import io.crmpath.input.Input;
import io.crmpath.testing.Fixtures;
import io.crmpath.testing.Graphs;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import org.apache.jena.graph.Graph;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvFileSource;
import org.junit.jupiter.params.provider.CsvSource;

class DuckDbTest {
    /** A database in memory that lives while this connection is open, so that each query need not start one. */
    private static final String URL = "jdbc:duckdb:memory:values";

    private static Connection keeper;

    @BeforeAll
    static void open() throws SQLException {
        keeper = DriverManager.getConnection(URL);
    }

    @AfterAll
    static void close() throws SQLException {
        keeper.close();
    }

    @ParameterizedTest
    @CsvFileSource(resources = "/sql-values.txt", delimiter = '|', quoteCharacter = '`')
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            '0044-03-15 (BC)'::date | first | -0043-03-15T00:00:00Z..
            '0044-03-15 (BC) 10:00:00'::timestamp | first | -0043-03-15T10:00:00Z..
            '0044-03-15 (BC) 10:00:00+00'::timestamptz | first | -0043-03-15T10:00:00Z..
            ['0005-02-29 (BC)'::date] | text | -0004-02-29
            ['0044-03-15 (BC) 10:00:00'::timestamp] | text | -0043-03-15T10:00:00
            ['0044-03-15 (BC) 10:00:00+00'::timestamptz] | text | -0043-03-15T10:00:00Z
            ['1919-04-01'::date]::date[1] | text | 1919-04-01
            '2021-03-28 02:30:00.123456789'::timestamp_ns | text | 2021-03-28T02:30:00.123456789
            '2021-03-28 02:30:00.12'::timestamp_ms | text | 2021-03-28T02:30:00.12
            '2021-03-28 02:30:00'::timestamp_s | text | 2021-03-28T02:30:00
            'infinity'::timestamp_ns | last | nothing
            '-infinity'::timestamp_ns | first | nothing
            'infinity'::timestamp_ms | last | nothing
            '-infinity'::timestamp_ms | first | nothing
            'infinity'::timestamp_s | last | !unsupported-value
            '24:00:00'::time | text | !unsupported-value
            '24:00:00'::time | unused | nothing
            '10:00:00+02'::timetz | text | 10:00+02:00
            170141183460469231731687303715884105727::hugeint | text | 170141183460469231731687303715884105727
            'a'::enum('a') | text | a
            union_value(a := 1) | text | 1
            union_value(a := 'infinity'::date) | last | nothing
            union_value(a := '2021-03-28 02:30:00'::timestamp) | text | !unsupported-value
            {'a': 1} | text | !nested-value
            """)
    void aValueIsTheSameInEveryZone(String expression, String column, String expected) throws SQLException {
        assertThat(Queries.outcome(URL, column, expression, "SET TimeZone = 'Europe/Berlin'"))
                .isEqualTo(expected);
    }

    @Test
    void pointersReachIntoStructsAndMaps() throws SQLException {
        Mapper mapper = Fixtures.mapping("""
                model: period
                id: id
                fields:
                  - name: /s/note
                  - timespan/begin_of_the_begin: /s/times/0
                  - timespan/end_of_the_end: /m/end
                """).build();
        String query = """
                SELECT 1 AS id,
                  {'note': 'seen 1919-04-01', 'day': 'infinity'::date, 'times': ['0044-03-15 (BC) 10:00:00'::timestamp]} AS s,
                  MAP {'end': '2021-09-26 03:00:00'::timestamp} AS m
                """;
        try (Statement statement = keeper.createStatement();
                ResultSet rows = statement.executeQuery(query)) {
            Graph graph = Fixtures.convert(mapper, Input.of(rows));
            assertThat(Graphs.values(graph, "P190")).containsExactly("seen 1919-04-01");
            assertThat(Graphs.values(graph, "P82a")).containsExactly("-0043-03-15T10:00:00Z");
            assertThat(Graphs.values(graph, "P82b")).containsExactly("2021-09-26T03:00:00Z");
        }
    }
}
