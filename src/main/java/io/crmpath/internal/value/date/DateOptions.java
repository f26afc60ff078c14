package io.crmpath.internal.value.date;

import io.crmpath.internal.base.option.Option;
import io.crmpath.internal.base.option.OptionSet;
import io.crmpath.internal.base.option.Options;
import java.util.Map;

/** The options that say how dates are read. docs/dates.md explains them. */
public final class DateOptions {
    public static final OptionSet ALL = new OptionSet();

    public static final Option<DatePattern> DATES =
            ALL.declare(Option.list("dates", "PATTERN", "The form of dates, such as dd/MM/yyyy.", DatePattern::of));

    public static final Option<Era> YEARS = ALL.declare(Option.choice(
            "years",
            "Whether -500 is 501 BC (iso, the default) or 500 BC.",
            Map.of("iso", Era.ISO, "historical", Era.HISTORICAL)));

    public static final Option<Integer> CIRCA = ALL.declare(
            Option.count("circa", "YEARS", "By how many years an approximate date is widened on each side."));

    public static final Option<DateStyle> DATE_STYLE = ALL.declare(Option.choice(
            "dateStyle",
            "Whether 1911-12 is December (iso) or two years. Default: December, with a warning.",
            Map.of("iso", DateStyle.ISO, "catalogue", DateStyle.CATALOGUE)));

    public static final Option<CalendarSystem> CALENDAR = ALL.declare(Option.choice(
            "calendar",
            "The calendar of days and months. Default: gregorian.",
            Map.of("gregorian", CalendarSystem.GREGORIAN, "julian", CalendarSystem.JULIAN)));

    public static final Option<Boolean> KEEPS_UNREADABLE = ALL.declare(Option.choice(
            "unreadableDates",
            "Whether a date that cannot be read is kept as a time-span's label. Default: error.",
            Map.of("error", false, "keep", true)));

    private DateOptions() {}

    /** How the years of a date that names no era are counted. */
    static Era defaultEra(Options options) {
        return options.get(YEARS).orElse(Era.ISO);
    }

    static CalendarSystem calendar(Options options) {
        return options.get(CALENDAR).orElse(CalendarSystem.GREGORIAN);
    }
}
