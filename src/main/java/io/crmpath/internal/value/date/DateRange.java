package io.crmpath.internal.value.date;

import io.crmpath.diagnostic.Code;
import io.crmpath.internal.base.option.Options;
import io.crmpath.internal.base.problem.UnlocatedProblem;
import io.crmpath.internal.value.date.DateWords.Meaning;
import io.crmpath.internal.value.date.Part.Form;
import io.crmpath.internal.value.date.Reading.Precedence;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** Finds and ranks the readings of two parsed dates as a range. */
final class DateRange {
    private final Options options;
    private final String separator;
    private final DateParts start;
    private final DateParts end;

    private DateRange(DateParts start, DateParts end, Options options) {
        this.start = start;
        this.end = end;
        this.options = options;
        this.separator = end.text(Part.SEPARATOR);
    }

    /** Throws an {@link UnlocatedProblem} if the range has a known form but no reading. */
    static List<Reading> read(DateParts start, DateParts end, Options options) {
        if (start.form() == Form.UNBOUNDED || end.form() == Form.UNBOUNDED) {
            return new DateRange(start, end, options).halfOpen();
        }
        return RangeEnds.completed(start, end)
                .map(ends -> new DateRange(ends.start(), ends.end(), options).closed(ends))
                .orElse(List.of());
    }

    private List<Reading> closed(RangeEnds ends) {
        if (start.isShortNumber()
                && end.isShortNumber()
                && !end.has(Part.ERA)
                && (separator.equals("-") || separator.equals("/"))) {
            throw Interval.ambiguous("a day and month, or a range of early years", "add the year or the era");
        }
        List<Reading> readings = new ArrayList<>();
        ShortYears.end(ends, options).ifPresent(year -> {
            DateParts full = end.with(Part.YEAR, year.number());
            join(start, full).map(year::rank).ifPresent(readings::add);
            if (start.form() == Form.DECADE && year.number() % 10 == 0 && year.number() % 100 != 0) {
                // "1960s-70"
                join(start, full.with(Part.FORM, Form.DECADE))
                        .ifPresent(decades -> readings.add(decades.with(Precedence.POSSIBLE)));
            }
        });
        if (readings.isEmpty() || ends.countsDown()) {
            join(start, end).map(this::ranked).ifPresent(readings::add);
        }
        if (!readings.isEmpty()) {
            ShortYears.start(start, end)
                    .flatMap(year ->
                            join(start.with(Part.YEAR, year.number()), end).map(year::rank))
                    .ifPresent(readings::add);
            Stream.of(withOneQualifier(readings.get(0)), inTwoCalendars(), withSplitYears())
                    .flatMap(Optional::stream)
                    .forEach(other -> readings.add(other.with(Precedence.POSSIBLE)));
        }
        return readings;
    }

    private List<Reading> halfOpen() {
        boolean startsWithSeparator = start.form() == Form.UNBOUNDED && !start.has(Part.TEXT);
        if (startsWithSeparator
                && !end.has(Part.SIGN)
                && separator.stripLeading().equals("–")
                && (end.isBareNumber() || end.has(Part.ISO) || end.form() == Form.DECADE)) {
            throw Interval.ambiguous(
                    "a negative year or a range without a beginning",
                    "write -500 or 500 BC for the one, and ../500 for the other");
        }
        if (start.form() == Form.UNBOUNDED
                && separator.contains(".")
                && !(startsWithSeparator && separator.equals(".."))
                && end.text(Part.SIGN).equals("-")) {
            // The hyphen in "...-1920" is more likely the separator. After two dots, as in EDTF, it is a sign.
            return join(start, end).map(reading -> reading.with(Precedence.POSSIBLE)).stream()
                    .toList();
        }
        return startsWithSeparator && separator.stripLeading().equals("-")
                ? List.of()
                : join(start, end).map(this::ranked).stream().toList();
    }

    private Reading ranked(Reading reading) {
        if (end.has(Part.HOUR)
                && start.has(Part.HOUR)
                && start.text(Part.DAY).equals(end.text(Part.DAY))
                && !separator.equals("/")) {
            // In 10:00-11:30, the end could be an offset from UTC. After a date in words, nobody means that.
            return reading.with(start.has(Part.ISO) ? Precedence.POSSIBLE : Precedence.CERTAIN);
        }
        if ((separator.equals("/") || separator.equals("..")) && isIso(start) && isIso(end)) {
            return reading.with(Precedence.CERTAIN);
        }
        boolean numberAndYear = start.isShortNumber()
                && end.isBareNumber()
                && end.text(Part.YEAR).length() == 4
                && !end.has(Part.ERA)
                && separator.length() == 1;
        if (numberAndYear && start.number(Part.YEAR) <= 12 && separator.equals("-")) {
            return reading.with(Precedence.POSSIBLE);
        }
        return numberAndYear && ShortYears.start(start, end).isEmpty()
                ? reading.with(UnlocatedProblem.warning(
                        Code.DOUBTFUL_DATE,
                        "is read as " + reading.interval() + ", but could be a number and a year",
                        "name the era if it is a range; otherwise strip the number with `match`"))
                : reading;
    }

