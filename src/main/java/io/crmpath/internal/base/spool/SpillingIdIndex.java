package io.crmpath.internal.base.spool;

import static java.util.Objects.requireNonNull;

import io.crmpath.internal.base.problem.FileFailure;
import java.io.EOFException;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.StandardOpenOption;
import org.jspecify.annotations.Nullable;

/**
 * Remembers a few numbers under each of very many keys, at five to eight bytes of heap for each. The entries go to a
 * log that spills into a temporary file. The heap holds only a hash table of their numbers, with as many bits of the key
 * beside each as fit into an int, so the log is rarely read for a key that is not there.
 */
public final class SpillingIdIndex implements AutoCloseable {
    private static final int ENTRY = 5 * Long.BYTES;
    private static final int BUFFERED = 1 << 14;
    private static final double FULLEST = 0.8;

    /** What is remembered: where a key was met, and for a value, its fingerprint and its moment. */
    public record Entry(long place, long value, long moment) {}

    private final ByteBuffer tail = ByteBuffer.allocate(BUFFERED * ENTRY);
    private @Nullable FileChannel log;
    private int[] table = new int[1 << 12];
    private int size;

    @SuppressWarnings("UnusedVariable") // Java would leave out a read whose result goes nowhere.
    private int prefetched;

    /**
     * Brings a key's part of the table into the processor's cache. A loop of these waits for memory once, where a loop of
     * look-ups waits for every key.
     */
    public void prefetch(Fingerprint key) {
        prefetched += table[home(key)];
    }

    @Nullable
    public Entry get(Fingerprint key) {
        int mask = numberMask();
        for (int slot = home(key); table[slot] != 0; slot = next(slot)) {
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
        if (size >= table.length * FULLEST) {
            grow();
        }
        if (!tail.hasRemaining()) {
            spill();
        }
        tail.putLong(key.high())
                .putLong(key.low())
                .putLong(entry.place())
                .putLong(entry.value())
                .putLong(entry.moment());
        index(key, size++);
    }

    /** The table is rebuilt from the log, so the old and the new one are never in the heap together. */
    private void grow() {
        int capacity = table.length < 1 << 21 ? table.length * 4 : table.length + table.length / 2;
        table = new int[0];
        table = new int[capacity];
        for (int first = 0; first < size; first += BUFFERED) {
            int count = Math.min(BUFFERED, size - first);
            ByteBuffer entries = read(first, count);
            for (int i = 0; i < count; i++) {
                index(new Fingerprint(entries.getLong(i * ENTRY), entries.getLong(i * ENTRY + Long.BYTES)), first + i);
            }
        }
    }

    private void index(Fingerprint key, int number) {
        int slot = home(key);
        while (table[slot] != 0) {
            slot = next(slot);
        }
        table[slot] = ((int) key.low() & ~numberMask()) | (number + 1);
    }

    private int numberMask() {
        return -1 >>> Integer.numberOfLeadingZeros(table.length);
    }

    private int home(Fingerprint key) {
        return (int) (((key.high() >>> 32) * table.length) >>> 32);
    }

    private int next(int slot) {
        return slot + 1 == table.length ? 0 : slot + 1;
    }

    private ByteBuffer read(int first, int count) {
        int spilled = size - tail.position() / ENTRY;
        if (first >= spilled) {
            return tail.slice((first - spilled) * ENTRY, count * ENTRY);
        }
        ByteBuffer entries = ByteBuffer.allocate(count * ENTRY);
        try {
            while (entries.hasRemaining()) {
                if (requireNonNull(log).read(entries, (long) first * ENTRY + entries.position()) < 0) {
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
                log = FileChannel.open(
                        Files.createTempFile("crmpath", ".ids"),
                        StandardOpenOption.READ,
                        StandardOpenOption.WRITE,
                        StandardOpenOption.DELETE_ON_CLOSE);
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
