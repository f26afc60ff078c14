package io.crmpath.internal.read.spill;

/** The byte before an encoded value, which says what follows. */
enum CellTag {
    NULL,
    /** A length, and a byte for each character. */
    NARROW_TEXT,
    /**
     * A length, and two bytes for each character. Unlike UTF-8, this preserves an unpaired surrogate for the check that
     * rejects it.
     */
    WIDE_TEXT,
    TYPED,
    TAGGED,
    SHEET,
    UNUSABLE,
    LIST,
    MAP,
    XML
}
