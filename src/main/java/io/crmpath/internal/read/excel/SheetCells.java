package io.crmpath.internal.read.excel;

import static java.util.Objects.requireNonNullElse;

import io.crmpath.internal.cell.TypedCell;
import java.math.BigDecimal;
import java.math.MathContext;
import java.time.LocalDate;
import java.time.YearMonth;
import java.time.format.DateTimeFormatter;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.dhatim.fastexcel.reader.Cell;
import org.dhatim.fastexcel.reader.CellType;
import org.jspecify.annotations.Nullable;

/** Gives a spreadsheet cell back as it was typed. A sheet stores dates as counts of days; only their format tells. */
final class SheetCells {
    /** A spreadsheet keeps 15 digits; any more in the file are noise from binary fractions. */
    private static final MathContext TYPED_DIGITS = new MathContext(15);

    private static final Pattern NOT_CODES =
            Pattern.compile("\"[^\"]*\"|[\\\\_*].|\\[(?![hms]+])[^\\]]*]|general|e[+-]");
    private static final Pattern ESCAPE = Pattern.compile("_x([0-9A-Fa-f]{4})_");
    private static final long LAST_DAY = 2_958_465;

    /** The format 1900 counts a 29 February 1900 that never was, as day 60. */
    private static final long FALSE_LEAP_DAY = 60;

    private final boolean from1904;
    private final Map<String, String> codesOfFormat = new HashMap<>();

    SheetCells(boolean from1904) {
        this.from1904 = from1904;
    }

    /** Programs that cannot calculate leave a formula's value out, empty or 0, and ask for calculation on opening. */
    static boolean lacksResult(Cell cell, boolean awaitsCalculation) {
        String cached = cell.getRawValue();
        return cell.getType() == CellType.FORMULA
                && (cached == null || (awaitsCalculation && (cached.isEmpty() || cached.equals("0"))));
    }

    @Nullable
    Object value(Cell cell) {
        Object value = cell.getValue();
        if (value instanceof BigDecimal number) {
            return number(number, codes(cell));
        }
        if (value instanceof Boolean truth) {
            return truth ? "TRUE" : "FALSE";
        }
        String text = cell.getRawValue();
        return text == null || !text.contains("_x")
                ? text
                : ESCAPE.matcher(text)
                        .replaceAll(escape ->
                                Matcher.quoteReplacement(Character.toString(Integer.parseInt(escape.group(1), 16))));
    }

    /** The letters and digits of the cell's format. The numbered formats of East Asian and Thai versions are all dates. */
    private String codes(Cell cell) {
        int id = requireNonNullElse(cell.getDataFormatId(), 0);
        boolean localDate = (id >= 27 && id <= 36) || (id >= 50 && id <= 58) || (id >= 71 && id <= 81);
        String format = requireNonNullElse(cell.getDataFormatString(), localDate ? "ymd" : "");
        return codesOfFormat.computeIfAbsent(
                format,
                absent -> NOT_CODES
                        .matcher(format.toLowerCase(Locale.ROOT))
                        .replaceAll("")
                        .split(";", -1)[0]);
    }

    private Object number(BigDecimal stored, String codes) {
        boolean time = codes.contains("h") || codes.contains("s");
        boolean date = codes.contains("y") || codes.contains("d") || (codes.contains("m") && !time);
        if ((date || time) && stored.abs().doubleValue() <= LAST_DAY) {
            long seconds = Math.round(stored.doubleValue() * 86_400);
            return date
                    ? TypedCell.date(date(Math.floorDiv(seconds, 86_400), Math.floorMod(seconds, 86_400), codes, time))
                    : String.format(
                            Locale.ROOT,
                            "%s%02d:%02d:%02d",
                            seconds < 0 ? "-" : "",
                            Math.abs(seconds) / 3600,
                            Math.abs(seconds) / 60 % 60,
                            Math.abs(seconds) % 60);
        }
        TypedCell number =
                TypedCell.number((stored.scale() == 0 ? stored : stored.round(TYPED_DIGITS)).stripTrailingZeros());
        boolean padded = codes.matches("00+")
                && number.text().matches("\\d+")
                && number.text().length() < codes.length();
        return padded ? "0".repeat(codes.length() - number.text().length()) + number.text() : number;
    }

    private String date(long days, int second, String codes, boolean showsTime) {
        if (!from1904 && days == FALSE_LEAP_DAY) {
            return "1900-02-29";
        }
        LocalDate day = from1904
                ? LocalDate.of(1904, 1, 1).plusDays(days)
                : LocalDate.of(1899, 12, 30).plusDays(days > 0 && days < FALSE_LEAP_DAY ? days + 1 : days);
        if (second != 0 || showsTime) {
            return DateTimeFormatter.ISO_LOCAL_DATE_TIME.format(
                    day.atStartOfDay().plusSeconds(second));
        }
        // "April 1919" is stored as the first of that month, under a format without the day.
        return day.getDayOfMonth() == 1 && !codes.contains("d")
                ? YearMonth.from(day).toString()
                : day.toString();
    }
}
