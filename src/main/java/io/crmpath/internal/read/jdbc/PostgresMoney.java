package io.crmpath.internal.read.jdbc;

import static io.crmpath.internal.base.text.MessageText.quote;

import io.crmpath.diagnostic.Code;
import io.crmpath.internal.base.problem.UnlocatedProblem;
import java.math.BigDecimal;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Reads PostgreSQL's {@code money}, which arrives as text in the server's locale: {@code -$1,234.50} or
 * {@code 1.234,50 €}.
 */
final class PostgresMoney {
    private static final Pattern PARTS = Pattern.compile("(\\D*)(\\d(?:.*\\d)?)(\\D*)");
    private static final Pattern NEGATIVE = Pattern.compile("[-−(]");
    private static final Pattern LAST_MARK = Pattern.compile("(.*)([.,])(\\d+)");

    private PostgresMoney() {}

    /** The amount without its currency sign, which is a setting of the server and no part of the value. */
    static BigDecimal amount(String text) {
        Matcher parts = PARTS.matcher(text);
        if (!parts.matches()) {
            throw unclear(text, "is not an amount");
        }
        BigDecimal amount = new BigDecimal(parts.group(2).replaceAll("\\D", ""))
                .movePointLeft(decimals(parts.group(2), text))
                .stripTrailingZeros();
        return NEGATIVE.matcher(parts.group(1) + parts.group(3)).find() ? amount.negate() : amount;
    }

    private static int decimals(String number, String text) {
        Matcher last = LAST_MARK.matcher(number);
        if (!last.matches()) {
            if (!number.matches("\\d+(\\D\\d{3})*")) {
                throw unclear(text, "has an unknown decimal mark");
            }
            return 0;
        }
        String whole = last.group(1);
        if (whole.contains(last.group(2))) {
            return 0;
        }
        if (last.group(3).length() == 3 && whole.matches("[1-9]\\d{0,2}")) {
            throw unclear(text, "could have three decimals or none");
        }
        return last.group(3).length();
    }

    private static UnlocatedProblem unclear(String text, String problem) {
        return new UnlocatedProblem(
                Code.BAD_NUMBER, quote(text) + " " + problem, "cast the column in the query, as in price::numeric");
    }
}
