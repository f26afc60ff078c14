package io.crmpath.internal.base.spool;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.apache.commons.codec.digest.MurmurHash3;

/** A multimap that returns a key's values in insertion order. It spills to disk, so its heap use is bounded. Once it is sealed, any number of threads may read it. */
public final class MultiIndex implements AutoCloseable {
    // Offsets in an entry: header fields, then key and value as blocks. Addresses are stored plus one; 0 is null.
    private static final int PREVIOUS = 0;
    private static final int NEXT_IN_BUCKET = 8;
    private static final int HASH = 16;
    private static final int FOUND = 20;
    private static final int KEY = 24;

    private static final int SLICE_ENTRIES = 512;
    private static final int SLICE_BYTES = 1 << 18;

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
    public boolean find(String key, Consumer<byte[]> listener) {
        byte[] bytes = key.getBytes(UTF_8);
        int hash = MurmurHash3.hash32x86(bytes);
        boolean found = false;
        for (long entry = buckets.getLong(bucket(hash)) - 1;
                entry >= 0;
                entry = entries.getLong(entry + NEXT_IN_BUCKET) - 1) {
            if (entries.getInt(entry + HASH) == hash && Arrays.equals(key(entry), bytes)) {
                entries.putInt(entry + FOUND, 1);
                listener.accept(bytesAt(entries.addressAfter(entry + KEY)));
                found = true;
            }
        }
        return found;
    }

    /** Callback for each entry. */
    @FunctionalInterface
    public interface Visitor {
        void visit(Supplier<String> key, byte[] value, boolean wasFound);
    }

    /** Visits all entries in insertion order. */
    public void visit(Visitor visitor) {
        for (long next = 0; next < entries.end(); ) {
            long entry = next;
            long value = entries.addressAfter(entry + KEY);
            visitor.visit(() -> new String(key(entry), UTF_8), bytesAt(value), entries.getInt(entry + FOUND) == 1);
            next = entries.addressAfter(value);
        }
    }

    /** An entry of the index. */
    public final class Entry {
        private final long address;

        private Entry(long address) {
            this.address = address;
        }

        public String key() {
            return new String(MultiIndex.this.key(address), UTF_8);
        }

        public byte[] value() {
            return bytesAt(entries.addressAfter(address + KEY));
        }

        /** Whether no earlier entry has the same key. The index must be sealed. */
        public boolean isFirstOfKey() {
            int hash = entries.getInt(address + HASH);
            long other = buckets.getLong(bucket(hash)) - 1;
            while (other != address
                    && !(entries.getInt(other + HASH) == hash
                            && Arrays.equals(MultiIndex.this.key(other), MultiIndex.this.key(address)))) {
                other = entries.getLong(other + NEXT_IN_BUCKET) - 1;
            }
            return other == address;
        }
    }

    /** Gives all entries to a consumer in insertion order, a few hundred at a time, so that tasks can share them. */
    public void forEachSlice(Consumer<List<Entry>> consumer) {
        for (long next = 0; next < entries.end(); ) {
            List<Entry> slice = new ArrayList<>();
            for (long end = Math.min(entries.end(), next + SLICE_BYTES); next < end && slice.size() < SLICE_ENTRIES; ) {
                slice.add(new Entry(next));
                next = entries.addressAfter(entries.addressAfter(next + KEY));
            }
            consumer.accept(slice);
        }
    }

    private byte[] key(long entry) {
        return bytesAt(entry + KEY);
    }

    private byte[] bytesAt(long address) {
        return entries.block(address).array();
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
