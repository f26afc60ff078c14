package io.crmpath.internal.analyse.graph;

import java.util.function.IntConsumer;
import java.util.function.IntPredicate;
import java.util.function.IntUnaryOperator;

/** Scans a range of a sorted list, and skips runs of unwanted keys by binary search. */
final class SortedRuns {
    /**
     * A node with more triples than this is a hub, such as a museum that lists all its objects. The walk of every
     * object may reach the hub.
     */
    static final int HUB_THRESHOLD = 64;

    private SortedRuns() {}

    /** Visits the indices whose keys are wanted, or all indices if the range is short. */
    static void visit(int from, int to, IntUnaryOperator keyAt, IntPredicate wanted, IntConsumer visitor) {
        for (int start = from; start < to; ) {
            boolean all = to - from <= HUB_THRESHOLD;
            int end = all ? to : endOfRun(start, to, keyAt);
            if (all || wanted.test(keyAt.applyAsInt(start))) {
                for (int index = start; index < end; index++) {
                    visitor.accept(index);
                }
            }
            start = end;
        }
    }

    private static int endOfRun(int start, int to, IntUnaryOperator keyAt) {
        int key = keyAt.applyAsInt(start);
        int inside = start;
        int beyond = to;
        while (beyond - inside > 1) {
            int middle = (inside + beyond) >>> 1;
            if (keyAt.applyAsInt(middle) == key) {
                inside = middle;
            } else {
                beyond = middle;
            }
        }
        return beyond;
    }
}
