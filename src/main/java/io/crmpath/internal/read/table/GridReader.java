package io.crmpath.internal.read.table;

import static io.crmpath.internal.base.text.MessageText.quote;
import static java.util.stream.Collectors.joining;

import io.crmpath.diagnostic.Code;
import io.crmpath.diagnostic.Diagnostic;
import io.crmpath.internal.base.problem.Limit;
import io.crmpath.internal.base.problem.Remedy;
import io.crmpath.internal.base.problem.UnlocatedProblem;
import io.crmpath.internal.read.Chunk;
import io.crmpath.internal.read.Header;
import io.crmpath.internal.read.ReadContext;
import io.crmpath.internal.read.Row;
import io.crmpath.internal.read.RowReader;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleSupplier;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Reads a table: finds its header, and skips titles, empty rows and repeated headers. */
public final class GridReader implements RowReader {
    private static final Pattern TOTAL =
            Pattern.compile("(?i)(grand |sub)?(total[es]?|sum|summe|gesamt(ergebnis)?):?( +\\d.*)?");

    private final Grid grid;
    private final DoubleSupplier progress;
    private final ReadContext context;
    private final Deque<Grid.Line> lookahead = new ArrayDeque<>();
    private final Matcher total = TOTAL.matcher("");
    private final Header header;

    public GridReader(Grid grid, DoubleSupplier progress, ReadContext context) {
        this.grid = grid;
        this.progress = progress;
        this.context = context;
        try {
            this.header = findHeader();
        } catch (RuntimeException e) {
            grid.close();
            throw e;
        }
    }

    /** A reader for a chunk of the table with this header. */
    private GridReader(Grid grid, Header header, ReadContext context) {
        this.grid = grid;
        this.progress = () -> 0;
        this.context = context;
        this.header = header;
    }

    @Override
    public @Nullable Chunk cut() {
        Function<ReadContext, Grid> lines = lookahead.isEmpty() ? grid.cut() : null;
        return lines == null
                ? null
                : listener -> {
                    ReadContext own = context.withListener(listener);
                    return new GridReader(lines.apply(own), header, own);
                };
    }

    private Header findHeader() {
        long size = 0;
        for (Grid.Line line = nextNonEmpty(); line != null; line = nextNonEmpty()) {
            lookahead.add(line);
            size += line.texts().stream().mapToLong(String::length).sum();
            if (lookahead.size() == HeaderChoice.LINES || size > Limit.CELL.maximum()) {
                break;
            }
        }
        if (lookahead.isEmpty()) {
            throw context.fatal(
                    Code.EMPTY_INPUT, 0, "the table is empty", "give a header row and the records beneath it");
        }
        for (int titles = HeaderChoice.of(List.copyOf(lookahead), context).index(); titles > 0; titles--) {
            Grid.Line title = lookahead.remove();
            reportSkipped(
                    Code.TITLE_ROW,
                    title,
                    "stands above the header",
                    "if it is the header, set `input: {skip: " + (title.number() - 1) + "}` in the mapping or "
                            + Remedy.SKIP);
        }
        Grid.Line line = lookahead.remove();
        if (line.error() != null) {
            throw line.error().fatalAt(context.at(line.number()));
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
            Grid.Line line = lookahead.isEmpty() ? nextNonEmpty() : lookahead.remove();
            if (line == null) {
                return null;
            }
            if (!line.text(0).equals(header.names().get(0)) || !line.texts().equals(header.names())) {
                UnlocatedProblem error = line.error() == null ? checkShape(line) : line.error();
                return new Row(
                        header,
                        line.cells(),
                        line.number(),
                        error == null ? null : error.at(context.at(line.number())));
            }
            reportSkipped(
                    Code.REPEATED_HEADER,
                    line,
                    "repeats the header",
                    "nothing is needed if several tables were concatenated");
        }
    }

    private @Nullable UnlocatedProblem checkShape(Grid.Line line) {
        int width = header.names().size();
        for (int i = width; i < line.cells().size(); i++) {
            if (!line.text(i).isEmpty()) {
                return new UnlocatedProblem(
                        Code.EXTRA_CELLS,
                        quote(line.text(i)) + " is in cell " + (i + 1) + ", but the header has only " + width,
                        grid.isRectangular()
                                ? "put quotes around a value that holds the separator, or give the column a header"
                                : "give the column a header");
            }
        }
        if (startsWithWord(line.text(0)) && total.reset(line.text(0)).matches()) {
            warn(
                    Code.POSSIBLE_TOTAL,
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
            return new UnlocatedProblem(
                    Code.SHORT_ROW,
                    quote(line.text(0)) + " stands alone on its line, where there should be " + width + " cells",
                    hint);
        }
        warn(
                Code.SHORT_ROW,
                line,
                "the row has " + line.cells().size() + " of " + width + " cells; the last ones are taken as empty",
                hint);
        return null;
    }

    /** Spares most ids the pattern. */
    private static boolean startsWithWord(String text) {
        return text.length() > 2 && Character.isLetter(text.charAt(2));
    }

    private void warn(Code code, Grid.Line line, String message, String hint) {
        context.listener().accept(Diagnostic.warning(code, context.at(line.number()), message, hint));
    }

    private Grid.@Nullable Line nextNonEmpty() {
        Grid.Line line = grid.next();
        while (line != null && line.isEmpty()) {
            line = grid.next();
        }
        return line;
    }

    private void reportSkipped(Code code, Grid.Line line, String reason, String hint) {
        String text = line.texts().stream().filter(cell -> !cell.isEmpty()).collect(joining(", "));
        context.listener()
                .accept(Diagnostic.notice(
                        code,
                        context.at(line.number()),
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
