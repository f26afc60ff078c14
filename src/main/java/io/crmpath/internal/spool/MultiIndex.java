package io.crmpath.internal.spool;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.apache.commons.codec.digest.MurmurHash3;

/** Finds all values that were added under a key, in their order. It takes no more heap for many than for a few. */
public final class MultiIndex implements AutoCloseable {
    // An entry is these three addresses or numbers, a mark, its key and its value. An address is stored plus one, so 0
    // is none. The neighbour is the entry before it until the index is sealed, and then the one after it.
    private static final int NEIGHBOUR = 0;
    private static final int NEXT_IN_BUCKET = 8;
    private static final int HASH = 16;
    private static final int FOUND = 24;
    private static final int KEY = 25;

    private static final int ZEROS = 1 << 16;

    private final Spool entries = new Spool();
    private final Spool buckets = new Spool();
    private long first;
    private long last;
    private long size;
    private long mask;

    public void add(String key, ByteBuffer value) {
        byte[] bytes = key.getBytes(UTF_8);
        ByteBuffer entry = ByteBuffer.allocate(KEY + Integer.BYTES + bytes.length + value.remaining())
                .putLong(last)
                .putLong(0)
                .putLong(hash(bytes))
                .put((byte) 0)
                .putInt(bytes.length)
                .put(bytes)
                .put(value.duplicate());
        last = entries.append(entry.flip()) + 1;
        size++;
    }

    /** Ends the adding. Going from the last entry to the first leaves each bucket in the order of adding. */
    public void seal() {
        entries.seal();
        mask = Long.highestOneBit(Math.max(1, size)) * 2 - 1;
        for (long left = (mask + 1) * Long.BYTES; left > 0; left -= ZEROS) {
            buckets.append(ByteBuffer.allocate((int) Math.min(left, ZEROS)));
        }
        buckets.seal();
        for (long address = last; address != 0; ) {
            ByteBuffer entry = entries.from(address - 1);
            long earlier = entry.getLong(NEIGHBOUR);
            entry.putLong(NEIGHBOUR, first);
            first = address;
            ByteBuffer bucket = bucket(entry.getLong(HASH));
            entry.putLong(NEXT_IN_BUCKET, bucket.getLong(0));
            bucket.putLong(0, address);
            address = earlier;
        }
    }

    /** Gives the listener each value of the key, and remembers that it was found. False if there is none. */
    public boolean find(String key, Consumer<ByteBuffer> listener) {
        byte[] bytes = key.getBytes(UTF_8);
        long hash = hash(bytes);
        boolean found = false;
        for (long address = bucket(hash).getLong(0); address != 0; ) {
            ByteBuffer entry = entries.from(address - 1);
            address = entry.getLong(NEXT_IN_BUCKET);
            if (entry.getLong(HASH) == hash && Arrays.equals(key(entry), bytes)) {
                listener.accept(entry.put(FOUND, (byte) 1));
                found = true;
            }
        }
        return found;
    }

    /** Hears of an entry. */
    @FunctionalInterface
    public interface Visitor {
        void visit(Supplier<String> key, ByteBuffer value, boolean wasFound);
    }

    /** Visits all entries in the order of adding. */
    public void visit(Visitor visitor) {
        for (long address = first; address != 0; ) {
            ByteBuffer entry = entries.from(address - 1);
            address = entry.getLong(NEIGHBOUR);
            visitor.visit(
                    () -> new String(key(entry.duplicate()), UTF_8),
                    entry.position(KEY + Integer.BYTES + entry.getInt(KEY)),
                    entry.get(FOUND) == 1);
        }
    }

    /** Leaves the entry standing at its value. */
    private static byte[] key(ByteBuffer entry) {
        byte[] key = new byte[entry.position(KEY).getInt()];
        entry.get(key);
        return key;
    }

    private ByteBuffer bucket(long hash) {
        return buckets.from((hash & mask) * Long.BYTES);
    }

    private static long hash(byte[] key) {
        return MurmurHash3.hash128x64(key)[0];
    }

    @Override
    public void close() {
        try (buckets) {
            entries.close();
        }
    }
}
