package io.crmpath.internal.value.vocabulary;

import static java.util.stream.Collectors.joining;

import java.util.List;

/**
 * What a vocabulary has for a label.
 *
 * @param concepts the one that was found, or else the candidates
 */
public record Finding(Outcome outcome, List<Concept> concepts) {
    private static final int MOST_SHOWN = 10;

    public enum Outcome {
        /** It is the label of exactly one current concept. */
        FOUND,
        /** It is the label of several. */
        AMBIGUOUS,
        /** Its concepts are deprecated or lack an IRI. They are the candidates, with those that replace them. */
        UNUSABLE,
        /** It is no concept's label. The candidates are spelt nearly so. */
        UNKNOWN
    }

    /** The candidates as text. A scope note is shown where the label and the broader concepts do not tell two apart. */
    public String candidates() {
        List<Concept> shown = concepts.subList(0, Math.min(concepts.size(), MOST_SHOWN));
        return shown.stream()
                        .map(concept -> concept.described(hasTwin(concept, shown)))
                        .collect(joining(" or "))
                + (concepts.size() > MOST_SHOWN ? " or " + (concepts.size() - MOST_SHOWN) + " more" : "");
    }

    private static boolean hasTwin(Concept concept, List<Concept> all) {
        return all.stream()
                        .filter(other -> other.broader().equals(concept.broader())
                                && String.valueOf(other.label()).equalsIgnoreCase(String.valueOf(concept.label())))
                        .count()
                > 1;
    }
}
