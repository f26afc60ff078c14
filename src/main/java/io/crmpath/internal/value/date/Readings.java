package io.crmpath.internal.value.date;

import static java.util.Objects.requireNonNullElse;

import io.crmpath.diagnostic.Code;
import io.crmpath.internal.base.problem.Remedy;
import io.crmpath.internal.base.problem.UnlocatedProblem;
import io.crmpath.internal.value.date.Reading.Precedence;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Collects all readings of one text, then chooses one, with a warning if another is possible, or throws if the text is
 * ambiguous.
 */
final class Readings {
    private final List<Reading> found = new ArrayList<>();
    private @Nullable UnlocatedProblem problem;

    /**
     * Adds the readings of one parse. If the parse throws, the first such problem is kept, to be thrown if no parse
     * gives a reading.
     */
    void attempt(Supplier<List<Reading>> parse) {
        try {
            found.addAll(parse.get());
        } catch (UnlocatedProblem e) {
            problem = requireNonNullElse(problem, e);
        }
    }

    /** Null if the text is not a date. */
    @Nullable
    Interval choose(Optional<DateStyle> style, Consumer<UnlocatedProblem> warnings) {
        if (found.isEmpty() && problem != null) {
            throw problem;
        }
        List<Reading> remaining = preferring(found, reading -> reading.precedence() == Precedence.CERTAIN);
        if (style.isPresent()) {
            remaining = preferring(
                    remaining,
                    reading -> reading.style() == style.get()
                            || (style.get() == DateStyle.ISO
                                    && reading.style() == null
                                    && reading.precedence() == Precedence.USUAL));
        }
        List<Reading> best = preferring(remaining, reading -> reading.precedence() != Precedence.POSSIBLE);
        if (best.isEmpty()) {
            return null;
        }
        Reading chosen = best.get(0);
        Predicate<Reading> differs = reading -> !reading.interval().equals(chosen.interval());
        Optional<Reading> tied = best.stream().filter(differs).findFirst();
        if (tied.isPresent()) {
            throw Interval.ambiguous(
                    chosen.interval() + " or " + tied.get().interval(), remedy(chosen, tied.get(), style));
        }
        remaining.stream()
                .filter(differs)
                .findFirst()
                .ifPresent(other -> warnings.accept(UnlocatedProblem.warning(
                        isSeason(chosen) ? Code.SEASON_OR_RANGE : Code.DOUBTFUL_DATE,
                        "is read as " + chosen.interval() + ", but could be " + other.interval(),
                        remedy(chosen, other, style))));
        chosen.warnings().forEach(warnings);
        return chosen.interval();
    }

    private static List<Reading> preferring(List<Reading> readings, Predicate<Reading> test) {
        return readings.stream().anyMatch(test) ? readings.stream().filter(test).toList() : readings;
    }

    private static boolean isSeason(Reading reading) {
        Moment first = reading.interval().first();
        Moment last = reading.interval().last();
        return reading.style() == DateStyle.ISO
                && first != null
                && last != null
                && Math.floorMod(last.month() - first.month(), 12) == 2;
    }

    private static String remedy(Reading one, Reading other, Optional<DateStyle> style) {
        String rewrite = "write it so that it has one meaning, as in 1919-04/1933-07";
        if (style.isPresent() || (one.style() == DateStyle.CATALOGUE) == (other.style() == DateStyle.CATALOGUE)) {
            return rewrite + "; `dates` declares a form";
        }
        Reading catalogue = one.style() == DateStyle.CATALOGUE ? one : other;
        Reading iso = catalogue.equals(one) ? other : one;
        String forIso = iso.style() == DateStyle.ISO || iso.precedence() == Precedence.USUAL
                ? "`dateStyle: iso`"
                : "`dates: yyyy/MM`";
        return "in the mapping, set " + forIso + " for " + iso.interval() + ", or `dateStyle: catalogue` for "
                + catalogue.interval() + "; or " + Remedy.DATE_STYLE;
    }
}
