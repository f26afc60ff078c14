package io.crmpath.internal.value.vocabulary;

import static io.crmpath.internal.base.text.MessageText.quote;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A concept of a vocabulary.
 *
 * @param iri null if the concept has no IRI that other data can use: it is a blank node, or its IRI is relative or
 *     invalid
 * @param label its preferred label, in one language
 * @param broader the labels of its broader concepts
 * @param note the start of its scope note or definition
 * @param replacements the IRIs of the concepts that replace it
 */
public record Concept(
        @Nullable String iri,
        @Nullable String label,
        List<String> broader,
        @Nullable String note,
        boolean deprecated,
        List<String> replacements) {
    private static final int MAX_BROADER_SHOWN = 3;
    static final int MAX_NOTE_SHOWN = 80;

    /** Whether a label may resolve to this concept. */
    public boolean isUsable() {
        return iri != null && !deprecated;
    }

    /**
     * Describes the concept so as to distinguish it from others with the same label:
     * {@code "Pipe" <https://…/7> (under "Plumbing")}.
     */
    String describe(boolean withNote) {
        List<String> details = new ArrayList<>();
        if (!broader.isEmpty()) {
            details.add("under "
                    + String.join(
                            " and ",
                            broader.stream()
                                    .limit(MAX_BROADER_SHOWN)
                                    .map(parent -> quote(parent))
                                    .toList()));
        }
        if (withNote && note != null) {
            details.add("note " + quote(note, MAX_NOTE_SHOWN));
        }
        if (deprecated) {
            details.add("deprecated");
        }
        return (label == null ? "a concept" : quote(label))
                + (iri == null ? " without a usable IRI" : " <" + iri + ">")
                + (details.isEmpty() ? "" : " (" + String.join("; ", details) + ")");
    }
}
