package io.crmpath.internal.map.source;

import static io.crmpath.internal.base.text.MessageText.quote;
import static java.util.Objects.requireNonNull;

import io.crmpath.diagnostic.Code;
import io.crmpath.diagnostic.Position;
import io.crmpath.internal.base.option.Options;
import io.crmpath.internal.base.problem.PositionSource;
import io.crmpath.internal.base.problem.Remedy;
import io.crmpath.internal.base.problem.UnlocatedProblem;
import io.crmpath.internal.map.column.CellLocator;
import io.crmpath.internal.map.column.OwnCell;
import io.crmpath.internal.map.rule.BuiltInTransforms;
import io.crmpath.internal.map.rule.NamedTransform;
import io.crmpath.internal.map.rule.Source;
import io.crmpath.internal.map.rule.SourceOptions;
import io.crmpath.internal.read.Header;
import io.crmpath.internal.read.Row;
import io.crmpath.internal.value.ColumnOptions;
import io.crmpath.internal.value.DecimalMark;
import io.crmpath.internal.value.EpochTimestamps;
import io.crmpath.internal.value.cell.Cell;
import io.crmpath.internal.value.cell.CellEscape;
import io.crmpath.internal.value.cell.Cells;
import io.crmpath.internal.value.cell.ListCell;
import io.crmpath.internal.value.cell.ObjectCell;
import io.crmpath.internal.value.cell.Origin;
import io.crmpath.internal.value.cell.TaggedText;
import io.crmpath.internal.value.cell.TextCell;
import io.crmpath.internal.value.cell.TypedCell;
import io.crmpath.internal.value.date.DateOptions;
import io.crmpath.internal.value.date.Era;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Reads one source's value from the rows of one header: split, match, missing, lookup and transform, in that order. */
public final class SourceReader {

    /** Texts that often mean "no value", but can be real values. */
    private static final Set<String> POSSIBLE_PLACEHOLDERS =
            Set.of("null", "(null)", "N/A", "n/a", "NA", "NaN", "nan", "None", "<NA>", "-");

    private static final int MAX_PLACEHOLDER_LENGTH = "#GETTING_DATA".length();
    private static final String PLACEHOLDER_HINT = "name it under `missing` in the mapping, or " + Remedy.MISSING
            + "; if it is a real value, set `missing: []` or " + Remedy.NOTHING_MISSING;

    private final Source source;
    private final String name;
    private final Options options;
    private final List<CellLocator> locators;
    private final @Nullable Splitter split;
    private final boolean splitsResult;
    private final @Nullable Pattern match;
    private final List<NamedTransform> transforms;
    private final Set<String> missing;
    private final boolean checksPlaceholders;
    private final SheetCellReader sheet;
    private final @Nullable Cell constant;

    public SourceReader(Source source, Options options, List<NamedTransform> transforms, List<CellLocator> locators) {
        String delimiter = options.get(ColumnOptions.SPLIT).orElse(null);
        this.match = options.get(SourceOptions.MATCH).orElse(null);
        this.transforms = transforms;
        this.source = source;
        this.name = source.name();
        this.options = options;
        this.locators = locators;
        List<String> texts = source.constant();
        this.constant = texts == null ? null : texts.size() == 1 ? new TextCell(texts.get(0)) : ListCell.ofTexts(texts);
        this.sheet = new SheetCellReader(source, options);
        this.split = delimiter == null ? null : new Splitter(delimiter, match != null);
        this.splitsResult = source.point() == null
                && (source.template() == null
                        || delimiter == null
                        || source.template().texts().stream().anyMatch(text -> text.contains(delimiter)));
        this.missing = Set.copyOf(options.all(ColumnOptions.MISSING));
        this.checksPlaceholders =
                !options.has(ColumnOptions.MISSING) && source.constant() == null && source.lookup() == null;
    }

    public Source source() {
        return source;
    }

    /** The source's name in messages. */
    public String name() {
        return name;
    }

    public Options options() {
        return options;
    }

