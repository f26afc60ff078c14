package io.crmpath.plan;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.StringJoiner;
import java.util.function.Predicate;

/** Writes the key that addresses one value: the inverse of {@link KeyParser}. */
public final class KeyText {
    private KeyText() {}

    /**
     * The key with an index for every repeating scope on the way, as in {@code file_name[2][1]/language[1]}.
     *
     * @param occurrences the occurrence in each scope, from 1
     * @param value which of a node's several literals it is, from 1
     */
    public static String of(Plan plan, Slot slot, Map<Scope, Integer> occurrences, int value) {
        return of(plan, slot, occurrences, value, scope -> true);
    }

    /** As above, but indices that are not needed are left out if no needed one follows them on the same field. */
    public static String of(Plan plan, Slot slot, Map<Scope, Integer> occurrences, int value, Predicate<Scope> needed) {
        StringJoiner key = new StringJoiner("/");
        Set<Scope> chosen = new HashSet<>();
        Slot outer = null;
        Iterator<String> parts = List.of(slot.key().split("/", -1)).iterator();
        while (parts.hasNext()) {
            String part = parts.next();
            Slot step = requireNonNull(
                    (outer == null ? plan.slots() : outer.subfields()).byKey().get(part));
            List<Scope> levels = new ArrayList<>(KeyParser.levels(outer, step.scope()));
            levels.removeAll(chosen);
            boolean laterValue = !parts.hasNext() && value > 1;
            while (!levels.isEmpty() && !laterValue && !needed.test(levels.get(levels.size() - 1))) {
                levels.remove(levels.size() - 1);
            }
            chosen.addAll(levels);
            key.add(part
                    + levels.stream()
                            .map(scope -> "[" + occurrences.get(scope) + "]")
                            .collect(joining())
                    + (laterValue ? "[" + value + "]" : ""));
            outer = step;
        }
        return key.toString();
    }
}
