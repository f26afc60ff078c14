package io.crmpath.internal.analyse.match;

import static io.crmpath.internal.base.text.MessageText.quote;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Scores the evidence for and against two records describing the same entity. Weights are log-odds, so they add up. A
 * match is more likely than not if their sum exceeds the log of the number of records searched. Thread-safe.
 */
final class PairScorer {
    private final FeatureWeights featureWeights;
    private final double threshold;

    /** The running score of one pair. The reasons are formatted lazily. */
    private static final class Score {
        final List<Supplier<String>> reasons = new ArrayList<>(4);
        double sum;
        boolean hasSameId;
        boolean hasConflict;

        void add(double weight, Supplier<String> reason) {
            sum += weight;
            reasons.add(reason);
        }
    }

    /**
     * Prepares to score pairs.
     *
     * @param targets the records in which matches are searched for
     */
    PairScorer(List<Profile> queries, List<Profile> targets, boolean duplicates) {
        threshold = Math.log(Math.max(targets.size(), Weights.MIN_POPULATION))
                - (duplicates ? Weights.SEVERAL_DUPLICATES : 0);
        featureWeights = new FeatureWeights(duplicates ? List.of() : queries, targets, threshold);
    }

    /**
     * The log-odds of a match. If the names conflict, no town or year can make the pair a match; only an identifier
     * can.
     */
    double logOdds(Profile one, Profile other) {
        Score score = weigh(one, other);
        double odds = score.sum - threshold;
        return score.hasConflict && !score.hasSameId && odds > -1 ? -1 / (odds + 2) : odds;
    }

    List<String> reasons(Profile one, Profile other) {
        return weigh(one, other).reasons.stream().map(Supplier::get).collect(Collectors.toCollection(ArrayList::new));
    }

    private Score weigh(Profile one, Profile other) {
        Score score = new Score();
        weighNames(one, other, score);
        weighAddresses(one, other, score);
        for (int i = 0; i < one.features.length; i++) {
            if (isFirstOfField(one.features, i)) {
                weighField(one.features[i], one, other, score);
            }
        }
        return score;
    }

    private static boolean isFirstOfField(Feature[] features, int index) {
        for (int i = 0; i < index; i++) {
            if (areComparable(features[i], features[index])) {
                return false;
            }
        }
        return true;
    }

    private static boolean areComparable(Feature one, Feature other) {
        return one.getClass() == other.getClass() && one.field().equals(other.field());
    }

    /** Scores the best pair of names. */
    private void weighNames(Profile one, Profile other, Score score) {
        NameAlignment best = null;
        double bestWeight = Double.NEGATIVE_INFINITY;
        for (Name name : one.names) {
            for (Name otherName : other.names) {
                NameAlignment alignment = new NameAlignment(name, one, otherName, other);
                double weight = weight(alignment);
                if (weight > bestWeight) {
                    best = alignment;
                    bestWeight = weight;
                }
            }
        }
        if (best != null) {
            NameAlignment chosen = best;
            score.add(bestWeight, chosen::describe);
            score.hasConflict |= chosen.conflictingKind() != null
                    || chosen.hasDifferentNumbers()
                    || (differTooMuch(chosen)
                            && !(chosen.namesInstitutions() && featureWeights.isAloneInTown(one, other)));
        }
    }

    private double weight(NameAlignment names) {
        double difference = names.difference();
        return Math.min(names.information() + Weights.WHOLE_NAME * (1 - difference), threshold + Weights.NAME_ALONE)
                - Weights.DIFFERENT_NAME * difference
                - (names.isReordered() ? Weights.DIFFERENT_ORDER : 0)
                - (names.conflictingKind() == null ? 0 : Weights.DIFFERENT_KIND)
                - (names.left.name.isPart ? Weights.PART_OF_NAME : 0)
                - (names.right.name.isPart ? Weights.PART_OF_NAME : 0);
    }

    private static boolean differTooMuch(NameAlignment names) {
        return names.hasReplacedWord()
                || names.difference()
                        > (names.sharesDistinctiveWord()
                                ? Weights.MAX_DIFFERENCE
                                : Weights.MAX_DIFFERENCE_OF_COMMON_WORDS);
    }

    /** Compares the address after one record's name with the other record's location. */
    private void weighAddresses(Profile one, Profile other, Score score) {
        if (one.address.length + other.address.length == 0
                || (one.hasPlace && other.hasPlace)
                || one.locationWords.length == 0
                || other.locationWords.length == 0) {
            return;
        }
        Word best = null;
        for (Word word : one.locationWords) {
            for (Word otherWord : other.locationWords) {
                if (word.equals(otherWord) && (best == null || word.weight > best.weight)) {
                    best = word;
                }
            }
        }
        Word shared = best;
        score.hasConflict |= shared == null
                && (one.hasPlace || other.hasPlace)
                && Stream.of(one.address, other.address)
                        .flatMap(Stream::of)
                        .anyMatch(word -> featureWeights.isTown(word.text));
        score.add(
                (shared == null ? 0 : Weights.ADDRESS_WORD * shared.weight) - Weights.DIFFERENT_ADDRESS,
                () -> shared == null
                        ? "different addresses " + address(one) + " and " + address(other)
                        : quote(shared.text) + " in both addresses");
    }

    private static String address(Profile record) {
        return quote(Stream.of(record.locationWords).map(word -> word.text).collect(Collectors.joining(" ")));
    }

    /** Scores the best pair of values of a field. A field that one record lacks has no effect. */
    private void weighField(Feature first, Profile one, Profile other, Score score) {
        Feature bestOwn = null;
        Feature bestOther = null;
        double bestWeight = Double.NEGATIVE_INFINITY;
        for (Feature own : one.features) {
            for (Feature theirs : other.features) {
                double weight = areComparable(own, first) && areComparable(theirs, first)
                        ? featureWeights.weight(own, theirs)
                        : Double.NaN;
                if (weight > bestWeight) {
                    bestOwn = own;
                    bestOther = theirs;
                    bestWeight = weight;
                }
            }
        }
        if (bestOwn != null && bestOther != null) {
            Feature own = bestOwn;
            Feature theirs = bestOther;
            boolean agrees = bestWeight > 0;
            score.hasSameId |= own instanceof Feature.Id && bestWeight > Weights.DIFFERENT_NAME;
            score.add(bestWeight, () -> own.describeComparison(theirs, agrees));
        }
    }
}
