package io.crmpath.internal.base.spool;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.apache.commons.codec.digest.MurmurHash3;

/** A multimap that returns a key's values in insertion order. It spills to disk, so its heap use is bounded. */
public final class MultiIndex implements AutoCloseable {
    // Offsets in an entry: header fields, then key and value as blocks. Addresses are stored plus one; 0 is null.
    private static final int PREVIOUS = 0;
    private static final int NEXT_IN_BUCKET = 8;
    private static final int HASH = 16;
    private static final int FOUND = 20;
    private static final int KEY = 24;

    private final Spool entries = new Spool();
    private final Spool buckets = new Spool();
    private long last;
    private long size;
    private long mask;

    public void add(String key, ByteBuffer value) {
        byte[] bytes = key.getBytes(UTF_8);
        long entry = entries.reserve(KEY);
        entries.putLong(entry + PREVIOUS, last);
        entries.putInt(entry + HASH, MurmurHash3.hash32x86(bytes));
        entries.append(ByteBuffer.wrap(bytes));
        entries.append(value);
        last = entry + 1;
        size++;
    }

    /**
     * Builds the hash table; nothing may be added afterwards. Linking the entries from last to first leaves each bucket
     * in insertion order.
     */
    public void seal() {
        mask = Long.highestOneBit(Math.max(1, size)) * 2 - 1;
        buckets.reserve((mask + 1) * Long.BYTES);
        for (long entry = last - 1; entry >= 0; entry = entries.getLong(entry + PREVIOUS) - 1) {
            long bucket = bucket(entries.getInt(entry + HASH));
            entries.putLong(entry + NEXT_IN_BUCKET, buckets.getLong(bucket));
            buckets.putLong(bucket, entry + 1);
        }
    }

    /**
     * Passes each value of the key to the listener, and marks the entry as found. Returns false if the key has no
     * value.
     */
    public boolean find(String key, Consumer<ByteBuffer> listener) {
        byte[] bytes = key.getBytes(UTF_8);
        int hash = MurmurHash3.hash32x86(bytes);
        boolean found = false;
        for (long entry = buckets.getLong(bucket(hash)) - 1;
                entry >= 0;
                entry = entries.getLong(entry + NEXT_IN_BUCKET) - 1) {
            if (entries.getInt(entry + HASH) == hash && Arrays.equals(key(entry), bytes)) {
                entries.putInt(entry + FOUND, 1);
                listener.accept(entries.block(entries.addressAfter(entry + KEY)));
                found = true;
            }
        }
        return found;
    }

    /** Callback for each entry. */
    @FunctionalInterface
    public interface Visitor {
        void visit(Supplier<String> key, ByteBuffer value, boolean wasFound);
    }

    /** Visits all entries in insertion order. */
    public void visit(Visitor visitor) {
        for (long next = 0; next < entries.end(); ) {
            long entry = next;
            long value = entries.addressAfter(entry + KEY);
            visitor.visit(
                    () -> new String(key(entry), UTF_8), entries.block(value), entries.getInt(entry + FOUND) == 1);
            next = entries.addressAfter(value);
        }
    }

    private byte[] key(long entry) {
        return entries.block(entry + KEY).array();
    }

    private long bucket(int hash) {
        return (hash & mask) * Long.BYTES;
    }

    @Override
    public void close() {
        try (buckets) {
            entries.close();
        }
    }
}
