package io.crmpath.internal.value.date;

import java.time.LocalDate;
import java.time.ZoneOffset;

/**
 * A second on the proleptic Gregorian calendar, with a year 0 as in XSD 1.1. Unlike {@code java.time}, it reaches back
 * beyond the age of the Earth.
 *
 * @param second the second of the day
 * @param fraction empty, or a point and digits
 * @param zone {@code Z} or an offset such as {@code -04:00}
 */
public record Moment(long year, int month, int day, int second, String fraction, String zone) {
    static final long MAX_YEAR = 99_999_999_999L;
    static final int LAST_SECOND = 86_399;
    private static final int DAYS_IN_400_YEARS = 146_097;

    static Moment onEpochDay(long days, int second, TimeOfDay clock) {
        LocalDate date = LocalDate.ofEpochDay(Math.floorMod(days, DAYS_IN_400_YEARS));
        return new Moment(
                date.getYear() + 400 * Math.floorDiv(days, DAYS_IN_400_YEARS),
                date.getMonthValue(),
                date.getDayOfMonth(),
                second,
                clock.fraction(),
                clock.zone());
    }

    long epochDay() {
        return Math.floorDiv(year, 400) * DAYS_IN_400_YEARS
                + LocalDate.of(Math.floorMod(year, 400), month, day).toEpochDay();
    }

    /** Whole seconds since 1970, for comparing moments. */
    public long epochSecond() {
        return epochDay() * 86_400
                + second
                - (zone.equals("Z") ? 0 : ZoneOffset.of(zone).getTotalSeconds());
    }

    /** Whether this lies after another moment, by whole seconds. A zone shifts a moment by less than a year. */
    public boolean isAfter(Moment other) {
        return Math.abs(year - other.year) > 1 ? year > other.year : epochSecond() > other.epochSecond();
    }

    Moment plusYears(long years) {
        return new Moment(
                year + years,
                month,
                Math.min(day, CalendarSystem.GREGORIAN.daysIn(year + years, month)),
                second,
                fraction,
                zone);
    }

    /** The moment as an {@code xsd:dateTime}. */
    @Override
    public String toString() {
        StringBuilder text = new StringBuilder(24).append(year < 0 ? "-" : "");
        for (long digit = 1000; digit > 1 && Math.abs(year) < digit; digit /= 10) {
            text.append('0');
        }
        text.append(Math.abs(year));
        append(text, '-', month);
        append(text, '-', day);
        append(text, 'T', second / 3600);
        append(text, ':', second / 60 % 60);
        append(text, ':', second % 60);
        return text.append(fraction).append(zone).toString();
    }

    private static void append(StringBuilder text, char separator, int twoDigits) {
        text.append(separator).append((char) ('0' + twoDigits / 10)).append((char) ('0' + twoDigits % 10));
    }
}
