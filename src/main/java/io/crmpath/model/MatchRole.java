package io.crmpath.model;

import java.util.Locale;

/** A field's part in matching records. */
public enum MatchRole {
    /** It is compared with all the other record's names, word by word. */
    NAME,
    /** One that is shared is strong evidence, and another of the same type is strong evidence against. */
    IDENTIFIER,
    /** The same as an identifier, with its authority for a type. */
    URI,
    /** It is compared as an interval. */
    DATE,
    /** It is compared by IRI or name, and explains the same words in the other record's name. */
    PLACE,
    /** It is compared by distance. */
    GEOMETRY,
    /** It is compared by IRI or label, and counts for little. */
    CONCEPT,
    /** It is compared by IRI, label or local id. */
    REFERENCE,
    /** It has no part. */
    NONE;

    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT);
    }
}
