package io.crmpath.internal.map.source;

import static io.crmpath.internal.base.text.MessageText.quote;

import io.crmpath.diagnostic.Code;
import io.crmpath.internal.base.option.Options;
import io.crmpath.internal.base.problem.Remedy;
import io.crmpath.internal.base.problem.UnlocatedProblem;
import io.crmpath.internal.map.column.CellLocator;
import io.crmpath.internal.map.rule.Lookup;
import io.crmpath.internal.map.rule.Source;
import io.crmpath.internal.map.rule.SourceOptions;
import io.crmpath.internal.model.plan.Slot;
import io.crmpath.internal.read.Row;
import io.crmpath.internal.value.ColumnOptions;
import io.crmpath.internal.value.cell.Cell;
import io.crmpath.internal.value.cell.Cells;
import io.crmpath.internal.value.cell.ListCell;
import io.crmpath.internal.value.cell.Origin;
import io.crmpath.internal.value.cell.SheetCell;
import io.crmpath.internal.value.cell.TextCell;
import io.crmpath.internal.value.cell.TypedCell;
import io.crmpath.internal.value.iri.IriSyntax;
import java.util.Objects;
import java.util.Set;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Chooses whether a source reads a spreadsheet cell's stored value, displayed text or hyperlink. Other cells pass
 * through.
 */
public final class SheetCellReader {
    /** How the field uses a value. */
    public enum Use {
        TEXT,
        NUMBER,
        DATE,
        ID,
        IRI;

        public static Use of(Slot slot) {
            if (slot.form() == Slot.Form.TIMESPAN) {
                return DATE;
            }
            return switch (slot.type()) {
                case INTEGER, GEOMETRY -> NUMBER;
                case DATE -> DATE;
                case CONCEPT, REFERENCE, FILE, URI -> IRI;
                default -> TEXT;
            };
        }
    }

    private static final String FILL_HINT =
            "to give each of its cells the value, set `input: {merged: fill}` in the mapping";

    /**
     * Display formats without words, which add nothing to a year: decimals, or brackets or red ink in place of a minus
     * sign.
     */
    private static final Pattern NUMERIC_DISPLAY = Pattern.compile("[\\d.()-]*");

    private final @Nullable Boolean takesLink;
    private final Set<String> missing;
    private final boolean takesErrors;
    private final Lookup lookup;

    SheetCellReader(Source source, Options options) {
        this.takesLink = options.get(SourceOptions.LINK).orElse(null);
        this.missing = Set.copyOf(options.all(ColumnOptions.MISSING));
        this.takesErrors = options.has(ColumnOptions.MISSING) && missing.isEmpty();
        this.lookup = Objects.requireNonNullElse(source.lookup(), Lookup.NONE);
    }

    boolean takesLink() {
        return Objects.equals(takesLink, true);
    }

    /** The cell as {@link Cells#normalise} gives it. */
    @Nullable
    Cell read(CellLocator locator, Row row, Use use, Consumer<UnlocatedProblem> warnings) {
        Cell value = locator.read(row, warnings);
        if (value instanceof SheetCell || takesLink() || (locator.isInRelatedRow() && value instanceof ListCell)) {
            return Cells.normalise(Cells.mapValues(
                    value,
                    cell -> Origin.track(cell.origin(), warnings, tracked -> take(SheetCell.of(cell), use, tracked))));
        }
        return value;
    }

    /** What a filter tests: a list, since either the stored or the shown value may pass. */
    static @Nullable Cell forFilter(CellLocator locator, Row row) {
        return Cells.normalise(Cells.mapValues(locator.read(row), SheetCellReader::forFilter));
    }

    private static Cell forFilter(Cell value) {
        if (!(value instanceof SheetCell cell)) {
            return value;
        }
        if (cell.mergedInto() != null) {
            throw new UnlocatedProblem(
                    Code.MERGED_CELL,
                    "the filter cannot test a cell of the merged range " + cell.mergedInto() + " other than the first",
                    FILL_HINT);
        }
        return ListCell.of(cell.stored(), cell.shown());
    }

