package io.crmpath.internal.value.date;

/** The part of a day that a time stands for: an hour, a minute or a second, with its zone. */
record TimeOfDay(int first, int last, String fraction, String zone) {
    static final TimeOfDay WHOLE_DAY = new TimeOfDay(0, Moment.LAST_SECOND, "", "Z");

    /** An hour, minute or second that was not given is -1. 24:00:00 is the first instant of the next day. */
    static TimeOfDay of(int hour, int minute, int second, String fractionDigits, String zone) {
        if (hour < 0) {
            return new TimeOfDay(0, Moment.LAST_SECOND, "", zone);
        }
        if (hour == 24 && minute == 0 && second <= 0 && fractionDigits.matches("0*")) {
            return new TimeOfDay(Moment.LAST_SECOND + 1, Moment.LAST_SECOND + 1, "", zone);
        }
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
}
