package io.crmpath.internal.date;

import static io.crmpath.internal.date.Rule.digits;

import io.crmpath.diagnostic.Code;
import io.crmpath.internal.date.DateWords.Meaning;
import io.crmpath.internal.date.Part.Form;
import io.crmpath.internal.date.Reading.Standing;
import io.crmpath.internal.option.Options;
import io.crmpath.internal.problem.UnlocatedProblem;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * Calculates what two parsed dates mean as a range. Either may leave to the other what they share: the era, the unit, the
 * month and year, or the first digits of the year.
 */
final class DateRange {
    /** By how many years a short end may reach into the next century, as 1999-00 does. A month would seldom be taken for that. */
    private static final int NEAR = 15;

    /** The same where no month can be meant. */
    private static final int FAR = 30;

    private final Options options;
    private final String joint;
    private final boolean startNamesEra;
    private final boolean endNamesEra;
    private DateParts start;
    private DateParts end;

    private DateRange(DateParts start, DateParts end, Options options) {
        this.start = start;
        this.end = end;
        this.options = options;
        this.joint = end.text(Part.JOINT);
        this.startNamesEra = start.has(Part.ERA);
        this.endNamesEra = end.has(Part.ERA);
    }

    /** Throws an {@link UnlocatedProblem} if the range has a known form but no reading. */
    static List<Reading> read(DateParts start, DateParts end, Options options) {
        return new DateRange(start, end, options).readings();
    }

    private List<Reading> readings() {
        if (start.form() == Form.UNBOUNDED || end.form() == Form.UNBOUNDED) {
            return halfOpen();
        }
        shareEra();
        if (!completeStart() || !completeEnd()) {
            return List.of();
        }
        if (start.isShortNumber()
                && end.isShortNumber()
                && !end.has(Part.ERA)
                && (joint.equals("-") || joint.equals("/"))) {
            throw Interval.ambiguous("a day and month, or a range of early years", "add the year or the era");
        }
        List<Reading> readings = new ArrayList<>(abbreviated().stream().toList());
        if (readings.isEmpty() || countsDown()) {
            join(start, end).map(this::weighed).ifPresent(readings::add);
        }
        readings.addAll(readings.stream().flatMap(this::rivals).toList());
        return readings;
    }

    private List<Reading> halfOpen() {
        boolean startsWithJoint = start.form() == Form.UNBOUNDED && !start.has(Part.TEXT);
        if (startsWithJoint
                && !end.has(Part.SIGN)
                && joint.stripLeading().equals("–")
                && (end.isBareNumber() || end.has(Part.ISO) || end.form() == Form.DECADE)) {
            throw Interval.ambiguous(
                    "a negative year or a range without a beginning",
                    "write -500 or 500 BC for the one, and ../500 for the other");
        }
        return startsWithJoint && joint.stripLeading().equals("-")
                ? List.of()
                : join(start, end).map(this::weighed).stream().toList();
    }

    /** An era holds for both ends if it stands before the first or after the last. */
    private void shareEra() {
        if (start.has(Part.ERA) && !end.has(Part.ERA) && end.form() != Form.AGO) {
            boolean down = start.era().orElseThrow().countsDown();
            if (down && !start.has(Part.ERA_FIRST)) {
                throw Interval.ambiguous(
                        "a range that ends " + start.text(Part.ERA) + " or one that ends AD",
                        "name the era of its end too");
            }
            end = down ? end.sharing(start, Part.ERA) : inAd(end);
        } else if (end.has(Part.ERA) && !(start.form() == Form.AGO && start.has(Part.UNIT))) {
            start = countsDown() ? start.sharing(end, Part.ERA) : inAd(start);
        }
    }

    /** An ISO date, a year with a sign and the year 0 say themselves where they lie. */
    private static DateParts inAd(DateParts date) {
        return date.has(Part.ERA)
                        || date.has(Part.ISO)
                        || date.has(Part.SIGN)
                        || date.text(Part.YEAR).matches("0+")
                        || date.form() == Form.AGO
                ? date
                : date.with(Part.ERA, Era.AD);
    }

