package io.crmpath.internal.analyse.match.review;

import static java.util.Objects.requireNonNullElse;

import io.crmpath.internal.value.cell.TypedCell;
import io.crmpath.internal.value.vocabulary.Concept;
import io.crmpath.internal.value.vocabulary.LabelLookup;
import io.crmpath.internal.value.vocabulary.LabelLookup.Outcome;
import io.crmpath.internal.value.vocabulary.ProposalDecision;
import io.crmpath.internal.value.vocabulary.Vocabulary;
import io.crmpath.internal.write.RowText;
import java.util.List;
import java.util.stream.Stream;

/** The result of looking up one label in a vocabulary, and how often the label occurs. */
public record Proposal(String label, long count, LabelLookup lookup) {
    public static final String HEADER = RowText.csv(
            Stream.concat(ProposalDecision.COLUMNS.stream(), Stream.of("count", "reason", "candidates"))
                    .toList(),
            ',');

    /** Looks up a label or an IRI. */
    public static Proposal of(String label, long count, Vocabulary vocabulary) {
        Concept named = vocabulary.withIri(label);
        return new Proposal(
                label,
                count,
                named == null
                        ? vocabulary.find(label)
                        : new LabelLookup(named.isUsable() ? Outcome.FOUND : Outcome.UNUSABLE, List.of(named)));
    }

    public boolean isMatch() {
        return lookup.outcome() == Outcome.FOUND;
    }

    /** This proposal as a CSV row. */
    public String csv() {
        List<Concept> usable =
                lookup.concepts().stream().filter(Concept::isUsable).toList();
        boolean single = usable.size() == 1 && lookup.outcome() != Outcome.AMBIGUOUS;
        return RowText.csv(
                List.of(
                        new TypedCell(TypedCell.Kind.TEXT, label),
                        single ? requireNonNullElse(usable.get(0).iri(), "") : "",
                        (isMatch() ? ProposalDecision.MATCH : ProposalDecision.REVIEW).word(),
                        count,
                        reason(),
                        lookup.candidates()),
                ',');
    }

    private String reason() {
        return switch (lookup.outcome()) {
            case FOUND -> "one concept";
            case AMBIGUOUS -> "several concepts";
            case UNUSABLE -> "deprecated or without an IRI";
            case UNKNOWN -> lookup.concepts().isEmpty() ? "not found" : "near spelling";
        };
    }
}
