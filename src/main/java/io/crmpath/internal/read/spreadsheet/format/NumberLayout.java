package io.crmpath.internal.read.spreadsheet.format;

import io.crmpath.internal.read.spreadsheet.format.FormatToken.Kind;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;

/** Formats a number as one section of a format does, without grouping separators and padding. */
final class NumberLayout {
    /** @param isExact whether the text has all the digits of the number */
    record Shown(String text, boolean isExact, boolean isZero) {}

    private static final int MAX_DENOMINATOR = 9_999;

    private final List<FormatToken> tokens = new ArrayList<>();

    /** The powers of ten by which percent signs and trailing commas shift the decimal point. */
    private int shift;

    NumberLayout(List<FormatToken> section) {
        boolean afterDigit = false;
        for (int i = 0; i < section.size(); i++) {
            FormatToken token = section.get(i);
            if (token.is(Kind.COMMA) && afterDigit) {
                shift -= i + 1 < section.size() && section.get(i + 1).is(Kind.DIGIT) ? 0 : 3;
            } else if (!token.is(Kind.LUNAR)) {
                shift += token.is(Kind.PERCENT) ? 2 : 0;
                afterDigit = token.is(Kind.DIGIT);
                tokens.add(token);
            }
        }
    }

    /** Whether there is text that could stand for a minus sign, as "BC" and brackets do. */
    boolean hasWords() {
        return tokens.stream()
                .anyMatch(token -> (token.is(Kind.LITERAL) || token.is(Kind.QUARTER) || token.is(Kind.WEEK))
                        && !token.text().isBlank());
    }

    /** Formats a number, which must not be negative. */
    Shown show(BigDecimal magnitude) {
        BigDecimal number = magnitude.scaleByPowerOfTen(shift);
        if (FormatToken.has(tokens, Kind.GENERAL)
                || FormatToken.has(tokens, Kind.TEXT)
                || !FormatToken.has(tokens, Kind.DIGIT)) {
            StringBuilder text = new StringBuilder();
            tokens.forEach(token ->
                    text.append(token.is(Kind.GENERAL) || token.is(Kind.TEXT) ? number.toPlainString() : token.text()));
            return new Shown(text.toString(), true, number.signum() == 0);
        }
        int slash = FormatToken.find(tokens, Kind.SLASH);
        if (slash > 0 && slash + 1 < tokens.size() && tokens.get(slash - 1).is(Kind.DIGIT) && isFraction(slash)) {
            return fraction(number, slash);
        }
        int exponent = FormatToken.find(tokens, Kind.EXPONENT);
        return exponent < tokens.size() ? scientific(number, exponent) : decimal(number, tokens);
    }

    /** 0000/00 is an accession number, and not a fraction. */
    private boolean isFraction(int slash) {
        return !tokens.get(slash - 1).text().equals("0")
                || !tokens.get(slash + 1).text().equals("0");
    }

    private static Shown decimal(BigDecimal number, List<FormatToken> layout) {
        int point = FormatToken.find(layout, Kind.POINT);
        List<FormatToken> after = layout.subList(Math.min(point + 1, layout.size()), layout.size());
        BigDecimal rounded = number.setScale(places(after), RoundingMode.HALF_UP);
        String plain = rounded.toPlainString();
        int mark = plain.indexOf('.');
        String decimals = mark < 0 ? "" : plain.substring(mark + 1).replaceFirst("0+$", "");
        StringBuilder text = new StringBuilder(integerPart(rounded.toBigInteger(), layout.subList(0, point)));
        text.append(point < layout.size() ? "." : "");
        int next = 0;
        for (FormatToken token : after) {
            if (!token.is(Kind.DIGIT)) {
                text.append(token.text());
            } else if (next < decimals.length()) {
                text.append(decimals.charAt(next++));
            } else if (token.text().equals("0")) {
                text.append('0');
            }
        }
        return new Shown(text.toString(), rounded.compareTo(number) == 0, rounded.signum() == 0);
    }

