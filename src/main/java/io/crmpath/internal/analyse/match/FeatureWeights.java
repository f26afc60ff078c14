package io.crmpath.internal.analyse.match;

import io.crmpath.model.MatchRole;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Weighs two features as evidence of a match, given how frequent each is in the data. Thread-safe. */
final class FeatureWeights {
    private static final int MAX_ID_FREQUENCY = 20;

    private final double threshold;
    private final int records;
    /** Place names, used to recognise a town in an address. */
    private final Set<String> towns = new HashSet<>();

    private final Map<Object, Integer> frequencies = new HashMap<>();

    /**
     * Counts the frequencies of features.
     *
     * @param others records from which only the towns are collected
     * @param targets the records in which matches are searched for
     * @param threshold the total weight above which a match is more likely than not
     */
    FeatureWeights(List<Profile> others, List<Profile> targets, double threshold) {
        this.threshold = threshold;
        this.records = Math.max(1, targets.size());
        for (Profile profile : others) {
            for (Feature feature : profile.features) {
                collectTown(feature);
            }
        }
        for (Profile profile : targets) {
            for (Feature feature : profile.features) {
                collectTown(feature);
                if (feature instanceof Feature.Reference link) {
                    frequencies.merge(link.key(), 1, Integer::sum);
                } else if (feature instanceof Feature.Id) {
                    frequencies.merge(feature, 1, Integer::sum);
                }
            }
        }
    }

    private void collectTown(Feature feature) {
        if (feature instanceof Feature.Reference link && link.role() == MatchRole.PLACE) {
            towns.add(link.words());
        }
    }

    boolean isTown(String word) {
        return towns.contains(word);
    }

    /** The only museum of a town may well be called "Musée municipal" in one dataset and "Musée de Sens" in another. */
    boolean isAloneInTown(Profile one, Profile other) {
        for (Feature feature : other.features) {
            if (feature instanceof Feature.Reference town
                    && town.role() == MatchRole.PLACE
                    && frequencies.getOrDefault(town.key(), 0) == 1) {
                for (Feature own : one.features) {
                    if (own instanceof Feature.Reference link && link.key().equals(town.key())) {
                        return true;
                    }
                }
            }
        }
        return false;
    }

    /** The weight of two features, or NaN if they are evidence neither for nor against a match. */
    double weight(Feature one, Feature other) {
        if (one instanceof Feature.Id id && other instanceof Feature.Id otherId) {
            return weight(id, otherId);
        }
        if (one instanceof Feature.Span span && other instanceof Feature.Span otherSpan) {
            return weight(span, otherSpan);
        }
        if (one instanceof Feature.Point point && other instanceof Feature.Point otherPoint) {
            double distance = Math.max(
                    point.distanceTo(otherPoint) - point.radius() - otherPoint.radius(),
                    Math.max(point.radius(), otherPoint.radius()) / 10);
            return Math.max(-Weights.FAR_APART, Weights.SAME_POINT - Weights.PER_LOG_KILOMETRE * Math.log1p(distance));
        }
        return weight((Feature.Reference) one, (Feature.Reference) other);
    }

    /** An identifier that many records have, such as "unknown", is a placeholder and is ignored. */
    private double weight(Feature.Id one, Feature.Id other) {
        if (frequencies.getOrDefault(one, 0) > MAX_ID_FREQUENCY
                || frequencies.getOrDefault(other, 0) > MAX_ID_FREQUENCY) {
            return Double.NaN;
        }
        if (!one.text().equals(other.text())) {
            return one.isTyped() && other.isTyped() ? -Weights.DIFFERENT_IDENTIFIER : Double.NaN;
        }
        return one.isStrong() || other.isStrong()
                ? threshold + Weights.DIFFERENT_NAME + Weights.NAME_ALONE
                : Math.min(Weights.UNTYPED_IDENTIFIER, one.text().length());
    }

    private static double weight(Feature.Span one, Feature.Span other) {
        double gap = Math.max(one.from(), other.from()) - Math.min(one.to(), other.to());
        double width = Math.max(one.to() - one.from(), other.to() - other.from());
        return gap < 0
                ? Math.max(0.1, Weights.SAME_YEAR - Math.log(Math.max(0.1, width)))
                : Math.max(-Weights.DIFFERENT_DATE, Weights.NEXT_YEAR - Weights.PER_YEAR_APART * gap);
    }

    private double weight(Feature.Reference one, Feature.Reference other) {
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
                ? isWordPrefix(one.words(), other.words())
                : !byIri || !authority(one.iri()).equals(authority(other.iri()))) {
            return Double.NaN;
        }
        return one.isDistinctive() ? -Weights.DIFFERENT_PLACE : -Weights.DIFFERENT_CONCEPT;
    }

    private static boolean hasLocalId(Feature.Reference named, Feature.Reference local) {
        return local.iri().isEmpty() && named.iri().endsWith("/" + local.text());
    }

    /** "Paris" may well be "Paris 5e". */
    private static boolean isWordPrefix(String one, String other) {
        return one.startsWith(other + " ") || other.startsWith(one + " ");
    }

    private static String authority(String iri) {
        return iri.substring(0, iri.lastIndexOf('/') + 1);
    }
}
