package io.crmpath.internal.date;

import static java.util.Objects.requireNonNullElse;

import java.time.Month;
import java.time.format.TextStyle;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Reads a day or month that is written with the month's name, or in digits but not in ISO order. */
final class CalendarDates {
    /** Each month in English, German, French and Italian, with the usual abbreviations and without accents. */
    private static final List<String> MONTHS = List.of(
            "january jan januar janner janvier janv gennaio gen genn",
            "february feb februar febr fevrier fev fevr febbraio febb",
            "march mar marz maerz mrz mars marzo",
            "april apr avril avr aprile",
            "may mai maggio mag magg",
            "june jun juni juin giugno giu",
            "july jul juli juillet juil juill luglio lug",
            "august aug aout agosto ago",
            "september sep sept septembre settembre set sett",
            "october oct oktober okt octobre ottobre ott",
            "november nov novembre",
            "december dec dezember dez decembre dicembre dic");

    private static final String DAY = "(?<day>\\d\\d?)(?:st|nd|rd|th|er|°|o)?";
    private static final String MONTH = "(?<month>[a-z]{3,9})";
    private static final String GAP = "[-./, ]{1,2}";
    private static final String TIME = "(?:,? (?:at )?(?<time>\\d\\d?:.*))?";
    private static final List<Pattern> NAMED = Stream.of(
                    "(?:" + DAY + GAP + "(?:of )?)?" + MONTH + GAP + "(?<year>\\d{1,4})",
                    MONTH + GAP + DAY + "(?:, ?| )(?<year>\\d{1,4})",
                    "(?<year>\\d{4})" + GAP + MONTH + "(?:" + GAP + DAY + ")?")
            .map(form -> Pattern.compile(form + TIME))
            .toList();
    private static final Pattern YEAR_FIRST =
            Pattern.compile("(?<year>\\d{4})([/.])(?<month>\\d\\d?)\\2(?<day>\\d\\d?)" + TIME);
    private static final Pattern YEAR_LAST =
            Pattern.compile("(\\d\\d?)([-/]|\\. ?)(\\d\\d?)\\2(?<year>\\d{2,4})" + TIME);
    private static final Pattern MONTH_AND_YEAR = Pattern.compile("(0?[1-9]|1[0-2])([-/.])(\\d{4})");

    private CalendarDates() {}

    /** Null if the text has no such form. */
    static @Nullable Interval readNamed(String text, Era era) {
        for (Pattern form : NAMED) {
            Matcher parts = form.matcher(text);
            int month = parts.matches() ? month(parts.group("month")) : 0;
            if (month > 0) {
                String day = parts.group("day");
                return day == null
                        ? Interval.months(year(parts, era), month, 1)
                        : day(parts, era, month, Integer.parseInt(day));
            }
        }
        return null;
    }

    /** Null if the text has no such form. */
    static @Nullable Interval readNumeric(String text, Era era) {
        Matcher parts = YEAR_FIRST.matcher(text);
        if (parts.matches()) {
            return day(parts, era, Integer.parseInt(parts.group("month")), Integer.parseInt(parts.group("day")));
        }
        if (parts.usePattern(MONTH_AND_YEAR).matches()) {
            if (parts.group(2).equals("-") && !text.startsWith("0")) {
                throw Interval.ambiguous(
                        "a month or a range of years", "set `dates: M-yyyy`, or put spaces around the dash of a range");
            }
            return Interval.months(era.year(Long.parseLong(parts.group(3))), Integer.parseInt(parts.group(1)), 1);
        }
        if (!parts.usePattern(YEAR_LAST).matches()) {
            return null;
        }
        int one = Integer.parseInt(parts.group(1));
        int other = Integer.parseInt(parts.group(3));
        if (one != other
                && Math.min(one, other) >= 1
                && Math.max(one, other) <= 12
                && parts.group("year").length() > 2) {
            String time = parts.group("time") == null ? "" : " HH:mm";
            throw Interval.ambiguous(
                    one + " " + name(other) + " or " + other + " " + name(one),
                    "set `dates: dd/MM/yyyy%1$s` or `dates: MM/dd/yyyy%1$s` for this column in the mapping"
                            .formatted(time)
                            .replace("/", parts.group(2)));
        }
        return day(parts, era, Math.min(one, other), Math.max(one, other));
    }

    private static @Nullable Interval day(Matcher parts, Era era, int month, int day) {
        TimeOfDay clock = TimeOfDay.read(requireNonNullElse(parts.group("time"), ""));
        return clock == null ? null : Interval.within(year(parts, era), month, day, clock);
    }

    private static long year(Matcher parts, Era era) {
        if (parts.group("year").length() <= 2 && !era.isNamed()) {
            throw Interval.ambiguous("in any century", "write the year in full, or name its era, as in AD 43");
        }
        return era.year(Long.parseLong(parts.group("year")));
    }

    private static int month(String name) {
        for (int month = 1; month <= MONTHS.size(); month++) {
            if ((" " + MONTHS.get(month - 1) + " ").contains(" " + name + " ")) {
                return month;
            }
        }
        return 0;
    }

    private static String name(int month) {
        return Month.of(month).getDisplayName(TextStyle.FULL, Locale.ENGLISH);
    }
}
