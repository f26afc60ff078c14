package io.crmpath.internal.value;

/** What parts a number's fraction from the rest. */
public enum DecimalMark {
    POINT,
    COMMA,
    /** Not stated: a point is a decimal point, and a comma is one where it cannot part thousands. */
    UNSTATED,
    /** Not stated, in a file of the kind that often has decimal commas: {@code 1.234} is ambiguous too. */
    DOUBTFUL
}
