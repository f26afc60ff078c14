package io.crmpath.internal.analyse.match;

import io.crmpath.internal.analyse.match.Verdict.Outcome;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Clusters duplicates by average linkage. Pairs are taken from the most likely down, and a pair merges its two clusters
 * only if their members are similar on average. So a vague record that resembles two others does not merge them.
 */
public final class DuplicateClusters {
    /** How many members of a cluster are sampled to compare it with another. */
    private static final int SAMPLE_SIZE = 8;

    private final PairSearch search;
    private final Map<Long, Outcome> decided;
    private final List<List<Integer>> clusterOf = new ArrayList<>();
    private final Map<Integer, List<Integer>> cannotLink = new HashMap<>();
    private final Map<Long, Double> odds = new HashMap<>();

    private DuplicateClusters(PairSearch search, Map<Long, Outcome> decided) {
        this.search = search;
        this.decided = decided;
        for (int i = 0; i < search.left.size(); i++) {
            clusterOf.add(new ArrayList<>(List.of(i)));
        }
    }

    /**
     * Clusters the records. {@code decided} holds the manual decisions, keyed by {@link Verdict#pair(int, int)} with
     * the earlier record first.
     */
    public static List<Verdict> find(PairSearch search, Map<Long, Outcome> decided) {
        return new DuplicateClusters(search, decided).verdicts();
    }

    private List<Verdict> verdicts() {
        List<Verdict> verdicts = ManualDecisions.verdicts(search, decided);
        for (Verdict verdict : verdicts) {
            if (verdict.outcome() == Outcome.NO) {
                cannotLink
                        .computeIfAbsent(verdict.left(), absent -> new ArrayList<>())
                        .add(verdict.right());
                cannotLink
                        .computeIfAbsent(verdict.right(), absent -> new ArrayList<>())
                        .add(verdict.left());
            }
        }
        for (Verdict verdict : verdicts) {
            if (verdict.outcome() == Outcome.MATCH) {
                if (isForbidden(verdict)) {
                    throw ManualDecisions.contradiction(
                            search, verdict, "that joins two records which are decided as no match");
                }
                join(verdict);
            }
        }
        List<Verdict> likely = search.likelyPairs().stream()
                .flatMap(List::stream)
                .distinct()
                .sorted(Verdict.BY_ODDS)
                .toList();
        likely.forEach(pair -> odds.put(pair.pair(), pair.odds()));
        for (Verdict pair : likely) {
            if (pair.odds() > 0
                    && !isJoined(pair)
                    && !isForbidden(pair)
                    && areSimilar(clusterOf.get(pair.left()), clusterOf.get(pair.right()))) {
                join(pair);
            }
        }
        addMembers(verdicts);
        // Only one pair for each two clusters goes to review.
        Set<Long> shown = new HashSet<>();
        likely.stream()
                .filter(pair -> !isJoined(pair) && !isForbidden(pair) && shown.add(clusters(pair)))
                .forEach(pair -> verdicts.add(
                        pair.odds() > 0 ? pair.withOutcome(Outcome.REVIEW, "their other duplicates differ") : pair));
        return verdicts;
    }

    private long clusters(Verdict pair) {
        int one = clusterOf.get(pair.left()).get(0);
        int other = clusterOf.get(pair.right()).get(0);
        return Verdict.pair(Math.min(one, other), Math.max(one, other));
    }

    private boolean isJoined(Verdict pair) {
        return isTogether(pair.left(), pair.right());
    }

    private boolean isTogether(int one, int other) {
        return clusterOf.get(one).get(0).equals(clusterOf.get(other).get(0));
    }

    private boolean isForbidden(Verdict pair) {
        return !cannotLink.isEmpty()
                && clusterOf.get(pair.left()).stream()
                        .flatMap(member -> cannotLink.getOrDefault(member, List.of()).stream())
                        .anyMatch(other -> isTogether(other, pair.right()));
    }

    private boolean areSimilar(List<Integer> these, List<Integer> those) {
        double sum = 0;
        for (int one : sample(these)) {
            for (int other : sample(those)) {
                double pair = odds.computeIfAbsent(
                        Verdict.pair(Math.min(one, other), Math.max(one, other)),
                        absent -> search.score(Math.min(one, other), Math.max(one, other))
                                .odds());
                sum += Math.max(-Weights.MAX_MEMBER_PENALTY, pair) + Weights.CLUSTER_SLACK;
            }
        }
        return sum > 0 && !haveConflictingIds(these, those);
    }

    /** Different identifiers of one type keep two clusters apart, however similar their members are. */
    private boolean haveConflictingIds(List<Integer> these, List<Integer> those) {
        Map<String, Set<String>> own = identifiers(these);
        return identifiers(those).entrySet().stream()
                .anyMatch(type -> own.containsKey(type.getKey())
                        && Collections.disjoint(own.get(type.getKey()), type.getValue()));
    }

    private Map<String, Set<String>> identifiers(List<Integer> members) {
        return members.stream()
                .flatMap(member -> Stream.of(search.left.get(member).features))
                .filter(feature -> feature instanceof Feature.Id id && id.isTyped())
                .collect(Collectors.groupingBy(Feature::field, Collectors.mapping(Feature::text, Collectors.toSet())));
    }

    private static int[] sample(List<Integer> members) {
        int count = Math.min(SAMPLE_SIZE, members.size());
        return IntStream.range(0, count)
                .map(i -> members.get(i * members.size() / count))
                .toArray();
    }

    private void join(Verdict pair) {
        if (!isJoined(pair)) {
            List<Integer> one = clusterOf.get(pair.left());
            List<Integer> other = clusterOf.get(pair.right());
            List<Integer> larger = one.size() >= other.size() ? one : other;
            for (int member : one.size() >= other.size() ? other : one) {
                larger.add(member);
                clusterOf.set(member, larger);
            }
        }
    }

    private void addMembers(List<Verdict> verdicts) {
        for (int one = 0; one < clusterOf.size(); one++) {
            for (int other : clusterOf.get(one)) {
                if (one < other && !decided.containsKey(Verdict.pair(one, other))) {
                    Verdict pair = search.score(one, other);
                    verdicts.add(pair.withOutcome(Outcome.MATCH, pair.odds() > 0 ? "" : "both match other records"));
                }
            }
        }
    }
}
