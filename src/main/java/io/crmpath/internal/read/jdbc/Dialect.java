package io.crmpath.internal.read.jdbc;

import static java.util.Objects.requireNonNullElse;

import io.crmpath.diagnostic.Code;
import io.crmpath.internal.base.problem.UnlocatedProblem;
import io.crmpath.internal.value.cell.JavaValues;
import io.crmpath.internal.value.cell.UnusableCell;
import java.sql.Array;
import java.sql.Blob;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.sql.Types;
import java.time.DateTimeException;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.OffsetDateTime;
import java.time.temporal.Temporal;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** Fetches values as JDBC prescribes. Subclasses work around driver conversions that lose or alter values. */
class Dialect {

    /** Picks the dialect by the metadata's class, which connection pools do not wrap, or else by the product name. */
    static Dialect of(ResultSet rows) throws SQLException {
        Dialect known = named(rows.getMetaData().getClass().getName());
        return known != null ? known : requireNonNullElse(named(product(rows)), new Dialect());
    }

    private static @Nullable Dialect named(String name) {
        String lower = name.toLowerCase(Locale.ROOT);
        if (lower.contains("sqlite")) {
            return new SqliteDialect();
        }
        if (lower.contains("duckdb")) {
            return new DuckDbDialect();
        }
        return lower.contains("postgresql") ? new PostgresDialect() : null;
    }

    private static String product(ResultSet rows) {
        try {
            Statement statement = rows.getStatement();
            return statement == null
                    ? ""
                    : requireNonNullElse(statement.getConnection().getMetaData().getDatabaseProductName(), "");
        } catch (SQLException | RuntimeException detached) {
            // A result set need not have a connection. If the connection was lost, reading the rows reports it.
            return "";
        }
    }

    /**
     * The value in a form that {@link JavaValues} accepts. Dates are {@code java.time} values, which the JVM's time
     * zone cannot shift.
     *
     * @throws UnlocatedProblem if the value is ambiguous
     */
    @Nullable
    Object value(ResultSet rows, int column, SqlType type) throws SQLException {
        return switch (type.code()) {
            case Types.DATE -> date(rows, column, LocalDate.class);
            case Types.TIMESTAMP -> date(rows, column, LocalDateTime.class);
            case Types.TIMESTAMP_WITH_TIMEZONE -> date(rows, column, OffsetDateTime.class);
            case Types.CLOB, Types.NCLOB, Types.SQLXML, Types.OTHER, Types.TIME, Types.TIME_WITH_TIMEZONE ->
                rows.getString(column);
            case Types.ARRAY -> items(rows.getArray(column));
            default -> rejectBinary(rows.getObject(column));
        };
    }

    /** Fetches a date. Text or a number that the driver cannot convert is returned as it is, for the date parser. */
    @Nullable
    Object date(ResultSet rows, int column, Class<? extends Temporal> form) throws SQLException {
        try {
            return rows.getObject(column, form);
        } catch (SQLException | DateTimeException failure) {
            Object stored = rows.getObject(column);
            if (stored == null || stored instanceof String || stored instanceof Number) {
                return stored;
            }
            throw failure;
        }
    }

    static @Nullable Object rejectBinary(@Nullable Object value) {
        return value instanceof byte[] || value instanceof Blob
                ? new UnusableCell(
                        "(binary)",
                        UnlocatedProblem.warning(
                                Code.UNSUPPORTED_VALUE,
                                "binary data cannot be a value",
                                "decode it to text in the query, or leave the column out"))
                : value;
    }

    private @Nullable Object items(@Nullable Array array) throws SQLException {
        if (array == null) {
            return null;
        }
        List<@Nullable Object> items = new ArrayList<>();
        try (ResultSet indexAndItem = array.getResultSet()) {
            while (indexAndItem.next()) {
                items.add(value(indexAndItem, 2, itemType(array, indexAndItem)));
            }
        }
        return items;
    }

    SqlType itemType(Array array, ResultSet indexAndItem) throws SQLException {
        return SqlType.of(array.getBaseType(), array.getBaseTypeName());
    }
}
