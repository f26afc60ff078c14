package io.crmpath.value;

import java.util.List;

/**
 * How the text of one column is to be read.
 *
 * @param datePatterns the forms that its dates have
 * @param historicalYears whether {@code -500} is 500 BC rather than the ISO year, which is 501 BC
 * @param circa by how many years an approximate date is widened on each side
 * @param decimal what parts a number's fraction from the rest
 */
public record ValueOptions(List<DatePattern> datePatterns, boolean historicalYears, int circa, DecimalMark decimal) {
    public static final ValueOptions DEFAULT = new ValueOptions(List.of(), false, 0, DecimalMark.UNSTATED);

    public enum DecimalMark {
        POINT,
        COMMA,
        /** Not stated: a point is a decimal point, and a comma is one where it cannot part thousands. */
        UNSTATED,
        /** Not stated, in a file of the kind that often has decimal commas: {@code 1.234} is ambiguous too. */
        DOUBTFUL
    }

    public ValueOptions withDecimal(DecimalMark mark) {
        return new ValueOptions(datePatterns, historicalYears, circa, mark);
    }
}
