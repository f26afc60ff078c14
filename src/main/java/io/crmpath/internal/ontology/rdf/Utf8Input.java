package io.crmpath.internal.ontology.rdf;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.crmpath.diagnostic.Code;
import io.crmpath.diagnostic.CrmPathException;
import io.crmpath.diagnostic.Diagnostic;
import io.crmpath.diagnostic.Position;
import io.crmpath.internal.base.problem.FileFailure;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.CoderResult;
import java.util.HexFormat;
import org.apache.commons.io.ByteOrderMark;
import org.apache.commons.io.input.BOMInputStream;
import org.apache.commons.io.input.ReaderInputStream;
import org.jspecify.annotations.Nullable;

/**
 * Passes on only well-formed UTF-8, since Jena's parsers silently replace malformed bytes. UTF-16 with a byte order
 * mark is converted.
 */
final class Utf8Input extends InputStream {
    private static final int BLOCK = 1 << 14;

    private final InputStream in;
    private final String file;
    private final CharsetDecoder decoder = UTF_8.newDecoder();
    private final ByteBuffer unchecked = ByteBuffer.allocate(BLOCK);
    private final CharBuffer text = CharBuffer.allocate(BLOCK);
    private long line = 1;
    private int character = 1;
    private @Nullable RuntimeException failure;

    Utf8Input(InputStream source, String file) {
        this.file = file;
        try {
            this.in = withoutBom(source);
        } catch (IOException e) {
            throw FileFailure.reading(file, e);
        }
    }

    private static InputStream withoutBom(InputStream source) throws IOException {
        BOMInputStream unmarked = BOMInputStream.builder()
                .setInputStream(source)
                .setByteOrderMarks(ByteOrderMark.UTF_8, ByteOrderMark.UTF_16LE, ByteOrderMark.UTF_16BE)
                .get();
        Charset marked = unmarked.hasBOM() ? Charset.forName(unmarked.getBOMCharsetName()) : UTF_8;
        return marked.equals(UTF_8)
                ? unmarked
                : ReaderInputStream.builder()
                        .setReader(new InputStreamReader(unmarked, marked.newDecoder()))
                        .setCharset(UTF_8)
                        .get();
    }

    /** Rethrows the exception of a failed read, which a parser may have replaced with its own. */
    void rethrow() {
        if (failure != null) {
            throw failure;
        }
    }

    @Override
    public int read() throws IOException {
        byte[] one = new byte[1];
        return readNBytes(one, 0, 1) == 0 ? -1 : Byte.toUnsignedInt(one[0]);
    }

    @Override
    public int read(byte[] bytes, int offset, int length) throws IOException {
        rethrow();
        int count = readUnchecked(bytes, offset, Math.min(length, unchecked.remaining()));
        unchecked.put(bytes, offset, Math.max(0, count)).flip();
        CoderResult result = decoder.reset().decode(unchecked, text.clear(), count < 0);
        advance(text.array(), text.position());
        if (result.isError()) {
            failure = new CrmPathException(Diagnostic.error(
                    Code.BAD_ENCODING,
                    Position.of(file, line, character),
                    "the byte 0x" + HexFormat.of().withUpperCase().toHexDigits(unchecked.get()) + " is not UTF-8",
                    "save the file as UTF-8"));
            throw failure;
        }
        unchecked.compact();
        return count;
    }

    private void advance(char[] chars, int length) {
        int lineStart = 1 - character;
        for (int i = 0; i < length; i++) {
            if (chars[i] == '\n') {
                line++;
                lineStart = i + 1;
            }
        }
        character = length - lineStart + 1;
    }

    /** Wraps an {@link IOException}, which Jena would treat as a syntax error or as the end of the file. */
    private int readUnchecked(byte[] bytes, int offset, int length) {
        try {
            return in.read(bytes, offset, length);
        } catch (IOException e) {
            failure = FileFailure.reading(file, e);
            throw failure;
        }
    }
}
