package io.crmpath.internal.graph;

import io.crmpath.internal.spool.IntList;
import java.util.Arrays;
import java.util.function.IntUnaryOperator;

/** Numbers in groups, such as triples by their objects. A counting sort makes them, outside the heap. */
public final class Grouping {
    private final IntList starts;
    private final IntList members;

    /**
     * Groups the numbers below a count. Each group keeps their order.
     *
     * @param groupOf a number's group, from 0; negative for a number that is left out
     */
    Grouping(int count, int groups, IntUnaryOperator groupOf) {
        starts = IntList.zeros(groups + 1);
        starts.close();
        for (int number = 0; number < count; number++) {
            int group = groupOf.applyAsInt(number);
            if (group >= 0) {
                starts.set(group, starts.get(group) + 1);
            }
        }
        for (int group = 1; group <= groups; group++) {
            starts.set(group, starts.get(group - 1) + starts.get(group));
        }
        members = IntList.zeros(starts.get(groups));
        members.close();
        for (int number = count - 1; number >= 0; number--) {
            int group = groupOf.applyAsInt(number);
            if (group >= 0) {
                starts.set(group, starts.get(group) - 1);
                members.set(starts.get(group), number);
            }
        }
    }

    public boolean isEmpty() {
        return members.size() == 0;
    }

    public int[] members(int group) {
        int start = starts.get(group);
        int[] found = new int[starts.get(group + 1) - start];
        Arrays.setAll(found, i -> members.get(start + i));
        return found;
    }
}
