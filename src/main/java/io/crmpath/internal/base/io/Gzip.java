package io.crmpath.internal.base.io;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.PushbackInputStream;
import java.util.zip.GZIPOutputStream;
import org.apache.commons.compress.compressors.gzip.GzipCompressorInputStream;

/** The one rule for gzip: an input is unpacked if its content is gzip, and an output is packed if its name says so. */
public final class Gzip {
    private static final int MARK = 2;
    private static final int BUFFER = 1 << 16;

    private Gzip() {}

    /** Whether a file that starts with these bytes is packed. */
    public static boolean starts(byte[] start) {
        return GzipCompressorInputStream.matches(start, start.length);
    }

    /** The content of a stream, unpacked if need be. Closing the result closes the stream. */
    public static InputStream unpacked(InputStream source) throws IOException {
        PushbackInputStream in = new PushbackInputStream(source, MARK) {
            /** Buffers ask this, and Java's file streams fail on it for a pipe. */
            @Override
            public int available() {
                return 0;
            }
        };
        byte[] start = in.readNBytes(MARK);
        in.unread(start);
        return !starts(start)
                ? in
                : GzipCompressorInputStream.builder()
                        .setInputStream(new BufferedInputStream(in, BUFFER))
                        .setDecompressConcatenated(true)
                        .get();
    }

    static OutputStream packedIfNamed(OutputStream out, String name) throws IOException {
        return FileNames.isGzip(name) ? new GZIPOutputStream(out, BUFFER) : out;
    }
}
