package io.crmpath.internal.read.jdbc;

import static io.crmpath.internal.base.text.MessageText.quote;

import io.crmpath.internal.value.cell.Infinity;
import io.crmpath.internal.value.cell.TypedCell;
import java.time.DateTimeException;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.ZoneOffset;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads dates as PostgreSQL and DuckDB print them, such as {@code 0044-03-15 10:53:28+00:53:28 BC}. */
final class SqlDates {
    static final Pattern FORM = Pattern.compile(
            "-?infinity|(?<year>\\d{4,9})-(?<month>\\d\\d)-(?<day>\\d\\d)(?<early> \\(BC\\))?"
                    + "(?: (?<time>\\d\\d:\\d\\d:\\d\\d(?:\\.\\d+)?)(?<offset>[-+]\\d\\d(?::\\d\\d){0,2})?)?(?<late> BC)?");

    private SqlDates() {}

    /** An {@link Infinity}, a {@code LocalDate}, a {@code LocalDateTime}, or an {@code OffsetDateTime} in UTC. */
    static Object read(String text) {
        TypedCell infinity = Infinity.named(text);
        if (infinity != null) {
            return infinity;
        }
        Matcher parts = FORM.matcher(text);
        if (!parts.matches()) {
            throw new DateTimeException(quote(text) + " is not in the ISO date style");
        }
        int year = Integer.parseInt(parts.group("year"));
        LocalDate day = LocalDate.of(
                parts.group("early") != null || parts.group("late") != null ? 1 - year : year,
                Integer.parseInt(parts.group("month")),
                Integer.parseInt(parts.group("day")));
        if (parts.group("time") == null) {
            return day;
        }
        LocalDateTime time = day.atTime(LocalTime.parse(parts.group("time")));
        return parts.group("offset") == null
                ? time
                : time.atOffset(ZoneOffset.of(parts.group("offset"))).withOffsetSameInstant(ZoneOffset.UTC);
    }
}
