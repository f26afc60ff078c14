package io.crmpath.internal.date;

import io.crmpath.diagnostic.Code;
import io.crmpath.internal.problem.UnlocatedProblem;
import org.jspecify.annotations.Nullable;

/**
 * What a date means: everything from its first second to its last.
 *
 * @param first null if the date has no beginning, as in "before 1900"
 * @param last null if it has no end
 */
public record Interval(@Nullable Moment first, @Nullable Moment last) {

    static Interval years(long from, long to) {
        return new Interval(months(from, 1, 1).first, months(to, 12, 1).last);
    }

    static Interval months(long year, int month, int count) {
        check(Math.abs(year) <= Moment.FARTHEST_YEAR, "its year has more than 11 digits");
        check(month >= 1 && month <= 12, "there is no month " + month);
        long endYear = year + (month + count - 2) / 12;
        int endMonth = (month + count - 2) % 12 + 1;
        return new Interval(
                new Moment(year, month, 1, 0, "", "Z"),
                new Moment(endYear, endMonth, Moment.daysIn(endYear, endMonth), Moment.LAST_SECOND, "", "Z"));
    }

    static Interval day(long year, int month, int day) {
        return within(year, month, day, TimeOfDay.WHOLE_DAY);
    }

    static Interval within(long year, int month, int day, TimeOfDay clock) {
        check(Math.abs(year) <= Moment.FARTHEST_YEAR, "its year has more than 11 digits");
        if (month < 1 || month > 12 || day < 1 || day > Moment.daysIn(year, month)) {
            throw impossible(month < 1 || month > 12 ? "there is no month " + month : "that month has no day " + day);
        }
        return new Interval(
                new Moment(year, month, day, clock.first(), clock.fraction(), clock.zone()),
                new Moment(year, month, day, clock.last(), clock.fraction(), clock.zone()));
    }

    Interval widened(int years) {
        return new Interval(
                first == null ? null : first.plusYears(-years), last == null ? null : last.plusYears(years));
    }

    static void check(boolean possible, String reason) {
        if (!possible) {
            throw impossible(reason);
        }
    }

    /** The message lacks its subject: {@link Dates} puts the quoted date before it. */
    static UnlocatedProblem impossible(String reason) {
        return new UnlocatedProblem(
                Code.IMPOSSIBLE_DATE,
                "is impossible: " + reason,
                "correct the date; dates follow the Gregorian calendar");
    }

    static UnlocatedProblem ambiguous(String readings, String hint) {
        return new UnlocatedProblem(Code.AMBIGUOUS_DATE, "could be " + readings, hint);
    }
}
