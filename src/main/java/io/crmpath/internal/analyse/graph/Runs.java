package io.crmpath.internal.analyse.graph;

import java.util.function.IntConsumer;
import java.util.function.IntPredicate;
import java.util.function.IntUnaryOperator;

/** Reads a part of a sorted list, and leaps over the runs of keys that are not wanted. */
final class Runs {
    /** A node with more triples is a hub, such as the museum that lists all its objects. Each of them may lead to it. */
    static final int FEW = 64;

    private Runs() {}

    /** Visits the indices whose keys are wanted; if there are few indices, all. */
    static void visit(int from, int to, IntUnaryOperator keyAt, IntPredicate wanted, IntConsumer visitor) {
        for (int start = from; start < to; ) {
            boolean all = to - from <= FEW;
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
