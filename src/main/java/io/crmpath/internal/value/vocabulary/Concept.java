package io.crmpath.internal.value.vocabulary;

import static io.crmpath.internal.base.text.Words.quote;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A concept of a vocabulary.
 *
 * @param iri null if it has none that other data can use: it is a blank node, or its IRI is relative or faulty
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
    private static final int BROADER_SHOWN = 3;
    static final int NOTE_SHOWN = 80;

    /** Whether a label may give it. */
    public boolean isUsable() {
        return iri != null && !deprecated;
    }

    /** The concept with what tells it from others of its label: {@code "Pipe" <https://…/7> (under "Plumbing")}. */
    String described(boolean withNote) {
        List<String> marks = new ArrayList<>();
        if (!broader.isEmpty()) {
            marks.add("under "
                    + String.join(
                            " and ",
                            broader.stream()
                                    .limit(BROADER_SHOWN)
                                    .map(above -> quote(above))
                                    .toList()));
        }
        if (withNote && note != null) {
            marks.add("note " + quote(note, NOTE_SHOWN));
        }
        if (deprecated) {
            marks.add("deprecated");
        }
        return (label == null ? "a concept" : quote(label))
                + (iri == null ? " without a usable IRI" : " <" + iri + ">")
                + (marks.isEmpty() ? "" : " (" + String.join("; ", marks) + ")");
    }
}
