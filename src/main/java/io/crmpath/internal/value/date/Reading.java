package io.crmpath.internal.value.date;

import io.crmpath.internal.base.problem.UnlocatedProblem;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * One meaning that a date expression can have.
 *
 * @param style the convention to which this reading belongs; null if it belongs to both
 * @param warnings the warnings to report if this reading is chosen
 */
record Reading(
        Interval interval, Precedence precedence, @Nullable DateStyle style, List<UnlocatedProblem> warnings) {
    /** The precedence of a reading over other readings of the same text. */
    enum Precedence {
        /** Yields to a usual reading, and is then named in a warning. */
        POSSIBLE,
        USUAL,
        /** Nobody who writes this means anything else: {@code 3/1850} is not a range from AD 3. */
        CERTAIN
    }

    Reading with(Interval other) {
        return new Reading(other, precedence, style, warnings);
    }

    Reading with(Precedence other) {
        return new Reading(interval, other, style, warnings);
    }

    Reading with(UnlocatedProblem warning) {
        return new Reading(
                interval,
                precedence,
                style,
                Stream.concat(warnings.stream(), Stream.of(warning)).toList());
    }
}
