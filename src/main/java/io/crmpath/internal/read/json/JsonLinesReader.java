package io.crmpath.internal.read.json;

import static io.crmpath.internal.base.text.MessageText.quote;
import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.core.JsonParser;
import io.crmpath.diagnostic.Code;
import io.crmpath.diagnostic.Diagnostic;
import io.crmpath.internal.base.io.FileNames;
import io.crmpath.internal.base.problem.FileFailure;
import io.crmpath.internal.base.problem.UnlocatedProblem;
import io.crmpath.internal.read.Chunk;
import io.crmpath.internal.read.Pointer;
import io.crmpath.internal.read.ReadContext;
import io.crmpath.internal.read.ReadOptions;
import io.crmpath.internal.read.Row;
import io.crmpath.internal.read.RowReader;
import io.crmpath.internal.read.encoding.ChunkCutter;
import io.crmpath.internal.read.encoding.ChunkSource;
import io.crmpath.internal.read.encoding.DecodedText;
import io.crmpath.internal.read.spill.CellQueue;
import io.crmpath.internal.value.cell.Cell;
import io.crmpath.internal.value.cell.Cells;
import io.crmpath.internal.value.cell.ListCell;
import java.io.IOException;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.function.DoubleSupplier;
import org.jspecify.annotations.Nullable;

/** Reads a JSON value from each line, so that a malformed line rejects only its own records. */
public final class JsonLinesReader implements RowReader {
    private final DecodedText text;
    private final DoubleSupplier progress;
    private final ReadContext context;
    private final @Nullable Pointer records;
    private final Deque<Row> found = new ArrayDeque<>();
    private final CellQueue buffered = new CellQueue();
    private final ChunkSource chunks;
    private long number;
    private Mode mode;

    /** Whether the pointer matched in the line just parsed. */
    private boolean selected;

    private String firstMissHint = "";

    private enum Mode {
        LINES,
        POINTER,
        /**
         * The pointer has not matched in any line so far. If it never does, each line is a record, as in a rejects file
         * that is read with the original input's mapping.
         */
        UNDECIDED
    }

    private record Line(long number, String text) {}

    public JsonLinesReader(DecodedText text, DoubleSupplier progress, ReadContext context) {
        this.text = text;
        this.chunks = new ChunkSource(text, context.name());
        this.progress = progress;
        this.context = context;
        this.records = RecordFinder.pointer(context).orElse(null);
        this.mode = records == null ? Mode.LINES : Mode.UNDECIDED;
    }

    /** Whether a file that starts like this has a record on each line. */
    public static boolean isJsonLines(String sample, ReadContext context) {
        List<String> lines = sample.lines()
                .map(String::strip)
                .filter(line -> !line.isEmpty())
                .limit(2)
                .toList();
        if (FileNames.isJsonLines(context.fileName())) {
            return lines.isEmpty() || !(lines.get(0).equals("{") || lines.get(0).startsWith("["));
        }
        return !context.options().has(ReadOptions.RECORDS)
                && lines.size() == 2
                && lines.get(0).startsWith("{")
                && lines.get(0).endsWith("}")
                && lines.get(1).startsWith("{");
    }

    @Override
    public @Nullable Row next() {
        try {
            while (found.isEmpty()) {
                Line line = mode != Mode.UNDECIDED && !buffered.isEmpty() ? nextBuffered() : readLine();
                if (line == null && (mode != Mode.UNDECIDED || buffered.isEmpty())) {
                    return null;
                }
                if (line == null) {
                    takeLinesAsRecords();
                } else {
                    read(line);
                }
            }
            return found.remove();
        } catch (UnlocatedProblem limit) {
            throw limit.fatalAt(context.at(number));
        } catch (IOException e) {
            throw FileFailure.reading(context.name(), e);
        }
    }

    @Override
    public @Nullable Chunk cut() {
        if (records != null || !found.isEmpty()) {
            return null;
        }
        ChunkCutter.Text chunk = chunks.next(ChunkCutter.NO_QUOTING, () -> number + 1, lines -> number = lines);
        return chunk == null ? null : listener -> new JsonLinesChunk(chunk, context);
    }

    private @Nullable Line readLine() throws IOException {
        while (true) {
            text.keepFromLine(++number);
            String line = text.readLine();
            // Concatenated files may have a byte-order mark on any line.
            if (line == null || !Cells.trim(line).isEmpty()) {
                return line == null ? null : new Line(number, Cells.trim(line));
            }
        }
    }

    private Line nextBuffered() {
        List<@Nullable Cell> line = ListCell.itemsOf(buffered.remove());
        return new Line(Long.parseLong(String.valueOf(line.get(0))), String.valueOf(line.get(1)));
    }

    private void read(Line line) {
        List<Row> rows = parse(line);
        if (mode != Mode.UNDECIDED) {
            found.addAll(rows);
            return;
        }
        buffered.add(ListCell.ofTexts(List.of(Long.toString(line.number()), line.text())));
        if (selected && rows.stream().allMatch(row -> row.error() == null)) {
            mode = Mode.POINTER;
        }
    }

    private void takeLinesAsRecords() {
        mode = Mode.LINES;
        context.listener()
                .accept(Diagnostic.warning(
                        Code.NO_RECORDS,
                        context.at(0),
                        quote(String.valueOf(records)) + " selects nothing, so each line is read as a record",
                        "nothing is needed for a file of rejects; otherwise correct `records`" + firstMissHint));
    }

    private List<Row> parse(Line line) {
        selected = false;
        return mode == Mode.LINES
                ? List.of(JsonLine.record(line.text(), line.number(), context))
                : JsonLine.parse(
                        line.text(), line.number(), context, parser -> parseWithPointer(parser, line.number()));
    }

    private List<Row> parseWithPointer(JsonParser parser, long line) throws IOException {
        try (RecordFinder finder = new RecordFinder(parser, requireNonNull(records), context, line - 1)) {
            List<Row> rows = new ArrayList<>();
            for (Row row = finder.next(); row != null; row = finder.next()) {
                rows.add(row);
            }
            selected = finder.hasSelected();
            if (!selected && firstMissHint.isEmpty()) {
                firstMissHint =
                        ": " + finder.nothingSelected().diagnostics().get(0).hint();
            }
            return rows;
        }
    }

    @Override
    public double progress() {
        return progress.getAsDouble();
    }

    @Override
    public void close() {
        buffered.close();
        text.close();
    }
}
