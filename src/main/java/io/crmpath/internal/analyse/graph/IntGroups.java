package io.crmpath.internal.analyse.graph;

import io.crmpath.internal.base.spool.IntList;
import java.util.Arrays;
import java.util.function.IntConsumer;
import java.util.function.IntPredicate;
import java.util.function.IntUnaryOperator;

/** Integers grouped by key, such as triple ids by object. Built off-heap by a counting sort. */
public final class IntGroups {
    private final IntList starts;
    private final IntList members;

    /**
     * Groups a sequence of numbers, keeping their order within each group.
     *
     * @param groupOf a number's group, from 0; negative for a number that is left out
     */
    IntGroups(int count, IntUnaryOperator numberAt, int groups, IntUnaryOperator groupOf) {
        starts = IntList.zeros(groups + 1);
        starts.close();
        for (int i = 0; i < count; i++) {
            int group = groupOf.applyAsInt(numberAt.applyAsInt(i));
            if (group >= 0) {
                starts.set(group, starts.get(group) + 1);
            }
        }
        for (int group = 1; group <= groups; group++) {
            starts.set(group, starts.get(group - 1) + starts.get(group));
        }
        members = IntList.zeros(starts.get(groups));
        members.close();
        for (int i = count - 1; i >= 0; i--) {
            int number = numberAt.applyAsInt(i);
            int group = groupOf.applyAsInt(number);
            if (group >= 0) {
                starts.set(group, starts.get(group) - 1);
                members.set(starts.get(group), number);
            }
        }
    }

    /** Regroups the numbers by another key. The sort is stable. */
    IntGroups regrouped(IntUnaryOperator groupOf) {
        return new IntGroups(members.size(), members::get, starts.size() - 1, groupOf);
    }

    public int size(int group) {
        return starts.get(group + 1) - starts.get(group);
    }

    /** Visits the members with wanted keys, and possibly others. The group must be sorted by these keys. */
    public void visit(int group, IntUnaryOperator keyOf, IntPredicate wanted, IntConsumer visitor) {
        SortedRuns.visit(
                starts.get(group),
                starts.get(group + 1),
                i -> keyOf.applyAsInt(members.get(i)),
                wanted,
                i -> visitor.accept(members.get(i)));
    }

    public int[] members(int group) {
        int start = starts.get(group);
        int[] found = new int[starts.get(group + 1) - start];
        Arrays.setAll(found, i -> members.get(start + i));
        return found;
    }
}
