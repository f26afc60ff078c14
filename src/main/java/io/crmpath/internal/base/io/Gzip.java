package io.crmpath.internal.base.io;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.PushbackInputStream;
import java.util.zip.GZIPOutputStream;
import org.apache.commons.compress.compressors.gzip.GzipCompressorInputStream;

/**
 * The one rule for gzip: an input is decompressed if its content is gzip, and an output is compressed if its name ends
 * in {@code .gz}.
 */
public final class Gzip {
    private static final int MAGIC_LENGTH = 2;
    private static final int BUFFER = 1 << 16;

    private Gzip() {}

    /** Whether a file that starts with these bytes is gzipped. */
    public static boolean hasMagicBytes(byte[] start) {
        return GzipCompressorInputStream.matches(start, start.length);
    }

    /** The content of a stream, decompressed if needed. Closing the result closes the stream. */
    public static InputStream decompressIfGzip(InputStream source) throws IOException {
        PushbackInputStream in = new PushbackInputStream(source, MAGIC_LENGTH) {
            /** Buffered streams call this method, and Java's file streams throw from it when reading a pipe. */
            @Override
            public int available() {
                return 0;
            }
        };
        byte[] start = in.readNBytes(MAGIC_LENGTH);
        in.unread(start);
        return !hasMagicBytes(start)
                ? in
                : GzipCompressorInputStream.builder()
                        .setInputStream(new BufferedInputStream(in, BUFFER))
                        .setDecompressConcatenated(true)
                        .get();
    }

    static OutputStream compressIfNamedGz(OutputStream out, String name) throws IOException {
        return FileNames.isGzip(name) ? new GZIPOutputStream(out, BUFFER) : out;
    }
}
