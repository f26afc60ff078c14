package io.crmpath.internal.read.spreadsheet.format;

import static io.crmpath.internal.base.text.MessageText.quote;

import io.crmpath.internal.base.problem.Limit;
import io.crmpath.internal.read.spreadsheet.format.FormatToken.Kind;
import io.crmpath.internal.value.cell.Cell;
import io.crmpath.internal.value.cell.Cells;
import io.crmpath.internal.value.cell.SheetCell;
import io.crmpath.internal.value.cell.TextCell;
import io.crmpath.internal.value.cell.TypedCell;
import java.math.BigDecimal;
import java.math.MathContext;
import java.time.Duration;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A format code of ECMA-376, such as {@code 0" BC"}. It turns what a sheet stores into a cell. */
public final class CellFormat {
    public static final CellFormat GENERAL = new CellFormat("General");

    /** A spreadsheet keeps 15 digits; any more in the file are noise from binary fractions. */
    private static final MathContext PRECISION = new MathContext(15);

    /** 31 December 9999. */
    private static final double LAST_DAY = 2_958_465;

    private static final DateLayout DAY =
            new DateLayout(FormatToken.sections("yyyy-mm-dd").get(0));
    private static final DateLayout SECOND =
            new DateLayout(FormatToken.sections("yyyy-mm-dd hh:mm:ss").get(0));

    /** @param signed whether a negative number gets a minus sign */
    private record Section(
            SectionCondition condition,
            boolean signed,
            NumberLayout number,
            @Nullable DateLayout date) {}

    private final String code;
    private final List<Section> sections = new ArrayList<>();
    private final List<FormatToken> forText;
    private final boolean isGeneral;

    public CellFormat(String code) {
        Limit.FORMAT_CODE.check(code.length());
        this.code = code;
        List<List<FormatToken>> parts = FormatToken.sections(code.isBlank() ? "General" : code);
        List<FormatToken> last = parts.get(parts.size() - 1);
        boolean hasText = parts.size() > 3 || FormatToken.has(last, Kind.TEXT);
        this.forText = hasText && FormatToken.has(last, Kind.TEXT) && last.size() > 1 ? last : List.of();
        int count = Math.min(3, parts.size() - (hasText ? 1 : 0));
        this.isGeneral = count == 0 || code.isBlank() || code.equalsIgnoreCase("General");
        for (int i = 0; i < count; i++) {
            sections.add(section(parts.get(i), i, count));
        }
    }

    private Section section(List<FormatToken> part, int index, int count) {
        int at = FormatToken.find(part, Kind.CONDITION);
        SectionCondition condition =
                at < part.size() ? SectionCondition.parse(part.get(at).text()) : null;
        boolean signed;
        if (condition == null && index == count - 1) {
            condition = SectionCondition.ANY;
            signed = sections.stream().noneMatch(earlier -> earlier.condition.isForAllPositives());
        } else {
            if (condition == null) {
                condition = index > 0
                        ? SectionCondition.NEGATIVE
                        : count == 2 ? SectionCondition.NOT_NEGATIVE : SectionCondition.POSITIVE;
            }
            signed = !condition.isOnlyForNegatives();
        }
        List<FormatToken> tokens =
                part.stream().filter(token -> !token.is(Kind.CONDITION)).toList();
        return new Section(
                condition,
                signed,
                new NumberLayout(tokens),
                DateLayout.isDateFormat(tokens) ? new DateLayout(tokens) : null);
    }

    /** The cell for a number. A sheet stores a date as a count of days, so only the format marks it as a date. */
    public Cell number(BigDecimal given, Epoch epoch) {
        BigDecimal number = (given.scale() == 0 ? given : given.round(PRECISION)).stripTrailingZeros();
        TypedCell stored = TypedCell.number(number);
        Section section = isGeneral ? null : sectionFor(number.doubleValue());
        if (section == null) {
            return stored;
        }
        if (section.date != null) {
            return Math.abs(number.doubleValue()) < LAST_DAY + 1
                    ? section.date.show(given.doubleValue(), epoch)
                    : SheetCell.formatted(stored, stored, stored + " is too large for its date format " + quote(code));
        }
        NumberLayout.Shown shown = section.number.show(number.abs());
        String text = Cells.trim(shown.text());
        if (text.isEmpty()) {
            return SheetCell.formatted(
                    stored, stored, stored + " is read, though the format " + quote(code) + " hides it");
        }
        boolean negative = number.signum() < 0;
        text = negative && section.signed && !shown.isZero() ? "-" + text : text;
        boolean isLossless = shown.isExact() && (!negative || section.signed || section.number.hasWords());
        return SheetCell.formatted(
                stored,
                new TypedCell(TypedCell.Kind.TEXT, text),
                isLossless ? null : "the cell holds " + stored + ", and is read as it shows: " + quote(text));
    }

    /** The cell for a value that is stored as a date. If the format is not a date format, the date is given in full. */
    public Cell date(LocalDateTime moment) {
        double days = Duration.between(LocalDate.of(1899, 12, 30).atStartOfDay(), moment)
                        .toSeconds()
                / 86_400.0;
        Section section = sectionFor(days);
        if (section == null || section.date == null) {
            return (moment.toLocalTime().equals(LocalTime.MIDNIGHT) ? DAY : SECOND).show(moment);
        }
        if (!section.date.showsDate()) {
            return section.date.show(days, Epoch.CALC);
        }
        // Writers that convert a count of days leave 10:29:59.9999998 for 10:30.
        return section.date.show(moment.plusNanos(500_000));
    }

    /** The cell for a value that is stored as a time of day or a duration. */
    public Cell time(Duration length) {
        double days = length.toMillis() / 86_400_000.0;
        Section section = sectionFor(days);
        return section == null || section.date == null
                ? new CellFormat("[hh]:mm:ss").number(BigDecimal.valueOf(days), Epoch.CALC)
                : section.date.show(days, Epoch.CALC);
    }

    /** The cell for a text, with any literals from a format such as {@code "INV-"@}. */
    public Cell text(String text) {
        if (forText.isEmpty() || text.isBlank()) {
            return new TextCell(text);
        }
        StringBuilder shown = new StringBuilder();
        for (FormatToken token : forText) {
            Limit.CELL.check(
                    shown.append(token.is(Kind.TEXT) ? text : token.text()).length());
        }
        return SheetCell.formatted(new TextCell(text), new TextCell(shown.toString()), null);
    }

    private @Nullable Section sectionFor(double number) {
        for (Section section : sections) {
            if (section.condition.matches(number)) {
                return section;
            }
        }
        return null;
    }
}
