package io.crmpath.internal.value.date;

import static io.crmpath.internal.base.text.MessageText.quote;

import io.crmpath.diagnostic.Code;
import io.crmpath.internal.base.problem.UnlocatedProblem;
import java.text.ParsePosition;
import java.time.DateTimeException;
import java.time.format.DateTimeFormatter;
import java.time.format.DateTimeFormatterBuilder;
import java.time.temporal.ChronoField;
import java.time.temporal.TemporalAccessor;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/**
 * A form that a mapping declares for its dates, such as {@code dd/MM/yyyy}, in the letters of
 * {@link DateTimeFormatter}.
 */
public final class DatePattern {
    private static final List<Locale> LANGUAGES = List.of(
            Locale.ENGLISH,
            Locale.GERMAN,
            Locale.FRENCH,
            Locale.ITALIAN,
            Locale.forLanguageTag("nl"),
            Locale.forLanguageTag("es"),
            Locale.forLanguageTag("pt"));

    private final String pattern;
    private final List<DateTimeFormatter> formatters;

    private DatePattern(String pattern, List<DateTimeFormatter> formatters) {
        this.pattern = pattern;
        this.formatters = formatters;
    }

    public static DatePattern of(String pattern) {
        String letters = pattern.replaceAll("'[^']*'", " ");
        String error = error(letters);
        if (error == null) {
            // Spreadsheets drop leading zeros, so dd/MM takes 5/4 too. A pattern without separators, such as yyyyMMdd,
            // keeps its widths.
            String lenient = letters.equals(pattern)
                    ? pattern.replaceAll("(?<![A-Za-z])([dMHh])\\1(?![A-Za-z])", "$1")
                    : pattern;
            try {
                DateTimeFormatterBuilder builder =
                        new DateTimeFormatterBuilder().parseCaseInsensitive().appendPattern(lenient);
                return new DatePattern(
                        pattern,
                        LANGUAGES.stream()
                                .limit(letters.matches(".*(MMM|E).*") ? LANGUAGES.size() : 1)
                                .map(builder::toFormatter)
                                .toList());
            } catch (IllegalArgumentException e) {
                error = String.valueOf(e.getMessage());
            }
        }
        throw new UnlocatedProblem(
                Code.BAD_DATE_PATTERN,
                quote(pattern) + " is not a date pattern: " + error,
                "write it as in dd/MM/yyyy or yyyyMMdd HH:mm");
    }

    private static @Nullable String error(String letters) {
        if (letters.matches("(?s).*[A-Za-z&&[^yuMdHhamsSXxGE]].*")) {
            return "the letters are y for the year, M for the month, d for the day, and H, h, a, m, s, S, X, G and E";
        }
        if (!letters.matches("(?s).*[yu].*") || letters.matches("(?s)(.*[^yu])?(yy|uu)([^yu].*)?")) {
            return "it needs the year in full, since the century is never guessed";
        }
        if (letters.contains("h") != letters.contains("a")) {
            return "h needs a for AM and PM; H is the hour of the day";
        }
        String units = letters.replace('h', 'H');
        for (String pair : List.of("Md", "dH", "Hm", "ms", "sS")) {
            if (units.indexOf(pair.charAt(1)) >= 0 && units.indexOf(pair.charAt(0)) < 0) {
                return "it has " + pair.charAt(1) + " without " + pair.charAt(0) + "; M is the month and m the minute";
            }
        }
        return null;
    }

    /** Whether the text has this form, even if it is not a valid date. */
    boolean matches(String text) {
        try {
            return read(text, Era.ISO, CalendarSystem.GREGORIAN) != null;
        } catch (UnlocatedProblem impossible) {
            return true;
        }
    }

    /** Null if the text does not have this form. */
    @Nullable
    Interval read(String text, Era era, CalendarSystem calendar) {
        for (DateTimeFormatter formatter : formatters) {
            ParsePosition position = new ParsePosition(0);
            try {
                TemporalAccessor fields = formatter.parseUnresolved(text, position);
                if (fields != null && position.getIndex() == text.length()) {
                    return interval(fields, era, calendar);
                }
            } catch (DateTimeException | ArithmeticException e) {
                throw Interval.impossible("a part of it is out of range");
            }
        }
        return null;
    }

    private static @Nullable Interval interval(TemporalAccessor fields, Era unnamed, CalendarSystem calendar) {
        ChronoField yearField = fields.isSupported(ChronoField.YEAR) ? ChronoField.YEAR : ChronoField.YEAR_OF_ERA;
        if (!fields.isSupported(yearField)) {
            return null;
        }
        long year = (get(fields, ChronoField.ERA) == 0 ? Era.BC : unnamed).year(fields.getLong(yearField));
        int month = get(fields, ChronoField.MONTH_OF_YEAR);
        int day = get(fields, ChronoField.DAY_OF_MONTH);
        if (day < 0) {
            return month < 0 ? Interval.years(year, year) : calendar.months(year, month, 1);
        }
        int hour = fields.isSupported(ChronoField.CLOCK_HOUR_OF_AMPM)
                ? TimeOfDay.hourOfDay(
                        get(fields, ChronoField.CLOCK_HOUR_OF_AMPM), get(fields, ChronoField.AMPM_OF_DAY) == 1)
                : get(fields, ChronoField.HOUR_OF_DAY);
        int offset = fields.isSupported(ChronoField.OFFSET_SECONDS) ? get(fields, ChronoField.OFFSET_SECONDS) / 60 : 0;
        String zone = offset == 0
                ? "Z"
                : TimeOfDay.zone(offset < 0 ? "-" : "+", Math.abs(offset) / 60, Math.abs(offset) % 60);
        String fraction = String.format(Locale.ROOT, "%09d", Math.max(0, get(fields, ChronoField.NANO_OF_SECOND)));
        return calendar.day(
                year,
                month,
                day,
                TimeOfDay.of(
                        hour,
                        get(fields, ChronoField.MINUTE_OF_HOUR),
                        get(fields, ChronoField.SECOND_OF_MINUTE),
                        fraction,
                        zone));
    }

    private static int get(TemporalAccessor fields, ChronoField field) {
        return fields.isSupported(field) ? Math.toIntExact(fields.getLong(field)) : -1;
    }

    @Override
    public String toString() {
        return pattern;
    }
}
