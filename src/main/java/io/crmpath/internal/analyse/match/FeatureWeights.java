package io.crmpath.internal.analyse.match;

import io.crmpath.model.MatchRole;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** What two facts say of their records being one, given how common each is in the data. Safe to share between threads. */
final class FeatureWeights {
    private static final int MOST_WITH_ONE_ID = 20;

    private final double chance;
    private final int records;
    /** The names of places, by which a word of an address is known for a town. */
    private final Set<String> towns = new HashSet<>();

    private final Map<Object, Integer> frequencies = new HashMap<>();

    /**
     * @param others records of which only the towns count
     * @param among the records among which the other one of a pair is sought
     * @param chance the weight that a pair must outweigh to be likelier than not
     */
    FeatureWeights(List<Profile> others, List<Profile> among, double chance) {
        this.chance = chance;
        this.records = Math.max(1, among.size());
        for (Profile profile : others) {
            for (Feature fact : profile.facts) {
                noteTown(fact);
            }
        }
        for (Profile profile : among) {
            for (Feature fact : profile.facts) {
                noteTown(fact);
                if (fact instanceof Feature.Link link) {
                    frequencies.merge(link.key(), 1, Integer::sum);
                } else if (fact instanceof Feature.Id) {
                    frequencies.merge(fact, 1, Integer::sum);
                }
            }
        }
    }

    private void noteTown(Feature fact) {
        if (fact instanceof Feature.Link link && link.role() == MatchRole.PLACE) {
            towns.add(link.words());
        }
    }

    boolean isTown(String word) {
        return towns.contains(word);
    }

    /** The only museum of a town may well be called "Musée municipal" here and "Musée de Sens" there. */
    boolean isAloneInTown(Profile one, Profile other) {
        for (Feature fact : other.facts) {
            if (fact instanceof Feature.Link town
                    && town.role() == MatchRole.PLACE
                    && frequencies.getOrDefault(town.key(), 0) == 1) {
                for (Feature own : one.facts) {
                    if (own instanceof Feature.Link link && link.key().equals(town.key())) {
                        return true;
                    }
                }
            }
        }
        return false;
    }

    /** Not a number if the two say nothing of each other. */
    double weight(Feature one, Feature other) {
        if (one instanceof Feature.Id id && other instanceof Feature.Id otherId) {
            return weight(id, otherId);
        }
        if (one instanceof Feature.Span span && other instanceof Feature.Span otherSpan) {
            return weight(span, otherSpan);
        }
        if (one instanceof Feature.Point point && other instanceof Feature.Point otherPoint) {
            double distance = Math.max(
                    point.distanceTo(otherPoint) - point.reach() - otherPoint.reach(),
                    Math.max(point.reach(), otherPoint.reach()) / 10);
            return Math.max(-Weights.FAR_APART, Weights.SAME_POINT - Weights.PER_LOG_KILOMETRE * Math.log1p(distance));
        }
        return weight((Feature.Link) one, (Feature.Link) other);
    }

    /** An identifier that many records have, such as "unknown", is none. */
    private double weight(Feature.Id one, Feature.Id other) {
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

    private static double weight(Feature.Span one, Feature.Span other) {
        double gap = Math.max(one.from(), other.from()) - Math.min(one.to(), other.to());
        double width = Math.max(one.to() - one.from(), other.to() - other.from());
        return gap < 0
                ? Math.max(0.1, Weights.SAME_YEAR - Math.log(Math.max(0.1, width)))
                : Math.max(-Weights.OTHER_DATE, Weights.NEXT_YEAR - Weights.PER_YEAR_APART * gap);
    }

    private double weight(Feature.Link one, Feature.Link other) {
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

    private static boolean hasLocalId(Feature.Link named, Feature.Link local) {
        return local.iri().isEmpty() && named.iri().endsWith("/" + local.text());
    }

    /** "Paris" may well be "Paris 5e". */
    private static boolean startsAlike(String one, String other) {
        return one.startsWith(other + " ") || other.startsWith(one + " ");
    }

    private static String authority(String iri) {
        return iri.substring(0, iri.lastIndexOf('/') + 1);
    }
}
