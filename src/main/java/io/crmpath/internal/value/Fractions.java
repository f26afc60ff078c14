package io.crmpath.internal.value;

import static io.crmpath.internal.base.text.MessageText.quote;

import io.crmpath.diagnostic.Code;
import io.crmpath.internal.base.problem.UnlocatedProblem;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.text.Normalizer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Reads fractions such as {@code 7 1/2} and {@code 7¼}, if a decimal gives them exactly. */
final class Fractions {
    /** A fraction in one character, or in superscript and subscript digits. */
    private static final Pattern UNICODE_FRACTION = Pattern.compile("[¼-¾⅐-⅞]|[⁰¹²³⁴-⁹]+[/⁄][₀-₉]+");

    private static final Pattern FORM =
            Pattern.compile("([-+−]?) ?(?:(\\d+)(?:[\\p{Zs}]+|- ?))?([1-9]\\d{0,8})[/⁄∕]([1-9]\\d{0,8})");

    private Fractions() {}

    /** The number in plain digits, or null if the text is not a fraction. */
    static @Nullable String read(String text) {
        Matcher parts = FORM.matcher(UNICODE_FRACTION
                .matcher(text)
                .replaceAll(fraction -> " " + Normalizer.normalize(fraction.group(), Normalizer.Form.NFKC)));
        if (!parts.matches()) {
            return null;
        }
        BigDecimal numerator = new BigDecimal(parts.group(3));
        BigDecimal denominator = new BigDecimal(parts.group(4));
        if (numerator.compareTo(denominator) >= 0) {
            // 71/2 is more often 7 1/2 without its space, or two values, than 35.5.
            throw new UnlocatedProblem(
                    Code.BAD_NUMBER,
                    quote(text) + " is not a number: a fraction must be less than 1",
                    "write the whole part before it, as in 7 1/2; if these are two values, set `split`");
        }
        if (parts.group(2) == null
                && numerator.intValue() > 8
                && !numerator.toBigInteger().gcd(denominator.toBigInteger()).equals(BigInteger.ONE)) {
            throw new UnlocatedProblem(
                    Code.BAD_NUMBER,
                    quote(text) + " is more likely a size or a range than a fraction, since it is not reduced",
                    "write a fraction in its lowest terms; if these are two values, set `split`");
        }
        try {
            BigDecimal number =
                    numerator.divide(denominator).add(new BigDecimal(parts.group(2) == null ? "0" : parts.group(2)));
            return (parts.group(1).isEmpty() || parts.group(1).equals("+") ? number : number.negate()).toPlainString();
        } catch (ArithmeticException nonTerminating) {
            throw new UnlocatedProblem(
                    Code.BAD_NUMBER,
                    quote(text) + " has no exact decimal, and is not rounded",
                    "write it with as many digits as you mean, as in 0.33 for 1/3");
        }
    }
}
