package io.crmpath.internal.base.spool;

import java.nio.ByteBuffer;

/** Blocks of bytes in a {@link Spool}, addressed by index. */
public final class BlockList implements AutoCloseable {
    private final Spool blocks = new Spool();
    private final Spool addresses = new Spool();

    /** Appends the buffer's remaining bytes as a block, and returns the block's index. */
    public int add(ByteBuffer block) {
        addresses.putLong(addresses.reserve(Long.BYTES), blocks.append(block));
        return size() - 1;
    }

    public ByteBuffer get(int number) {
        return blocks.block(addresses.getLong((long) number * Long.BYTES));
    }

    public int size() {
        return (int) (addresses.end() / Long.BYTES);
    }

    /** Closes the list for appending. The blocks can still be read. */
    @Override
    public void close() {
        try (blocks) {
            addresses.close();
        }
    }
}
