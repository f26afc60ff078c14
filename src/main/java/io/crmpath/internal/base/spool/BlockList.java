package io.crmpath.internal.base.spool;

import java.nio.ByteBuffer;

/** Blocks of bytes in a {@link Spool}, by their numbers. */
public final class BlockList implements AutoCloseable {
    private final Spool blocks = new Spool();
    private final Spool addresses = new Spool();

    /** Adds what remains of a block, and gives its number. */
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

    /** Ends the growing. The blocks can still be read. */
    @Override
    public void close() {
        try (blocks) {
            addresses.close();
        }
    }
}
