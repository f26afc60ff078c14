package io.crmpath.internal.value.date;

import io.crmpath.internal.value.date.Part.Form;
import java.util.Optional;

/**
 * The two dates of a range. Either may omit what it shares with the other: the era, the unit, or the month and year.
 */
final class RangeEnds {
    private final String separator;
    private final boolean startNamesEra;
    private final boolean endNamesEra;
    private DateParts start;
    private DateParts end;

    private RangeEnds(DateParts start, DateParts end) {
        this.start = start;
        this.end = end;
        this.separator = end.text(Part.SEPARATOR);
        this.startNamesEra = start.has(Part.ERA);
        this.endNamesEra = end.has(Part.ERA);
    }

    /** Completes each date with the parts that it shares with the other. Empty if the two are inconsistent. */
    static Optional<RangeEnds> completed(DateParts start, DateParts end) {
        RangeEnds ends = new RangeEnds(start, end);
        ends.shareEra();
        return ends.completeStart() && ends.completeEnd() ? Optional.of(ends) : Optional.empty();
    }

    DateParts start() {
        return start;
    }

    DateParts end() {
        return end;
    }

    String separator() {
        return separator;
    }

    /** Whether both dates were written with an era. */
    boolean bothNameEras() {
        return startNamesEra && endNamesEra;
    }

    boolean countsDown() {
        return end.era().filter(Era::countsDown).isPresent();
    }

    /** An era applies to both ends if it stands before the first or after the last. */
    private void shareEra() {
        if (start.has(Part.ERA) && !end.has(Part.ERA) && end.form() != Form.AGO) {
            boolean down = start.era().orElseThrow().countsDown();
            if (down && !start.has(Part.ERA_FIRST)) {
                throw Interval.ambiguous(
                        "a range that ends " + start.text(Part.ERA) + " or one that ends AD",
                        "name the era of its end too");
            }
            end = down ? end.withMissingFrom(start, Part.ERA) : inAd(end);
        } else if (end.has(Part.ERA) && !(start.form() == Form.AGO && start.has(Part.UNIT))) {
            start = countsDown() ? start.withMissingFrom(end, Part.ERA) : inAd(start);
        }
    }

