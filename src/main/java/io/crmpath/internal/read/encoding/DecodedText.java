package io.crmpath.internal.read.encoding;

import io.crmpath.internal.base.problem.FileFailure;
import io.crmpath.internal.base.problem.Limit;
import io.crmpath.internal.base.problem.UnlocatedProblem;
import io.crmpath.internal.read.ReadContext;
import java.io.IOException;
import java.io.Reader;
import java.nio.CharBuffer;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The text of a file, with its line numbers. It keeps what was read since a chosen line, so that a reader can look ahead
 * at the start, or go back to a row that its parser gave up on.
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
    private boolean keeps = true;

    public DecodedText(Decoder decoder, ReadContext context) {
        this.decoder = decoder;
        this.block = decoder.lengthHint();
        this.window = new char[4 * block];
        this.context = context;
    }

    /** The beginning of the text, which is then still to be read. */
    public String sample() throws IOException {
        boolean more = true;
        while (more && end < block) {
            more = fill();
        }
        return new String(window, 0, end);
    }

    /** Allows everything before this line to be forgotten. */
    public void needOnlyFrom(long line) {
        neededLine = line;
    }

    /** Allows everything to be forgotten as soon as it is read. */
    public void needNothing() {
        keeps = false;
    }

    /** Goes back to the start of a line that is still kept. */
    public void rewindTo(long line) {
        dropLines(line, position);
        position = start;
    }

    /** The next line without its end, or null at the end of the text. */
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
            boolean more =
                    decoder.read(free, doubt -> context.listener().accept(doubt.asWarningAt(context.at(lineAtEnd()))));
            end = free.position();
            return more;
        } catch (UnlocatedProblem problem) {
            throw problem.fatalAt(context.at(lineAtEnd()));
        }
    }

    private void makeRoom() {
        dropLines(keeps ? neededLine : Long.MAX_VALUE, position);
        if (!keeps && position > start + 1) {
            start = position - 1;
        }
        int kept = end - start;
        char[] room = kept + 2 * block > window.length ? new char[kept + kept / 2 + 2 * block] : window;
        System.arraycopy(window, start, room, 0, kept);
        window = room;
        position -= start;
        end = kept;
        start = 0;
    }

    /** Moves the start on to a line, but not beyond the limit. */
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
