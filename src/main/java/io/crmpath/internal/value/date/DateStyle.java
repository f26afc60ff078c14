package io.crmpath.internal.value.date;

/** Which convention a column follows where ISO 8601 and catalogues give one text two meanings. */
public enum DateStyle {
    /** {@code 1911-12} is December, and {@code 2001-21} a spring. */
    ISO,
    /** {@code 1911-12} is two years, {@code 540-30 BC} ends in 530, and {@code 195?} is a decade. */
    CATALOGUE
}
