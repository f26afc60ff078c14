package io.crmpath.internal.read.codec;

/** The byte before an encoded value, which says what follows. */
enum CellTag {
    NULL,
    /** A length, and a byte for each character. */
    NARROW_TEXT,
    /** The same with two bytes, which unlike UTF-8 keeps half a surrogate pair for the check that refuses it. */
    WIDE_TEXT,
    LONG,
    TYPED,
    TAGGED,
    SHEET,
    UNUSABLE,
    LIST,
    MAP,
    XML
}
