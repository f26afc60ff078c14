package io.crmpath.value;

import io.crmpath.diagnostic.Refusal;
import io.crmpath.diagnostic.Words;
import java.math.BigDecimal;

/**
 * A value whose source knew what it is, so that no setting for reading text applies to it.
 *
 * @param text the text itself, the number in plain digits with a decimal point, or the date in ISO 8601
 */
public record Typed(Kind kind, String text) {

    public enum Kind {
        TEXT,
        NUMBER,
        DATE
    }

    private static final int MOST_DIGITS = 1_000;

    public static Typed number(BigDecimal number) {
        if (Math.abs((long) number.scale()) > MOST_DIGITS) {
            throw new Refusal(
                    "bad-number", "a number has more than " + Words.count(MOST_DIGITS, "digit"), "check its exponent");
        }
        return new Typed(Kind.NUMBER, number.toPlainString());
    }

    public static Typed date(String iso) {
        return new Typed(Kind.DATE, iso);
    }

    @Override
    public String toString() {
        return text;
    }
}
