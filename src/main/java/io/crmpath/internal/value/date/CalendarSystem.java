package io.crmpath.internal.value.date;

import java.time.Month;
import java.time.Year;
import java.util.List;

/** The calendar in which days and months are written. The output is always Gregorian. */
public enum CalendarSystem {
    GREGORIAN,
    JULIAN;

    /** The Julian 1 March of the year 0, in days before 1970. */
    private static final int JULIAN_EPOCH = 719_470;

    private static final int FIRST_DIVISION = 21;

    /**
     * The first month of each EDTF sub-year grouping from 21 on: seasons, northern and southern seasons, quarters,
     * thirds and halves.
     */
    private static final List<Integer> FIRST_MONTHS =
            List.of(3, 6, 9, 12, 3, 6, 9, 12, 9, 12, 3, 6, 1, 4, 7, 10, 1, 5, 9, 1, 7);

    int daysIn(long year, int month) {
        return Month.of(month).length(this == JULIAN ? year % 4 == 0 : Year.isLeap(year));
    }

    /** A season or another part of a year, by its number in EDTF. */
    Interval division(long year, int number) {
        Interval.check(
                number >= FIRST_DIVISION && number < FIRST_DIVISION + FIRST_MONTHS.size(),
                "there is no month " + number);
        return months(year, FIRST_MONTHS.get(number - FIRST_DIVISION), number >= 40 ? 6 : number >= 37 ? 4 : 3);
    }

    Interval months(long year, int month, int count) {
        check(year, month);
        long endYear = year + (month + count - 2) / 12;
        int endMonth = (month + count - 2) % 12 + 1;
        return new Interval(
                moment(year, month, 1, 0, TimeOfDay.WHOLE_DAY),
                moment(endYear, endMonth, daysIn(endYear, endMonth), Moment.LAST_SECOND, TimeOfDay.WHOLE_DAY));
    }

    Interval day(long year, int month, int day, TimeOfDay clock) {
        check(year, month);
        if (day < 1 || day > daysIn(year, month)) {
            throw Interval.impossible("that month has no day " + day);
        }
        return new Interval(
                moment(year, month, day, clock.first(), clock), moment(year, month, day, clock.last(), clock));
    }

    private static void check(long year, int month) {
        Interval.check(Math.abs(year) <= Moment.MAX_YEAR, "its year has more than 11 digits");
        if (month < 1 || month > 12) {
            throw Interval.impossible("there is no month " + month);
        }
    }

    /** For 24:00:00, {@code second} is one more than the day's last second. */
    private Moment moment(long year, int month, int day, int second, TimeOfDay clock) {
        Moment written = new Moment(year, month, day, second, clock.fraction(), clock.zone());
        if (this == GREGORIAN && second <= Moment.LAST_SECOND) {
            return written;
        }
        long days = this == JULIAN ? julianEpochDay(year, month, day) : written.epochDay();
        return Moment.onEpochDay(days + second / (Moment.LAST_SECOND + 1), second % (Moment.LAST_SECOND + 1), clock);
    }

    /** In a year that starts in March, the leap day comes last, and five months always have 153 days. */
    private static long julianEpochDay(long year, int month, int day) {
        long fromMarch = month <= 2 ? year - 1 : year;
        return 365 * fromMarch
                + Math.floorDiv(fromMarch, 4)
                + (153 * ((month + 9) % 12) + 2) / 5
                + day
                - 1
                - JULIAN_EPOCH;
    }
}
