package io.crmpath.internal.read.jdbc;

import io.crmpath.internal.value.cell.JavaValues;
import java.sql.Array;
import java.sql.Blob;
import java.sql.ResultSet;
import java.sql.SQLDataException;
import java.sql.SQLException;
import java.sql.Struct;
import java.sql.Timestamp;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.OffsetDateTime;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.MatchResult;
import org.jspecify.annotations.Nullable;

/**
 * Copies a DuckDB LIST, STRUCT or MAP into lists and maps. The driver's nested timestamps may lose their era, or an
 * hour to the JVM's time zone. So each is parsed from the database's own text for the whole value, which has the
 * timestamps in the same order.
 */
final class DuckDbNested {
    private final List<String> printed;
    private int dates;
    private boolean usesText;

    private DuckDbNested(String text) {
        printed = SqlDates.FORM.matcher(text).results().map(MatchResult::group).toList();
    }

    static @Nullable Object read(ResultSet rows, int column) throws SQLException {
        Object value = rows.getObject(column);
        if (value == null) {
            return null;
        }
        DuckDbNested nested = new DuckDbNested(rows.getString(column));
        Object copy = nested.copy(value);
        if (nested.usesText && nested.dates != nested.printed.size()) {
            throw mismatch();
        }
        return copy;
    }

    private @Nullable Object copy(@Nullable Object value) throws SQLException {
        if (value instanceof Array array) {
            List<@Nullable Object> items = new ArrayList<>();
            for (Object item : (Object[]) array.getArray()) {
                items.add(copy(item));
            }
            return items;
        }
        if (value instanceof Struct struct) {
            return copy(members(struct));
        }
        if (value instanceof Map<?, ?> map) {
            Map<String, @Nullable Object> members = new LinkedHashMap<>();
            for (Map.Entry<?, ?> member : map.entrySet()) {
                members.put(String.valueOf(JavaValues.cell(copy(member.getKey()))), copy(member.getValue()));
            }
            return members;
        }
        return value == null ? null : scalar(value);
    }

    private @Nullable Object scalar(Object value) throws SQLException {
        if (value instanceof Timestamp || value instanceof OffsetDateTime) {
            usesText = true;
            if (dates >= printed.size()) {
                throw mismatch();
            }
            Object time = SqlDates.read(printed.get(dates++));
            return value instanceof OffsetDateTime fromDriver && time instanceof OffsetDateTime fromText
                    ? exact(fromDriver, fromText)
                    : time;
        }
        if (value instanceof LocalDate) {
            dates++;
            return value;
        }
        if (value instanceof Number || value instanceof Blob || value instanceof byte[]) {
            return Dialect.rejectBinary(value);
        }
        String text = value.toString();
        dates += (int) SqlDates.FORM.matcher(text).results().count();
        return text;
    }

    /**
     * Combines the two versions of a timestamp into the exact instant. The text omits the seconds of an offset. The
     * driver has the right local time in the JVM's zone, but may have the wrong offset.
     */
    private static OffsetDateTime exact(OffsetDateTime fromDriver, OffsetDateTime fromText) throws SQLException {
        LocalDateTime local = fromDriver.toLocalDateTime();
        return ZoneId.systemDefault().getRules().getValidOffsets(local).stream()
                .map(offset -> local.atOffset(offset).withOffsetSameInstant(ZoneOffset.UTC))
                .filter(time -> Math.abs(time.toEpochSecond() - fromText.toEpochSecond()) < 60)
                .findFirst()
                .orElseThrow(DuckDbNested::mismatch);
    }

    /** Uses reflection, since JDBC's {@code Struct} does not expose member names. */
    private static Object members(Struct struct) throws SQLException {
        try {
            return struct.getClass().getMethod("getMap").invoke(struct);
        } catch (ReflectiveOperationException e) {
            throw new SQLDataException("the members of a STRUCT have no names", e);
        }
    }

    private static SQLException mismatch() {
        return new SQLDataException("its timestamps differ from the database's text for them");
    }
}
