package io.crmpath.internal.value.date;

import org.jspecify.annotations.Nullable;

/**
 * A fast path that parses the common, unambiguous forms without the grammar: 1919, 1919-04-01, 1919-04-01T10:30:00Z.
 */
final class CommonDates {
    private CommonDates() {}

    /** Null for any other text. */
    static @Nullable Interval read(String text, CalendarSystem calendar) {
        int year = text.length() >= 4 ? digits(text, 0, 4) : -1;
        if (!SingleDate.isOrdinaryYear(year)) {
            return null;
        }
        if (text.length() == 4) {
            return Interval.years(year, year);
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
        return calendar.day(
                year, month, day, timed ? TimeOfDay.of(hour, minute, second, "", "Z") : TimeOfDay.WHOLE_DAY);
    }

    /** The number that this part of the text is, or -1 if it holds anything but digits. */
    private static int digits(String text, int from, int to) {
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
