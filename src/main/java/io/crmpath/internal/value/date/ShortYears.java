package io.crmpath.internal.value.date;

import io.crmpath.internal.base.option.Options;
import io.crmpath.internal.value.date.Part.Form;
import io.crmpath.internal.value.date.Reading.Precedence;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The ranges in which one year omits digits that it shares with the other, as in 1914-18, 1860s-70s, 540-30 BC and
 * 17-1800.
 */
final class ShortYears {
    /**
     * By how many years a short end may reach into the next century, as 1999-00 does. The limit is low because the
     * digits could also be a month.
     */
    private static final int NEAR = 15;

    /** The limit to use instead of {@link #NEAR} where the digits cannot be a month. */
    private static final int FAR = 30;

    /**
     * A year with all its digits.
     *
     * @param style the convention that selects this reading; null if none does
     */
    record FullYear(
            long number, Precedence precedence, @Nullable DateStyle style) {
        Reading rank(Reading reading) {
            return new Reading(reading.interval(), precedence, style, reading.warnings());
        }
    }

    private ShortYears() {}

    /** The full year of the range's end, if the end may be abbreviated to its last digits. */
    static Optional<FullYear> end(RangeEnds ends, Options options) {
        if (!hasShortEnd(ends)) {
            return Optional.empty();
        }
        String full = ends.start().text(Part.YEAR);
        String digits = ends.end().text(Part.YEAR);
        long from = Long.parseLong(full);
        long to = Long.parseLong(full.substring(0, full.length() - digits.length()) + digits);
        if (ends.countsDown()) {
            if (to < from) {
                return Optional.of(new FullYear(to, Precedence.POSSIBLE, DateStyle.CATALOGUE));
            }
            // Even a catalogue may mean 500-50 BC as it stands.
            boolean nextCentury =
                    digits.length() == 2 && from >= 200 && to > from && (from % 100 == 0 || from - to + 100 <= FAR);
            return nextCentury ? Optional.of(new FullYear(to - 100, Precedence.POSSIBLE, null)) : Optional.empty();
        }
        boolean likeMonth = isLikeMonth(ends);
        if (to < from && digits.length() == 2) {
            boolean catalogue = options.get(DateOptions.DATE_STYLE).equals(Optional.of(DateStyle.CATALOGUE));
            to += to + 100 - from <= (likeMonth && !catalogue ? NEAR : FAR) ? 100 : 0;
        }
        return Optional.of(new FullYear(to, likeMonth ? Precedence.POSSIBLE : Precedence.USUAL, DateStyle.CATALOGUE))
                .filter(year -> year.number() > from);
    }

    /** The full year of the range's start, if the start may be abbreviated to its hundreds, as in 17-1800. */
    static Optional<FullYear> start(DateParts start, DateParts end) {
        if (!start.isShortNumber() || start.has(Part.ERA) || !end.isBareNumber()) {
            return Optional.empty();
        }
        long from = start.number(Part.YEAR) * 100L;
        long to = Long.parseLong(end.text(Part.YEAR));
        return from >= 1300 && from < to && to % 100 == 0 && to <= 9999
                ? Optional.of(new FullYear(from, Precedence.POSSIBLE, null))
                : Optional.empty();
    }

    private static boolean hasShortEnd(RangeEnds ends) {
        DateParts start = ends.start();
        int startDigits = start.text(Part.YEAR).length();
        int endDigits = ends.end().text(Part.YEAR).length();
        boolean endsInYear = (start.form() == Form.CALENDAR || start.form() == Form.DECADE)
                && !(start.has(Part.YEAR_FIRST) && start.has(Part.MONTH))
                && Stream.of(Part.SIGN, Part.LONG, Part.HOUR, Part.NEXT_YEAR, Part.SIGNIFICANT_DIGITS)
                        .noneMatch(start::has);
        return endsInYear
                && !ends.bothNameEras()
                && !ends.end().has(Part.ERA_FIRST)
                && (ends.end().isShortNumber() || (ends.end().form() == Form.DECADE && endDigits == 2))
                && endDigits < startDigits
                && (startDigits > 2 || start.has(Part.ERA));
    }

    /** Whether the end could be the month or the season of the start. */
    private static boolean isLikeMonth(RangeEnds ends) {
        DateParts end = ends.end();
        boolean hyphen = ends.separator().equals("-") && end.text(Part.YEAR).length() == 2;
        int last = end.number(Part.YEAR);
        return ends.start().isBareNumber()
                && ends.start().text(Part.YEAR).length() == 4
                && end.isBareNumber()
                && !end.has(Part.ERA)
                && (hyphen || ends.separator().equals("/"))
                && ((last >= 1 && last <= 12) || (hyphen && last >= 21 && last <= 24));
    }
}
