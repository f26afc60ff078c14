package io.crmpath.match;

import java.util.Locale;

/** Whether two records are one entity. */
public enum Decision {
    /** They are. */
    MATCH,
    /** A person should look. */
    REVIEW,
    /** A person has said that they are not. */
    NO;

    /** The word in the CSV. */
    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT);
    }
}
