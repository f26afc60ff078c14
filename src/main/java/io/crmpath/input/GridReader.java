package io.crmpath.input;

import static io.crmpath.diagnostic.Words.quote;
import static java.util.stream.Collectors.joining;

import io.crmpath.diagnostic.Diagnostic;
import io.crmpath.diagnostic.Limit;
import io.crmpath.diagnostic.Refusal;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleSupplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Reads a table: finds its header, and passes over titles, empty rows and repeats of the header. */
final class GridReader implements RowReader {
    private static final Pattern TOTAL = Pattern.compile("(?i)(grand |sub)?(total[es]?|sum|summe|gesamt(ergebnis)?):?");

    private final Grid grid;
    private final DoubleSupplier progress;
    private final Reading reading;
    private final Deque<Grid.Line> ahead = new ArrayDeque<>();
    private final Matcher total = TOTAL.matcher("");
    private final Header header;

    GridReader(Grid grid, DoubleSupplier progress, Reading reading) {
        this.grid = grid;
        this.progress = progress;
        this.reading = reading;
        try {
            this.header = findHeader();
        } catch (RuntimeException e) {
            grid.close();
            throw e;
        }
    }

    private Header findHeader() {
        long size = 0;
        for (Grid.Line line = nextFilled(); line != null; line = nextFilled()) {
            ahead.add(line);
            size += line.texts().stream().mapToLong(String::length).sum();
            if (ahead.size() == HeaderChoice.LINES || size > Limit.CELL.maximum()) {
                break;
            }
        }
        if (ahead.isEmpty()) {
            throw reading.fatal("empty-input", 0, "the table is empty", "give a header row and the records beneath it");
        }
        for (int titles = HeaderChoice.of(List.copyOf(ahead), reading).index(); titles > 0; titles--) {
            Grid.Line title = ahead.remove();
            passOver(
                    "title-row",
                    title,
                    "stands above the header",
                    "if it is the header, set `input: {skip: " + (title.number() - 1)
                            + "}` in the mapping or pass --skip");
        }
        Grid.Line line = ahead.remove();
        if (line.fault() != null) {
            throw line.fault().fatalAt(reading.at(line.number()));
        }
        return new Header(line.texts(), Header.Kind.SHEET, line.number(), grid.separator());
    }

    @Override
    public Optional<Header> header() {
        return Optional.of(header);
    }

    @Override
    public @Nullable Row next() {
        while (true) {
            Grid.Line line = ahead.isEmpty() ? nextFilled() : ahead.remove();
            if (line == null) {
                return null;
            }
            if (!line.text(0).equals(header.names().get(0)) || !line.texts().equals(header.names())) {
                Refusal fault = line.fault() == null ? checkShape(line) : line.fault();
                return new Row(
                        header,
                        line.cells().toArray(),
                        line.number(),
                        fault == null ? null : fault.at(reading.at(line.number())));
            }
            passOver("repeated-header", line, "repeats the header", "nothing is needed if several tables were joined");
        }
    }

    private @Nullable Refusal checkShape(Grid.Line line) {
        int width = header.names().size();
        for (int i = width; i < line.cells().size(); i++) {
            if (!line.text(i).isEmpty()) {
                return new Refusal(
                        "extra-cells",
                        quote(line.text(i)) + " is in cell " + (i + 1) + ", but the header has only " + width,
                        grid.isRectangular()
                                ? "put quotes around a value that holds the separator, or give the column a header"
                                : "give the column a header");
            }
        }
        if (total.reset(line.text(0)).matches()) {
            warn(
                    "possible-total",
                    line,
                    quote(line.text(0)) + " is read as a record",
                    "if this row only sums up the others, remove it or leave it out with a `filter`");
        }
        if (!grid.isRectangular()
                || line.cells().size() >= width
                || header.names().subList(line.cells().size(), width).stream().allMatch(String::isEmpty)) {
            return null;
        }
        String hint = "check that it is not cut off, a note, or broken by a line end outside quotes";
        if (line.cells().size() == 1) {
            return new Refusal(
                    "short-row",
                    quote(line.text(0)) + " stands alone on its line, where there should be " + width + " cells",
                    hint);
        }
        warn(
                "short-row",
                line,
                "the row has " + line.cells().size() + " of " + width + " cells; the last ones are taken as empty",
                hint);
        return null;
    }

    private void warn(String code, Grid.Line line, String message, String hint) {
        reading.listener().accept(Diagnostic.warning(code, reading.at(line.number()), message, hint));
    }

    private Grid.@Nullable Line nextFilled() {
        Grid.Line line = grid.next();
        while (line != null && line.isEmpty()) {
            line = grid.next();
        }
        return line;
    }

    private void passOver(String code, Grid.Line line, String reason, String hint) {
        String text = line.texts().stream().filter(cell -> !cell.isEmpty()).collect(joining(", "));
        reading.listener()
                .accept(Diagnostic.notice(
                        code,
                        reading.at(line.number()),
                        quote(text) + " " + reason + " and is not read as a record",
                        hint));
    }

    @Override
    public double progress() {
        return progress.getAsDouble();
    }

    @Override
    public void close() {
        grid.close();
    }
}
