package io.crmpath.benchmarks.floor;

import java.util.concurrent.atomic.AtomicLongArray;

/** Finds repeated ids by their 64-bit fingerprints, in a hash table that all threads share without a lock. */
final class IdSet {
    private static final long GOLDEN_RATIO = 0x9E3779B97F4A7C15L;

    private final AtomicLongArray table;

    IdSet(long expected) {
        table = new AtomicLongArray(Math.toIntExact(2 * expected + 16));
    }

    void add(Bytes id) {
        long fingerprint = 0;
        for (int i = 0; i < id.length; i++) {
            fingerprint = (Long.rotateLeft(fingerprint, 23) + id.array[i]) * GOLDEN_RATIO;
        }
        int size = table.length();
        int home = (int) (((fingerprint >>> 32) * size) >>> 32);
        for (int step = 0; step < size; step++) {
            long held = table.compareAndExchange((home + step) % size, 0, fingerprint);
            if (held == 0) {
                return;
            }
            if (held == fingerprint) {
                throw new IllegalArgumentException("an id is repeated");
            }
        }
        throw new IllegalStateException("there are more ids than expected");
    }
}