    /** False if the start makes no sense before this end. */
    private boolean completeStart() {

        boolean count =
                (start.isShortNumber() && !startNamesEra) || (start.form() == Form.COUNTED && !start.has(Part.UNIT));
        Part number = start.form() == Form.COUNTED ? Part.NUMBER : Part.YEAR;
        if (start.form() == Form.AGO) {
            start = end.form() == Form.AGO ? start.sharing(end, Part.UNIT) : start;
        } else if (end.form() == Form.AGO) {
            // The grammar has the same number as an amount too.
            return !start.isBareNumber() || startNamesEra;
        } else if (count && end.form() == Form.COUNTED) {
            start = (start.has(number) ? start.moved(number, Part.NUMBER) : start)
                    .with(Part.FORM, Form.COUNTED)
                    .sharing(end, Part.UNIT);
            if (end.has(Part.SHARES)) {
                completeShare();
            }
            return start.has(Part.NUMBER);
        } else if (count && (end.has(Part.MONTH) || end.form() == Form.DECLARED)) {
            if (!end.has(Part.DAY)
                    || end.has(Part.YEAR_FIRST)
                    || start.has(Part.SHARES)
                    || end.text(Part.SWAPPABLE).equals(joint)) {
                return false;
            }
            end = end.has(Part.SWAPPABLE) ? SingleDate.dayAndMonth(end) : end;
            start = start.moved(number, Part.DAY)
                    .with(Part.FORM, Form.CALENDAR)
                    .sharing(end, Part.MONTH, Part.YEAR, Part.NEXT_YEAR);
        } else if (start.form() == Form.CALENDAR && !start.has(Part.YEAR)) {
            end = start.has(Part.DAY) && end.has(Part.DAY) ? end.sharing(start, Part.MONTH) : end;
            start = end.has(Part.MONTH)
                            && end.form() == Form.CALENDAR
                            && !end.has(Part.YEAR_FIRST)
                            && !end.has(Part.NEXT_YEAR)
                    ? start.sharing(end, Part.YEAR)
                    : start;
        }
        return true;
    }

    /** The start may be a share of the end's century, as in "1st-2nd quarter of the 15th century". */
    private void completeShare() {
        if (!start.has(Part.SHARES)
                && start.number(Part.NUMBER) < end.number(end.text(Part.SHARE).isEmpty() ? Part.SHARES : Part.SHARE)) {
            if (end.number(Part.NUMBER) == start.number(Part.NUMBER) + 1) {
                throw Interval.ambiguous(
                        "a range that begins with a century or with a part of one", "write its start in full");
            }
            start = start.moved(Part.NUMBER, Part.SHARE).sharing(end, Part.SHARES);
        }
        start = start.sharing(end, Part.NUMBER);
    }

    /** False if the end makes no sense after this start. */
    private boolean completeEnd() {
        boolean isoJoint = !start.has(Part.ISO) || !joint.equals("-");
        if (start.form() == Form.COUNTED && end.form() == Form.COUNTED) {
            end = end.sharing(start, Part.UNIT);
        } else if (start.has(Part.UNIT_FIRST) && end.isShortNumber() && !startNamesEra) {
            end = end.moved(Part.YEAR, Part.NUMBER)
                    .with(Part.FORM, Form.COUNTED)
                    .sharing(start, Part.UNIT);
        } else if (end.form() == Form.CALENDAR && !end.has(Part.YEAR)) {
            return end.has(Part.HOUR)
                    ? completeTime()
                    : completeIsoEnd(end, joint.equals("/") && start.has(Part.ISO) && start.has(Part.DAY));
        } else if (start.has(Part.YEAR_FIRST) && start.has(Part.MONTH) && end.isShortNumber() && !endNamesEra) {
            return completeIsoEnd(
                    end.moved(Part.YEAR, start.has(Part.DAY) ? Part.DAY : Part.MONTH),
                    isoJoint
                            && start.form() == Form.CALENDAR
                            && start.number(Part.MONTH) <= 12
                            && (start.has(Part.DAY)
                                    || (joint.equals("/")
                                            && end.text(Part.YEAR).length() == 2
                                            && end.number(Part.YEAR) <= 12
                                            && start.has(Part.ISO))));
        }
        return true;
    }

