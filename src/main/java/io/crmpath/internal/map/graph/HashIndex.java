package io.crmpath.internal.map.graph;

import java.util.Arrays;

/** An open-addressing hash index of the rows of a table. The caller compares the rows that have the hash it seeks. */
final class HashIndex {
    static final int EMPTY = -1;
    private static final int INITIAL_LENGTH = 128;
    private static final int MAX_REUSED_LENGTH = 2_048;

    /** Pairs of a hash and a row number plus one. A slot is the index of a pair. */
    private int[] slots = new int[INITIAL_LENGTH];

    private int size;

    void clear() {
        if (slots.length > MAX_REUSED_LENGTH) {
            slots = new int[MAX_REUSED_LENGTH];
        } else {
            Arrays.fill(slots, 0);
        }
        size = 0;
    }

    /** The first slot that has this hash or is empty. */
    int first(int hash) {
        return seek(hash << 1, hash);
    }

    int next(int slot, int hash) {
        return seek(slot + 2, hash);
    }

    int row(int slot) {
        return slots[slot + 1] - 1;
    }

    /** Fills the empty slot at which a search has ended. */
    void put(int slot, int hash, int row) {
        slots[slot] = hash;
        slots[slot + 1] = row + 1;
        if (++size > slots.length / 3) {
            grow();
        }
    }

    private int seek(int from, int hash) {
        int slot = from & (slots.length - 1);
        while (slots[slot + 1] != 0 && slots[slot] != hash) {
            slot = (slot + 2) & (slots.length - 1);
        }
        return slot;
    }

    private void grow() {
        int[] old = slots;
        slots = new int[2 * old.length];
        for (int i = 0; i < old.length; i += 2) {
            if (old[i + 1] != 0) {
                int slot = first(old[i]);
                while (row(slot) != EMPTY) {
                    slot = next(slot, old[i]);
                }
                slots[slot] = old[i];
                slots[slot + 1] = old[i + 1];
            }
        }
    }
}
