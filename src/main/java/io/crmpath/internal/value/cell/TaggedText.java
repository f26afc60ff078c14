package io.crmpath.internal.value.cell;

import static io.crmpath.internal.base.text.MessageText.quote;

import io.crmpath.diagnostic.Code;
import io.crmpath.internal.base.problem.UnlocatedProblem;

/**
 * An RDF literal with a language tag. The CRM keeps a text's language on a node of its own, so the tag is not written.
 */
public record TaggedText(String text, String language) {
    public UnlocatedProblem lostTagWarning() {
        return UnlocatedProblem.warning(
                Code.LANGUAGE_TAG,
                quote(text) + " is written without its language tag " + quote(language),
                "give the text as a String, and its language in a field of its own, such as name_language");
    }

    @Override
    public String toString() {
        return text;
    }
}
