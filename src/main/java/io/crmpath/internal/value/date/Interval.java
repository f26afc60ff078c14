package io.crmpath.internal.value.date;

import io.crmpath.diagnostic.Code;
import io.crmpath.internal.base.problem.UnlocatedProblem;
import org.jspecify.annotations.Nullable;

/**
 * What a date means: everything from its first second to its last.
 *
 * @param first null if the date has no beginning, as in "before 1900"
 * @param last null if it has no end
 */
public record Interval(@Nullable Moment first, @Nullable Moment last) {

    static Interval years(long from, long to) {
        check(Math.max(Math.abs(from), Math.abs(to)) <= Moment.MAX_YEAR, "its year has more than 11 digits");
        return new Interval(new Moment(from, 1, 1, 0, "", "Z"), new Moment(to, 12, 31, Moment.LAST_SECOND, "", "Z"));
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
                "correct the date; it is read as Gregorian unless the mapping sets `calendar: julian`");
    }

    static UnlocatedProblem ambiguous(String readings, String hint) {
        return new UnlocatedProblem(Code.AMBIGUOUS_DATE, "could be " + readings, hint);
    }

    /** The bounds for a message, without the parts that only pad a whole year or day: "1911 to 1912". */
    @Override
    public String toString() {
        String from = first == null ? ".." : first.toString().replaceFirst("(-01-01)?T00:00:00Z$", "");
        String to = last == null ? ".." : last.toString().replaceFirst("(-12-31)?T23:59:59Z$", "");
        return from.equals(to) ? from : from + " to " + to;
    }
}
