package io.crmpath.internal.read.encoding;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.crmpath.internal.base.problem.FileFailure;
import io.crmpath.internal.base.problem.Limit;
import io.crmpath.internal.base.problem.UnlocatedProblem;
import io.crmpath.internal.read.ReadContext;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import java.io.SequenceInputStream;
import java.nio.CharBuffer;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The text of a file, with line numbers. It buffers the text from a chosen line onwards, so that a reader can peek at
 * the start of the file, or rewind to a row that its parser rejected.
 */
public final class DecodedText extends Reader {
    private final Decoder decoder;
    private final ReadContext context;
    private final int block;
    private char[] window;
    private int start;
    private int position;
    private int end;
    private long startLine = 1;
    private long neededLine = 1;
    private boolean keepsLines = true;

    public DecodedText(Decoder decoder, ReadContext context) {
        this.decoder = decoder;
        this.block = decoder.lengthHint();
        this.window = new char[4 * block];
        this.context = context;
    }

    /** Returns the beginning of the text without consuming it. */
    public String sample() throws IOException {
        boolean more = true;
        while (more && end < block) {
            more = fill();
        }
        return new String(window, 0, end);
    }

    /** Allows the text before this line to be discarded. */
    public void keepFromLine(long line) {
        neededLine = line;
    }

    /** Allows all text to be discarded as soon as it is read. */
    public void keepNothing() {
        keepsLines = false;
    }

    /** Rewinds to the start of a line that is still buffered. */
    public void rewindTo(long line) {
        dropLines(line, position);
        position = start;
    }

    /** Whether a {@link ChunkCutter} may be able to take over. */
    boolean hasMuchUtf8() {
        return decoder.hasMuchUtf8();
    }

    /** The input as UTF-8 from the start of a line that is buffered. Null if it is short, or in another encoding. */
    @Nullable
    InputStream suspendAt(long line) {
        if (!decoder.hasMuchUtf8()) {
            return null;
        }
        dropLines(line, end);
        return startLine != line
                ? null
                : new SequenceInputStream(
                        new ByteArrayInputStream(new String(window, start, end - start).getBytes(UTF_8)),
                        decoder.suspend());
    }

    /** Goes on after {@link #suspendAt}, with bytes that start at the given line. */
    void resume(InputStream rest, long line, boolean skippedNonAscii) {
        decoder.resume(rest, skippedNonAscii);
        start = 0;
        position = 0;
        end = 0;
        startLine = line;
        neededLine = line;
    }

    /** The next line without its terminator, or null at the end of the text. */
    @Nullable
    public String readLine() throws IOException {
        int length = 0;
        while ((position + length < end || fill())
                && window[position + length] != '\n'
                && window[position + length] != '\r') {
            Limit.RECORD.check(++length);
        }
        if (position == end) {
            return null;
        }
        String line = new String(window, position, length);
        position += length;
        if (position < end && window[position++] == '\r' && (position < end || fill()) && window[position] == '\n') {
            position++;
        }
        return line;
    }

    @Override
    public int read(char[] buffer, int offset, int length) throws IOException {
        if (position == end && !fill()) {
            return -1;
        }
        int count = Math.min(length, end - position);
        System.arraycopy(window, position, buffer, offset, count);
        position += count;
        return count;
    }

    private boolean fill() throws IOException {
        if (window.length - end < block) {
            makeRoom();
        }
        CharBuffer free = CharBuffer.wrap(window, end, block);
        try {
            boolean more = decoder.read(
                    free, warning -> context.listener().accept(warning.asWarningAt(context.at(lineAtEnd()))));
            end = free.position();
            return more;
        } catch (UnlocatedProblem problem) {
            throw problem.fatalAt(context.at(lineAtEnd()));
        }
    }

    private void makeRoom() {
        dropLines(keepsLines ? neededLine : Long.MAX_VALUE, position);
        if (!keepsLines && position > start + 1) {
            start = position - 1;
        }
        int kept = end - start;
        char[] target = kept + 2 * block > window.length ? new char[kept + kept / 2 + 2 * block] : window;
        System.arraycopy(window, start, target, 0, kept);
        window = target;
        position -= start;
        end = kept;
        start = 0;
    }

    /** Advances the start of the buffer to a line, but not beyond the limit. */
    private void dropLines(long line, int limit) {
        for (int i = start; i < limit && startLine < line; i++) {
            if (window[i] <= '\r' && endsLine(i)) {
                startLine++;
                start = i + 1;
            }
        }
    }

    private boolean endsLine(int i) {
        return window[i] == '\n' || (window[i] == '\r' && i + 1 < end && window[i + 1] != '\n');
    }

    private long lineAtEnd() {
        return startLine + IntStream.range(start, end).filter(this::endsLine).count();
    }

    @Override
    public void close() {
        try {
            decoder.close();
        } catch (IOException e) {
            throw FileFailure.reading(context.name(), e);
        }
    }
}
