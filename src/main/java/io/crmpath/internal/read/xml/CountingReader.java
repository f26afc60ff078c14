package io.crmpath.internal.read.xml;

import io.crmpath.internal.base.problem.Limit;
import java.io.IOException;
import java.io.Reader;

/**
 * The reader that feeds the XML parser. It skips the blank lines that some programs write before the declaration, and
 * limits the length of a single comment, name or DOCTYPE.
 */
final class CountingReader extends Reader {
    private final Reader in;
    private long count;
    private long tokenStart;
    private int skippedLines;

    CountingReader(Reader in) {
        this.in = in;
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
        int read = count == 0 ? first(buffer, offset) : in.read(buffer, offset, length);
        count += Math.max(0, read);
        return read;
    }

    private int first(char[] buffer, int offset) throws IOException {
        int read = in.read(buffer, offset, 1);
        while (read > 0 && (Character.isWhitespace(buffer[offset]) || buffer[offset] == '\uFEFF')) {
            skippedLines += buffer[offset] == '\n' ? 1 : 0;
            read = in.read(buffer, offset, 1);
        }
        return read;
    }

    /** Does nothing: {@link XmlReader} closes the underlying reader. */
    @Override
    public void close() {}
}
