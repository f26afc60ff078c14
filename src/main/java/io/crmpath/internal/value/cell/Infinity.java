package io.crmpath.internal.value.cell;

import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.OffsetDateTime;
import java.time.temporal.Temporal;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A database's {@code infinity} and {@code -infinity} dates. They mark an open bound, and are not moments in time. */
public final class Infinity {
    public static final TypedCell FUTURE = TypedCell.date("infinity");
    public static final TypedCell PAST = TypedCell.date("-infinity");

    /**
     * The minimum and maximum values of {@code java.time}, and the sentinels that the PostgreSQL and DuckDB drivers use
     * for infinity.
     */
    private static final Map<Object, TypedCell> SENTINELS = Map.of(
            LocalDate.MAX,
            FUTURE,
            LocalDate.MIN,
            PAST,
            LocalDateTime.MAX,
            FUTURE,
            LocalDateTime.MIN,
            PAST,
            OffsetDateTime.MAX,
            FUTURE,
            OffsetDateTime.MIN,
            PAST,
            Instant.MAX,
            FUTURE,
            Instant.MIN,
            PAST,
            LocalDate.ofEpochDay(Integer.MAX_VALUE),
            FUTURE,
            LocalDate.ofEpochDay(-Integer.MAX_VALUE),
            PAST);

    /**
     * PostgreSQL's driver gives infinity as a JDBC date within hours of the greatest or least count of milliseconds.
     */
    private static final long LAST_MILLISECOND = Long.MAX_VALUE - 86_400_000;

    private Infinity() {}

    /** The infinity that a Java value stands for, if any. */
    static @Nullable TypedCell fromSentinel(Object value) {
        if (value instanceof java.util.Date date) {
            long time = milliseconds(date);
            return time > LAST_MILLISECOND ? FUTURE : time < -LAST_MILLISECOND ? PAST : null;
        }
        return value instanceof Temporal ? SENTINELS.get(value) : null;
    }

    /** The infinity that a text spells, if any. */
    public static @Nullable TypedCell named(String text) {
        return text.equals(FUTURE.text()) ? FUTURE : text.equals(PAST.text()) ? PAST : null;
    }

    @SuppressWarnings("JavaUtilDate") // The toInstant of java.sql.Date throws.
    private static long milliseconds(java.util.Date date) {
        return date.getTime();
    }
}
