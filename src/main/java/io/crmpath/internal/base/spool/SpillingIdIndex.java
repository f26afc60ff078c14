package io.crmpath.internal.base.spool;

import static java.util.Objects.requireNonNull;

import io.crmpath.internal.base.io.TempFiles;
import io.crmpath.internal.base.problem.FileFailure;
import java.io.EOFException;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import org.jspecify.annotations.Nullable;

/**
 * Maps very many keys to small entries, using five to eight bytes of heap per key. The entries go to a log that spills
 * to a temporary file. The heap holds only a hash table of entry numbers. The spare bits of each int hold part of the
 * key, so the log is rarely read for an absent key.
 */
public final class SpillingIdIndex implements AutoCloseable {
    private static final int ENTRY_BYTES = 5 * Long.BYTES;
    private static final int BUFFERED_ENTRIES = 1 << 14;
    private static final double MAX_LOAD_FACTOR = 0.8;

    /** Where a key was first seen and, for a value, its fingerprint and its time in epoch seconds. */
    public record Entry(long place, long value, long epochSecond) {}

    private final ByteBuffer tail = ByteBuffer.allocate(BUFFERED_ENTRIES * ENTRY_BYTES);
    private @Nullable FileChannel log;
    private int[] table = new int[1 << 12];
    private int size;

    @Nullable
    public Entry get(Fingerprint key) {
        int mask = numberMask();
        for (int slot = homeSlot(key); table[slot] != 0; slot = next(slot)) {
            if ((table[slot] & ~mask) == ((int) key.low() & ~mask)) {
                ByteBuffer entry = read((table[slot] & mask) - 1, 1);
                if (entry.getLong() == key.high() && entry.getLong() == key.low()) {
                    return new Entry(entry.getLong(), entry.getLong(), entry.getLong());
                }
            }
        }
        return null;
    }

    /** Adds a key that is not there yet. */
    public void add(Fingerprint key, Entry entry) {
        if (size >= table.length * MAX_LOAD_FACTOR) {
            grow();
        }
        if (!tail.hasRemaining()) {
            spill();
        }
        tail.putLong(key.high())
                .putLong(key.low())
                .putLong(entry.place())
                .putLong(entry.value())
                .putLong(entry.epochSecond());
        index(key, size++);
    }

    /** The table is rebuilt from the log, so the old and the new one are never in the heap together. */
    private void grow() {
        int capacity = table.length < 1 << 21 ? table.length * 4 : table.length + table.length / 2;
        table = new int[0];
        table = new int[capacity];
        for (int first = 0; first < size; first += BUFFERED_ENTRIES) {
            int count = Math.min(BUFFERED_ENTRIES, size - first);
            ByteBuffer entries = read(first, count);
            for (int i = 0; i < count; i++) {
                index(
                        new Fingerprint(
                                entries.getLong(i * ENTRY_BYTES), entries.getLong(i * ENTRY_BYTES + Long.BYTES)),
                        first + i);
            }
        }
    }

    private void index(Fingerprint key, int number) {
        int slot = homeSlot(key);
        while (table[slot] != 0) {
            slot = next(slot);
        }
        table[slot] = ((int) key.low() & ~numberMask()) | (number + 1);
    }

    private int numberMask() {
        return -1 >>> Integer.numberOfLeadingZeros(table.length);
    }

    private int homeSlot(Fingerprint key) {
        return (int) (((key.high() >>> 32) * table.length) >>> 32);
    }

    private int next(int slot) {
        return slot + 1 == table.length ? 0 : slot + 1;
    }

    private ByteBuffer read(int first, int count) {
        int spilled = size - tail.position() / ENTRY_BYTES;
        if (first >= spilled) {
            return tail.slice((first - spilled) * ENTRY_BYTES, count * ENTRY_BYTES);
        }
        ByteBuffer entries = ByteBuffer.allocate(count * ENTRY_BYTES);
        try {
            while (entries.hasRemaining()) {
                if (requireNonNull(log).read(entries, (long) first * ENTRY_BYTES + entries.position()) < 0) {
                    throw new EOFException();
                }
            }
            return entries.flip();
        } catch (IOException e) {
            throw FileFailure.temporary(e);
        }
    }

    private void spill() {
        try {
            if (log == null) {
                log = TempFiles.openScratch(".ids");
            }
            for (tail.flip(); tail.hasRemaining(); ) {
                log.write(tail);
            }
            tail.clear();
        } catch (IOException e) {
            throw FileFailure.temporary(e);
        }
    }

    @Override
    public void close() {
        try {
            if (log != null) {
                log.close();
            }
        } catch (IOException e) {
            throw FileFailure.temporary(e);
        }
    }
}
