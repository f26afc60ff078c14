package io.crmpath.internal.analyse.match;

import static io.crmpath.internal.base.text.Words.quote;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Weighs what speaks for and against two records being one. Each weight is a logarithm of odds, so they add up, and a pair is
 * likelier than not if their sum outweighs the number of records among which the other was found. Safe to share between threads.
 */
final class Evidence {
    private final FeatureWeights facts;
    private final double chance;

    /** The evidence for one pair so far. Its words are only made on request. */
    private static final class Scale {
        final List<Supplier<String>> reasons = new ArrayList<>(4);
        double sum;
        boolean isProven;
        boolean isDoubted;

        void add(double weight, Supplier<String> reason) {
            sum += weight;
            reasons.add(reason);
        }
    }

    /** @param among the records among which the other one of a pair is sought */
    Evidence(List<Profile> sought, List<Profile> among, boolean duplicates) {
        chance =
                Math.log(Math.max(among.size(), Weights.FEWEST_RIVALS)) - (duplicates ? Weights.SEVERAL_DUPLICATES : 0);
        facts = new FeatureWeights(duplicates ? List.of() : sought, among, chance);
    }

    /** The logarithm of the odds that they are one. No town or year makes up for names that speak against it; only an identifier does. */
    double odds(Profile one, Profile other) {
        Scale scale = weigh(one, other);
        double odds = scale.sum - chance;
        return scale.isDoubted && !scale.isProven && odds > -1 ? -1 / (odds + 2) : odds;
    }

    List<String> reasons(Profile one, Profile other) {
        return weigh(one, other).reasons.stream().map(Supplier::get).collect(Collectors.toCollection(ArrayList::new));
    }

    private Scale weigh(Profile one, Profile other) {
        Scale scale = new Scale();
        weighNames(one, other, scale);
        weighAddresses(one, other, scale);
        for (int i = 0; i < one.facts.length; i++) {
            if (isFirstOfField(one.facts, i)) {
                weighField(one.facts[i], one, other, scale);
            }
        }
        return scale;
    }

    private static boolean isFirstOfField(Feature[] facts, int index) {
        for (int i = 0; i < index; i++) {
            if (areComparable(facts[i], facts[index])) {
                return false;
            }
        }
        return true;
    }

    private static boolean areComparable(Feature one, Feature other) {
        return one.getClass() == other.getClass() && one.field().equals(other.field());
    }

    /** Of all pairs of names, the best counts. */
    private void weighNames(Profile one, Profile other, Scale scale) {
        Alignment best = null;
        double most = Double.NEGATIVE_INFINITY;
        for (Name name : one.names) {
            for (Name otherName : other.names) {
                Alignment alignment = new Alignment(name, one, otherName, other);
                double weight = weight(alignment);
                if (weight > most) {
                    best = alignment;
                    most = weight;
                }
            }
        }
        if (best != null) {
            Alignment chosen = best;
            scale.add(most, chosen::described);
            scale.isDoubted |= chosen.otherKind() != null
                    || chosen.hasOtherNumbers()
                    || (differTooMuch(chosen) && !(chosen.namesInstitutions() && facts.isAloneInTown(one, other)));
        }
    }

    private double weight(Alignment names) {
        double difference = names.difference();
        return Math.min(names.information() + Weights.WHOLE_NAME * (1 - difference), chance + Weights.NAME_ALONE)
                - Weights.OTHER_NAME * difference
                - (names.isReordered() ? Weights.OTHER_ORDER : 0)
                - (names.otherKind() == null ? 0 : Weights.OTHER_KIND)
                - (names.left.name.isPart ? Weights.PART_OF_NAME : 0)
                - (names.right.name.isPart ? Weights.PART_OF_NAME : 0);
    }

    private static boolean differTooMuch(Alignment names) {
        return names.hasReplacedWord()
                || names.difference()
                        > (names.sharesOwnWord() ? Weights.MOST_DIFFERENCE : Weights.MOST_DIFFERENCE_OF_COMMON_WORDS);
    }

    /** Compares the address after one record's name with what is known of where the other lies. */
    private void weighAddresses(Profile one, Profile other, Scale scale) {
        if (one.address.length + other.address.length == 0
                || (one.hasPlace && other.hasPlace)
                || one.surroundings.length == 0
                || other.surroundings.length == 0) {
            return;
        }
        Word best = null;
        for (Word word : one.surroundings) {
            for (Word otherWord : other.surroundings) {
                if (word.equals(otherWord) && (best == null || word.weight > best.weight)) {
                    best = word;
                }
            }
        }
        Word shared = best;
        scale.isDoubted |= shared == null
                && (one.hasPlace || other.hasPlace)
                && Stream.of(one.address, other.address).flatMap(Stream::of).anyMatch(word -> facts.isTown(word.text));
        scale.add(
                (shared == null ? 0 : Weights.ADDRESS_WORD * shared.weight) - Weights.OTHER_ADDRESS,
                () -> shared == null
                        ? "different addresses " + address(one) + " and " + address(other)
                        : quote(shared.text) + " in both addresses");
    }

    private static String address(Profile record) {
        return quote(Stream.of(record.surroundings).map(word -> word.text).collect(Collectors.joining(" ")));
    }

    /** Of all pairs of values of a field, the best counts. A field that one record lacks counts for nothing. */
    private void weighField(Feature first, Profile one, Profile other, Scale scale) {
        Feature bestOwn = null;
        Feature bestOther = null;
        double most = Double.NEGATIVE_INFINITY;
        for (Feature own : one.facts) {
            for (Feature theirs : other.facts) {
                double weight = areComparable(own, first) && areComparable(theirs, first)
                        ? facts.weight(own, theirs)
                        : Double.NaN;
                if (weight > most) {
                    bestOwn = own;
                    bestOther = theirs;
                    most = weight;
                }
            }
        }
        if (bestOwn != null && bestOther != null) {
            Feature own = bestOwn;
            Feature theirs = bestOther;
            boolean agrees = most > 0;
            scale.isProven |= own instanceof Feature.Id && most > Weights.OTHER_NAME;
            scale.add(most, () -> own.describedBeside(theirs, agrees));
        }
    }
}
