package io.crmpath.internal.value;

/** The decimal separator of numbers. */
public enum DecimalMark {
    POINT,
    COMMA,
    /**
     * Not stated: a point is a decimal point, and a comma is a decimal comma where it cannot be a thousands separator.
     */
    UNSTATED,
    /** Not stated, in a file of the kind that often has decimal commas: {@code 1.234} is ambiguous too. */
    AMBIGUOUS
}