    /** ISO 8601 lets an end leave out what it shares with the start, as in 2008-02-15/03-14. */
    private boolean completeIsoEnd(DateParts shortEnd, boolean allowed) {
        end = shortEnd.sharing(start, Part.SIGN, Part.YEAR, Part.MONTH);
        return allowed && start.form() == Form.CALENDAR && !start.has(Part.HOUR);
    }

    private boolean completeTime() {
        if (start.has(Part.HOUR) && start.has(Part.MERIDIEM) != end.has(Part.MERIDIEM)) {
            throw Interval.ambiguous("before or after noon", "write am or pm after both times");
        }
        end = end.sharing(start, Part.SIGN, Part.YEAR, Part.NEXT_YEAR, Part.MONTH, Part.DAY, Part.SWAPPABLE);
        Part[] offset = {Part.OFFSET_SIGN, Part.OFFSET_HOURS, Part.OFFSET_MINUTES};
        end = end.has(Part.OFFSET_SIGN) ? end : end.sharing(start, offset);
        start = start.has(Part.OFFSET_SIGN) ? start : start.sharing(end, offset);
        return start.has(Part.HOUR);
    }

    private boolean countsDown() {
        return end.era().filter(Era::countsDown).isPresent();
    }

    /** The reading in which the end gives only the last digits of its year, as in 1914-18, 1860s-70s and 540-30 BC. */
    private Optional<Reading> abbreviated() {
        String full = start.text(Part.YEAR);
        String digits = end.text(Part.YEAR);
        boolean endsInYear = (start.form() == Form.CALENDAR || start.form() == Form.DECADE)
                && !(start.has(Part.YEAR_FIRST) && start.has(Part.MONTH))
                && Stream.of(Part.SIGN, Part.LONG, Part.HOUR, Part.NEXT_YEAR, Part.SIGNIFICANT_DIGITS)
                        .noneMatch(start::has);
        if (!endsInYear
                || (startNamesEra && endNamesEra)
                || !(end.isShortNumber() || (end.form() == Form.DECADE && digits.length() == 2))
                || digits.length() >= full.length()
                || (full.length() <= 2 && !start.has(Part.ERA))) {
            return Optional.empty();
        }
        boolean likeIso = start.isBareNumber()
                && end.isBareNumber()
                && full.length() == 4
                && !end.has(Part.ERA)
                && (joint.equals("/") || (joint.equals("-") && digits.length() == 2));
        int last = Integer.parseInt(digits);
        boolean likeMonth = likeIso && ((last >= 1 && last <= 12) || (joint.equals("-") && last >= 21 && last <= 24));
        long from = Long.parseLong(full);
        long to = Long.parseLong(full.substring(0, full.length() - digits.length()) + digits);
        if (!countsDown() && to < from && digits.length() == 2) {
            boolean catalogue = options.get(DateOptions.DATE_STYLE).equals(Optional.of(DateStyle.CATALOGUE));
            to += to + 100 - from <= (likeMonth && !catalogue ? NEAR : FAR) ? 100 : 0;
        }
        if (countsDown() ? to >= from : to <= from) {
            return Optional.empty();
        }
        Standing standing = likeMonth || countsDown() ? Standing.POSSIBLE : Standing.USUAL;
        return join(start, end.with(Part.YEAR, to))
                .map(reading -> reading.with(standing).with(DateStyle.CATALOGUE));
    }

