package io.crmpath.internal.read.xml;

import io.crmpath.internal.base.problem.Limit;
import java.io.IOException;
import java.io.Reader;

/**
 * The text as the parser gets it: without the empty lines that some programs write before the declaration, and with a
 * bound on what a single comment, name or DOCTYPE may take.
 */
final class CountedText extends Reader {
    private final Reader source;
    private long count;
    private long tokenStart;
    private int skippedLines;

    CountedText(Reader source) {
        this.source = source;
    }

    void startToken() {
        tokenStart = count;
    }

    long count() {
        return count;
    }

    int skippedLines() {
        return skippedLines;
    }

    @Override
    public int read(char[] buffer, int offset, int length) throws IOException {
        Limit.RECORD.check(count - tokenStart);
        int read = count == 0 ? first(buffer, offset) : source.read(buffer, offset, length);
        count += Math.max(0, read);
        return read;
    }

    private int first(char[] buffer, int offset) throws IOException {
        int read = source.read(buffer, offset, 1);
        while (read > 0 && (Character.isWhitespace(buffer[offset]) || buffer[offset] == '\uFEFF')) {
            skippedLines += buffer[offset] == '\n' ? 1 : 0;
            read = source.read(buffer, offset, 1);
        }
        return read;
    }

    /** The reader of records closes the source. */
    @Override
    public void close() {}
}
