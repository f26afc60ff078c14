package io.crmpath.internal.value.cell;

import static io.crmpath.internal.base.text.MessageText.quote;

import io.crmpath.diagnostic.Code;
import io.crmpath.internal.base.problem.UnlocatedProblem;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * An RDF literal with a language tag. The CRM keeps a text's language on a node of its own, so the tag is not written.
 */
public final class TaggedText extends ScalarCell {
    private final String text;
    private final String language;

    public TaggedText(String text, String language) {
        this(text, language, null);
    }

    private TaggedText(String text, String language, @Nullable Origin origin) {
        super(origin);
        this.text = text;
        this.language = language;
    }

    public String text() {
        return text;
    }

    public String language() {
        return language;
    }

    public UnlocatedProblem lostTagWarning() {
        return UnlocatedProblem.warning(
                Code.LANGUAGE_TAG,
                quote(text) + " is written without its language tag " + quote(language),
                "give the text as a String, and its language in a field of its own, such as name_language");
    }

    @Override
    public TaggedText withOrigin(@Nullable Origin origin) {
        return new TaggedText(text, language, origin);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof TaggedText cell && text.equals(cell.text) && language.equals(cell.language);
    }

    @Override
    public int hashCode() {
        return Objects.hash(text, language);
    }

    @Override
    public String toString() {
        return text;
    }
}
