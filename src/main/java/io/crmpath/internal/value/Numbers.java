package io.crmpath.internal.value;

import static io.crmpath.internal.base.text.MessageText.quote;
import static java.util.Objects.requireNonNullElse;

import io.crmpath.diagnostic.Code;
import io.crmpath.internal.base.problem.Remedy;
import io.crmpath.internal.base.problem.UnlocatedProblem;
import io.crmpath.internal.base.text.InvisibleChars;
import io.crmpath.internal.value.cell.Cell;
import io.crmpath.internal.value.cell.Cells;
import io.crmpath.internal.value.cell.TypedCell;
import java.math.BigDecimal;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Reads numbers without passing them through floating point, and without guessing what a comma means. */
public final class Numbers {
    private static final int MAX_LENGTH = 1_000;
    private static final Pattern WITH_POINT = form(",", "\\.");
    private static final Pattern WITH_COMMA = form("\\.", ",");

    private Numbers() {}

    /** The number in plain digits, with a decimal point only if it was given a fraction. */
    public static String read(Cell cell, DecimalMark mark) {
        if (cell instanceof TypedCell typed && typed.kind() == TypedCell.Kind.NUMBER) {
            return TypedCell.number(new BigDecimal(typed.text())).text();
        }
        String text = InvisibleChars.strip(Cells.text(cell));
        String byPoint = mark == DecimalMark.COMMA ? null : read(text, WITH_POINT);
        String byComma = mark == DecimalMark.POINT ? null : read(text, WITH_COMMA);
        if (byPoint != null
                && byComma != null
                && !byPoint.equals(byComma)
                && (mark == DecimalMark.AMBIGUOUS || text.contains(","))) {
            throw new UnlocatedProblem(
                    Code.AMBIGUOUS_NUMBER,
                    quote(text) + " could be " + byPoint + " or " + byComma,
                    "set `decimal: point` or `decimal: comma` in the mapping, or " + Remedy.DECIMAL);
        }
        String number = byPoint == null ? byComma : byPoint;
        if (number == null && text.length() <= MAX_LENGTH) {
            number = Fractions.read(text);
        }
        if (number == null) {
            throw new UnlocatedProblem(
                    Code.BAD_NUMBER,
                    quote(text) + " is not a number",
                    "write it as in 42 or " + (mark == DecimalMark.COMMA ? "4,5" : "4.5")
                            + ", with the unit in a field of its own");
        }
        return number;
    }

    private static @Nullable String read(String text, Pattern form) {
        Matcher parts = form.matcher(text);
        if (text.length() > MAX_LENGTH || !parts.matches() || (parts.group(2).isEmpty() && parts.group(3) == null)) {
            return null;
        }
        String sign = parts.group(1).isEmpty() || parts.group(1).equals("+") ? "" : "-";
        String fraction = parts.group(3) == null ? "" : "." + parts.group(3);
        String exponent = requireNonNullElse(parts.group(4), "");
        return TypedCell.number(new BigDecimal(sign + "0" + parts.group(2).replaceAll("\\D", "") + fraction + exponent))
                .text();
    }

    private static Pattern form(String thousands, String decimal) {
        String grouped = "[1-9]\\d{0,2}(?:[" + thousands + "'’ \u00A0\u202F]\\d{3})++";
        return Pattern.compile("([-+−]?)(" + grouped + "|\\d*)(?:" + decimal + "(\\d+))?([eE][-+]?\\d{1,4})?");
    }
}
