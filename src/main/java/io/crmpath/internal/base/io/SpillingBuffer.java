package io.crmpath.internal.base.io;

import static java.util.Objects.requireNonNull;

import io.crmpath.internal.base.problem.FileFailure;
import java.io.EOFException;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import org.jspecify.annotations.Nullable;

/**
 * Output that waits to be written. Beyond a few megabytes it moves to a temporary file, so that the text of a huge
 * record need not fit in the heap. Only append to it: {@link #size} and {@link #array} cover just the part in the heap.
 */
public final class SpillingBuffer extends ByteWriter implements AutoCloseable {
    private static final int MAX_IN_HEAP = 3 << 20;

    /** Java copies what it writes to a native buffer first, which at this size stays in the processor's cache. */
    private static final int SLICE = 1 << 18;

    private @Nullable FileChannel file;
    private long spilled;

    /** The number of all bytes, in the file and in the heap. */
    public long length() {
        return spilled + size;
    }

    public void copyTo(OutputStream out, long from, long to) throws IOException {
        long at = from;
        while (at < Math.min(to, spilled)) {
            ByteBuffer slice = ByteBuffer.allocate((int) Math.min(SLICE, Math.min(to, spilled) - at));
            int count = requireNonNull(file).read(slice, at);
            if (count < 0) {
                throw new EOFException();
            }
            out.write(slice.array(), 0, count);
            at += count;
        }
        for (; at < to; at += SLICE) {
            out.write(bytes, (int) (at - spilled), (int) Math.min(SLICE, to - at));
        }
    }

    /** A stream that appends to this buffer. */
    public OutputStream asStream() {
        return new OutputStream() {
            @Override
            public void write(int b) {
                SpillingBuffer.this.write(b);
            }

            @Override
            public void write(byte[] source, int offset, int length) {
                SpillingBuffer.this.write(source, offset, offset + length);
            }
        };
    }

    @Override
    void makeRoom(int more) {
        if (size + (long) more > MAX_IN_HEAP) {
            spill();
        }
        if (more > bytes.length - size) {
            super.makeRoom(more);
        }
    }

    private void spill() {
        try {
            file = file == null ? TempFiles.openScratch(".out") : file;
            for (int done = 0; done < size; ) {
                done += file.write(ByteBuffer.wrap(bytes, done, Math.min(SLICE, size - done)), spilled + done);
            }
        } catch (IOException e) {
            throw FileFailure.temporary(e);
        }
        spilled += size;
        size = 0;
    }

    /** Empties the buffer and deletes its file. It can be used again afterwards. */
    @Override
    public void close() {
        spilled = 0;
        size = 0;
        bytes = bytes.length > 2 * MAX_IN_HEAP ? new byte[SLICE] : bytes;
        try {
            if (file != null) {
                file.close();
                file = null;
            }
        } catch (IOException e) {
            throw FileFailure.temporary(e);
        }
    }
}
