package io.crmpath.internal.model.plan;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.StringJoiner;

/** Writes the key that addresses one value: the inverse of {@link KeyParser}. */
public final class KeyText {
    private KeyText() {}

    /**
     * The shortest key for a value, such as {@code file_name[1][2]/language}. A first occurrence has an index only
     * where a later index needs it, and a collection's primary field is omitted.
     *
     * @param occurrences the 1-based occurrence in each enclosing scope that repeats
     * @param value the 1-based index of the value, if the node has several literals
     */
    public static String of(Plan plan, Slot slot, Map<Scope, Integer> occurrences, int value) {
        StringJoiner key = new StringJoiner("/");
        Set<Scope> chosen = new HashSet<>();
        Slot outer = null;
        for (String part : slot.key().split("/", -1)) {
            Slots slots = outer == null ? plan.slots() : outer.subfields();
            Slot step = outer != null && outer.kinds() != null && part.equals(Slots.KIND)
                    ? outer.kindSlot()
                    : requireNonNull(slots.byKey().get(part));
            boolean last = step.target().equals(slot);
            List<Scope> levels = new ArrayList<>(KeyParser.levels(outer, last ? slot.scope() : step.scope()));
            levels.removeAll(chosen);
            boolean laterValue = last && value > 1;
            while (!levels.isEmpty()
                    && !laterValue
                    && Objects.equals(occurrences.get(levels.get(levels.size() - 1)), 1)) {
                levels.remove(levels.size() - 1);
            }
            chosen.addAll(levels);
            key.add(part
                    + levels.stream()
                            .map(scope -> "[" + occurrences.get(scope) + "]")
                            .collect(joining())
                    + (laterValue ? "[" + value + "]" : ""));
            if (last) {
                break;
            }
            outer = step;
        }
        return key.toString();
    }
}
