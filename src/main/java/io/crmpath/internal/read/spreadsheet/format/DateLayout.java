package io.crmpath.internal.read.spreadsheet.format;

import static io.crmpath.internal.base.text.MessageText.quote;

import io.crmpath.internal.read.spreadsheet.format.FormatToken.Kind;
import io.crmpath.internal.value.cell.Cell;
import io.crmpath.internal.value.cell.Cells;
import io.crmpath.internal.value.cell.SheetCell;
import io.crmpath.internal.value.cell.TextCell;
import io.crmpath.internal.value.cell.TypedCell;
import java.time.Duration;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Formats a date or a time in ISO 8601, to the precision that one section of a format shows. The order of the parts and
 * the names of months do not matter; words around the date, such as "c.", do.
 */
final class DateLayout {
    private enum Unit {
        YEAR,
        QUARTER,
        WEEK,
        MONTH,
        DAY,
        HOUR,
        MINUTE,
        SECOND
    }

    /**
     * Punctuation, and the words for "year", "month", "day" and "the" that national date formats have at their ends.
     */
    private static final Pattern IGNORABLE_TEXT = Pattern.compile(
            "(?iu)[\\s\\p{Z}.,:/()'-]*(?:[年月日号號년월일]|г|гг|год|года|р|року|ж|й|r|roku|g|god|gada|m|d|den|le|el|il|the"
                    + "|st|nd|rd|th|ngày|tháng|năm|วันที่|พ\\.ศ|ค\\.ศ|平成|昭和|令和|民國|中華民國|西暦|公元)?[\\s\\p{Z}.,:/()'-]*");

    /** The label of a quarter or a week, as in "Q"Q or "KW "WW. */
    private static final Pattern PERIOD_NAME =
            Pattern.compile("(?iu)\\b(?:[qtkw]|kw|qtr|quart\\p{L}*|trim\\p{L}*|week)\\b");

    /** Before this day, LibreOffice shows the Julian calendar. Excel shows no date before 1900. */
    private static final LocalDate FIRST_GREGORIAN = LocalDate.of(1582, 10, 15);

    private static final Pattern OFFSET = Pattern.compile("([-+]\\d\\d):?(\\d\\d)\\W*$");

    private static final Pattern SIGNIFICANT_LITERAL = Pattern.compile("\\d+|(?!UTC|GMT)[A-Z]{1,3}[TZ]");
    private static final int DAY = 86_400;

    /** Excel's 1900 date system has a nonexistent 29 February 1900, as day 60. */
    private static final long FALSE_LEAP_DAY = 60;

    private final List<FormatToken> tokens;

    /** The unit that each token shows, if any. */
    private final List<@Nullable Unit> units = new ArrayList<>();

    private final EnumSet<Unit> shown = EnumSet.noneOf(Unit.class);
    private final int decimals;
    private final String before;
    private final String after;
    private final String offset;

    /** A literal that changes what the date means, as in "18"yy, but cannot be applied to the date. */
    private final @Nullable String ignoredLiteral;

    DateLayout(List<FormatToken> tokens) {
        this.tokens = tokens;
        int first = tokens.size();
        int last = 0;
        int zeros = 0;
        for (int i = 0; i < tokens.size(); i++) {
            FormatToken token = tokens.get(i);
            Unit unit = token.is(Kind.LUNAR) ? Unit.DAY : isPart(token) ? unit(i) : null;
            units.add(unit);
            if (unit != null) {
                shown.add(unit);
            }
            if (isPart(token) || token.is(Kind.HALF_DAY) || token.is(Kind.LUNAR)) {
                first = Math.min(first, i);
                last = i;
            }
            zeros += token.text().equals("0") && token.is(Kind.DIGIT) && shown.contains(Unit.SECOND) ? 1 : 0;
        }
        this.decimals = Math.min(zeros, 3);
        this.before = words(tokens.subList(0, first));
        List<FormatToken> rest = tokens.subList(Math.min(last + 1, tokens.size()), tokens.size());
        Matcher zone = OFFSET.matcher(FormatToken.join(rest));
        this.offset = showsTime() && zone.find() ? zone.group(1) + ":" + zone.group(2) : "";
        this.after = showsTime() ? "" : words(rest);
        this.ignoredLiteral = IntStream.range(0, tokens.size())
                .filter(i -> units.get(i) == null && decimals == 0 && offset.isEmpty())
                .mapToObj(i ->
                        tokens.get(i).is(Kind.LITERAL) ? tokens.get(i).text().strip() : "")
                .filter(literal ->
                        SIGNIFICANT_LITERAL.matcher(literal).matches() && (showsTime() || literal.charAt(0) <= '9'))
                .findFirst()
                .orElse(null);
    }

