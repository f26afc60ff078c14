package io.crmpath.internal.read.jdbc;

import io.crmpath.internal.value.cell.Infinity;
import io.crmpath.internal.value.cell.UnusableCell;
import java.sql.Array;
import java.sql.ResultSet;
import java.sql.SQLDataException;
import java.sql.SQLException;
import java.sql.Struct;
import java.sql.Timestamp;
import java.sql.Types;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.OffsetDateTime;
import java.time.ZoneOffset;
import java.time.temporal.ChronoField;
import java.time.temporal.ChronoUnit;
import java.util.Collection;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * DuckDB. Its driver drops the era of a date requested as a {@code LocalDate}, returns distant years for infinity, and
 * converts timestamps through the JVM's time zone, which shifts those near a daylight saving transition.
 */
final class DuckDbDialect extends Dialect {

    @Override
    @Nullable
    Object value(ResultSet rows, int column, SqlType type) throws SQLException {
        if (type.code() == Types.ARRAY
                || type.code() == Types.STRUCT
                || type.name().startsWith("map(")) {
            return DuckDbNested.read(rows, column);
        }
        return switch (type.code()) {
            case Types.DATE -> rows.getObject(column);
            case Types.TIMESTAMP -> timestamp(rows.getObject(column, LocalDateTime.class), type);
            case Types.TIMESTAMP_WITH_TIMEZONE -> instant(rows, column);
            case Types.OTHER -> other(rows, column);
            default -> super.value(rows, column, type);
        };
    }

    private static @Nullable Object timestamp(@Nullable LocalDateTime time, SqlType type) {
        if (time == null) {
            return null;
        }
        ChronoUnit unit =
                switch (type.name()) {
                    case "timestamp_ns" -> ChronoUnit.NANOS;
                    case "timestamp_ms" -> ChronoUnit.MILLIS;
                    default -> ChronoUnit.MICROS;
                };
        Duration sinceEpoch = Duration.ofSeconds(time.toEpochSecond(ZoneOffset.UTC))
                .plusNanos(time.getLong(ChronoField.NANO_OF_SECOND));
        if (sinceEpoch.abs().equals(Duration.of(Long.MAX_VALUE, unit))) {
            return sinceEpoch.isNegative() ? Infinity.PAST : Infinity.FUTURE;
        }
        return time;
    }

    /** The database keeps microseconds since 1970, and no offset. */
    private static @Nullable Object instant(ResultSet rows, int column) throws SQLException {
        long micros = rows.getLong(column);
        if (rows.wasNull()) {
            return null;
        }
        if (micros == Long.MAX_VALUE || micros == -Long.MAX_VALUE) {
            return micros < 0 ? Infinity.PAST : Infinity.FUTURE;
        }
        return Instant.EPOCH.plus(micros, ChronoUnit.MICROS).atOffset(ZoneOffset.UTC);
    }

    /** A HUGEINT, JSON, an interval and the like; or a UNION or VARIANT, which may hold anything. */
    private static @Nullable Object other(ResultSet rows, int column) throws SQLException {
        Object value = rejectBinary(rows.getObject(column));
        if (value instanceof Timestamp || value instanceof OffsetDateTime) {
            throw new SQLDataException("a timestamp in a UNION or VARIANT passes through the JVM's time zone");
        }
        if (value instanceof Array || value instanceof Struct || value instanceof Map || value instanceof Collection) {
            throw new SQLDataException("a UNION or VARIANT holds a nested value");
        }
        return value instanceof Number || value instanceof LocalDate || value instanceof UnusableCell
                ? value
                : rows.getString(column);
    }
}
