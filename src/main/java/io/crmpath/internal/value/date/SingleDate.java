package io.crmpath.internal.value.date;

import static io.crmpath.internal.value.date.Rule.digits;
import static java.util.Objects.requireNonNull;

import io.crmpath.diagnostic.Code;
import io.crmpath.internal.base.option.Options;
import io.crmpath.internal.base.problem.UnlocatedProblem;
import io.crmpath.internal.value.date.DateWords.Meaning;
import io.crmpath.internal.value.date.Part.Form;
import io.crmpath.internal.value.date.Reading.Precedence;
import java.math.BigInteger;
import java.time.Month;
import java.time.format.TextStyle;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Calculates what one parsed date means. */
final class SingleDate {
    private static final int LAST_LIKELY_YEAR = 2200;
    private static final int LAST_OLD_STYLE_YEAR = 1752;
    private static final int SUMMER = 22;
    private static final int WINTER = 24;
    private static final int SOUTHERN_SUMMER = 30;

    private final DateParts parts;
    private final Options options;
    private final CalendarSystem calendar;
    private final Era era;
    private final List<UnlocatedProblem> warnings = new ArrayList<>(0);
    private Precedence precedence;
    private @Nullable DateStyle style;

    private SingleDate(DateParts parts, Options options) {
        this.parts = parts;
        this.options = options;
        this.calendar = DateOptions.calendar(options);
        this.era = parts.era().orElse(DateOptions.defaultEra(options));
        this.precedence =
                parts.has(Part.PRECEDENCE) ? Precedence.valueOf(parts.text(Part.PRECEDENCE)) : Precedence.USUAL;
        this.style = parts.has(Part.STYLE) ? DateStyle.valueOf(parts.text(Part.STYLE)) : null;
    }

    /**
     * The reading of a date. Empty if its parts are inconsistent, such as grouped digits without an era.
     *
     * @throws UnlocatedProblem if it has a known form, but is impossible or ambiguous
     */
    static Optional<Reading> read(DateParts parts, Options options) {
        return new SingleDate(parts, options).reading();
    }

    private Optional<Reading> reading() {
        Interval whole =
                switch (parts.form()) {
                    case CALENDAR -> calendarDate();
                    case MASKED -> masked();
                    case DECADE -> LongPeriods.decade(Long.parseLong(parts.text(Part.YEAR)), era);
                    case COUNTED -> LongPeriods.counted(parts, era);
                    case AGO -> LongPeriods.ago(parts, era);
                    case DECLARED -> declared();
                    case UNBOUNDED -> new Interval(null, null);
                };
        if (whole != null
                && (parts.form() == Form.MASKED || parts.form() == Form.DECADE || parts.form() == Form.COUNTED)
                && requireNonNull(whole.first()).year() > LAST_LIKELY_YEAR) {
            checkYear(requireNonNull(whole.first()).year(), parts.has(Part.SIGN));
        }
        return Optional.ofNullable(whole)
                .map(this::qualified)
                .map(interval -> new Reading(interval, precedence, style, warnings));
    }

    /** An outer bound includes the date that is named: "before 1985" ends with 1985. */
    private Interval qualified(Interval whole) {
        Interval wide = parts.has(Part.CIRCA)
                ? whole.widened(options.get(DateOptions.CIRCA).orElse(0))
                : whole;
        if (!parts.has(Part.OPEN)) {
            return wide;
        }
        boolean before = parts.text(Part.OPEN).equals(Meaning.BEFORE.name());
        if (parts.has(Part.COMPARED) && (era.countsFromToday() || parts.form() == Form.AGO)) {
            // A greater age is an earlier time.
            before = !before;
        } else if (parts.has(Part.COMPARED) && era.countsDown()) {
            warn(
                    "is read as " + (before ? "before" : "after")
                            + " that date, but its sign could compare the numbers",
                    "write \"before\" or \"after\" in place of the sign");
        }
        return before ? new Interval(null, wide.last()) : new Interval(wide.first(), null);
    }

    private @Nullable Interval declared() {
        Interval found = options.all(DateOptions.DATES).stream()
                .map(pattern -> pattern.read(parts.text(Part.TEXT), era, calendar))
                .filter(Objects::nonNull)
                .findFirst()
                .orElse(null);
        if (found != null && !era.isNamed()) {
            checkYear(requireNonNull(found.first()).year(), false);
        }
        return found;
    }

    private @Nullable Interval masked() {
        boolean yearWithEra = precedence == Precedence.POSSIBLE && era.isNamed();
        if (parts.text(Part.YEAR).matches("x\\d{3}") && !parts.has(Part.MONTH)) {
            warn("is read as a year whose first digit is unknown, but could be a code", "write the years as a range");
        }
        return yearWithEra ? null : MaskedDates.read(parts, era, calendar);
    }

