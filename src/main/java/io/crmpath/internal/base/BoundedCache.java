package io.crmpath.internal.base;

import java.util.concurrent.atomic.AtomicReferenceArray;
import org.jspecify.annotations.Nullable;

/**
 * A fixed-size cache for frequently repeated results, such as parsed dates. It is two-way set-associative: each key
 * maps to a pair of slots, and a new entry evicts the older of the two. Lock-free and thread-safe.
 */
public final class BoundedCache<K, V> {
    private static final int SLOTS = 1 << 13;

    private record Entry<K, V>(K key, V value) {}

    /** Allocated lazily, since a model has many fields that no record fills. */
    private volatile @Nullable AtomicReferenceArray<@Nullable Entry<K, V>> entries;

    public @Nullable V get(K key) {
        AtomicReferenceArray<@Nullable Entry<K, V>> all = entries;
        for (int i = 0; all != null && i < 2; i++) {
            Entry<K, V> entry = all.getAcquire(slot(key) + i);
            if (entry != null && entry.key.equals(key)) {
                return entry.value;
            }
        }
        return null;
    }

    public void put(K key, V value) {
        AtomicReferenceArray<@Nullable Entry<K, V>> all = entries;
        if (all == null) {
            all = new AtomicReferenceArray<>(SLOTS);
            entries = all;
        }
        int slot = slot(key);
        all.setRelease(slot + 1, all.getAcquire(slot));
        all.setRelease(slot, new Entry<>(key, value));
    }

    private int slot(K key) {
        return ((key.hashCode() * 0x9E3779B9) >>> Integer.numberOfLeadingZeros(SLOTS - 1)) & ~1;
    }
}
