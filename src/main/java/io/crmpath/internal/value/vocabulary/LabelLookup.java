package io.crmpath.internal.value.vocabulary;

import static java.util.stream.Collectors.joining;

import java.util.List;

/**
 * The result of looking up a label in a vocabulary.
 *
 * @param concepts the one that was found, or else the candidates
 */
public record LabelLookup(Outcome outcome, List<Concept> concepts) {
    private static final int MAX_SHOWN = 10;

    public enum Outcome {
        /** Exactly one current concept has the label. */
        FOUND,
        /** Several current concepts have the label. */
        AMBIGUOUS,
        /**
         * The concepts with the label are deprecated or lack an IRI. The candidates are those concepts and their
         * replacements.
         */
        UNUSABLE,
        /** No concept has the label. The candidates have similar labels. */
        UNKNOWN
    }

    /** The candidates as text. A scope note is shown where the label and the broader concepts do not tell two apart. */
    public String candidates() {
        List<Concept> shown = concepts.subList(0, Math.min(concepts.size(), MAX_SHOWN));
        return shown.stream()
                        .map(concept -> concept.describe(hasLookalike(concept, shown)))
                        .collect(joining(" or "))
                + (concepts.size() > MAX_SHOWN ? " or " + (concepts.size() - MAX_SHOWN) + " more" : "");
    }

    private static boolean hasLookalike(Concept concept, List<Concept> all) {
        return all.stream()
                        .filter(other -> other.broader().equals(concept.broader())
                                && String.valueOf(other.label()).equalsIgnoreCase(String.valueOf(concept.label())))
                        .count()
                > 1;
    }
}
