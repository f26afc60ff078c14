package io.crmpath.internal.value.cell;

import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** A spreadsheet's cell that holds more than one plain value. The field that takes it decides which part counts. */
public final class SheetCell extends ScalarCell {
    /** For a cell that has a link whose target cannot be read. */
    public static final String UNKNOWN_LINK = "";

    private final @Nullable Cell stored;
    private final @Nullable Cell shown;
    private final @Nullable String hidden;
    private final @Nullable String link;
    private final @Nullable String mergedInto;
    private final boolean isError;

    public SheetCell(
            @Nullable Cell stored,
            @Nullable Cell shown,
            @Nullable String hidden,
            @Nullable String link,
            @Nullable String mergedInto,
            boolean isError) {
        this(stored, shown, hidden, link, mergedInto, isError, null);
    }

    private SheetCell(
            @Nullable Cell stored,
            @Nullable Cell shown,
            @Nullable String hidden,
            @Nullable String link,
            @Nullable String mergedInto,
            boolean isError,
            @Nullable Origin origin) {
        super(origin);
        this.stored = stored;
        this.shown = shown;
        this.hidden = hidden;
        this.link = link;
        this.mergedInto = mergedInto;
        this.isError = isError;
    }

    /** The value without its format; null if the cell is empty. */
    public @Nullable Cell stored() {
        return stored;
    }

    /** The value as its format displays it. */
    public @Nullable Cell shown() {
        return shown;
    }

    /** What the format hides, to be reported if the displayed value is used. */
    public @Nullable String hidden() {
        return hidden;
    }

    /** Where its hyperlink leads, or {@link #UNKNOWN_LINK}. */
    public @Nullable String link() {
        return link;
    }

    /** The merged range, such as B2:B4, that covers this cell: the cell displays the range's value but does not hold it. */
    public @Nullable String mergedInto() {
        return mergedInto;
    }

    /** Whether the value is an error, such as #DIV/0! */
    public boolean isError() {
        return isError;
    }

    public static SheetCell of(@Nullable Cell cell) {
        return cell instanceof SheetCell known ? known : new SheetCell(cell, cell, null, null, null, false);
    }

    /** The plain value if the format changes nothing. */
    public static Cell formatted(Cell stored, Cell shown, @Nullable String hidden) {
        return hidden == null && stored.toString().equals(shown.toString())
                ? stored
                : new SheetCell(stored, shown, hidden, null, null, false);
    }

    public static SheetCell error(String text) {
        TextCell cell = new TextCell(text);
        return new SheetCell(cell, cell, null, null, null, true);
    }

    public SheetCell linkedTo(String target) {
        return new SheetCell(stored, shown, hidden, target, mergedInto, isError);
    }

    public SheetCell coveredBy(String range) {
        return new SheetCell(stored, shown, hidden, link, range, isError);
    }

    @Override
    public SheetCell withOrigin(@Nullable Origin origin) {
        return new SheetCell(stored, shown, hidden, link, mergedInto, isError, origin);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof SheetCell cell
                && Objects.equals(stored, cell.stored)
                && Objects.equals(shown, cell.shown)
                && Objects.equals(hidden, cell.hidden)
                && Objects.equals(link, cell.link)
                && Objects.equals(mergedInto, cell.mergedInto)
                && isError == cell.isError;
    }

    @Override
    public int hashCode() {
        return Objects.hash(stored, shown, hidden, link, mergedInto, isError);
    }

    /** The text to use where no field decides, as in a header or a lookup table. No digit is lost. */
    @Override
    public String toString() {
        return Objects.toString(hidden != null || stored instanceof TextCell ? stored : shown, "");
    }
}
