package io.crmpath.internal.analyse.match;

import io.crmpath.internal.base.Interrupts;
import io.crmpath.internal.base.OrderedExecutor;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Compares each record of one side with its candidates on the other. Both sides may be the same dataset. */
public final class PairSearch {
    private static final int MAX_CANDIDATES = 20;
    private static final int BATCH_SIZE = 256;

    public final List<Profile> left;
    public final List<Profile> right;
    final PairScorer scorer;
    private final boolean duplicates;
    private final int threads;

    /**
     * Prepares a search. The profiler must have built all its profiles. If {@code right} is null, the left side is
     * searched for duplicates.
     */
    public PairSearch(Profiler profiler, List<Profile> left, @Nullable List<Profile> right, int threads) {
        profiler.pool.computeWeights(profiler.records);
        this.left = left;
        this.duplicates = right == null;
        this.right = right == null ? left : right;
        this.scorer = new PairScorer(left, this.right, duplicates);
        this.threads = threads;
    }

    public List<String> reasons(Verdict verdict) {
        List<String> reasons = scorer.reasons(left.get(verdict.left()), right.get(verdict.right()));
        if (!verdict.remark().isEmpty()) {
            reasons.add(0, verdict.remark());
        }
        return reasons;
    }

    Verdict score(int one, int other) {
        return new Verdict(one, other, Verdict.Outcome.REVIEW, scorer.logOdds(left.get(one), right.get(other)), "");
    }

    /** For each left record, the pairs above the review threshold, best first. */
    List<List<Verdict>> likelyPairs() {
        BlockingIndex index = new BlockingIndex(right);
        List<List<Verdict>> all = new ArrayList<>(left.size());
        try (OrderedExecutor executor = new OrderedExecutor(threads)) {
            for (int from = 0; from < left.size(); from += BATCH_SIZE) {
                Interrupts.check();
                IntStream batch = IntStream.range(from, Math.min(from + BATCH_SIZE, left.size()));
                executor.submit(() -> {
                    List<List<Verdict>> pairs =
                            batch.mapToObj(one -> likelyPairs(one, index)).toList();
                    return () -> all.addAll(pairs);
                });
            }
            executor.drain();
        }
        return all;
    }

    private List<Verdict> likelyPairs(int one, BlockingIndex index) {
        return IntStream.of(index.candidates(left.get(one), MAX_CANDIDATES))
                .filter(other -> !duplicates || other != one)
                .mapToObj(other -> duplicates ? score(Math.min(one, other), Math.max(one, other)) : score(one, other))
                .filter(verdict -> verdict.odds() > -Weights.REVIEW_MARGIN)
                .sorted(Verdict.BY_ODDS)
                .toList();
    }
}
