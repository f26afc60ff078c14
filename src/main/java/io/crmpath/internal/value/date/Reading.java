package io.crmpath.internal.value.date;

import io.crmpath.internal.base.problem.UnlocatedProblem;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * One meaning that a date expression can have.
 *
 * @param style the habit to which this reading belongs; null if it belongs to both
 * @param doubts what to warn of if this reading is chosen
 */
record Reading(
        Interval interval, Standing standing, @Nullable DateStyle style, List<UnlocatedProblem> doubts) {
    /** How a reading stands against others of the same text. */
    enum Standing {
        /** It gives way to a usual one, and is then named in a warning. */
        POSSIBLE,
        USUAL,
        /** Nobody who writes this means anything else: {@code 3/1850} is no range from AD 3. */
        CERTAIN
    }

    Reading with(Interval other) {
        return new Reading(other, standing, style, doubts);
    }

    Reading with(Standing other) {
        return new Reading(interval, other, style, doubts);
    }

    Reading with(UnlocatedProblem doubt) {
        return new Reading(
                interval,
                standing,
                style,
                Stream.concat(doubts.stream(), Stream.of(doubt)).toList());
    }
}
