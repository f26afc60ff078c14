package io.crmpath.internal.read.jdbc;

import static io.crmpath.internal.base.text.MessageText.quote;

import io.crmpath.diagnostic.Code;
import io.crmpath.internal.base.problem.UnlocatedProblem;
import io.crmpath.internal.value.cell.Infinity;
import io.crmpath.internal.value.cell.JavaValues;
import io.crmpath.internal.value.cell.TypedCell;
import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.time.temporal.Temporal;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;

/**
 * Reads PostgreSQL's ranges of dates and timestamps as ISO intervals, whose bounds are inclusive. An exclusive bound
 * moves inwards by its type's resolution, a day or a microsecond, so the interval has exactly the values of the range.
 */
final class PostgresRanges {
    private static final Pattern RANGE = Pattern.compile("([\\[(])\"?([^,\"]*)\"?,\"?([^,\"\\])]*)\"?([\\])])");
    private static final String OPEN = "..";

    private PostgresRanges() {}

    /** Returns a cell for a range, and a list of cells for a multirange. */
    static Object read(String text) {
        List<TypedCell> ranges =
                RANGE.matcher(text).results().map(PostgresRanges::interval).toList();
        if (ranges.isEmpty()) {
            throw new UnlocatedProblem(
                    Code.BAD_DATE,
                    quote(text) + " is an empty range",
                    "correct it, or make it null in the query: CASE WHEN NOT isempty(x) THEN x END");
        }
        return text.startsWith("{") ? ranges : ranges.get(0);
    }

    private static TypedCell interval(MatchResult range) {
        return TypedCell.date(end(range.group(2), range.group(1).equals("(") ? 1 : 0, Infinity.PAST) + "/"
                + end(range.group(3), range.group(4).equals(")") ? -1 : 0, Infinity.FUTURE));
    }

    private static String end(String text, int steps, TypedCell open) {
        Object end = text.isEmpty() ? open : SqlDates.read(text);
        if (end instanceof Temporal time) {
            return String.valueOf(
                    JavaValues.cell(time.plus(steps, end instanceof LocalDate ? ChronoUnit.DAYS : ChronoUnit.MICROS)));
        }
        // A range that begins at infinity is left unchanged, and the date parser rejects it.
        return end.equals(open) ? OPEN : text;
    }
}
