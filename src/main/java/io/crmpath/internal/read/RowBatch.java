package io.crmpath.internal.read;

import static java.util.Objects.requireNonNull;

import io.crmpath.diagnostic.Diagnostic;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Consecutive rows, chunks and diagnostics of some inputs, which one task handles. The reading thread fills the batch,
 * and then the task's thread takes the rows out.
 */
public final class RowBatch {
    private static final int MAX_ITEMS = 96;
    private static final long MAX_WEIGHT = 1 << 16;

    /** A row, a chunk or a diagnostic, with the index and name of its input. */
    private record Item(
            @Nullable Row row,
            @Nullable Chunk chunk,
            @Nullable Diagnostic diagnostic,
            int input,
            String name) {}

    private final long number;
    private final Deque<Item> items = new ArrayDeque<>();
    private final List<Diagnostic> diagnostics = new ArrayList<>();
    private long weight;
    private @Nullable RowReader chunk;
    private int input;
    private String name = "";

    RowBatch(long number) {
        this.number = number;
    }

    void add(Row row, int index, String inputName) {
        items.add(new Item(row, null, null, index, inputName));
        weight += row.weight();
    }

    void add(Chunk rows, int index, String inputName) {
        items.add(new Item(null, rows, null, index, inputName));
        weight += MAX_WEIGHT;
    }

    void add(Diagnostic diagnostic) {
        items.add(new Item(null, null, diagnostic, 0, ""));
    }

    boolean isEmpty() {
        return items.isEmpty();
    }

    boolean isFull() {
        return items.size() >= MAX_ITEMS || weight >= MAX_WEIGHT;
    }

    /** Whether the batch holds a record so large that no other should be in memory with it. */
    boolean isHuge() {
        return weight >= 4 * MAX_WEIGHT;
    }

    /** Batches are numbered in the order of their rows. */
    public long number() {
        return number;
    }

    /** The next row, or null at the end. */
    public @Nullable Row next() {
        while (true) {
            Row row = chunk == null ? null : chunk.next();
            if (row != null) {
                return row;
            }
            chunk = null;
            Item item = items.poll();
            if (item == null) {
                return null;
            }
            input = item.input;
            name = item.name;
            if (item.row != null) {
                return item.row;
            }
            if (item.chunk != null) {
                chunk = item.chunk.open(diagnostics::add);
            } else {
                diagnostics.add(requireNonNull(item.diagnostic));
            }
        }
    }

    /** The index of the input that the last row is from. */
    public int input() {
        return input;
    }

    public String inputName() {
        return name;
    }

    /** Removes the diagnostics that came before the last row, or before the end. */
    public List<Diagnostic> takeDiagnostics() {
        if (diagnostics.isEmpty()) {
            return List.of();
        }
        List<Diagnostic> taken = List.copyOf(diagnostics);
        diagnostics.clear();
        return taken;
    }
}