    private static boolean isIso(DateParts date) {
        return !date.has(Part.ERA)
                && (date.has(Part.ISO)
                        || date.form() == Form.UNBOUNDED
                        || (date.without(Part.SIGN).isBareNumber()
                                && date.text(Part.YEAR).length() == 4));
    }

    /**
     * The reading in which the word or the sign before the start belongs to the whole range: "after 1850-60", "-500
     * -400".
     */
    private Optional<Reading> withOneQualifier(Reading usual) {
        if (start.text(Part.OPEN).equals(Meaning.AFTER.name()) && !end.has(Part.OPEN) && separator.length() == 1) {
            return Optional.of(usual.with(new Interval(usual.interval().first(), null)));
        }
        boolean lostMinus = start.form() == Form.CALENDAR
                && start.text(Part.SIGN).equals("-")
                && !start.has(Part.MONTH)
                && end.isBareNumber()
                && !end.has(Part.ERA)
                && separator.endsWith("-")
                && Long.parseLong(end.text(Part.YEAR)) < Long.parseLong(start.text(Part.YEAR))
                && Long.parseLong(end.text(Part.YEAR)) > 0;
        return lostMinus ? join(start, end.with(Part.SIGN, "-")) : Optional.empty();
    }

    /** The reading in which "25 Oct/7 Nov 1917" is one day, in Old Style and in New. */
    private Optional<Reading> inTwoCalendars() {
        if (!separator.strip().equals("/")
                || !start.has(Part.DAY)
                || start.has(Part.ISO)
                || !end.has(Part.DAY)
                // The end may be a leap day that only the Julian calendar has.
                || (end.number(Part.DAY) == 29 && end.number(Part.MONTH) == 2)) {
            return Optional.empty();
        }
        Optional<Reading> newStyle = SingleDate.read(end, options.without(DateOptions.CALENDAR));
        Options julian = options.withValues(DateOptions.CALENDAR, List.of(CalendarSystem.JULIAN));
        return SingleDate.read(start, julian)
                .filter(oldStyle -> newStyle.map(Reading::interval).equals(Optional.of(oldStyle.interval())));
    }

    /** The reading in which the 1905-06 of "1905-06 to 1907" is two years. */
    private Optional<Reading> withSplitYears() {
        boolean iso =
                separator.equals("/") || options.get(DateOptions.DATE_STYLE).equals(Optional.of(DateStyle.ISO));
        boolean possible = Stream.of(start, end).allMatch(date -> date.isBareNumber() || isSplitYear(date));
        return iso || !possible || Stream.of(start, end).noneMatch(DateRange::isSplitYear)
                ? Optional.empty()
                : join(asYears(start), asYears(end))
                        .map(years -> new Reading(
                                years.interval(), years.precedence(), DateStyle.CATALOGUE, years.warnings()));
    }

    private static boolean isSplitYear(DateParts date) {
        return date.has(Part.ISO)
                && date.has(Part.MONTH)
                && date.without(Part.MONTH).isBareNumber()
                && (Long.parseLong(date.text(Part.YEAR)) + 1) % 100 == date.number(Part.MONTH);
    }

    private static DateParts asYears(DateParts date) {
        return isSplitYear(date) ? date.moved(Part.MONTH, Part.NEXT_YEAR) : date;
    }

    private Optional<Reading> join(DateParts from, DateParts to) {
        if (from.has(Part.OPEN) || to.has(Part.OPEN)) {
            // The two dates must be in order even if a bound is open: "before 1950-07" does not end in AD 7.
            join(from.without(Part.OPEN), to.without(Part.OPEN));
        }
        return SingleDate.read(to, options)
                .flatMap(last -> SingleDate.read(from, options).flatMap(first -> join(first, last)));
    }

    private static Optional<Reading> join(Reading from, Reading to) {
        Moment first = from.interval().first();
        Moment last = to.interval().last();
        if (first != null && last != null && first.epochSecond() > last.epochSecond()) {
            throw new UnlocatedProblem(
                    Code.BEGIN_AFTER_END,
                    "begins after its end",
                    "put the earlier date first; years BC count down, as in 500-400 BC");
        }
        Precedence precedence = from.precedence() == Precedence.POSSIBLE || to.precedence() == Precedence.POSSIBLE
                ? Precedence.POSSIBLE
                : Precedence.USUAL;
        DateStyle style =
                from.style() == DateStyle.CATALOGUE || to.style() == DateStyle.CATALOGUE ? DateStyle.CATALOGUE : null;
        return first == null && last == null
                ? Optional.empty()
                : Optional.of(new Reading(
                        new Interval(first, last),
                        precedence,
                        style,
                        Stream.concat(from.warnings().stream(), to.warnings().stream())
                                .toList()));
    }
}
