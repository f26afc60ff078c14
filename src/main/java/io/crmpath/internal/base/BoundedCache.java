package io.crmpath.internal.base;

import java.util.concurrent.atomic.AtomicReferenceArray;
import org.jspecify.annotations.Nullable;

/**
 * Remembers results that are asked for again and again, such as the reading of a date. Each key has a pair of places, from which it ousts the older entry. So it never grows, takes no lock, and is safe to share between threads.
 */
public final class BoundedCache<K, V> {
    private static final int PLACES = 1 << 13;

    private record Entry<K, V>(K key, V value) {}

    /** Made on first use, since a model has many fields that no record fills. */
    private volatile @Nullable AtomicReferenceArray<@Nullable Entry<K, V>> entries;

    public @Nullable V get(K key) {
        AtomicReferenceArray<@Nullable Entry<K, V>> all = entries;
        for (int i = 0; all != null && i < 2; i++) {
            Entry<K, V> entry = all.getAcquire(place(key) + i);
            if (entry != null && entry.key.equals(key)) {
                return entry.value;
            }
        }
        return null;
    }

    public void put(K key, V value) {
        AtomicReferenceArray<@Nullable Entry<K, V>> all = entries;
        if (all == null) {
            all = new AtomicReferenceArray<>(PLACES);
            entries = all;
        }
        int place = place(key);
        all.setRelease(place + 1, all.getAcquire(place));
        all.setRelease(place, new Entry<>(key, value));
    }

    private int place(K key) {
        return ((key.hashCode() * 0x9E3779B9) >>> Integer.numberOfLeadingZeros(PLACES - 1)) & ~1;
    }
}