    /**
     * Whether the tokens are a date format. If they have digit placeholders, letters such as the "b" and "e" of an
     * unquoted word do not count as date parts.
     */
    static boolean isDateFormat(List<FormatToken> tokens) {
        boolean hasDigits = FormatToken.has(tokens, Kind.DIGIT)
                || FormatToken.has(tokens, Kind.GENERAL)
                || FormatToken.has(tokens, Kind.TEXT);
        int firstDigit = FormatToken.find(tokens, Kind.DIGIT);
        return tokens.subList(0, firstDigit).stream()
                        .anyMatch(token -> isPart(token)
                                && (hasDigits ? "ymdhs" : "ymdhsebanQW")
                                                .indexOf(token.text().charAt(0))
                                        >= 0)
                && !FormatToken.has(tokens, Kind.GENERAL);
    }

    private static boolean isPart(FormatToken token) {
        return token.is(Kind.DATE) || token.is(Kind.ELAPSED) || token.is(Kind.QUARTER) || token.is(Kind.WEEK);
    }

    private String words(List<FormatToken> around) {
        String text = FormatToken.join(around);
        if (shown.contains(Unit.QUARTER) || shown.contains(Unit.WEEK)) {
            text = PERIOD_NAME.matcher(text).replaceAll("");
        }
        return IGNORABLE_TEXT.matcher(text).matches() && !text.strip().equals("-")
                ? ""
                : text.replaceFirst("^[年月日년월일]", "");
    }

    private @Nullable Unit unit(int index) {
        FormatToken token = tokens.get(index);
        return switch (token.text().charAt(0)) {
            case 'y', 'e', 'b' -> Unit.YEAR;
            case 'd', 'a', 'n' -> Unit.DAY;
            case 'Q' -> Unit.QUARTER;
            case 'W' -> Unit.WEEK;
            case 'h' -> Unit.HOUR;
            case 's' -> Unit.SECOND;
            case 'm' ->
                token.is(Kind.ELAPSED)
                                || (token.text().length() <= 2
                                        && (neighbour(index, -1) == 'h' || neighbour(index, 1) == 's'))
                        ? Unit.MINUTE
                        : Unit.MONTH;
            default -> null;
        };
    }

    private char neighbour(int index, int step) {
        for (int i = index + step; i >= 0 && i < tokens.size(); i += step) {
            if (isPart(tokens.get(i))) {
                return tokens.get(i).text().charAt(0);
            }
        }
        return ' ';
    }

    boolean showsDate() {
        return shown.contains(Unit.YEAR)
                || shown.contains(Unit.MONTH)
                || shown.contains(Unit.DAY)
                || shown.contains(Unit.QUARTER)
                || shown.contains(Unit.WEEK);
    }

    private boolean showsTime() {
        return shown.contains(Unit.HOUR) || shown.contains(Unit.MINUTE) || shown.contains(Unit.SECOND);
    }

    /** The cell for a count of days. */
    Cell show(double days, Epoch epoch) {
        long perSecond = (long) Math.pow(10, decimals);
        long millis = Math.round(days * DAY * perSecond) * (1_000 / perSecond);
        if (!showsDate()) {
            return time(millis);
        }
        long day = Math.floorDiv(millis, DAY * 1_000L);
        if (epoch == Epoch.EXCEL && day == FALSE_LEAP_DAY && shown.contains(Unit.DAY)) {
            return TypedCell.date("1900-02-29");
        }
        boolean differsByProgram = epoch != Epoch.FROM_1904 && day > 0 && day <= FALSE_LEAP_DAY;
        LocalDate date = epoch == Epoch.FROM_1904
                ? LocalDate.of(1904, 1, 1).plusDays(day)
                : LocalDate.of(1899, 12, 30)
                        .plusDays(epoch == Epoch.EXCEL && day > 0 && day < FALSE_LEAP_DAY ? day + 1 : day);
        String warning = differsByProgram
                        && epoch == Epoch.CALC
                        && (showsDay() || date.plusDays(1).getDayOfMonth() == 1)
                ? "the cell is read as LibreOffice, which saved it, shows it: " + date + "; Excel shows the next day"
                : notADateWarning(days);
        return show(date.atStartOfDay().plus(Duration.ofMillis(Math.floorMod(millis, DAY * 1_000L))), warning);
    }

    /** A warning if the count of days was probably not meant as a date; otherwise null. */
    private @Nullable String notADateWarning(double days) {
        if (days == 0) {
            return "the cell holds 0 under a date format, as a formula on an empty cell does";
        }
        boolean likeYear =
                days == Math.rint(days) && days >= 1000 && days <= 2200 && shown.equals(EnumSet.of(Unit.YEAR));
        return likeYear
                ? "the cell holds " + (long) days + ", which its format takes for a count of days and not for a year"
                : null;
    }

    Cell show(LocalDateTime moment) {
        return show(moment, null);
    }

