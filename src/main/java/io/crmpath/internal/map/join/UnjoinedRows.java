package io.crmpath.internal.map.join;

import static io.crmpath.internal.base.text.MessageText.quote;
import static java.util.stream.Collectors.joining;

import io.crmpath.diagnostic.Code;
import io.crmpath.diagnostic.Diagnostic;
import io.crmpath.diagnostic.Position;
import io.crmpath.internal.base.text.MessageText;
import java.util.List;
import java.util.Locale;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Supplier;

/** Counts the rows of a join that matched no record, and keeps the first few as examples. */
final class UnjoinedRows {
    private static final int MAX_EXAMPLES = 3;

    private record Example(Position position, String key) {}

    private final NavigableMap<Long, Supplier<Example>> first = new TreeMap<>();
    private long count;

    /** @param number the row's sequence number across the join's inputs */
    void add(long number, Supplier<Position> position, Supplier<String> key) {
        count++;
        first.put(number, () -> new Example(position.get(), key.get()));
        if (first.size() > MAX_EXAMPLES) {
            first.pollLastEntry();
        }
    }

    /** The warning about these rows; empty if there are none. */
    Optional<Diagnostic> warning(String join, long total, String hint) {
        if (count == 0) {
            return Optional.empty();
        }
        List<Example> examples = first.values().stream().map(Supplier::get).toList();
        Position firstPosition = examples.get(0).position();
        String rows = examples.stream()
                .map(example -> (example.position().file().equals(firstPosition.file())
                                ? ""
                                : example.position().file() + ":")
                        + example.position().line() + " (" + example.key() + ")")
                .collect(joining(", "));
        return Optional.of(Diagnostic.warning(
                Code.UNJOINED_ROWS,
                firstPosition,
                String.format(
                        Locale.ROOT,
                        "%,d of %s of the join %s %s no record: %s %s%s",
                        count,
                        MessageText.count(total, "row"),
                        quote(join),
                        count == 1 ? "joins" : "join",
                        count == 1 ? "row" : "rows",
                        rows,
                        count > MAX_EXAMPLES ? ", …" : ""),
                hint));
    }
}
