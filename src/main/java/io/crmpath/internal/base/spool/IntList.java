package io.crmpath.internal.base.spool;

import java.util.List;
import java.util.PriorityQueue;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/** A list of ints in a {@link Spool}. */
public final class IntList implements AutoCloseable {
    private static final int RUN_LENGTH = 1 << 14;

    private final Spool spool = new Spool();
    private int size;

    public static IntList zeros(int size) {
        IntList list = new IntList();
        list.spool.reserve((long) size * Integer.BYTES);
        list.size = size;
        return list;
    }

    public int size() {
        return size;
    }

    public int get(int index) {
        return spool.getInt((long) index * Integer.BYTES);
    }

    public void set(int index, int value) {
        spool.putInt((long) index * Integer.BYTES, value);
    }

    public void add(int value) {
        if (spool.end() == (long) size * Integer.BYTES) {
            spool.reserve(Long.BYTES);
        }
        set(size++, value);
    }

    public IntStream stream() {
        return IntStream.range(0, size).map(this::get);
    }

    /** A number with its key, and with the index of the next one in its sorted run. */
    private record Keyed(String key, int number, int next) implements Comparable<Keyed> {
        @Override
        public int compareTo(Keyed other) {
            int order = key.compareTo(other.key);
            return order == 0 ? Integer.compare(number, other.number) : order;
        }
    }

    /**
     * Sorts numbers by key with an external merge sort, so few keys are in the heap at a time. The result cannot grow.
     */
    public static IntList sorted(IntStream numbers, IntFunction<String> key) {
        try (IntList runs = new IntList();
                IntList merged = new IntList()) {
            numbers.forEachOrdered(runs::add);
            PriorityQueue<Keyed> heads = new PriorityQueue<>();
            for (int start = 0; start < runs.size; start += RUN_LENGTH) {
                runs.sort(start, Math.min(runs.size, start + RUN_LENGTH), key);
                heads.add(runs.keyed(start, key));
            }
            while (!heads.isEmpty()) {
                Keyed least = heads.remove();
                merged.add(least.number);
                if (least.next < runs.size && least.next % RUN_LENGTH != 0) {
                    heads.add(runs.keyed(least.next, key));
                }
            }
            return merged;
        }
    }

    private void sort(int from, int to, IntFunction<String> key) {
        List<Keyed> run =
                IntStream.range(from, to).mapToObj(i -> keyed(i, key)).sorted().toList();
        for (int i = from; i < to; i++) {
            set(i, run.get(i - from).number);
        }
    }

    private Keyed keyed(int index, IntFunction<String> key) {
        return new Keyed(key.apply(get(index)), get(index), index + 1);
    }

    /** Closes the list for appending. The numbers can still be read. */
    @Override
    public void close() {
        spool.close();
    }
}
