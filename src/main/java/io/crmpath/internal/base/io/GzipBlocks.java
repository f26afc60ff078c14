package io.crmpath.internal.base.io;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.zip.CRC32;
import java.util.zip.CheckedOutputStream;
import java.util.zip.Deflater;
import java.util.zip.DeflaterOutputStream;
import org.apache.commons.io.output.CountingOutputStream;

/**
 * Writes one gzip member (RFC 1952) whose blocks are compressed on several threads, as pigz does. Each block is raw
 * DEFLATE that ends on a byte boundary, so blocks can be concatenated.
 */
public final class GzipBlocks {
    private static final byte[] HEADER = {0x1F, (byte) 0x8B, Deflater.DEFLATED, 0, 0, 0, 0, 0, 0, (byte) 0xFF};
    private static final byte[] EMPTY_LAST_BLOCK = {3, 0};
    private static final int BUFFER = 1 << 14;

    /** The uncompressed bytes of a block. */
    @FunctionalInterface
    public interface Content {
        void copyTo(OutputStream out) throws IOException;
    }

    private final OutputStream out;
    private final CRC32 checksum = new CRC32();
    private final CountingOutputStream plain =
            new CountingOutputStream(new CheckedOutputStream(OutputStream.nullOutputStream(), checksum));
    private boolean started;

    public GzipBlocks(OutputStream out) {
        this.out = out;
    }

    /** Compresses a block, on any thread. */
    public static void compress(Content content, SpillingBuffer compressed) throws IOException {
        Deflater deflater = new Deflater(Deflater.DEFAULT_COMPRESSION, true);
        try {
            OutputStream stream = new DeflaterOutputStream(compressed.asStream(), deflater, BUFFER, true);
            content.copyTo(stream);
            stream.flush();
        } finally {
            deflater.end();
        }
    }

    /** Writes the next block. */
    public void write(Content content, SpillingBuffer compressed) throws IOException {
        if (!started) {
            started = true;
            out.write(HEADER);
        }
        content.copyTo(plain);
        compressed.copyTo(out, 0, compressed.length());
    }

    /** Ends the member, after at least one block. */
    public void finish() throws IOException {
        out.write(EMPTY_LAST_BLOCK);
        out.write(ByteBuffer.allocate(2 * Integer.BYTES)
                .order(ByteOrder.LITTLE_ENDIAN)
                .putInt((int) checksum.getValue())
                .putInt((int) plain.getByteCount())
                .array());
    }
}
