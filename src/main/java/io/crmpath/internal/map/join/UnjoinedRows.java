package io.crmpath.internal.map.join;

import static io.crmpath.internal.base.text.Words.quote;
import static java.util.stream.Collectors.joining;

import io.crmpath.diagnostic.Code;
import io.crmpath.diagnostic.Diagnostic;
import io.crmpath.diagnostic.Position;
import io.crmpath.internal.base.text.Words;
import java.util.List;
import java.util.Locale;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Supplier;

/** Counts the rows of a join that found no record, and remembers the first of them. */
final class UnjoinedRows {
    private static final int EXAMPLES = 3;

    private record Example(Position position, String key) {}

    private final NavigableMap<Long, Supplier<Example>> first = new TreeMap<>();
    private long count;

    /** @param number the row's place among all */
    void add(long number, Supplier<Position> position, Supplier<String> key) {
        count++;
        first.put(number, () -> new Example(position.get(), key.get()));
        if (first.size() > EXAMPLES) {
            first.pollLastEntry();
        }
    }

    /** @param hint what to do about it */
    Optional<Diagnostic> warning(String join, long total, String hint) {
        if (count == 0) {
            return Optional.empty();
        }
        List<Example> examples = first.values().stream().map(Supplier::get).toList();
        Position place = examples.get(0).position();
        String rows = examples.stream()
                .map(example -> (example.position().file().equals(place.file())
                                ? ""
                                : example.position().file() + ":")
                        + example.position().line() + " (" + example.key() + ")")
                .collect(joining(", "));
        return Optional.of(Diagnostic.warning(
                Code.UNJOINED_ROWS,
                place,
                String.format(
                        Locale.ROOT,
                        "%,d of %s of the join %s %s no record: %s %s%s",
                        count,
                        Words.count(total, "row"),
                        quote(join),
                        count == 1 ? "joins" : "join",
                        count == 1 ? "row" : "rows",
                        rows,
                        count > EXAMPLES ? ", …" : ""),
                hint));
    }
}
