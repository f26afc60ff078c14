package io.crmpath.internal.value.date;

import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The bounds of a date with unknown digits: from the first real date that fits it to the last. 156X-12-25 is 1560-12-25
 * to 1569-12-25.
 */
final class MaskedDates {
    private MaskedDates() {}

    /** Null if no digit of the year is known, since such a date has no bounds. */
    static @Nullable Interval read(DateParts parts, Era era, CalendarSystem calendar) {
        String mask = parts.text(Part.YEAR);
        if (mask.equals("xxxx")) {
            return null;
        }
        int sign = parts.text(Part.SIGN).equals("-") ? -1 : 1;
        boolean hasYearZero = era == Era.ISO || era.countsFromToday();
        long[] years = matching(mask, hasYearZero ? 0 : 1, 9999)
                .mapToLong(number -> era.year((long) sign * number))
                .sorted()
                .toArray();
        Interval.check(years.length > 0, "1 BC is followed by AD 1, with no year 0");
        if (!parts.has(Part.MONTH)) {
            return Interval.years(years[0], years[years.length - 1]);
        }
        return new Interval(
                edge(parts, years, calendar, true).first(),
                edge(parts, years, calendar, false).last());
    }

    private static Interval edge(DateParts parts, long[] years, CalendarSystem calendar, boolean first) {
        int[] months = matching(parts.text(Part.MONTH), 1, 12).toArray();
        for (int y = 0; y < years.length; y++) {
            long year = years[first ? y : years.length - 1 - y];
            for (int m = 0; m < months.length; m++) {
                int month = months[first ? m : months.length - 1 - m];
                int[] days = matching(
                                parts.has(Part.DAY) ? parts.text(Part.DAY) : "xx", 1, calendar.daysIn(year, month))
                        .toArray();
                if (days.length > 0) {
                    return calendar.day(year, month, days[first ? 0 : days.length - 1], TimeOfDay.WHOLE_DAY);
                }
            }
        }
        throw Interval.impossible("no day has these digits");
    }

    private static IntStream matching(String mask, int min, int max) {
        return IntStream.rangeClosed(
                        Math.max(min, Integer.parseInt(mask.replace('x', '0'))),
                        Math.min(max, Integer.parseInt(mask.replace('x', '9'))))
                .filter(number -> matchesMask(mask, number));
    }

    private static boolean matchesMask(String mask, int number) {
        int rest = number;
        for (int i = mask.length() - 1; i >= 0; i--, rest /= 10) {
            if (mask.charAt(i) != 'x' && mask.charAt(i) - '0' != rest % 10) {
                return false;
            }
        }
        return true;
    }
}
