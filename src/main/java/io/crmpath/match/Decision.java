package io.crmpath.match;

import java.util.Locale;

/** Whether two records describe the same entity. */
public enum Decision {
    /** The records match. */
    MATCH,
    /** The pair needs manual review. */
    REVIEW,
    /** A reviewer has decided that the records do not match. */
    NO;

    /** The value written to the CSV file. */
    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT);
    }
}
