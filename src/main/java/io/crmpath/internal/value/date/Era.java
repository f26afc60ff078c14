package io.crmpath.internal.value.date;

/** How the years of a date are counted. */
public enum Era {
    /** No era is named, and a minus sign counts as in ISO 8601: -1 is 2 BC. */
    ISO,
    /** No era is named, and a minus sign means BC. */
    HISTORICAL,
    AD,
    BC,
    /** Years before 1950. */
    BP,
    /** Years before 2000. */
    B2K;

    boolean isNamed() {
        return this != ISO && this != HISTORICAL;
    }

    boolean countsFromToday() {
        return this == BP || this == B2K;
    }

    /** Whether a greater number is an earlier year. */
    boolean countsDown() {
        return this == BC || countsFromToday();
    }

    /** The ISO year of a number in this era. */
    long year(long number) {
        Interval.check(number >= 0 || !isNamed(), "it has both a minus sign and an era");
        Interval.check(number != 0 || this == ISO || countsFromToday(), "1 BC is followed by AD 1, with no year 0");
        return switch (this) {
            case ISO, AD -> number;
            case HISTORICAL -> number < 0 ? number + 1 : number;
            case BC -> 1 - number;
            case BP -> 1950 - number;
            case B2K -> 2000 - number;
        };
    }

    /** The years with the numbers between these two, whether the era counts up or down. */
    Interval years(long one, long other) {
        return Interval.years(Math.min(year(one), year(other)), Math.max(year(one), year(other)));
    }
}
