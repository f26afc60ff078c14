package io.crmpath.model;

import java.util.Locale;

/** A field's role in matching records. */
public enum MatchRole {
    /** Compared with all the other record's names, word by word. */
    NAME,
    /**
     * A shared identifier is strong evidence for a match; a different one of the same type is strong evidence against.
     */
    IDENTIFIER,
    /** Compared like an identifier, with the URI's authority as its type. */
    URI,
    /** Compared as an interval. */
    DATE,
    /** Compared by IRI or name. The place also accounts for the same words in the other record's name. */
    PLACE,
    /** Compared by distance. */
    GEOMETRY,
    /** Compared by IRI or label, with a low weight. */
    CONCEPT,
    /** Compared by IRI, label or local id. */
    REFERENCE,
    /** Not used in matching. */
    NONE;

    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT);
    }
}
