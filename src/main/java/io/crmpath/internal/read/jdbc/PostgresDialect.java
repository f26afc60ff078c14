package io.crmpath.internal.read.jdbc;

import java.sql.Array;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.DateTimeException;
import java.time.LocalTime;
import java.time.OffsetDateTime;
import java.time.OffsetTime;
import java.time.format.DateTimeFormatter;
import java.time.format.DateTimeFormatterBuilder;
import java.time.temporal.Temporal;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** PostgreSQL. Its driver sets the session's time zone to the JVM's, so text with an offset is never used unchanged. */
final class PostgresDialect extends Dialect {
    private static final DateTimeFormatter TIME_WITH_OFFSET = new DateTimeFormatterBuilder()
            .append(DateTimeFormatter.ISO_LOCAL_TIME)
            .appendOffset("+HH:mm:ss", "+00")
            .toFormatter(Locale.ROOT);

    @Override
    @Nullable
    Object value(ResultSet rows, int column, SqlType type) throws SQLException {
        return switch (type.name()) {
            case "timestamptz" -> date(rows, column, OffsetDateTime.class);
            case "timetz" -> timeWithOffset(rows, column);
            case "money" -> {
                String text = rows.getString(column);
                yield text == null ? null : PostgresMoney.amount(text);
            }
            case "daterange", "tsrange", "tstzrange", "datemultirange", "tsmultirange", "tstzmultirange" -> {
                String text = rows.getString(column);
                yield text == null ? null : PostgresRanges.read(text);
            }
            case "bit" -> rows.getObject(column) instanceof Boolean single ? single : rows.getString(column);
            default -> super.value(rows, column, type);
        };
    }

    /**
     * The driver tests a leap day against the year's number before it applies the era, and so fails on 29 February 5
     * BC.
     */
    @Override
    @Nullable
    Object date(ResultSet rows, int column, Class<? extends Temporal> form) throws SQLException {
        try {
            return rows.getObject(column, form);
        } catch (DateTimeException leapDay) {
            return SqlDates.read(rows.getString(column));
        }
    }

    /** The base type of an array with several dimensions is that of its innermost items. */
    @Override
    SqlType itemType(Array array, ResultSet indexAndItem) throws SQLException {
        return SqlType.of(indexAndItem.getMetaData(), 2);
    }

    /** In binary transfer, the driver's own text has the time in the JVM's zone. */
    private static @Nullable String timeWithOffset(ResultSet rows, int column) throws SQLException {
        OffsetTime time = rows.getObject(column, OffsetTime.class);
        if (time == null) {
            return null;
        }
        // The driver returns 24:00:00 as LocalTime.MAX, and loses the offset.
        return time.toLocalTime().equals(LocalTime.MAX) ? rows.getString(column) : TIME_WITH_OFFSET.format(time);
    }
}
