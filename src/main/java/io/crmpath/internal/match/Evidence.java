package io.crmpath.internal.match;

import static io.crmpath.internal.text.Words.quote;

import io.crmpath.model.MatchRole;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Weighs what speaks for and against two records being one. Each weight is a logarithm of odds, so they add up, and a pair is
 * likelier than not if their sum outweighs the number of records among which the other was found. Safe to share between threads.
 */
final class Evidence {
    private static final int MOST_WITH_ONE_ID = 20;

    private final double chance;
    private final int records;
    /** The names of places, by which a word of an address is known for a town. */
    private final Set<String> towns = new HashSet<>();

    private final Map<Object, Integer> frequencies = new HashMap<>();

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
        sought.stream().flatMap(profile -> Stream.of(profile.facts)).forEach(this::noteTown);
        records = Math.max(1, among.size());
        chance = Math.log(Math.max(records, Weights.FEWEST_RIVALS)) - (duplicates ? Weights.SEVERAL_DUPLICATES : 0);
        for (Profile profile : among) {
            for (Fact fact : profile.facts) {
                if (fact instanceof Fact.Link link) {
                    frequencies.merge(link.key(), 1, Integer::sum);
                    noteTown(link);
                } else if (fact instanceof Fact.Id) {
                    frequencies.merge(fact, 1, Integer::sum);
                }
            }
        }
    }

    private void noteTown(Fact fact) {
        if (fact instanceof Fact.Link link && link.role() == MatchRole.PLACE) {
            towns.add(link.words());
        }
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

    private static boolean isFirstOfField(Fact[] facts, int index) {
        for (int i = 0; i < index; i++) {
            if (areComparable(facts[i], facts[index])) {
                return false;
            }
        }
        return true;
    }

    private static boolean areComparable(Fact one, Fact other) {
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
            scale.add(most, () -> described(chosen));
            scale.isDoubted |= chosen.otherKind() != null
                    || chosen.hasOtherNumbers()
                    || (differTooMuch(chosen) && !(chosen.namesInstitutions() && isAloneInTown(one, other)));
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

    /** The only museum of a town may well be called "Musée municipal" here and "Musée de Sens" there. */
    private boolean isAloneInTown(Profile one, Profile other) {
        for (Fact fact : other.facts) {
            if (fact instanceof Fact.Link town
                    && town.role() == MatchRole.PLACE
                    && frequencies.getOrDefault(town.key(), 0) == 1
                    && Stream.of(one.facts)
                            .anyMatch(own ->
                                    own instanceof Fact.Link link && link.key().equals(town.key()))) {
                return true;
            }
        }
        return false;
    }

    private static String described(Alignment names) {
        double difference = names.difference();
        Word kind = names.otherKind();
        String likeness = difference < 0.02
                ? "same words in "
                : difference < 0.2 ? "similar names " : difference < 0.6 ? "partly similar names " : "different names ";
        return (names.left.name.text.equals(names.right.name.text)
                        ? "same name " + quote(names.left.name.text)
                        : likeness + quote(names.left.name.text) + " and " + quote(names.right.name.text))
                + (kind == null ? "" : ", but only one has a word for " + quote(kind.text));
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
                && Stream.of(one.address, other.address)
                        .flatMap(Stream::of)
                        .anyMatch(word -> towns.contains(word.text));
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
    private void weighField(Fact first, Profile one, Profile other, Scale scale) {
        Fact bestOwn = null;
        Fact bestOther = null;
        double most = Double.NEGATIVE_INFINITY;
        for (Fact own : one.facts) {
            for (Fact theirs : other.facts) {
                double weight =
                        areComparable(own, first) && areComparable(theirs, first) ? weight(own, theirs) : Double.NaN;
                if (weight > most) {
                    bestOwn = own;
                    bestOther = theirs;
                    most = weight;
                }
            }
        }
        if (bestOwn != null && bestOther != null) {
            Fact own = bestOwn;
            Fact theirs = bestOther;
            boolean agrees = most > 0;
            scale.isProven |= own instanceof Fact.Id && most > Weights.OTHER_NAME;
            scale.add(most, () -> described(own, theirs, agrees));
        }
    }

    /** Not a number if the two say nothing of each other. */
    private double weight(Fact one, Fact other) {
        if (one instanceof Fact.Id id && other instanceof Fact.Id otherId) {
            return weight(id, otherId);
        }
        if (one instanceof Fact.Span span && other instanceof Fact.Span otherSpan) {
            return weight(span, otherSpan);
        }
        if (one instanceof Fact.Point point && other instanceof Fact.Point otherPoint) {
            double distance = Math.max(
                    distance(point, otherPoint) - point.reach() - otherPoint.reach(),
                    Math.max(point.reach(), otherPoint.reach()) / 10);
            return Math.max(-Weights.FAR_APART, Weights.SAME_POINT - Weights.PER_LOG_KILOMETRE * Math.log1p(distance));
        }
        return weight((Fact.Link) one, (Fact.Link) other);
    }

    /** An identifier that many records have, such as "unknown", is none. */
    private double weight(Fact.Id one, Fact.Id other) {
        if (frequencies.getOrDefault(one, 0) > MOST_WITH_ONE_ID
                || frequencies.getOrDefault(other, 0) > MOST_WITH_ONE_ID) {
            return Double.NaN;
        }
        if (!one.text().equals(other.text())) {
            return one.isTyped() && other.isTyped() ? -Weights.OTHER_IDENTIFIER : Double.NaN;
        }
        return one.isStrong() || other.isStrong()
                ? chance + Weights.OTHER_NAME + Weights.NAME_ALONE
                : Math.min(Weights.UNTYPED_IDENTIFIER, one.text().length());
    }

    private static double weight(Fact.Span one, Fact.Span other) {
        double gap = Math.max(one.from(), other.from()) - Math.min(one.to(), other.to());
        double width = Math.max(one.to() - one.from(), other.to() - other.from());
        return gap < 0
                ? Math.max(0.1, Weights.SAME_YEAR - Math.log(Math.max(0.1, width)))
                : Math.max(-Weights.OTHER_DATE, Weights.NEXT_YEAR - Weights.PER_YEAR_APART * gap);
    }

    private double weight(Fact.Link one, Fact.Link other) {
        boolean byIri = !one.iri().isEmpty() && !other.iri().isEmpty();
        boolean byWords = !one.words().isEmpty() && !other.words().isEmpty();
        boolean isPlace = one.role() != MatchRole.CONCEPT;
        if ((byIri && one.iri().equals(other.iri()))
                || (byWords && one.words().equals(other.words()))
                || hasLocalId(one, other)
                || hasLocalId(other, one)) {
            double rarity = Math.log(records / (double) frequencies.getOrDefault(other.key(), 1));
            return 0.1 + Math.min(isPlace ? Weights.SAME_PLACE : Weights.SAME_CONCEPT, Weights.RARITY * rarity);
        }
        if (byWords
                ? startsAlike(one.words(), other.words())
                : !byIri || !authority(one.iri()).equals(authority(other.iri()))) {
            return Double.NaN;
        }
        return one.isTelling() ? -Weights.OTHER_PLACE : -Weights.OTHER_CONCEPT;
    }

    private static boolean hasLocalId(Fact.Link named, Fact.Link local) {
        return local.iri().isEmpty() && named.iri().endsWith("/" + local.text());
    }

    /** "Paris" may well be "Paris 5e". */
    private static boolean startsAlike(String one, String other) {
        return one.startsWith(other + " ") || other.startsWith(one + " ");
    }

    private static String authority(String iri) {
        return iri.substring(0, iri.lastIndexOf('/') + 1);
    }

    private static double distance(Fact.Point one, Fact.Point other) {
        return Distances.between(one.latitude(), one.longitude(), other.latitude(), other.longitude());
    }

    private static String described(Fact one, Fact other, boolean agrees) {
        if (one instanceof Fact.Point point && other instanceof Fact.Point otherPoint) {
            return String.format(Locale.ROOT, "%,.1f km apart", distance(point, otherPoint));
        }
        String own = one.text();
        String theirs = other.text();
        return own.equals(theirs)
                ? "same " + one.field() + " " + quote(own)
                : (agrees ? "similar " : "different ") + one.field() + " " + quote(own) + " and " + quote(theirs);
    }
}