    /**
     * The source's value, normalised as by {@link Cells#normalise}. Throws an {@link UnlocatedProblem} if it is
     * invalid. Each item keeps its {@link Origin}, and a warning or error about an item has that origin too.
     */
    public @Nullable Cell extract(Row row, SheetCellReader.Use use, Consumer<UnlocatedProblem> warnings) {
        Cell value = readRaw(row, use, warnings);
        if (value == null) {
            return null;
        }
        if (value instanceof TextCell && split == null) {
            return processItem(value, row, warnings);
        }
        Cell result = Cells.normalise(Cells.mapValues(
                splitsResult ? split(value, warnings) : value, item -> processItem(item, row, warnings)));
        return use == SheetCellReader.Use.DATE ? EpochTimestamps.warnOfTimestamps(result, warnings) : result;
    }

    /** The first column's cell, for a filter. */
    public @Nullable Cell raw(Row row) {
        return SheetCellReader.forFilter(locators.get(0), row);
    }

    /** This source's reader for spreadsheet cells, or null if the source does not read the column. */
    @Nullable
    SheetCellReader sheetReader(int index) {
        return locators.stream().anyMatch(locator -> locator.index() == index) ? sheet : null;
    }

    /**
     * Formats a typed cell for the rejects file, as text from which this source would read the same value. Null if the
     * source does not read the cell, or reads its plain text correctly.
     */
    @Nullable
    String untypedText(int index, TypedCell cell) {
        if (locators.stream().noneMatch(locator -> locator.index() == index)) {
            return null;
        }
        if (cell.kind() == TypedCell.Kind.NUMBER
                && options.get(ColumnOptions.DECIMAL).equals(Optional.of(DecimalMark.COMMA))) {
            return cell.text().replace('.', ',');
        }
        Matcher year = Cells.YEAR_BC.matcher(cell.text());
        boolean shifts = cell.kind() == TypedCell.Kind.DATE
                && options.get(DateOptions.YEARS).equals(Optional.of(Era.HISTORICAL))
                && year.find();
        return shifts
                ? year.replaceAll(bc -> String.format(Locale.ROOT, "-%04d", 1 - Long.parseLong(bc.group())))
                : null;
    }

    /** The cell to show in a diagnostic. It has no origin, since it need not be the item that has the problem. */
    public @Nullable Cell cellForDiagnostic(Row row) {
        if (locators.isEmpty() || locators.get(0).index() >= 0) {
            return locators.isEmpty() ? null : row.cell(locators.get(0).index());
        }
        try {
            Cell cell = locators.get(0).read(row);
            return cell == null ? null : cell.withOrigin(null);
        } catch (UnlocatedProblem unreadable) {
            return null;
        }
    }

    /**
     * The position of a value with this origin. A source with several columns names them all.
     *
     * @param origin null for one of the row's own cells, or for the source as a whole
     */
    public Position position(Row row, Position record, @Nullable PositionSource origin) {
        if (locators.size() != 1) {
            return (origin == null ? row.position(record) : origin.position(record)).inColumn(name);
        }
        return origin == null ? locators.get(0).position(row, record, name) : origin.position(record);
    }

    /**
     * The locators, if all are cells of the row itself, and otherwise null. Headers with equal locators can share this
     * reader.
     */
    public @Nullable List<CellLocator> ownCells() {
        return locators.stream().allMatch(OwnCell.class::isInstance) ? locators : null;
    }

    public boolean readsRelatedRows() {
        return locators.stream().anyMatch(CellLocator::isInRelatedRow);
    }

    /** The header of the row that holds the source's first column. */
    public Header owningHeader(Row row) {
        return locators.isEmpty() ? row.header() : locators.get(0).owningHeader(row);
    }

    private @Nullable Cell readRaw(Row row, SheetCellReader.Use use, Consumer<UnlocatedProblem> warnings) {
        if (constant != null) {
            return Cells.normalise(constant);
        }
        if (source.column() != null) {
            return sheet.read(locators.get(0), row, use, warnings);
        }
        List<@Nullable Cell> cells = new ArrayList<>();
        for (CellLocator locator : locators) {
            Cell read = sheet.read(locator, row, use, warnings);
            Cell cell = splitsResult ? read : split(read, warnings);
            cells.add(Cells.normalise(Cells.mapValues(
                    cell,
                    item -> Origin.track(item.origin(), warnings, tracked -> nullIfMissing(item, row, tracked)))));
        }
        if (source.template() != null) {
            return source.template().fill(cells);
        }
        locators.forEach(locator -> locator.requireWgs84(row));
        return requireNonNull(source.point()).of(cells, options.has(ColumnOptions.MISSING) ? warning -> {} : warnings);
    }