    /** Adds the era AD, except to a date that needs none, such as an ISO date, a signed year or the year 0. */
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
            start = end.form() == Form.AGO ? start.withMissingFrom(end, Part.UNIT) : start;
        } else if (end.form() == Form.AGO) {
            // The grammar also parses the same number as an amount of geological time.
            return !start.isBareNumber() || startNamesEra;
        } else if (count && end.form() == Form.COUNTED) {
            start = (start.has(number) ? start.moved(number, Part.NUMBER) : start)
                    .with(Part.FORM, Form.COUNTED)
                    .withMissingFrom(end, Part.UNIT);
            if (end.has(Part.SUBDIVISION_COUNT)) {
                completeSubdivision();
            }
            return start.has(Part.NUMBER);
        } else if (count && (end.has(Part.MONTH) || end.form() == Form.DECLARED)) {
            if (!end.has(Part.DAY)
                    || end.has(Part.YEAR_FIRST)
                    || start.has(Part.SUBDIVISION_COUNT)
                    || end.text(Part.SWAPPABLE).equals(separator)) {
                return false;
            }
            end = end.has(Part.SWAPPABLE) ? SingleDate.dayAndMonth(end) : end;
            start = start.moved(number, Part.DAY)
                    .with(Part.FORM, Form.CALENDAR)
                    .withMissingFrom(end, Part.MONTH, Part.YEAR, Part.NEXT_YEAR);
        } else if (start.form() == Form.CALENDAR && !start.has(Part.YEAR)) {
            end = start.has(Part.DAY) && end.has(Part.DAY) ? end.withMissingFrom(start, Part.MONTH) : end;
            start = end.has(Part.MONTH)
                            && end.form() == Form.CALENDAR
                            && !end.has(Part.YEAR_FIRST)
                            && !end.has(Part.NEXT_YEAR)
                    ? start.withMissingFrom(end, Part.YEAR)
                    : start;
        }
        return true;
    }

    /** The start may be a subdivision of the end's century, as in "1st-2nd quarter of the 15th century". */
    private void completeSubdivision() {
        if (!start.has(Part.SUBDIVISION_COUNT)
                && start.number(Part.NUMBER)
                        < end.number(
                                end.text(Part.SUBDIVISION).isEmpty() ? Part.SUBDIVISION_COUNT : Part.SUBDIVISION)) {
            if (end.number(Part.NUMBER) == start.number(Part.NUMBER) + 1) {
                throw Interval.ambiguous(
                        "a range that begins with a century or with a part of one", "write its start in full");
            }
            start = start.moved(Part.NUMBER, Part.SUBDIVISION).withMissingFrom(end, Part.SUBDIVISION_COUNT);
        }
        start = start.withMissingFrom(end, Part.NUMBER);
    }

    /** False if the end makes no sense after this start. */
    private boolean completeEnd() {
        boolean isoSeparator = !start.has(Part.ISO) || !separator.equals("-");
        if (start.form() == Form.COUNTED && end.form() == Form.COUNTED) {
            end = end.withMissingFrom(start, Part.UNIT);
        } else if (end.form() == Form.MASKED && end.text(Part.YEAR).length() == 2) {
            String year = start.text(Part.YEAR);
            end = end.with(Part.YEAR, year.substring(0, Math.max(0, year.length() - 2)) + end.text(Part.YEAR));
            return year.length() > 2 && !start.has(Part.SIGN) && !(start.has(Part.YEAR_FIRST) && start.has(Part.MONTH));
        } else if (start.has(Part.UNIT_FIRST) && end.isShortNumber() && !startNamesEra) {
            end = end.moved(Part.YEAR, Part.NUMBER)
                    .with(Part.FORM, Form.COUNTED)
                    .withMissingFrom(start, Part.UNIT);
        } else if (end.form() == Form.CALENDAR && !end.has(Part.YEAR)) {
            return end.has(Part.HOUR)
                    ? completeTime()
                    : completeIsoEnd(end, separator.equals("/") && start.has(Part.ISO) && start.has(Part.DAY));
        } else if (start.has(Part.YEAR_FIRST) && start.has(Part.MONTH) && end.isShortNumber() && !endNamesEra) {
            return completeIsoEnd(
                    end.moved(Part.YEAR, start.has(Part.DAY) ? Part.DAY : Part.MONTH),
                    isoSeparator
                            && start.form() == Form.CALENDAR
                            && start.number(Part.MONTH) <= 12
                            && (start.has(Part.DAY)
                                    || (separator.equals("/")
                                            && end.text(Part.YEAR).length() == 2
                                            && end.number(Part.YEAR) <= 12
                                            && start.has(Part.ISO))));
        }
        return true;
    }

    /** ISO 8601 lets an end leave out what it shares with the start, as in 2008-02-15/03-14. */
    private boolean completeIsoEnd(DateParts shortEnd, boolean allowed) {
        end = shortEnd.withMissingFrom(start, Part.SIGN, Part.YEAR, Part.MONTH);
        return allowed && start.form() == Form.CALENDAR && !start.has(Part.HOUR);
    }

    private boolean completeTime() {
        if (start.has(Part.HOUR) && start.has(Part.MERIDIEM) != end.has(Part.MERIDIEM)) {
            throw Interval.ambiguous("before or after noon", "write am or pm after both times");
        }
        end = end.withMissingFrom(start, Part.SIGN, Part.YEAR, Part.NEXT_YEAR, Part.MONTH, Part.DAY, Part.SWAPPABLE);
        Part[] offset = {Part.OFFSET_SIGN, Part.OFFSET_HOURS, Part.OFFSET_MINUTES};
        end = end.has(Part.OFFSET_SIGN) ? end : end.withMissingFrom(start, offset);
        start = start.has(Part.OFFSET_SIGN) ? start : start.withMissingFrom(end, offset);
        return start.has(Part.HOUR);
    }
}
