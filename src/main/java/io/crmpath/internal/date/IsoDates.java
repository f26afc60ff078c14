package io.crmpath.internal.date;

import static java.util.Objects.requireNonNullElse;

import io.crmpath.diagnostic.Code;
import io.crmpath.internal.problem.UnlocatedProblem;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Reads one date in ISO 8601 or in EDTF level 0 or 1, given in lower case and without its qualifiers. */
final class IsoDates {
    private static final Pattern YEAR = Pattern.compile("(y[-+]?|[-+]|)(\\d{1,12})");
    private static final Pattern MONTH = Pattern.compile("([-+]?\\d{4}|[-+]\\d{5,12})-(\\d\\d)");
    private static final Pattern DAY = Pattern.compile(
            "([-+]?\\d{4,12})-(\\d\\d?)-(\\d\\d?)(?:(?:t| (?=\\d\\d?:))(\\d.*)|(z|[-+]\\d\\d:\\d\\d))?");
    private static final Pattern UNSPECIFIED =
            Pattern.compile("(-?)(\\d{1,3})([xu]{1,3})|(-?\\d{4})-(?:xx(?:-xx)?|(\\d\\d)-xx)");
    private static final int SPRING = 21;
    private static final int WINTER = 24;

    private IsoDates() {}

    /** Reads the two forms that most data has, without regular expressions; null for any other. */
    static @Nullable Interval readCommon(String text) {
        int year = text.length() >= 4 ? digits(text, 0, 4) : -1;
        if (year <= 0 || text.length() == 4) {
            return year <= 0 ? null : Interval.years(year, year);
        }
        boolean timed = text.length() == 20
                && text.charAt(10) == 'T'
                && text.charAt(13) == ':'
                && text.charAt(16) == ':'
                && text.charAt(19) == 'Z';
        if (!(timed || text.length() == 10) || text.charAt(4) != '-' || text.charAt(7) != '-') {
            return null;
        }
        int month = digits(text, 5, 7);
        int day = digits(text, 8, 10);
        int hour = timed ? digits(text, 11, 13) : 0;
        int minute = timed ? digits(text, 14, 16) : 0;
        int second = timed ? digits(text, 17, 19) : 0;
        if ((month | day | hour | minute | second) < 0) {
            return null;
        }
        return Interval.within(
                year, month, day, timed ? TimeOfDay.of(hour, minute, second, "", "Z") : TimeOfDay.WHOLE_DAY);
    }

    /** Null if the text has none of the forms. */
    static @Nullable Interval read(String text, Era era, Consumer<UnlocatedProblem> doubts) {
        Matcher parts = YEAR.matcher(text);
        if (parts.matches()) {
            return year(parts.group(1), Long.parseLong(parts.group(2)), era);
        }
        if (parts.usePattern(DAY).matches()) {
            TimeOfDay clock =
                    TimeOfDay.read(requireNonNullElse(parts.group(4), requireNonNullElse(parts.group(5), "")));
            return clock == null
                    ? null
                    : Interval.within(
                            era.year(Long.parseLong(parts.group(1))),
                            Integer.parseInt(parts.group(2)),
                            Integer.parseInt(parts.group(3)),
                            clock);
        }
        if (parts.usePattern(MONTH).matches()) {
            return month(Long.parseLong(parts.group(1)), Integer.parseInt(parts.group(2)), era, doubts);
        }
        return parts.usePattern(UNSPECIFIED).matches() ? unspecified(parts, era) : null;
    }

    private static Interval year(String sign, long number, Era era) {
        if (sign.isEmpty() && number > 9999 && era != Era.BC && era != Era.BP) {
            throw Interval.ambiguous(
                    "a far year, a date without its dashes or a spreadsheet's count of days",
                    "set `dates: yyyyMMdd`, format the cell as a date, or write the year as Y" + number);
        }
        long signed = sign.endsWith("-") ? -number : number;
        return era.years(signed, signed);
    }

    /** Numbers that are neither a month nor a season are left to be read as the end of a range, as in 1914-18. */
    private static @Nullable Interval month(long year, int month, Era era, Consumer<UnlocatedProblem> doubts) {
        if (month >= SPRING && month <= WINTER) {
            if (year > 0 && year % 100 < month) {
                doubts.accept(UnlocatedProblem.doubt(
                        Code.SEASON_OR_RANGE,
                        "is read as a season, as EDTF has it",
                        "if a range of years is meant, write " + year + "/" + (year / 100 * 100 + month)));
            }
            return Interval.months(era.year(year), (month - SPRING + 1) * 3, 3);
        }
        return month <= 12 || month <= Math.abs(year) % 100 ? Interval.months(era.year(year), month, 1) : null;
    }

    private static @Nullable Interval unspecified(Matcher parts, Era era) {
        if (parts.group(4) != null) {
            long year = era.year(Long.parseLong(parts.group(4)));
            return parts.group(5) == null
                    ? Interval.years(year, year)
                    : Interval.months(year, Integer.parseInt(parts.group(5)), 1);
        }
        int open = parts.group(3).length();
        String known = parts.group(1) + parts.group(2);
        return parts.group(2).length() + open != 4
                ? null
                : era.years(Long.parseLong(known + "0".repeat(open)), Long.parseLong(known + "9".repeat(open)));
    }

    /** The number that this part of the text is, or -1 if it holds anything but digits. */
    static int digits(String text, int from, int to) {
        int number = 0;
        for (int i = from; i < to; i++) {
            char c = text.charAt(i);
            if (c < '0' || c > '9') {
                return -1;
            }
            number = number * 10 + (c - '0');
        }
        return number;
    }
}
