package io.crmpath.mapping;

import static io.crmpath.diagnostic.Words.quote;
import static java.util.Objects.requireNonNullElse;

import io.crmpath.diagnostic.Limit;
import io.crmpath.diagnostic.Refusal;
import io.crmpath.diagnostic.Spelling;
import io.crmpath.input.CellGuard;
import io.crmpath.input.Header;
import io.crmpath.input.Row;
import io.crmpath.value.Cells;
import io.crmpath.value.Typed;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Takes one source's value from the rows of one header: split, match, missing and lookup, in that order. */
final class SourceReader {

    /** What often means "no value", but can be a real one. */
    private static final Set<String> DOUBTFUL =
            Set.of("null", "(null)", "N/A", "n/a", "NA", "NaN", "nan", "None", "<NA>", "-");

    private static final int LONGEST_PLACEHOLDER = 7;
    private static final String NAME_IT =
            "name it under `missing` in the mapping, or pass --missing; if it is a real value, set `missing: []` or pass --missing ''";

    private final Source source;
    private final List<Locator> locators;
    private final @Nullable Pattern split;
    private final boolean splitsResult;
    private final Set<String> missing;
    private final boolean watchesPlaceholders;

    SourceReader(Source source, Defaults settings, List<Locator> locators, Header header) {
        String separator = settings.split();
        this.source = source;
        this.locators = locators;
        this.split = separator == null ? null : Pattern.compile(separator, Pattern.LITERAL);
        this.splitsResult = source.template() == null
                || separator == null
                || source.template().texts().stream().anyMatch(text -> text.contains(separator));
        this.missing = requireNonNullElse(settings.missing(), Set.of());
        this.watchesPlaceholders = settings.missing() == null
                && header.kind() == Header.Kind.SHEET
                && source.constant() == null
                && source.lookup() == null;
    }

    Source source() {
        return source;
    }

    /** The source's value, shaped as by {@link Cells#normalise}. Throws a {@link Refusal} for one that it cannot take. */
    @Nullable
    Object extract(Row row, Consumer<Refusal> doubts) {
        Object value = origin(row, doubts);
        if (value instanceof String text && split == null) {
            return refine(text, doubts);
        }
        return Cells.normalise(each(splitsResult ? each(value, this::split) : value, item -> refine(item, doubts)));
    }

    /** The first column's cell, untouched. */
    @Nullable
    Object raw(Row row) {
        return locators.get(0).read(row);
    }

    /** The cell that a problem is about, for its report. */
    @Nullable
    Object shown(Row row) {
        return locators.isEmpty() || locators.get(0).index() < 0
                ? null
                : row.cell(locators.get(0).index());
    }

    private @Nullable Object origin(Row row, Consumer<Refusal> doubts) {
        if (source.constant() != null) {
            return Cells.normalise(
                    source.constant().size() == 1 ? source.constant().get(0) : source.constant());
        }
        if (source.template() == null) {
            return raw(row);
        }
        List<@Nullable Object> cells = new ArrayList<>();
        for (Locator locator : locators) {
            Object cell = splitsResult ? locator.read(row) : each(locator.read(row), this::split);
            cells.add(Cells.normalise(each(cell, item -> present(item, doubts))));
        }
        return source.template().fill(cells);
    }

    private @Nullable Object split(Object cell) {
        if (split == null || !(cell instanceof String text)) {
            return cell;
        }
        // One more part than allowed is enough for the limit to refuse it.
        String[] parts = split.split(text, Limit.LIST.maximum() + 1);
        return Cells.normalise(parts.length == 1 ? text : parts);
    }

    private @Nullable Object refine(Object item, Consumer<Refusal> doubts) {
        Object value = present(item, doubts);
        if (value != null && source.match() != null) {
            value = Cells.normalise(matched(source.match(), Cells.text(value)));
            value = value == null ? null : present(value, doubts);
        }
        return value == null || source.lookup() == null
                ? value
                : Cells.normalise(lookUp(source.lookup(), Cells.text(value)));
    }

    private @Nullable Object present(Object item, Consumer<Refusal> doubts) {
        if (watchesPlaceholders && item instanceof String text && text.length() <= LONGEST_PLACEHOLDER) {
            if (CellGuard.PLACEHOLDERS.contains(text)) {
                throw new Refusal(
                        "placeholder",
                        quote(text) + " stands for a missing value, and would be published as a real one",
                        NAME_IT);
            }
            if (DOUBTFUL.contains(text)) {
                doubts.accept(new Refusal(
                        "possible-placeholder",
                        quote(text) + " is taken as a real value",
                        "if it stands for a missing one, " + NAME_IT));
            }
        }
        return missing.isEmpty() || item instanceof Map || !isMissing(item) ? item : null;
    }

    /** A date cell is missing under the spelling that a text export gives it too. */
    private boolean isMissing(Object item) {
        return missing.contains(item.toString())
                || (item instanceof Typed typed && missing.contains(typed.text().replace('T', ' ')));
    }

    private static @Nullable String matched(Pattern pattern, String text) {
        Matcher found = find(pattern, text);
        if (found == null) {
            throw new Refusal(
                    "no-match",
                    quote(text) + " does not match " + quote(pattern.pattern()),
                    "correct the value, widen `match`, or name the value under `missing`");
        }
        return found.group(1);
    }

    static @Nullable Matcher find(Pattern pattern, String text) {
        try {
            Matcher matcher = pattern.matcher(text);
            return matcher.find() ? matcher : null;
        } catch (StackOverflowError e) {
            throw new Refusal(
                    "no-match",
                    quote(text) + " is too long for " + quote(pattern.pattern()),
                    "repeat a class such as [ab]* rather than a group such as (a|b)*");
        }
    }

    private static String lookUp(Map<String, String> table, String text) {
        String found = table.getOrDefault(text, table.get(Normalizer.normalize(text, Normalizer.Form.NFC)));
        if (found == null) {
            String add = "add it to `lookup`, with an empty replacement if it means nothing";
            throw new Refusal(
                    "not-in-lookup",
                    quote(text) + " is not in the lookup table",
                    table.size() > 1_000 ? add : Spelling.hint(text, table.keySet(), add));
        }
        return found;
    }

    /** Changes every value in a cell, and keeps the positions in its lists. */
    private static @Nullable Object each(@Nullable Object cell, Function<Object, @Nullable Object> change) {
        if (!(cell instanceof List<?> items)) {
            return cell == null ? null : change.apply(cell);
        }
        List<@Nullable Object> changed = new ArrayList<>(items.size());
        items.forEach(item -> changed.add(each(item, change)));
        return changed;
    }
}
