package io.crmpath.internal.base;

import java.util.concurrent.atomic.AtomicReferenceArray;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * A fixed-size cache for frequently repeated results, such as parsed dates. It is two-way set-associative: each key
 * maps to a pair of slots, and a new entry evicts the older of the two. Lock-free and thread-safe.
 */
public final class BoundedCache<K, V> {
    private static final int DEFAULT_SLOTS = 1 << 13;

    private record Entry<K, V>(K key, V value) {}

    /** Allocated lazily, since a model has many fields that no record fills. */
    private volatile @Nullable AtomicReferenceArray<@Nullable Entry<K, V>> entries;

    private final int slots;

    public BoundedCache() {
        this(DEFAULT_SLOTS);
    }

    /** A cache of at most this many entries, which must be a power of two. */
    public BoundedCache(int slots) {
        this.slots = slots;
    }

    public @Nullable V get(K key) {
        AtomicReferenceArray<@Nullable Entry<K, V>> all = entries;
        int slot = slot(key);
        for (int i = 0; all != null && i < 2; i++) {
            Entry<K, V> entry = all.getAcquire(slot + i);
            if (entry != null && entry.key.equals(key)) {
                return entry.value;
            }
        }
        return null;
    }

    /** The cached value, or else a new one, which is then cached. */
    public V get(K key, Function<K, V> maker) {
        V value = get(key);
        if (value == null) {
            value = maker.apply(key);
            put(key, value);
        }
        return value;
    }

    public void put(K key, V value) {
        AtomicReferenceArray<@Nullable Entry<K, V>> all = entries;
        if (all == null) {
            all = new AtomicReferenceArray<>(slots);
            entries = all;
        }
        int slot = slot(key);
        all.setRelease(slot + 1, all.getAcquire(slot));
        all.setRelease(slot, new Entry<>(key, value));
    }

    private int slot(K key) {
        return ((key.hashCode() * 0x9E3779B9) >>> Integer.numberOfLeadingZeros(slots - 1)) & ~1;
    }
}
