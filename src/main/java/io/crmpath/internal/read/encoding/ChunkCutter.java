package io.crmpath.internal.read.encoding;

import static io.crmpath.internal.base.text.MessageText.quote;

import io.crmpath.internal.base.problem.Limit;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.SequenceInputStream;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Cuts UTF-8 into chunks of whole records without parsing them. A record ends at a line break outside quotes. At the
 * first thing that only the real reader can judge, such as a stray quote, a byte that is not UTF-8 or a very long
 * record, the cutter gives the rest of the input back to the {@link DecodedText}.
 */
public final class ChunkCutter {
    /** The delimiter of a text in which quotes mean nothing. */
    public static final int NO_QUOTING = -1;

    private static final int NEEDS_MORE = -1;
    private static final int CHUNK_BYTES = 1 << 16;
    private static final int CHUNK_RECORDS = 256;

    /** A chunk never reaches further than this, however much is buffered, so its end depends on the input alone. */
    private static final int REACH = 1 << 18;

    /** The most that a read waits for, so that the records of a slow pipe are not held back for long. */
    private static final int MIN_READ = 1 << 15;

    /** A scan looks this far beyond a byte, so the last bytes of an input are left to the reader. */
    private static final int LOOKAHEAD = 3;

    /** Whole records, each with its line break, that follow the rules of CSV if quotes count. */
    @SuppressWarnings("ArrayRecordComponent") // Chunks are handed on, and never compared.
    public record Text(byte[] bytes, long firstLine) {}

    private final DecodedText text;
    private final InputStream in;
    private final int delimiter;
    private final boolean[] isSpecial = new boolean[256];
    private final byte[] buffer = new byte[4 * REACH];
    private int start;
    private int end;
    private boolean ended;
    private long line;
    private boolean hasCutNonAscii;

    private ChunkCutter(DecodedText text, InputStream in, long line, int delimiter) {
        this.text = text;
        this.in = in;
        this.line = line;
        this.delimiter = delimiter;
        Arrays.fill(isSpecial, 0x80, 0x100, true);
        isSpecial['\n'] = true;
        isSpecial['\r'] = true;
        isSpecial['"'] = delimiter != NO_QUOTING;
    }

    /**
     * Takes over a text from the start of a line on. Null if the text is short or not in UTF-8.
     *
     * @param delimiter the ASCII character after which a quote opens a cell, or {@link #NO_QUOTING}
     */
    static @Nullable ChunkCutter takeOver(DecodedText text, long line, int delimiter) {
        InputStream rest = text.suspendAt(line);
        return rest == null ? null : new ChunkCutter(text, rest, line, delimiter);
    }

    /** The line at which the next chunk starts, or at which the text has been given back. */
    long line() {
        return line;
    }

    /** The next chunk, or null once the text has been given back. */
    @Nullable
    Text next() throws IOException {
        long firstLine = line;
        int cut = scan();
        while (cut == NEEDS_MORE) {
            fill();
            line = firstLine;
            cut = scan();
        }
        if (cut == start) {
            text.resume(
                    new SequenceInputStream(new ByteArrayInputStream(buffer, start, end - start), in),
                    line,
                    hasCutNonAscii);
            return null;
        }
        Text chunk = new Text(Arrays.copyOfRange(buffer, start, cut), firstLine);
        start = cut;
        return chunk;
    }

    private void fill() throws IOException {
        System.arraycopy(buffer, start, buffer, 0, end - start);
        end -= start;
        start = 0;
        for (int wanted = end + MIN_READ; !ended && end < wanted; ) {
            int count = in.read(buffer, end, buffer.length - end);
            ended = count < 0;
            end += Math.max(0, count);
        }
    }

    /** Finds the end of the last record of the next chunk, and advances {@link #line} to it; or {@link #NEEDS_MORE}. */
    private int scan() {
        int cut = start;
        int records = 0;
        int lineBreaks = 0;
        boolean inQuotes = false;
        boolean nonAscii = false;
        int limit = Math.min(end, start + REACH) - LOOKAHEAD;
        for (int i = nextSpecial(start, limit); i < limit; i = nextSpecial(i + 1, limit)) {
            byte b = buffer[i];
            byte next = buffer[i + 1];
            if (b < 0) {
                int length = characterLength(i);
                if (length == 0) {
                    return cut;
                }
                i += length - 1;
                nonAscii = true;
            } else if (b != '"') {
                i += b == '\r' && next == '\n' ? 1 : 0;
                lineBreaks++;
                if (!inQuotes) {
                    if (mayHaveTooManyCells(cut, i)) {
                        return cut;
                    }
                    cut = i + 1;
                    line += lineBreaks;
                    lineBreaks = 0;
                    hasCutNonAscii |= nonAscii;
                    if (++records == CHUNK_RECORDS || cut - start >= CHUNK_BYTES) {
                        return cut;
                    }
                }
            } else if (!inQuotes) {
                inQuotes = i == cut || buffer[i - 1] == delimiter;
                if (!inQuotes && mayFollowOnlyPadding(i, cut)) {
                    return cut;
                }
            } else if (next == '"') {
                i++;
            } else if (next == delimiter || next == '\n' || next == '\r') {
                inQuotes = false;
            } else {
                return cut;
            }
        }
        return ended || end - start >= REACH ? cut : NEEDS_MORE;
    }

    private boolean mayHaveTooManyCells(int from, int to) {
        long maximum = Limit.COLUMNS.maximum();
        return delimiter != NO_QUOTING
                && to - from >= maximum
                && IntStream.range(from, to).filter(i -> buffer[i] == delimiter).count() >= maximum;
    }

    private int nextSpecial(int from, int limit) {
        int i = from;
        while (i < limit && !isSpecial[buffer[i] & 0xFF]) {
            i++;
        }
        return i;
    }

    /** Whether a quote may stand at the start of its cell, after white space. A quote later in a cell is plain text. */
    private boolean mayFollowOnlyPadding(int quote, int recordStart) {
        int i = quote;
        while (i > recordStart && buffer[i - 1] != delimiter && buffer[i - 1] <= ' ') {
            i--;
        }
        return buffer[i] == ' ' && (i == recordStart || buffer[i - 1] == delimiter);
    }

    /** The length of the well-formed multi-byte character at an index, as in table 3-7 of Unicode; or else 0. */
    private int characterLength(int index) {
        int first = buffer[index] & 0xFF;
        int second = buffer[index + 1] & 0xFF;
        int length = first < 0xC2 || first > 0xF4 ? 0 : first < 0xE0 ? 2 : first < 0xF0 ? 3 : 4;
        int lowest = first == 0xE0 ? 0xA0 : first == 0xF0 ? 0x90 : 0x80;
        int highest = first == 0xED ? 0x9F : first == 0xF4 ? 0x8F : 0xBF;
        boolean valid = second >= lowest && second <= highest;
        for (int i = 2; i < length; i++) {
            valid &= (buffer[index + i] & 0xC0) == 0x80;
        }
        return valid ? length : 0;
    }
}
