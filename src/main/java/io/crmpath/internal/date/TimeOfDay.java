package io.crmpath.internal.date;

import static java.util.Objects.requireNonNullElse;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The part of a day that a time stands for: an hour, a minute or a second, with its zone. */
record TimeOfDay(int first, int last, String fraction, String zone) {
    static final TimeOfDay WHOLE_DAY = new TimeOfDay(0, Moment.LAST_SECOND, "", "Z");

    private static final Pattern FORM = Pattern.compile(
            "(?:(\\d{1,2})(?::(\\d\\d)(?::(\\d\\d)(?:[.,](\\d{1,12}))?)?)? ?([ap]m)?)? ?(?:z|utc|gmt)?(?:([-+])(\\d\\d)(?::?(\\d\\d))?)?");

    /** Reads a time, a zone or both, in lower case; null if the text is something else. */
    static @Nullable TimeOfDay read(String text) {
        Matcher parts = FORM.matcher(text);
        if (!parts.matches()) {
            return null;
        }
        String zone = parts.group(6) == null
                ? "Z"
                : zone(parts.group(6), Integer.parseInt(parts.group(7)), Math.max(0, number(parts.group(8))));
        int hour = number(parts.group(1));
        if (hour < 0) {
            return new TimeOfDay(0, Moment.LAST_SECOND, "", zone);
        }
        if (parts.group(5) != null) {
            hour = hourOfDay(hour, parts.group(5).equals("pm"));
        }
        return of(hour, number(parts.group(2)), number(parts.group(3)), requireNonNullElse(parts.group(4), ""), zone);
    }

    /** A minute or second that was not given is -1. */
    static TimeOfDay of(int hour, int minute, int second, String fractionDigits, String zone) {
        Interval.check(hour < 24 && minute < 60 && second < 60, "there is no such time of day");
        int first = hour * 3600 + Math.max(0, minute) * 60 + Math.max(0, second);
        int end = fractionDigits.length();
        while (end > 0 && fractionDigits.charAt(end - 1) == '0') {
            end--;
        }
        return new TimeOfDay(
                first,
                first + (minute < 0 ? 3599 : second < 0 ? 59 : 0),
                end == 0 ? "" : "." + fractionDigits.substring(0, end),
                zone);
    }

    static int hourOfDay(int hour, boolean afternoon) {
        Interval.check(hour >= 1 && hour <= 12, "there is no such time of day");
        return hour % 12 + (afternoon ? 12 : 0);
    }

    static String zone(String sign, int hours, int minutes) {
        Interval.check(minutes < 60 && hours * 60 + minutes <= 14 * 60, "an offset is at most 14 hours");
        return sign + (hours < 10 ? "0" : "") + hours + (minutes < 10 ? ":0" : ":") + minutes;
    }

    private static int number(@Nullable String digits) {
        return digits == null ? -1 : Integer.parseInt(digits);
    }
}
