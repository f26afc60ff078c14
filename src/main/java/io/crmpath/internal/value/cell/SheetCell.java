package io.crmpath.internal.value.cell;

import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * A spreadsheet's cell that holds more than one plain value. The field that takes it decides which part counts.
 *
 * @param stored the value without its format; null if the cell is empty
 * @param shown the value under its format
 * @param hidden what the format keeps from view, to be reported if the shown value is taken
 * @param link where its hyperlink leads, or {@link #UNKNOWN_LINK}
 * @param mergedInto the merged range, such as B2:B4, whose value the cell seems to have but has not
 * @param isError whether the value is an error, such as #DIV/0!
 */
public record SheetCell(
        @Nullable Object stored,
        @Nullable Object shown,
        @Nullable String hidden,
        @Nullable String link,
        @Nullable String mergedInto,
        boolean isError) {

    /** For a cell that has a link whose target cannot be read. */
    public static final String UNKNOWN_LINK = "";

    public static SheetCell of(@Nullable Object cell) {
        return cell instanceof SheetCell known ? known : new SheetCell(cell, cell, null, null, null, false);
    }

    /** The plain value if the format changes nothing. */
    public static Object formatted(Object stored, Object shown, @Nullable String hidden) {
        return hidden == null && stored.toString().equals(shown.toString())
                ? stored
                : new SheetCell(stored, shown, hidden, null, null, false);
    }

    public static SheetCell error(String text) {
        return new SheetCell(text, text, null, null, null, true);
    }

    public SheetCell linkedTo(String target) {
        return new SheetCell(stored, shown, hidden, target, mergedInto, isError);
    }

    public SheetCell coveredBy(String range) {
        return new SheetCell(stored, shown, hidden, link, range, isError);
    }

    /** The text for where no field decides, as in a header or a lookup table. It loses no digit. */
    @Override
    public String toString() {
        return Objects.toString(hidden != null || stored instanceof String ? stored : shown, "");
    }
}
