package io.crmpath.internal.read.json;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.crmpath.internal.read.ReadContext;
import io.crmpath.internal.read.Row;
import io.crmpath.internal.read.RowReader;
import io.crmpath.internal.read.encoding.ChunkCutter;
import io.crmpath.internal.value.cell.Cells;
import org.jspecify.annotations.Nullable;

/** Reads the records of a chunk of JSON Lines. */
final class JsonLinesChunk implements RowReader {
    private final byte[] bytes;
    private final ReadContext context;
    private int at;
    private long line;

    JsonLinesChunk(ChunkCutter.Text chunk, ReadContext context) {
        this.bytes = chunk.bytes();
        this.line = chunk.firstLine();
        this.context = context;
    }

    @Override
    public @Nullable Row next() {
        while (at < bytes.length) {
            int end = at;
            while (bytes[end] != '\n' && bytes[end] != '\r') {
                end++;
            }
            String text = Cells.trim(new String(bytes, at, end - at, UTF_8));
            at = end + (bytes[end] == '\r' && end + 1 < bytes.length && bytes[end + 1] == '\n' ? 2 : 1);
            long number = line++;
            if (!text.isEmpty()) {
                return JsonLine.record(text, number, context);
            }
        }
        return null;
    }
}
