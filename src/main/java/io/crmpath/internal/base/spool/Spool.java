package io.crmpath.internal.base.spool;

import io.crmpath.internal.base.io.TempFiles;
import io.crmpath.internal.base.problem.FileFailure;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * A growable byte store. The first megabytes are in the heap. The rest is a memory-mapped temporary file, so the
 * operating system decides how much is resident. Any number of threads may read while none writes.
 */
public final class Spool implements AutoCloseable {
    private static final int PAGE_BITS = 16;
    private static final int PAGE = 1 << PAGE_BITS;
    private static final int PAGES_IN_HEAP = 32;
    private static final int MAX_PAGES_PER_MAPPING = 256;

    private ByteBuffer[] pages = new ByteBuffer[PAGES_IN_HEAP];
    private int pageCount;
    private @Nullable FileChannel file;
    private long size;

    /** The address that the next addition gets. */
    public long end() {
        return size;
    }

    public boolean hasFile() {
        return file != null;
    }

    /**
     * Appends zero bytes and returns their address. The address is a multiple of eight, so no int or long spans two
     * pages.
     */
    public long reserve(long bytes) {
        long address = size;
        size += padded(bytes);
        while (size > (long) pageCount * PAGE) {
            grow();
        }
        return address;
    }

    /** Appends the buffer's remaining bytes as a length-prefixed block, and returns the block's address. */
    public long append(ByteBuffer block) {
        int length = block.remaining();
        long address = reserve((long) Integer.BYTES + length);
        putInt(address, length);
        for (int done = 0; done < length; ) {
            long at = address + Integer.BYTES + done;
            int part = Math.min(length - done, PAGE - offset(at));
            page(at).put(offset(at), block, block.position() + done, part);
            done += part;
        }
        return address;
    }

    /** A copy of the block at an address. */
    public ByteBuffer block(long address) {
        byte[] block = new byte[getInt(address)];
        for (int done = 0; done < block.length; ) {
            long at = address + Integer.BYTES + done;
            int part = Math.min(block.length - done, PAGE - offset(at));
            page(at).get(offset(at), block, done, part);
            done += part;
        }
        return ByteBuffer.wrap(block);
    }

    /** The address that follows a block. */
    public long addressAfter(long block) {
        return block + padded((long) Integer.BYTES + getInt(block));
    }

    public int getInt(long address) {
        return page(address).getInt(offset(address));
    }

    public void putInt(long address, int value) {
        page(address).putInt(offset(address), value);
    }

    public long getLong(long address) {
        return page(address).getLong(offset(address));
    }

    public void putLong(long address, long value) {
        page(address).putLong(offset(address), value);
    }

    private ByteBuffer page(long address) {
        return pages[(int) (address >>> PAGE_BITS)];
    }

    private static int offset(long address) {
        return (int) address & (PAGE - 1);
    }

    private static long padded(long bytes) {
        return (bytes + Long.BYTES - 1) & -Long.BYTES;
    }

    private void grow() {
        if (pageCount < PAGES_IN_HEAP) {
            pages[pageCount++] = ByteBuffer.allocate(PAGE);
            return;
        }
        int more = Math.min(pageCount, MAX_PAGES_PER_MAPPING);
        ByteBuffer mapped = map((long) (pageCount - PAGES_IN_HEAP) * PAGE, more * PAGE);
        pages = pageCount + more > pages.length ? Arrays.copyOf(pages, 2 * pages.length) : pages;
        for (int i = 0; i < more; i++) {
            pages[pageCount++] = mapped.slice(i * PAGE, PAGE);
        }
    }

    /**
     * Extends the file by writing zeros through the channel, because a full disk would surface as an
     * {@link InternalError} in a mapped file.
     */
    private ByteBuffer map(long start, int length) {
        try {
            if (file == null) {
                file = TempFiles.openScratch(".spool");
            }
            ByteBuffer zeros = ByteBuffer.allocate(PAGE);
            for (int done = 0; done < length; ) {
                done += file.write(zeros.clear().limit(Math.min(PAGE, length - done)), start + done);
            }
            return file.map(FileChannel.MapMode.READ_WRITE, start, length);
        } catch (IOException e) {
            throw FileFailure.temporary(e);
        }
    }

    /**
     * Closes the spool for appending and deletes the file. The content stays readable until the spool is
     * garbage-collected, which frees the disk space.
     */
    @Override
    public void close() {
        try {
            if (file != null) {
                file.close();
            }
        } catch (IOException e) {
            throw FileFailure.temporary(e);
        }
    }
}
