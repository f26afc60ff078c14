package io.crmpath.internal.model.plan;

import java.util.Arrays;
import java.util.Comparator;
import java.util.Map;

/** A key of a record, resolved: the slot that takes the value, and the occurrences that its indices choose. */
public final class Key {
    /** Sorts keys as the model lists their fields, but keeps the keys of one scope together. */
    public static final Comparator<Key> PLAN_ORDER = (a, b) -> Arrays.compare(a.order, b.order);

    private final String text;
    private final Slot slot;
    private final Scope[] chain;
    private final int[] indices;
    private final int[] order;

    Key(String text, Slot slot, Map<Scope, Integer> chosen) {
        this.text = text;
        this.slot = slot;
        this.chain = slot.scope().chain().toArray(Scope[]::new);
        this.indices = Arrays.stream(chain)
                .mapToInt(scope -> chosen.getOrDefault(scope, 0))
                .toArray();
        this.order = slot.order();
        Arrays.stream(chain).forEach(Scope::open);
    }

    /** The key as the user wrote it. */
    public String text() {
        return text;
    }

    public Slot slot() {
        return slot;
    }

    /** The depth of the slot's scope. */
    public int depth() {
        return chain.length - 1;
    }

    public Scope scopeAt(int depth) {
        return chain[depth];
    }

    public boolean isIn(Scope scope) {
        return scope.depth() < chain.length && chain[scope.depth()].equals(scope);
    }

    /** The occurrence chosen in the scope at this depth, from 1; 0 if none is. */
    public int indexAt(int depth) {
        return indices[depth];
    }

    /** The depth of the deepest scope that contains both keys. */
    public int sharedDepth(Key other) {
        int depth = 0;
        while (depth < Math.min(depth(), other.depth()) && chain[depth + 1].equals(other.chain[depth + 1])) {
            depth++;
        }
        return depth;
    }
}
