package io.crmpath.internal.value.cell;

import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * A spreadsheet's cell that holds more than one plain value. The field that takes it decides which part counts.
 *
 * @param stored the value without its format; null if the cell is empty
 * @param shown the value as its format displays it
 * @param hidden what the format hides, to be reported if the displayed value is used
 * @param link where its hyperlink leads, or {@link #UNKNOWN_LINK}
 * @param mergedInto the merged range, such as B2:B4, that covers this cell: the cell displays the range's value but
 *     does not hold it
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

    /** The text to use where no field decides, as in a header or a lookup table. No digit is lost. */
    @Override
    public String toString() {
        return Objects.toString(hidden != null || stored instanceof String ? stored : shown, "");
    }
}
