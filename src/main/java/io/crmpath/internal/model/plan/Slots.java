package io.crmpath.internal.model.plan;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The fields that one part of a key can name: those of the model, or the subfields of a node.
 *
 * @param byKey the slots under their own short keys, in the order of the file
 * @param bySpelling the slots under every folded spelling; a spelling with several slots is ambiguous
 * @param primary the slot that takes a plain value, if this is a collection that has one
 * @param begin the slot for {@code P82a} on the node itself, if there is one
 * @param end the slot for {@code P82b} on the node itself, if there is one
 */
public record Slots(
        Map<String, Slot> byKey,
        Map<String, List<Slot>> bySpelling,
        @Nullable Slot primary,
        @Nullable Slot begin,
        @Nullable Slot end) {
    static final String LABEL = "label";
    static final String KIND = "kind";
    static final Slots NONE = new Slots(Map.of(), Map.of(), null, null, null);

    /** The slot for the node's {@code rdfs:label}. */
    public Slot label() {
        return requireNonNull(byKey.get(LABEL));
    }
}
