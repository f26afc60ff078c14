package io.crmpath.internal.read.jdbc;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.crmpath.input.Input;
import io.crmpath.internal.value.cell.Infinity;
import io.crmpath.internal.value.cell.JavaValues;
import io.crmpath.internal.value.cell.ListCell;
import io.crmpath.internal.value.cell.TypedCell;
import io.crmpath.testing.Fixtures;
import java.io.UncheckedIOException;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.List;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvFileSource;
import org.junit.jupiter.params.provider.CsvSource;

/** Needs a server: {@code .ci/with-postgres mvn test -Dtest=PostgresTest}. */
@Tag("postgres")
class PostgresTest {
    private static final String URL = System.getenv("CRMPATH_POSTGRES");

    @ParameterizedTest
    @CsvFileSource(resources = "/sql-values.txt", delimiter = '|', quoteCharacter = '`')
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            '0044-03-15 BC'::date | first | -0043-03-15T00:00:00Z..
            '0005-02-29 BC'::date | first | -0004-02-29T00:00:00Z..
            '0005-02-29 10:00 BC'::timestamp | first | -0004-02-29T10:00:00Z..
            '0005-02-29 23:30+00 BC'::timestamptz | first | -0004-02-29T23:30:00Z..
            '0005-03-01 00:30+00 BC'::timestamptz | first | -0004-03-01T00:30:00Z..
            ARRAY['0005-02-29 BC'::date, '0044-03-15 BC'] | text | -0004-02-29 -0043-03-15
            1234567.5::money | text | 1234567.5
            (-1200)::money | text | -1200
            ARRAY[1234.56::money, NULL] | text | 1234.56
            NULL::money | text | nothing
            'NaN'::numeric | text | !bad-number
            'Infinity'::numeric | text | !bad-number
            0.00000001::numeric | text | 0.00000001
            '10:00:00+02'::timetz | text | 10:00:00+02
            '10:00:00.5+05:30'::timetz | text | 10:00:00.5+05:30
            '10:00:00+00'::timetz | text | 10:00:00+00
            '02:30:00.123456'::time | text | 02:30:00.123456
            '24:00:00'::time | text | 24:00:00
            ARRAY['10:00:00+02'::timetz] | text | 10:00:00+02
            '<a/>'::xml | text | <a/>
            int4range(1, 4) | text | [1,4)
            daterange('1919-04-01', '1933-07-21') | span | 1919-04-01T00:00:00Z..1933-07-20T23:59:59Z
            daterange('1919-04-01', '1933-07-20', '(]') | span | 1919-04-02T00:00:00Z..1933-07-20T23:59:59Z
            daterange('0044-03-15 BC', '0005-03-01 BC') | span | -0043-03-15T00:00:00Z..-0004-02-29T23:59:59Z
            daterange('1919-04-01', 'infinity') | span | 1919-04-01T00:00:00Z..
            daterange(NULL, '1920-01-01') | span | ..1919-12-31T23:59:59Z
            daterange('infinity', NULL) | span | !bad-date
            daterange(NULL, NULL) | span | !bad-date
            'empty'::daterange | span | !bad-date
            NULL::daterange | span | nothing
            tsrange('2021-03-28 02:30', '2021-03-29') | span | 2021-03-28T02:30:00Z..2021-03-28T23:59:59.999999Z
            tstzrange('1850-01-01 00:00+00', '2021-10-31 00:30+00', '(]') | span | 1850-01-01T00:00:00.000001Z..2021-10-31T00:30:00Z
            '{[1919-01-01,1920-01-01),[1930-01-01,)}'::datemultirange | text | 1919-01-01/1919-12-31 1930-01-01/..
            ARRAY[tstzrange('1850-01-01 00:00+00', NULL)] | text | 1850-01-01T00:00:00Z/..
            """)
    void aValueIsTheSameInEveryZoneAndInBothTransferFormats(String expression, String column, String expected)
            throws SQLException {
        assertThat(Queries.outcome(URL, column, expression)).as("as text").isEqualTo(expected);
        assertThat(Queries.outcome(URL + "&prepareThreshold=-1", column, expression))
                .as("in binary")
                .isEqualTo(expected);
    }

    @Test
    void theDriversOwnDatesKeepTheirEraAndTheirInfinity() throws SQLException {
        try (Connection database = DriverManager.getConnection(URL);
                Statement statement = database.createStatement();
                ResultSet rows = statement.executeQuery(
                        "SELECT '0044-03-15 BC'::date, 'infinity'::date, '-infinity'::timestamp")) {
            assertThat(rows.next()).isTrue();
            assertThat(JavaValues.cell(List.of(rows.getDate(1), rows.getDate(2), rows.getTimestamp(3))))
                    .isEqualTo(ListCell.of(TypedCell.date("-0043-03-15"), Infinity.FUTURE, Infinity.PAST));
        }
    }

    @Test
    void aLostConnectionEndsTheRun() throws SQLException {
        try (Connection database = DriverManager.getConnection(URL);
                Statement statement = database.createStatement()) {
            database.setAutoCommit(false);
            statement.setFetchSize(1);
            try (ResultSet rows = statement.executeQuery(
                    "SELECT n AS id, CASE WHEN n = 3 THEN pg_terminate_backend(pg_backend_pid()) END AS name FROM generate_series(1, 9) n")) {
                assertThatThrownBy(() -> Fixtures.convert(Fixtures.mapper("period"), Input.of(rows)))
                        .isInstanceOf(UncheckedIOException.class)
                        .hasStackTraceContaining("PSQLException");
            }
        }
    }
}
