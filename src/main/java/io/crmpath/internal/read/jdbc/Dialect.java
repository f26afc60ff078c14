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

/** Fetches values as JDBC prescribes. Its subclasses go round the places where a driver's conversions lose or bend them. */
class Dialect {

    /** Goes by the class of the metadata, which connection pools do not wrap, and failing that by the product's name. */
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
            // A result set need not have a connection. If it has lost one, reading its rows says so.
            return "";
        }
    }

    /**
     * The value in a form that {@link JavaValues} takes. Dates are {@code java.time} values, which the JVM's zone cannot shift.
     *
     * @throws UnlocatedProblem if the value has no certain meaning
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
            default -> unlessBinary(rows.getObject(column));
        };
    }

    /** What the driver cannot make a date of goes to the date parser, if it is text or a number. */
    @Nullable
    Object date(ResultSet rows, int column, Class<? extends Temporal> form) throws SQLException {
        try {
            return rows.getObject(column, form);
        } catch (SQLException | DateTimeException refusal) {
            Object stored = rows.getObject(column);
            if (stored == null || stored instanceof String || stored instanceof Number) {
                return stored;
            }
            throw refusal;
        }
    }

    static @Nullable Object unlessBinary(@Nullable Object value) {
        return value instanceof byte[] || value instanceof Blob
                ? new UnusableCell(
                        "(binary)",
                        UnlocatedProblem.doubt(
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
