package io.crmpath.internal.spool;

import io.crmpath.internal.problem.FileFailure;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Blocks of bytes that are first all written, and then read and changed in any order. A few megabytes stay in the heap; more
 * go to a temporary file that is mapped into memory, so the system decides how much of it is at hand.
 */
public final class Spool implements AutoCloseable {
    /** No block lies in two segments, and the limit of a record keeps any block shorter than one. */
    private static final int SEGMENT = 1 << 28;

    private static final int IN_HEAP = 1 << 22;

    private final List<ByteBuffer> segments = new ArrayList<>();
    private ByteBuffer tail = ByteBuffer.allocate(256);
    private @Nullable FileChannel file;
    private long flushed;

    /** Adds what remains of a block, and gives its address. */
    public long append(ByteBuffer block) {
        long address = flushed + tail.position();
        if (address % SEGMENT + block.remaining() > SEGMENT) {
            flush();
            flushed = (address / SEGMENT + 1) * SEGMENT;
            address = flushed;
        } else if (tail.position() + block.remaining() > IN_HEAP) {
            flush();
        }
        if (tail.remaining() < block.remaining()) {
            int needed = tail.position() + block.remaining();
            tail = ByteBuffer.allocate(Math.max(needed, Math.min(IN_HEAP, 2 * needed)))
                    .put(tail.flip());
        }
        tail.put(block);
        return address;
    }

    /** Ends the writing. */
    public void seal() {
        if (file == null) {
            segments.add(tail);
            return;
        }
        flush();
        tail = ByteBuffer.allocate(0);
        try {
            for (long start = 0; start < flushed; start += SEGMENT) {
                segments.add(file.map(FileChannel.MapMode.READ_WRITE, start, Math.min(SEGMENT, flushed - start)));
            }
        } catch (IOException e) {
            throw FileFailure.temporary(e);
        }
    }

    /** The bytes from an address on, to the end of its block and beyond. Changes to them stay. */
    public ByteBuffer from(long address) {
        ByteBuffer segment = segments.get((int) (address / SEGMENT));
        int offset = (int) (address % SEGMENT);
        return segment.slice(offset, segment.capacity() - offset);
    }

    /** The bytes go through the channel, since a full disk would show as an {@link InternalError} in a mapped file. */
    private void flush() {
        try {
            if (file == null) {
                file = FileChannel.open(
                        Files.createTempFile("crmpath", ".rows"),
                        StandardOpenOption.READ,
                        StandardOpenOption.WRITE,
                        StandardOpenOption.DELETE_ON_CLOSE);
            }
            for (tail.flip(); tail.hasRemaining(); ) {
                flushed += file.write(tail, flushed);
            }
            tail.clear();
        } catch (IOException e) {
            throw FileFailure.temporary(e);
        }
    }

    @Override
    public void close() {
        segments.clear();
        try {
            if (file != null) {
                file.close();
            }
        } catch (IOException e) {
            throw FileFailure.temporary(e);
        }
    }
}