    @Nullable
    Cell take(SheetCell cell, Use use, Consumer<UnlocatedProblem> warnings) {
        if (cell.mergedInto() != null) {
            warnings.accept(UnlocatedProblem.warning(
                    Code.MERGED_CELL,
                    "the merged range " + cell.mergedInto() + " has its value in its first cell only",
                    FILL_HINT));
        }
        Cell stored = cell.stored();
        Cell shown = cell.shown();
        if (stored == null || shown == null) {
            return null;
        }
        String text = Cells.trim(shown.toString());
        if (missing.contains(text) || isMissing(stored)) {
            return null;
        }
        if (cell.isError() && !takesErrors && !lookup.contains(text)) {
            throw new UnlocatedProblem(
                    Code.PLACEHOLDER,
                    quote(text) + " is a spreadsheet's error, and would be published as a value",
                    "correct the cell; if it means no value, name it under `missing` in the mapping, or "
                            + Remedy.MISSING);
        }
        if (takesLink()) {
            return TextCell.ofNullable(link(cell.link(), text, warnings));
        }
        if (use == Use.IRI && takesLink == null && cell.link() != null && !isAddressOf(text, cell.link())) {
            warnings.accept(UnlocatedProblem.warning(
                    Code.LOST_LINK,
                    quote(text) + " is read without its link"
                            + (cell.link().equals(SheetCell.UNKNOWN_LINK) ? "" : " to " + quote(cell.link())),
                    "set `link: true` on the source in a mapping to take the link, or `link: false` to take the text"));
        }
        if (takesStored(use, stored, text)) {
            return stored;
        }
        if ((use == Use.ID || use == Use.IRI) && isReformattedNumber(stored, text)) {
            warnings.accept(UnlocatedProblem.warning(
                    Code.HIDDEN_BY_FORMAT,
                    "the cell shows " + quote(text) + ", but an IRI is made from the stored number " + stored,
                    "store the cell as text, or clear its number format"));
            return stored;
        }
        if (cell.hidden() != null) {
            warnings.accept(UnlocatedProblem.warning(
                    Code.HIDDEN_BY_FORMAT,
                    cell.hidden(),
                    "give the cell a format that shows what is meant, or correct its value"));
        }
        return shown;
    }

    /** An IRI must survive a change of cell format, so leading zeros are the only formatting that it keeps. */
    private boolean isReformattedNumber(Cell stored, String shown) {
        return stored instanceof TypedCell number
                && number.kind() == TypedCell.Kind.NUMBER
                && !shown.matches("0*" + Pattern.quote(number.text()))
                && !lookup.contains(shown);
    }

    private boolean isMissing(Cell value) {
        String text = value.toString();
        return missing.contains(text) || (isDate(value) && missing.contains(text.replace('T', ' ')));
    }

    private static boolean isDate(Cell value) {
        return value instanceof TypedCell typed && typed.kind() == TypedCell.Kind.DATE;
    }

    private boolean takesStored(Use use, Cell value, String shown) {
        String stored = value.toString();
        if (lookup.contains(shown) || lookup.contains(stored)) {
            return !lookup.contains(shown);
        }
        if (isDate(value)) {
            return false;
        }
        return use == Use.NUMBER
                || (use == Use.DATE
                        && !shown.equals(stored)
                        && (stored.startsWith("-") || shown.matches(Pattern.quote(stored) + "\\.0*"))
                        && NUMERIC_DISPLAY.matcher(shown).matches());
    }

    private static @Nullable String link(@Nullable String link, String text, Consumer<UnlocatedProblem> warnings) {
        if (SheetCell.UNKNOWN_LINK.equals(link)) {
            throw new UnlocatedProblem(
                    Code.UNREADABLE_LINK,
                    "the link of " + quote(text)
                            + " cannot be read: it is calculated, one of several, or stored in part",
                    "put the address itself in a column, and take that");
        }
        if (link != null || IriSyntax.isAbsolute(text)) {
            return link != null ? link : text;
        }
        warnings.accept(UnlocatedProblem.warning(
                Code.NO_LINK,
                quote(text) + " has no link, so the field gets no value",
                "give the cell a link, or list its text under `missing`"));
        return null;
    }

    /** Whether the text is the link's address, allowing for the slash or {@code mailto:} that a spreadsheet adds. */
    private static boolean isAddressOf(String text, String link) {
        return link.equals(text) || link.equals(text + "/") || link.equals("mailto:" + text);
    }
}