    private @Nullable Interval calendarDate() {
        if (!parts.has(Part.YEAR)
                || (parts.has(Part.DAY) && !parts.has(Part.MONTH))
                || (parts.has(Part.GROUPED) && !era.isNamed())) {
            return null;
        }
        if (!parts.has(Part.MONTH)) {
            return parts.has(Part.NEXT_YEAR) ? splitYear() : years();
        }
        boolean digitsOnly = parts.has(Part.YEAR_FIRST)
                && !parts.has(Part.DAY)
                && (parts.has(Part.ISO) || precedence == Precedence.POSSIBLE);
        if (era.countsDown()
                && parts.text(Part.MONTH_SEPARATOR).matches("[-/]")
                && !parts.text(Part.MONTH).startsWith("0")) {
            throw Interval.ambiguous(
                    "a month or a short range", "write the month in words, or both years in full, as in 4000-3000 BC");
        }
        // With an era, 1000-10 is a range of years.
        if (digitsOnly && era.isNamed()) {
            return null;
        }
        if (parts.text(Part.YEAR).length() <= 2 && !era.isNamed()) {
            throw Interval.ambiguous("in any century", "write the year in full, or name its era, as in AD 43");
        }
        DateParts date = parts.has(Part.SWAPPABLE) ? dayAndMonth(parts) : parts;
        long number = signed(Long.parseLong(parts.text(Part.YEAR)));
        if (digitsOnly && number > 9999 && !parts.has(Part.SIGN)) {
            return null;
        }
        if (parts.has(Part.NEXT_YEAR)) {
            if (!spansNewYear(date, number)) {
                return null;
            }
            if (date.number(Part.MONTH) == SUMMER) {
                date = date.with(Part.MONTH, SOUTHERN_SUMMER);
                precedence = Precedence.POSSIBLE;
            } else if (precedence == Precedence.USUAL) {
                precedence = Precedence.CERTAIN;
            }
            number += parts.has(Part.SEASON_NAME) ? 0 : 1;
        }
        checkYear(number, parts.has(Part.SIGN));
        return date.has(Part.DAY) ? day(date, era.year(number)) : months(date.number(Part.MONTH), era.year(number));
    }

    /** Decides which of two numbers is the day. Throws if either could be. */
    static DateParts dayAndMonth(DateParts date) {
        int one = date.number(Part.DAY);
        int other = date.number(Part.MONTH);
        if (one != other && Math.min(one, other) >= 1 && Math.max(one, other) <= 12) {
            throw Interval.ambiguous(
                    one + " " + monthName(other) + " or " + other + " " + monthName(one),
                    "set `dates: dd/MM/yyyy%1$s` or `dates: MM/dd/yyyy%1$s` for this column in the mapping"
                            .formatted(date.has(Part.HOUR) ? " HH:mm" : "")
                            .replace("/", date.text(Part.SWAPPABLE)));
        }
        return date.without(Part.SWAPPABLE).with(Part.DAY, Math.max(one, other)).with(Part.MONTH, Math.min(one, other));
    }

    /**
     * Whether the date may be written with two years, as in 1743/44. That holds for a winter, a southern summer, and
     * the days before 25 March, on which the English year began until 1752.
     */
    private boolean spansNewYear(DateParts date, long year) {
        int month = date.number(Part.MONTH);
        boolean oldStyle = year < LAST_OLD_STYLE_YEAR && (month < 3 || (month == 3 && date.number(Part.DAY) < 25));
        return !era.countsDown()
                && isWrittenAs(year + 1, parts.text(Part.NEXT_YEAR))
                && (month == WINTER || month == SUMMER || oldStyle);
    }

    private static boolean isWrittenAs(long year, String lastDigits) {
        return Long.toString(year).endsWith(lastDigits);
    }

    /** A year of another calendar, such as the Athenian, spans two of our years. */
    private @Nullable Interval splitYear() {
        long number = Long.parseLong(parts.text(Part.YEAR));
        long next = era.countsDown() ? number - 1 : number + 1;
        if (!isWrittenAs(next, parts.text(Part.NEXT_YEAR))
                || (number < 100 && !era.isNamed())
                || era.countsFromToday()) {
            return null;
        }
        precedence = era.countsDown() ? Precedence.CERTAIN : Precedence.POSSIBLE;
        style = DateStyle.CATALOGUE;
        checkYear(number, false);
        checkYear(next, false);
        return era.years(number, next);
    }

