package io.crmpath.internal.value.date;

/** A component that the grammar captures for one date. A part that is only a flag has an empty value. */
enum Part {
    /** The name of a {@link Form}. */
    FORM,
    /** The name of a {@link Reading.Standing}, if it is not the usual one. */
    PRECEDENCE,
    /** The name of the {@link DateStyle} that this reading belongs to, if any. */
    STYLE,
    /** A year's digits, with x for each unknown one. */
    YEAR,
    /** The sign before the year. */
    SIGN,
    /** The year's digits are grouped, as in 12 000. */
    GROUPED,
    /** The year has EDTF's Y prefix, so it is accepted however large it is. */
    LONG,
    EXPONENT,
    SIGNIFICANT_DIGITS,
    /** What follows the slash in 451/50 or 1743/44. */
    NEXT_YEAR,
    /** A month's number, or for a season, quarter or half-year its number in EDTF. */
    MONTH,
    DAY,
    /** The day and the month are both numbers and may be swapped. The value is the separator between them. */
    SWAPPABLE,
    /** The separator between a numeric month and its year. */
    MONTH_SEPARATOR,
    /** The date is followed by %, EDTF's mark for uncertain and approximate. */
    PERCENT,
    /** The order is year, month, day. */
    YEAR_FIRST,
    /** The date has the exact syntax of ISO 8601 or EDTF. */
    ISO,
    /** The month is a season's name. */
    SEASON_NAME,
    HOUR,
    MINUTE,
    SECOND,
    FRACTION,
    MERIDIEM,
    OFFSET_SIGN,
    OFFSET_HOURS,
    OFFSET_MINUTES,
    /** A count of centuries, millennia or geological units. */
    NUMBER,
    /** The value of the unit's word. */
    UNIT,
    /** The unit stands before the number. */
    UNIT_FIRST,
    /** Which half, third or quarter it is, from 1; empty for the last. */
    SUBDIVISION,
    /** The number of subdivisions in the whole: 2 for halves, 3 for thirds, 4 for quarters. */
    SUBDIVISION_COUNT,
    /** The text of a date in a declared pattern, or the symbol for an unknown date. */
    TEXT,
    ERA,
    /** The era stands before the date. */
    ERA_FIRST,
    CIRCA,
    BRACKETED,
    /**
     * The date has a word such as "late" or the dot of an ordinal, so it may be a century that lacks the word
     * "century".
     */
    LIKE_CENTURY,
    /**
     * A word that makes the date open-ended, such as "before". The value is the name of its {@link DateWords.Meaning}.
     */
    OPEN,
    /** The {@link #OPEN} qualifier is a less-than or greater-than sign. */
    COMPARED,
    /**
     * The separator between this date and the previous one: a symbol with any spaces around it, or "to" for any word.
     */
    SEPARATOR;

    /** The kinds of single date. */
    enum Form {
        /** A year, or a month, day or time in it. In a range, the other end may supply what it lacks. */
        CALENDAR,
        /** A calendar date with unknown digits. */
        MASKED,
        DECADE,
        /** A century or millennium. Without a unit it can also be a day, as the 3rd in "3rd-5th March 1850" is. */
        COUNTED,
        AGO,
        DECLARED,
        /** The missing end of a range. */
        UNBOUNDED
    }
}