    private @Nullable Cell split(@Nullable Cell cell, Consumer<UnlocatedProblem> warnings) {
        return split == null
                ? cell
                : Cells.mapValues(
                        cell,
                        item -> item instanceof TextCell text
                                ? Origin.track(text.origin(), warnings, tracked -> split.split(text, tracked))
                                : item);
    }

    private @Nullable Cell processItem(Cell item, Row row, Consumer<UnlocatedProblem> warnings) {
        // A row's own cell is the common case, and needs no lambda.
        return item.origin() == null
                ? applySteps(item, row, warnings)
                : Origin.track(item.origin(), warnings, tracked -> applySteps(item, row, tracked));
    }

    private @Nullable Cell applySteps(Cell item, Row row, Consumer<UnlocatedProblem> warnings) {
        Cell value = nullIfMissing(item, row, warnings);
        if (value != null && match != null) {
            String part = firstGroup(match, Cells.text(value));
            value = part == null
                    ? null
                    : Cells.normalise(
                            value instanceof TypedCell ? Cells.derived(part, List.of(value)) : new TextCell(part));
            value = value == null ? null : nullIfMissing(value, row, warnings);
        }
        if (value != null && source.lookup() != null) {
            value = Cells.normalise(new TextCell(source.lookup().replace(Cells.text(value))));
        }
        for (int i = 0; i < transforms.size(); i++) {
            NamedTransform transform = transforms.get(i);
            value = Cells.mapValues(value, given -> BuiltInTransforms.apply(transform, given, warnings));
        }
        return value;
    }

    /** The item, or null if it means "no value". */
    private @Nullable Cell nullIfMissing(Cell item, Row row, Consumer<UnlocatedProblem> warnings) {
        if (item instanceof TaggedText tagged) {
            warnings.accept(tagged.lostTagWarning());
            return nullIfMissing(new TextCell(tagged.text()), row, warnings);
        }
        if (checksPlaceholders
                && item instanceof TextCell cell
                && looksLikePlaceholder(cell.text())
                && owningHeader(row).kind() == Header.Kind.SHEET) {
            String text = cell.text();
            if (CellEscape.PLACEHOLDERS.contains(text)) {
                throw new UnlocatedProblem(
                        Code.PLACEHOLDER,
                        quote(text) + " stands for a missing value, and would be published as a real one",
                        PLACEHOLDER_HINT);
            }
            warnings.accept(UnlocatedProblem.warning(
                    Code.POSSIBLE_PLACEHOLDER,
                    quote(text) + " is taken as a real value",
                    "if it stands for a missing one, " + PLACEHOLDER_HINT));
        }
        return missing.isEmpty() || item instanceof ObjectCell || !isMissing(item) ? item : null;
    }

    private static boolean looksLikePlaceholder(String text) {
        return text.length() <= MAX_PLACEHOLDER_LENGTH
                && (CellEscape.PLACEHOLDERS.contains(text) || POSSIBLE_PLACEHOLDERS.contains(text));
    }

    /** A date cell also matches {@code missing} as a text export spells it, with a space in place of the {@code T}. */
    private boolean isMissing(Cell item) {
        return missing.contains(item.toString())
                || (item instanceof TypedCell typed
                        && missing.contains(typed.text().replace('T', ' ')));
    }

    private static @Nullable String firstGroup(Pattern pattern, String text) {
        Matcher found = SourceOptions.find(pattern, text);
        if (found == null) {
            throw new UnlocatedProblem(
                    Code.NO_MATCH,
                    quote(text) + " does not match " + quote(pattern.pattern()),
                    "correct the value, widen `match`, or name the value under `missing`");
        }
        return found.group(1);
    }
}