    private Interval years() {
        BigInteger scaled = new BigInteger(parts.text(Part.YEAR))
                .multiply(BigInteger.TEN.pow(Math.max(0, parts.number(Part.EXPONENT))));
        Interval.check(scaled.bitLength() < Long.SIZE - 2, "its year has more than 11 digits");
        long number = scaled.longValue();
        boolean explicit = parts.has(Part.SIGN) || parts.has(Part.LONG);
        if (number > 9999 && !explicit && !era.countsDown()) {
            throw Interval.ambiguous(
                    "a far year, a date without its dashes or a spreadsheet's count of days",
                    "set `dates: yyyyMMdd`, format the cell as a date, or write the year as Y" + number);
        }
        checkYear(signed(number), explicit);
        if (parts.has(Part.PERCENT) && parts.text(Part.YEAR).length() < 4) {
            warn(
                    "is read as an uncertain year, but could be a percentage",
                    "write the year with four digits, or with a question mark");
        }
        if (parts.has(Part.LIKE_CENTURY)
                && !explicit
                && !era.isNamed()
                && parts.text(Part.YEAR).matches("\\d\\d?|[1-9]00")) {
            warn(
                    "is read as a year, but could be a century",
                    "write it as in 19th century or 18XX for the one, and AD 19 for the other");
        }
        if (parts.has(Part.BRACKETED) && parts.text(Part.SIGN).equals("-") && !parts.has(Part.LONG)) {
            warn(
                    "is read as a negative year, but could be a range without a beginning",
                    "write it as in 500 BC for the one, and ../500 for the other");
        }
        if (parts.number(Part.SIGNIFICANT_DIGITS) == 1 && !explicit && number % 100 != 0) {
            warn("is read with one significant digit, but could be half of a year", "write the dates as a range");
        }
        int digits =
                Math.max(Long.toString(number).length(), parts.text(Part.YEAR).length());
        int significant = parts.has(Part.SIGNIFICANT_DIGITS) ? parts.number(Part.SIGNIFICANT_DIGITS) : digits;
        Interval.check(significant >= 1 && significant <= digits, "it has not " + significant + " significant digits");
        long span = BigInteger.TEN.pow(digits - significant).longValue();
        return era.years(signed(number / span * span), signed(number / span * span + span - 1));
    }

    private Interval months(int number, long year) {
        if (parts.has(Part.ISO)) {
            style = DateStyle.ISO;
            boolean startsNoRange =
                    parts.has(Part.SIGN) || parts.text(Part.YEAR).startsWith("00");
            precedence = startsNoRange ? Precedence.CERTAIN : number > WINTER ? Precedence.POSSIBLE : precedence;
        }
        if (number == WINTER && parts.has(Part.SEASON_NAME) && !parts.has(Part.NEXT_YEAR)) {
            warn(
                    "is read as the winter that begins in that year, but could be the one that ends in it",
                    "name both years, as in winter 1919/20");
        }
        return number <= 12 ? calendar.months(year, number, 1) : calendar.division(year, number);
    }

    private Interval day(DateParts date, long year) {
        if (year == 1 && !era.isNamed() && date.number(Part.MONTH) == 1 && date.number(Part.DAY) == 1) {
            warnings.add(placeholder());
        }
        if (date.text(Part.OFFSET_SIGN).equals("-") && !date.has(Part.ISO) && !date.has(Part.SECOND)) {
            warn(
                    "is read with an offset from UTC, but could end at a second time of day",
                    "write it as in 1850-03-03T22:00-02:00 or 1850-03-03T22:00/1850-03-04T02:00");
        }
        String zone = !date.has(Part.OFFSET_SIGN)
                ? "Z"
                : TimeOfDay.zone(
                        date.text(Part.OFFSET_SIGN),
                        date.number(Part.OFFSET_HOURS),
                        Math.max(0, date.number(Part.OFFSET_MINUTES)));
        int hour = date.has(Part.MERIDIEM)
                ? TimeOfDay.hourOfDay(
                        date.number(Part.HOUR), date.text(Part.MERIDIEM).equals("pm"))
                : date.number(Part.HOUR);
        return calendar.day(
                year,
                date.number(Part.MONTH),
                date.number(Part.DAY),
                TimeOfDay.of(hour, date.number(Part.MINUTE), date.number(Part.SECOND), date.text(Part.FRACTION), zone));
    }

    private void warn(String problem, String hint) {
        warnings.add(UnlocatedProblem.warning(Code.DOUBTFUL_DATE, problem, hint));
    }

    private long signed(long number) {
        return parts.text(Part.SIGN).equals("-") ? -number : number;
    }

    /**
     * Warns of a future or placeholder year. A future year may be a spreadsheet's serial date, which has four digits up
     * to 1927.
     */
    private void checkYear(long number, boolean explicit) {
        if (number > LAST_LIKELY_YEAR && !explicit && !era.isNamed()) {
            warnings.add(
                    UnlocatedProblem.warning(
                            Code.FAR_YEAR,
                            "is read with the year " + number + ", in the future",
                            "if it is a spreadsheet's count of days, format the cell as a date; if it lies in the past, add BC or BP; if it means no date, name it under `missing`, or strip it with `match`"));
        } else if (Math.abs(number) == 9999 || (number == 0 && !era.countsFromToday())) {
            warnings.add(placeholder());
        }
    }

    /** Whether a date in this year needs no check for a future or placeholder year. */
    static boolean isOrdinaryYear(int year) {
        return year > 1 && year <= LAST_LIKELY_YEAR;
    }

    private static UnlocatedProblem placeholder() {
        return UnlocatedProblem.warning(
                Code.PLACEHOLDER_YEAR,
                "is read as it stands, but has a year that often means \"unknown\"",
                "if it means no date, name it under `missing`, or strip it with `match`");
    }

    private static String monthName(int month) {
        return Month.of(month).getDisplayName(TextStyle.FULL, Locale.ENGLISH);
    }
}