    private Cell show(LocalDateTime moment, @Nullable String warning) {
        String day = moment.toLocalDate().toString();
        String iso =
                showsTime() ? day + "T" + clock(moment.toLocalTime().toNanoOfDay() / 1_000_000) + offset : period(day);
        boolean hasWords = !before.isEmpty() || !after.isEmpty();
        boolean hasTime = showsTime() || moment.toLocalTime().toSecondOfDay() > 0;
        return SheetCell.formatted(
                TypedCell.date(hasTime ? DateTimeFormatter.ISO_LOCAL_DATE_TIME.format(moment.withNano(0)) : day),
                hasWords ? new TypedCell(TypedCell.Kind.TEXT, Cells.trim(before + iso + after)) : TypedCell.date(iso),
                shown.contains(Unit.YEAR)
                        ? warning != null ? warning : displayWarning(moment.toLocalDate())
                        : "the cell does not show the year of " + iso + ", which the spreadsheet may have added");
    }

    private boolean showsDay() {
        return showsTime() || shown.contains(Unit.DAY) || shown.contains(Unit.WEEK);
    }

    /** Reduces an ISO 8601 day to the day, month, quarter or year that the format shows. */
    private String period(String day) {
        if (showsDay()) {
            return day;
        }
        String year = day.substring(0, day.length() - "-01-01".length());
        String month = day.substring(year.length() + 1, year.length() + 3);
        if (shown.contains(Unit.MONTH)) {
            return year + "-" + month;
        }
        if (!shown.contains(Unit.QUARTER)) {
            return year;
        }
        int last = (Integer.parseInt(month) + 2) / 3 * 3;
        return year + "-" + padded(last - 2, 2) + "/" + year + "-" + padded(last, 2);
    }

    /** A warning if the cell shows something other than what is read; otherwise null. */
    private @Nullable String displayWarning(LocalDate date) {
        if (ignoredLiteral != null) {
            return "the cell is read as the stored " + date + ", which ignores the " + quote(ignoredLiteral)
                    + " in its format";
        }
        if (shown.contains(Unit.WEEK) && !shown.contains(Unit.DAY)) {
            return "the cell is read as " + date + ", but shows only its week, whose bounds depend on the locale";
        }
        if (!date.isBefore(FIRST_GREGORIAN)) {
            return null;
        }
        String read = period(date.toString());
        String julian = period(inJulianCalendar(date));
        return julian.equals(read)
                ? null
                : "the cell is read as the Gregorian " + read + ", which LibreOffice shows as the Julian " + julian;
    }

    private static String inJulianCalendar(LocalDate date) {
        // Four Julian years have 1461 days, like those from 1 March 1968; the Julian 1 March 1968 was the 14th.
        long days = date.toEpochDay() - LocalDate.of(1968, 3, 14).toEpochDay();
        LocalDate alike = LocalDate.of(1968, 3, 1).plusDays(Math.floorMod(days, 1461));
        long year = alike.getYear() + 4 * Math.floorDiv(days, 1461);
        return (year < 0 ? "-" : "")
                + padded(Math.abs(year), 4)
                + alike.toString().substring(4);
    }

    private Cell time(long millis) {
        boolean elapsed = FormatToken.has(tokens, Kind.ELAPSED);
        long size = Math.abs(millis);
        long period = shown.contains(Unit.HOUR) ? DAY * 1_000L : shown.contains(Unit.MINUTE) ? 3_600_000 : 60_000;
        String sign = millis < 0 ? "-" : "";
        String text = sign + (shown.contains(Unit.HOUR) && !elapsed ? clock(size % period) : duration(size));
        if (elapsed || size < period) {
            return new TextCell(text);
        }
        String whole = sign + clock(size);
        return SheetCell.formatted(
                new TextCell(whole), new TextCell(text), "the cell shows " + quote(text) + " of " + whole + " hours");
    }

    private String clock(long millis) {
        if (!shown.contains(Unit.MINUTE) && !shown.contains(Unit.SECOND)) {
            return padded(millis / 3_600_000, 2);
        }
        String minutes = padded(millis / 3_600_000, 2) + ":" + padded(millis / 60_000 % 60, 2);
        return shown.contains(Unit.SECOND)
                ? minutes + ":" + padded(millis / 1_000 % 60, 2) + (decimals > 0 ? "." : "")
                        + padded(millis % 1_000, 3).substring(0, decimals)
                : minutes;
    }

    /** A duration has no ISO form that people use, so it is laid out as its format says. */
    private String duration(long millis) {
        StringBuilder text = new StringBuilder();
        int decimal = 0;
        for (int i = 0; i < tokens.size(); i++) {
            FormatToken token = tokens.get(i);
            Unit unit = units.get(i);
            if (unit != null) {
                long count = millis / (unit == Unit.HOUR ? 3_600_000 : unit == Unit.MINUTE ? 60_000 : 1_000);
                text.append(padded(
                        token.is(Kind.ELAPSED) ? count : count % (unit == Unit.HOUR ? 24 : 60),
                        token.text().length()));
            } else if (token.is(Kind.DIGIT) && decimal < decimals) {
                text.append(padded(millis % 1_000, 3).charAt(decimal++));
            } else {
                text.append(token.text());
            }
        }
        return text.toString();
    }

    private static String padded(long number, int width) {
        String digits = Long.toString(number);
        return "0".repeat(Math.max(0, width - digits.length())) + digits;
    }
}
