package io.crmpath.internal.value.date;

/** What the grammar notes about one date. A part that only says that something is so has an empty value. */
enum Part {
    /** The name of a {@link Form}. */
    FORM,
    /** The name of a {@link Reading.Standing}, if it is not the usual one. */
    STANDING,
    /** The name of the {@link DateStyle} that this reading belongs to, if any. */
    STYLE,
    /** A year's digits, with x for each unknown one. */
    YEAR,
    /** The sign before them. */
    SIGN,
    /** Its digits are grouped, as in 12 000. */
    GROUPED,
    /** It is written after a Y, and so is meant however far it lies. */
    LONG,
    EXPONENT,
    SIGNIFICANT_DIGITS,
    /** What follows the slash in 451/50 or 1743/44. */
    NEXT_YEAR,
    /** A month's number, or for a season, quarter or half-year its number in EDTF. */
    MONTH,
    DAY,
    /** In digits, the day and the month may be the other way round. The value is the sign between them. */
    SWAPPABLE,
    /** The sign between a month in digits and its year. */
    MONTH_MARK,
    /** EDTF's mark for uncertain and approximate follows. */
    PERCENT,
    /** The order is year, month, day. */
    YEAR_FIRST,
    /** It has the very form of ISO 8601 or EDTF. */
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
    SHARE,
    /** How many of those make the whole. */
    SHARES,
    /** The text of a date in a declared pattern, or of the sign for an unknown one. */
    TEXT,
    ERA,
    /** The era stands before the date. */
    ERA_FIRST,
    CIRCA,
    BRACKETED,
    /** It has a word such as "late" or the dot of an ordinal, as a century without its noun has. */
    LIKE_CENTURY,
    /** One of the words that leave a side open, by the name of its {@link DateWords.Meaning}. */
    OPEN,
    /** That word is the sign for less or greater. */
    COMPARED,
    /** What joins this date to the one before: a sign, with a space on each side that has one, or "to" for any word. */
    JOINT;

    /** The kinds of single date. */
    enum Form {
        /** A year, or a month, day or time in it. In a range, the other end may supply what it lacks. */
        CALENDAR,
        /** The same with unknown digits. */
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
