package io.crmpath.internal.read.csv;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.crmpath.internal.base.problem.Limit;
import io.crmpath.internal.read.encoding.ChunkCutter;
import io.crmpath.internal.read.table.Grid;
import io.crmpath.internal.value.cell.Cell;
import io.crmpath.internal.value.cell.TextCell;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Splits the records of a chunk. {@link ChunkCutter} has made sure that they keep the rules of CSV, so nothing can fail. */
final class CsvChunk implements Grid {
    private final byte[] bytes;
    private final boolean quoted;
    private final CsvChecks checks;
    private final byte delimiter;
    private int at;
    private long line;
    private boolean hasLineFeed;

    CsvChunk(ChunkCutter.Text chunk, boolean quoted, CsvChecks checks) {
        this.bytes = chunk.bytes();
        this.line = chunk.firstLine();
        this.quoted = quoted;
        this.checks = checks;
        this.delimiter = (byte) checks.separator();
    }

    @Override
    public @Nullable Line next() {
        if (at == bytes.length) {
            return null;
        }
        long number = line;
        List<@Nullable Cell> cells = new ArrayList<>(checks.width());
        int multilineCell = -1;
        do {
            hasLineFeed = false;
            String text = quoted && bytes[at] == '"' ? quotedCell() : plainCell();
            multilineCell = hasLineFeed ? cells.size() : multilineCell;
            cells.add(text.isEmpty() ? TextCell.EMPTY : new TextCell(text));
        } while (bytes[at++] == delimiter);
        at += bytes[at - 1] == '\r' && at < bytes.length && bytes[at] == '\n' ? 1 : 0;
        line++;
        Line split = new Line(cells, number, cells.size() > Limit.COLUMNS.maximum() ? Limit.COLUMNS.exceeded() : null);
        checks.warnOfSwallowedRows(split, multilineCell);
        return checks.unescapeFormulas(split);
    }

    private String plainCell() {
        int start = at;
        int end = at;
        while (bytes[end] != delimiter && bytes[end] != '\n' && bytes[end] != '\r') {
            end++;
        }
        at = end;
        return text(start, end);
    }

    /** Removes the doubled quotes in place, since a chunk is read only once. */
    private String quotedCell() {
        int start = at + 1;
        int from = start;
        int to = start;
        for (byte b = bytes[from++]; b != '"' || bytes[from] == '"'; b = bytes[from++]) {
            if (b == '"') {
                from++;
            } else if (b == '\n' || (b == '\r' && bytes[from] != '\n')) {
                line++;
                hasLineFeed |= b == '\n';
            }
            bytes[to++] = b;
        }
        at = from;
        return text(start, to);
    }

    private String text(int from, int to) {
        return from == to ? "" : new String(bytes, from, to - from, UTF_8);
    }

    @Override
    public char separator() {
        return checks.separator();
    }

    @Override
    public boolean isRectangular() {
        return true;
    }

    @Override
    public void close() {}
}
