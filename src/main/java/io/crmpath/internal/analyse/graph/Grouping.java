package io.crmpath.internal.analyse.graph;

import io.crmpath.internal.base.spool.IntList;
import java.util.Arrays;
import java.util.function.IntConsumer;
import java.util.function.IntPredicate;
import java.util.function.IntUnaryOperator;

/** Numbers in groups, such as triples by their objects. A counting sort makes them, outside the heap. */
public final class Grouping {
    private final IntList starts;
    private final IntList members;

    /**
     * Groups a sequence of numbers. Each group keeps their order.
     *
     * @param groupOf a number's group, from 0; negative for a number that is left out
     */
    Grouping(int count, IntUnaryOperator numberAt, int groups, IntUnaryOperator groupOf) {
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

    /** The same numbers in other groups, each in the order of these. */
    Grouping regrouped(IntUnaryOperator groupOf) {
        return new Grouping(members.size(), members::get, starts.size() - 1, groupOf);
    }

    public int size(int group) {
        return starts.get(group + 1) - starts.get(group);
    }

    /** Visits at least those members whose keys are wanted. The group must be sorted by these keys. */
    public void visit(int group, IntUnaryOperator keyOf, IntPredicate wanted, IntConsumer visitor) {
        Runs.visit(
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
