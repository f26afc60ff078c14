package io.crmpath.internal.read.jdbc;

import static io.crmpath.internal.base.text.MessageText.quote;

import io.crmpath.diagnostic.Code;
import io.crmpath.internal.base.problem.UnlocatedProblem;
import io.crmpath.internal.value.cell.JavaValues;
import io.crmpath.internal.value.cell.UnusableCell;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.DateTimeException;
import java.time.LocalDateTime;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * SQLite stores text, a number or bytes in any column, whatever its declared type. Each value is read as stored, since
 * the driver would turn the year 1919 into a date in 1970.
 */
final class SqliteDialect extends Dialect {
    /**
     * A year, or as many digits as yyyyMM, yyyyMMdd or yyyyMMddHHmmss, which the date parser accepts only if the format
     * is declared.
     */
    private static final Pattern DATE_IN_DIGITS = Pattern.compile("-?\\d{1,4}|\\d{6}|\\d{8}|\\d{14}");

    private static final Pattern TIMESTAMP = Pattern.compile("\\d{4}-\\d\\d-\\d\\d[ T]\\d\\d:\\d\\d:\\d\\d(\\.\\d+)?");

    @Override
    @Nullable
    Object value(ResultSet rows, int column, SqlType type) throws SQLException {
        Object stored = rejectBinary(rows.getObject(column));
        if (!type.name().contains("date") && !type.name().contains("timestamp")) {
            return stored;
        }
        if (stored instanceof Number) {
            String digits = String.valueOf(JavaValues.cell(stored));
            if (!DATE_IN_DIGITS.matcher(digits).matches()) {
                return new UnusableCell(digits, countOfUnknownUnit(digits));
            }
        }
        return stored instanceof String text && TIMESTAMP.matcher(text).matches() ? timestamp(text) : stored;
    }

    /** An invalid timestamp stays text, so that the date parser reports what is wrong with it. */
    private static Object timestamp(String text) {
        try {
            return LocalDateTime.parse(text.replace(' ', 'T'));
        } catch (DateTimeException impossible) {
            return text;
        }
    }

    private static UnlocatedProblem countOfUnknownUnit(String digits) {
        return UnlocatedProblem.warning(
                Code.AMBIGUOUS_DATE,
                quote(digits) + " could be seconds or milliseconds since 1970, a Julian day or a year",
                "say which in the query: datetime(x, 'unixepoch'), datetime(x / 1000, 'unixepoch'), datetime(x, 'julianday'),"
                        + " or 'Y' || x for a year");
    }
}
