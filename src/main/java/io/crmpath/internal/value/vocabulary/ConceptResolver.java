package io.crmpath.internal.value.vocabulary;

import static io.crmpath.internal.base.text.MessageText.quote;
import static java.util.Objects.requireNonNull;

import io.crmpath.diagnostic.Code;
import io.crmpath.internal.base.option.Option;
import io.crmpath.internal.base.problem.UnlocatedProblem;
import io.crmpath.internal.value.Value;
import io.crmpath.internal.value.iri.Iris;
import io.crmpath.internal.value.vocabulary.LabelLookup.Outcome;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Resolves the values of a column against a vocabulary.
 *
 * @param mints whether a label that matches no concept is minted as the user's own concept instead of rejected
 */
public record ConceptResolver(Vocabulary vocabulary, boolean mints) {
    /** Carries a column's resolver to its field among the column's options. No file or flag can give it. */
    public static final Option<ConceptResolver> OPTION = Option.internal("resolver");

    private static final String CHOOSE = "give the IRI in place of the label, or choose the concept in a `lookup`";

    /**
     * The concept with its preferred label, or null for a value that is to be read as it would be without a vocabulary.
     *
     * @throws UnlocatedProblem for a label that matches no concept, unless such labels are minted
     */
    public @Nullable Value resolve(String text, Iris iris, Consumer<UnlocatedProblem> warnings) {
        String iri = text.indexOf(':') < 0 || vocabulary.hasLabel(text) ? null : iris.recognise(text);
        if (iri != null) {
            return resolveIri(iri, warnings);
        }
        LabelLookup lookup = vocabulary.find(text);
        if (lookup.outcome() == Outcome.FOUND) {
            Concept concept = lookup.concepts().get(0);
            return Value.labelled(requireNonNull(concept.iri()), concept.label());
        }
        if (!mints) {
            throw problem(text, lookup, "");
        }
        if (!lookup.concepts().isEmpty()) {
            warnings.accept(problem(text, lookup, ", so it becomes a concept of your own"));
        }
        return null;
    }

    /** An IRI is an explicit choice, so it is kept even if the vocabulary lacks or deprecates it. */
    private @Nullable Value resolveIri(String iri, Consumer<UnlocatedProblem> warnings) {
        Concept concept = vocabulary.withIri(iri);
        if (concept == null) {
            warnings.accept(UnlocatedProblem.warning(
                    Code.NOT_IN_VOCABULARY,
                    quote(iri) + " is written as given, but is not a concept of " + vocabulary.name(),
                    "check the IRI, unless it is meant to be from another vocabulary"));
            return null;
        }
        if (concept.deprecated()) {
            LabelLookup current = new LabelLookup(Outcome.UNUSABLE, vocabulary.withReplacements(Stream.of(concept)));
            warnings.accept(UnlocatedProblem.warning(
                    Code.UNUSABLE_CONCEPT,
                    quote(iri) + " is written as given, but is deprecated in " + vocabulary.name(),
                    "give a current concept; the file has " + current.candidates()));
        }
        return Value.labelled(iri, concept.label());
    }

    private UnlocatedProblem problem(String text, LabelLookup lookup, String result) {
        String file = vocabulary.name() + result;
        if (lookup.outcome() == Outcome.AMBIGUOUS) {
            return UnlocatedProblem.warning(
                    Code.AMBIGUOUS_CONCEPT,
                    quote(text) + " is a label of " + lookup.concepts().size() + " concepts in " + file,
                    "it could be " + lookup.candidates() + "; " + CHOOSE);
        }
        String remedy = "correct the label, or choose a concept in a `lookup`"
                + (mints ? "" : "; `unmatched: mint` makes it a concept of your own");
        if (lookup.outcome() == Outcome.UNUSABLE) {
            return UnlocatedProblem.warning(
                    Code.UNUSABLE_CONCEPT,
                    quote(text) + " is the label of no current concept with an IRI in " + file,
                    "the file has " + lookup.candidates() + "; " + remedy);
        }
        return UnlocatedProblem.warning(
                Code.NOT_IN_VOCABULARY,
                quote(text) + " is not a label in " + file,
                lookup.concepts().isEmpty() ? remedy : "did you mean " + lookup.candidates() + "? If so, " + remedy);
    }
}