    /** Fills the digit placeholders from the right. The leftmost takes all remaining digits. */
    private static String integerPart(BigInteger number, List<FormatToken> layout) {
        String digits = number.signum() == 0 ? "" : number.toString();
        int first = FormatToken.find(layout, Kind.DIGIT);
        StringBuilder text = new StringBuilder(first == layout.size() ? digits : "");
        int left = digits.length();
        for (int i = layout.size() - 1; i >= 0; i--) {
            FormatToken token = layout.get(i);
            if (!token.is(Kind.DIGIT)) {
                text.insert(0, token.text());
            } else if (left > 0) {
                int from = i == first ? 0 : left - 1;
                text.insert(0, digits.substring(from, left));
                left = from;
            } else if (token.text().equals("0")) {
                text.insert(0, '0');
            }
        }
        return text.toString();
    }

    private Shown scientific(BigDecimal number, int mark) {
        List<FormatToken> mantissa = tokens.subList(0, mark);
        int point = FormatToken.find(mantissa, Kind.POINT);
        int step = Math.max(1, places(mantissa.subList(0, point)));
        int power = number.signum() == 0 ? 0 : Math.floorDiv(number.precision() - number.scale() - 1, step) * step;
        BigDecimal rounded =
                number.scaleByPowerOfTen(-power).setScale(places(mantissa.subList(point, mark)), RoundingMode.HALF_UP);
        power += rounded.compareTo(BigDecimal.TEN.pow(step)) >= 0 ? step : 0;
        Shown digits = decimal(number.scaleByPowerOfTen(-power), mantissa);
        String code = tokens.get(mark).text();
        String text = digits.text()
                + code.charAt(0)
                + (power < 0 ? "-" : code.endsWith("+") ? "+" : "")
                + integerPart(BigInteger.valueOf(Math.abs(power)), tokens.subList(mark + 1, tokens.size()));
        return new Shown(text, digits.isExact(), digits.isZero());
    }

    private Shown fraction(BigDecimal number, int slash) {
        int start = slash;
        while (start > 0 && tokens.get(start - 1).is(Kind.DIGIT)) {
            start--;
        }
        int end = slash + 1;
        while (end < tokens.size() && tokens.get(end).text().matches("[0-9#?]")) {
            end++;
        }
        List<FormatToken> before = tokens.subList(0, start);
        boolean mixed = FormatToken.has(before, Kind.DIGIT);
        double part = number.remainder(BigDecimal.ONE).doubleValue();
        int denominator = denominator(part, FormatToken.join(tokens.subList(slash + 1, end)));
        BigInteger divisor = BigInteger.valueOf(denominator);
        BigInteger parts = number.multiply(new BigDecimal(divisor))
                .setScale(0, RoundingMode.HALF_UP)
                .toBigInteger();
        BigInteger numerator = mixed ? parts.mod(divisor) : parts;
        String units = mixed ? integerPart(parts.divide(divisor), before) : FormatToken.join(before);
        String text = mixed && numerator.signum() == 0
                ? (parts.signum() == 0 && !units.contains("0") ? units.strip() + "0" : units.stripTrailing())
                : units + numerator + "/" + denominator;
        return new Shown(
                text + FormatToken.join(tokens.subList(end, tokens.size())),
                error(part, denominator) < 1e-12,
                parts.signum() == 0);
    }

    private static int denominator(double part, String code) {
        if (code.matches("[1-9]\\d{0,8}")) {
            return Integer.parseInt(code);
        }
        int best = 1;
        int largest = (int) Math.min(MAX_DENOMINATOR, Math.pow(10, code.length()) - 1);
        for (int candidate = 2; candidate <= largest; candidate++) {
            best = error(part, candidate) < error(part, best) - 1e-13 ? candidate : best;
        }
        return best;
    }

    private static double error(double part, int denominator) {
        return Math.abs(part - Math.rint(part * denominator) / denominator);
    }

    private static int places(List<FormatToken> layout) {
        return (int) layout.stream().filter(token -> token.is(Kind.DIGIT)).count();
    }
}
