package io.crmpath.internal.read.spreadsheet;

import static io.crmpath.internal.base.text.MessageText.quote;

import io.crmpath.diagnostic.Code;
import io.crmpath.internal.base.problem.UnlocatedProblem;
import io.crmpath.internal.read.spreadsheet.format.CellFormat;
import io.crmpath.internal.read.spreadsheet.format.Epoch;
import io.crmpath.internal.value.cell.Cell;
import io.crmpath.internal.value.cell.SheetCell;
import io.crmpath.internal.value.cell.TextCell;
import io.crmpath.internal.value.cell.TypedCell;
import io.crmpath.internal.value.cell.UnusableCell;
import java.math.BigDecimal;
import java.time.DateTimeException;
import java.time.Duration;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Builds cells from the numbers and ISO 8601 values in a workbook's XML. A malformed value rejects its row if a field
 * uses it.
 */
final class StoredValues {
    private static final int LONGEST = 1_100;
    private static final Pattern ZONED = Pattern.compile("(.*T[\\d:.]+)(Z|[+-]\\d\\d:\\d\\d)");
    private static final Pattern ODD_YEAR = Pattern.compile("(?:-\\d{4,8}|\\d{5,8})(?=-)");

    private StoredValues() {}

    static Cell number(String stored, CellFormat format, Epoch epoch) {
        try {
            if (stored.length() <= LONGEST) {
                return stored.isBlank() ? TextCell.EMPTY : format.number(new BigDecimal(stored.strip()), epoch);
            }
        } catch (NumberFormatException e) {
            return unusable(Code.BAD_NUMBER, stored, "number");
        } catch (UnlocatedProblem problem) {
            return new UnusableCell(stored, problem);
        }
        return unusable(Code.BAD_NUMBER, stored, "number");
    }

    static Cell bool(boolean value) {
        return new TextCell(value ? "TRUE" : "FALSE");
    }

    static Cell dateOrTime(String stored, CellFormat format) {
        String text = stored.strip();
        try {
            if (text.startsWith("P") || text.startsWith("-P")) {
                return format.time(Duration.parse(text));
            }
            if (text.matches("T?\\d\\d:.*")) {
                return format.time(Duration.ofNanos(
                        LocalTime.parse(shortened(text.replaceAll("[TZ]", ""))).toNanoOfDay()));
            }
            if (!text.contains("T")) {
                return format.date(LocalDate.parse(text).atStartOfDay());
            }
            Matcher zoned = ZONED.matcher(text);
            String zone = zoned.matches() ? zoned.group(2) : "";
            Cell cell = format.date(LocalDateTime.parse(shortened(text.substring(0, text.length() - zone.length()))));
            return SheetCell.of(cell).shown() instanceof TypedCell date
                            && !zone.isEmpty()
                            && date.text().matches("[-\\d]+T[\\d:.]+")
                    ? TypedCell.date(date.text() + zone)
                    : cell;
        } catch (DateTimeException | ArithmeticException e) {
            return unusable(Code.BAD_DATE, stored, "date");
        }
    }

    /**
     * Converts an OpenDocument date to ISO 8601. OpenDocument has no year 0, so -0044 is 44 BC, and has no sign before
     * a long year.
     */
    static String fromOpenDocument(String date) {
        Matcher year = ODD_YEAR.matcher(date);
        if (!year.lookingAt()) {
            return date;
        }
        int number = Integer.parseInt(year.group());
        String first = LocalDate.of(number < 0 ? number + 1 : number, 1, 1).toString();
        return first.substring(0, first.length() - "-01-01".length()) + date.substring(year.end());
    }

    /** Excel writes more decimals of a second than Java reads. */
    private static String shortened(String time) {
        return time.replaceFirst("(\\.\\d{9})\\d+", "$1");
    }

    private static UnusableCell unusable(Code code, String stored, String kind) {
        return new UnusableCell(
                stored,
                new UnlocatedProblem(
                        code,
                        quote(stored) + " is stored as a " + kind + ", but is not a valid one",
                        "type the value into its cell again"));
    }
}
