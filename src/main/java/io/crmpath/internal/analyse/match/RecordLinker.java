package io.crmpath.internal.analyse.match;

import io.crmpath.internal.analyse.match.Verdict.Outcome;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;

/** Record linkage: gives each left record at most one match on the right. */
public final class RecordLinker {
    private static final int MAX_REVIEWS = 3;

    private RecordLinker() {}

    /** Links the records. {@code decided} holds the manual decisions, keyed by {@link Verdict#pair(int, int)}. */
    public static List<Verdict> find(PairSearch search, Map<Long, Outcome> decided, boolean oneToOne) {
        List<Verdict> verdicts = ManualDecisions.verdicts(search, decided);
        BitSet leftTaken = new BitSet();
        BitSet rightTaken = new BitSet();
        verdicts.stream().filter(verdict -> verdict.outcome() == Outcome.MATCH).forEach(verdict -> {
            if (oneToOne && (leftTaken.get(verdict.left()) || rightTaken.get(verdict.right()))) {
                throw ManualDecisions.contradiction(
                        search, verdict, "one of them has another match, and the matching is one to one");
            }
            leftTaken.set(verdict.left());
            rightTaken.set(verdict.right(), oneToOne);
        });
        List<Verdict> found = new ArrayList<>();
        for (List<Verdict> likely : search.likelyPairs()) {
            found.addAll(choose(
                    likely.stream()
                            .filter(pair -> !decided.containsKey(pair.pair())
                                    && !leftTaken.get(pair.left())
                                    && !rightTaken.get(pair.right()))
                            .toList(),
                    search));
        }
        verdicts.addAll(oneToOne ? oneForEachRight(found, search) : found);
        return verdicts;
    }

    private static List<Verdict> choose(List<Verdict> likely, PairSearch search) {
        if (likely.isEmpty()) {
            return likely;
        }
        Verdict best = likely.get(0);
        List<Verdict> close = likely.stream()
                .filter(other -> best.odds() - other.odds() < Weights.NEAR_TIE)
                .limit(MAX_REVIEWS)
                .toList();
        if (close.size() == 1) {
            return List.of(best.odds() > 0 ? best.withOutcome(Outcome.MATCH, "") : best);
        }
        return close.stream()
                .map(one -> one.withOutcome(
                        Outcome.REVIEW,
                        "about as likely as "
                                + search.right
                                        .get(close.get(one.equals(best) ? 1 : 0).right())
                                        .title()))
                .toList();
    }

    private static List<Verdict> oneForEachRight(List<Verdict> found, PairSearch search) {
        Map<Integer, List<Verdict>> competitors =
                found.stream().sorted(Verdict.BY_ODDS).collect(Collectors.groupingBy(Verdict::right));
        return found.stream()
                .map(verdict -> Objects.requireNonNull(competitors.get(verdict.right())).stream()
                        .filter(competitor -> verdict.outcome() == Outcome.MATCH
                                && !competitor.equals(verdict)
                                && verdict.odds() - competitor.odds() < Weights.NEAR_TIE)
                        .findFirst()
                        .map(competitor -> verdict.withOutcome(
                                Outcome.REVIEW,
                                search.left.get(competitor.left()).title() + " may be that record too"))
                        .orElse(verdict))
                .toList();
    }
}
