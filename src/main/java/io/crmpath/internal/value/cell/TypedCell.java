package io.crmpath.internal.value.cell;

import io.crmpath.diagnostic.Code;
import io.crmpath.internal.base.problem.UnlocatedProblem;
import io.crmpath.internal.base.text.MessageText;
import java.math.BigDecimal;

/**
 * A value whose type the input declares, so that no setting for parsing text applies to it.
 *
 * @param text the text itself, the number in plain digits with a decimal point, or the date in ISO 8601
 */
public record TypedCell(Kind kind, String text) {

    public enum Kind {
        TEXT,
        NUMBER,
        DATE
    }

    private static final int MAX_DIGITS = 1_000;

    public static TypedCell number(BigDecimal number) {
        if (Math.abs((long) number.scale()) > MAX_DIGITS) {
            throw new UnlocatedProblem(
                    Code.BAD_NUMBER,
                    "a number has more than " + MessageText.count(MAX_DIGITS, "digit"),
                    "check its exponent");
        }
        return new TypedCell(Kind.NUMBER, number.toPlainString());
    }

    public static TypedCell date(String iso) {
        return new TypedCell(Kind.DATE, iso);
    }

    @Override
    public String toString() {
        return text;
    }
}