    private Reading weighed(Reading reading) {
        if (end.has(Part.HOUR)
                && start.has(Part.HOUR)
                && start.text(Part.DAY).equals(end.text(Part.DAY))
                && !joint.equals("/")) {
            // In 10:00-11:30, the end could be an offset from UTC. After a date in words, nobody means that.
            return reading.with(start.has(Part.ISO) ? Standing.POSSIBLE : Standing.CERTAIN);
        }
        if ((joint.equals("/") || joint.equals("..")) && isIso(start) && isIso(end)) {
            return reading.with(Standing.CERTAIN);
        }
        boolean likeMonth = start.isShortNumber()
                && start.number(Part.YEAR) <= 12
                && end.isBareNumber()
                && end.text(Part.YEAR).length() == 4
                && !end.has(Part.ERA)
                && joint.equals("-");
        return likeMonth ? reading.with(Standing.POSSIBLE) : reading;
    }

    private static boolean isIso(DateParts date) {
        return !date.has(Part.ERA)
                && (date.has(Part.ISO)
                        || date.form() == Form.UNBOUNDED
                        || (date.without(Part.SIGN).isBareNumber()
                                && date.text(Part.YEAR).length() == 4));
    }

    /** What else a range may mean, because a word or a sign could belong to the whole of it. */
    private Stream<Reading> rivals(Reading reading) {
        if (start.text(Part.OPEN).equals(Meaning.AFTER.name()) && !end.has(Part.OPEN) && joint.length() == 1) {
            // "after 1850-60"
            return Stream.of(
                    reading.with(new Interval(reading.interval().first(), null)).with(Standing.POSSIBLE));
        }
        if (start.has(Part.DAY)
                && !start.has(Part.YEAR_FIRST)
                && end.isShortNumber()
                && !end.has(Part.ERA)
                && joint.matches("[-–]")) {
            // "15 Jan 1743-44"
            return SingleDate.read(start.with(Part.NEXT_YEAR, end.text(Part.YEAR)), options)
                    .map(other -> other.with(Standing.POSSIBLE))
                    .stream();
        }
        String from = start.text(Part.YEAR);
        String to = end.text(Part.YEAR);
        if (start.isShortNumber()
                && !start.has(Part.ERA)
                && end.isBareNumber()
                && from.matches("1[3-9]")
                && to.matches("\\d\\d00")
                && from.compareTo(to.substring(0, 2)) < 0) {
            // "17-1800"
            return join(start.with(Part.YEAR, from + "00"), end).map(other -> other.with(Standing.POSSIBLE)).stream();
        }
        if (countsDown()
                && !startNamesEra
                && start.isBareNumber()
                && end.isShortNumber()
                && from.matches("[1-9]\\d00")
                && to.matches("[1-9]\\d")) {
            // "1200-50 BC"
            return join(start, end.with(Part.YEAR, Long.parseLong(from) - 100 + Long.parseLong(to)))
                    .map(other -> other.with(Standing.POSSIBLE))
                    .stream();
        }
        boolean lostMinus = start.form() == Form.CALENDAR
                && start.text(Part.SIGN).equals("-")
                && !start.has(Part.MONTH)
                && end.isBareNumber()
                && !end.has(Part.ERA)
                && joint.endsWith("-")
                && Long.parseLong(end.text(Part.YEAR)) < Long.parseLong(start.text(Part.YEAR))
                && Long.parseLong(end.text(Part.YEAR)) > 0;
        // "-500 -400"
        return lostMinus
                ? join(start, end.with(Part.SIGN, "-")).map(other -> other.with(Standing.POSSIBLE)).stream()
                : Stream.empty();
    }

    private Optional<Reading> join(DateParts from, DateParts to) {
        if (from.has(Part.OPEN) || to.has(Part.OPEN)) {
            // The two must be in order although a bound is missing: "before 1950-07" does not end in AD 7.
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
        Standing standing = from.standing() == Standing.POSSIBLE || to.standing() == Standing.POSSIBLE
                ? Standing.POSSIBLE
                : Standing.USUAL;
        DateStyle style =
                from.style() == DateStyle.CATALOGUE || to.style() == DateStyle.CATALOGUE ? DateStyle.CATALOGUE : null;
        return first == null && last == null
                ? Optional.empty()
                : Optional.of(new Reading(
                        new Interval(first, last),
                        standing,
                        style,
                        Stream.concat(from.doubts().stream(), to.doubts().stream())
                                .toList()));
    }
}
