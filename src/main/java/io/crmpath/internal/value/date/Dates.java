package io.crmpath.internal.value.date;

import static io.crmpath.internal.base.text.MessageText.quote;
import static java.util.stream.Collectors.joining;

import io.crmpath.diagnostic.Code;
import io.crmpath.internal.base.BoundedCache;
import io.crmpath.internal.base.option.Options;
import io.crmpath.internal.base.problem.UnlocatedProblem;
import io.crmpath.internal.value.cell.Cell;
import io.crmpath.internal.value.cell.Cells;
import io.crmpath.internal.value.cell.ObjectCell;
import io.crmpath.internal.value.cell.TypedCell;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Reads a date expression as an interval. docs/dates.md lists every form with its bounds. */
public final class Dates {
    private static final int MAX_LENGTH = 120;

    /** Parsing with the grammar is slow, and a catalogue has few distinct dates. */
    private static final BoundedCache<CacheKey, ParseResult> CACHE = new BoundedCache<>();

    private record CacheKey(String text, List<List<?>> options) {}

    /** The result of parsing a text: an interval or an error, or neither if the text is not a date. */
    private record ParseResult(
            @Nullable Interval interval, @Nullable UnlocatedProblem error, List<UnlocatedProblem> warnings) {}

    private Dates() {}

    /**
     * Reads a date or a range.
     *
     * @param warnings receives a warning if the reading may not be the intended one
     * @throws UnlocatedProblem if the value is not a date, is impossible, or is ambiguous
     */
    public static Interval read(Cell cell, Options options, Consumer<UnlocatedProblem> warnings) {
        String text = Cells.text(cell);
        boolean iso = cell instanceof TypedCell typed && typed.kind() == TypedCell.Kind.DATE;
        Interval found;
        try {
            found = text.length() > MAX_LENGTH
                    ? null
                    : parse(
                            text,
                            iso ? options.without(DateOptions.DATES).without(DateOptions.YEARS) : options,
                            warnings);
        } catch (UnlocatedProblem problem) {
            throw problem.about(text);
        }
        if (found == null) {
            throw new UnlocatedProblem(Code.BAD_DATE, quote(text) + " is not a date", hint(options));
        }

        return found;
    }

    /**
     * As {@link #read}, for a whole time-span. Under {@code unreadableDates: keep}, an unreadable date gives an
     * interval without bounds.
     */
    public static Interval readSpan(Cell cell, Options options, Consumer<UnlocatedProblem> warnings) {
        try {
            return read(cell, options, warnings);
        } catch (UnlocatedProblem problem) {
            if (cell instanceof ObjectCell
                    || !options.get(DateOptions.KEEPS_UNREADABLE).orElse(false)) {
                throw problem;
            }
            warnings.accept(UnlocatedProblem.warning(
                    Code.UNREADABLE_DATE,
                    problem.problem() + ", so it is kept as a label without bounds",
                    problem.hint()));
            return new Interval(null, null);
        }
    }

    private static @Nullable Interval parse(String text, Options options, Consumer<UnlocatedProblem> warnings) {
        Interval common =
                options.all(DateOptions.DATES).isEmpty() ? CommonDates.read(text, DateOptions.calendar(options)) : null;
        if (common != null) {
            return common;
        }
        CacheKey key = new CacheKey(text, DateOptions.ALL.valuesIn(options));
        ParseResult result = CACHE.get(key);
        if (result == null) {
            result = parseUncached(text, options);
            CACHE.put(key, result);
        }
        result.warnings.forEach(warnings);
        if (result.error != null) {
            throw result.error;
        }
        return result.interval;
    }

    private static ParseResult parseUncached(String text, Options options) {
        List<UnlocatedProblem> warnings = new ArrayList<>();
        try {
            return new ParseResult(parseWithGrammar(text, options, warnings::add), null, warnings);
        } catch (UnlocatedProblem error) {
            return new ParseResult(
                    null, UnlocatedProblem.warning(error.code(), error.problem(), error.hint()), warnings);
        }
    }

    private static @Nullable Interval parseWithGrammar(
            String text, Options options, Consumer<UnlocatedProblem> warnings) {
        List<DatePattern> patterns = options.all(DateOptions.DATES);
        // A pattern's month names have their accents, which the grammar's tokens have lost.
        List<List<DateParts>> parses = patterns.stream().anyMatch(pattern -> pattern.matches(text))
                ? List.of(List.of(DateParts.declared(text)))
                : DateGrammar.parses(text, patterns);
        Readings readings = new Readings();
        parses.forEach(dates -> readings.attempt(() -> readings(dates, options)));
        Set<String> reported = new HashSet<>();
        return readings.choose(options.get(DateOptions.DATE_STYLE), warning -> {
            if (reported.add(warning.problem())) {
                warnings.accept(warning.about(text));
            }
        });
    }

    private static List<Reading> readings(List<DateParts> dates, Options options) {
        if (dates.size() == 1) {
            return SingleDate.read(dates.get(0), options).stream().toList();
        }
        return dates.get(1).text(Part.SEPARATOR).equals(DateSet.SEPARATOR)
                ? DateSet.read(dates, options)
                : DateRange.read(dates.get(0), dates.get(1), options);
    }

    private static String hint(Options options) {
        return options.all(DateOptions.DATES).isEmpty()
                ? "write it as in 1919-04-01, 1919/1933, c. 1920, 19th century or 500 BC; in a mapping, `dates` declares"
                        + " another form, `match` strips other words, `missing` names values that mean no date, and `unreadableDates: keep` keeps the words"
                : "the mapping says that its form is "
                        + options.all(DateOptions.DATES).stream()
                                .map(Object::toString)
                                .collect(joining(" or "));
    }
}
