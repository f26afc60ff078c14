package io.crmpath.model;

import static java.util.Objects.requireNonNull;

import org.jspecify.annotations.Nullable;

/**
 * A reusable set of fields, such as those of a time-span, that is attached to the node where another field ends.
 *
 * @param name its name in model files
 * @param title its display name
 * @param repeats whether several values give several nodes, as names do, or one node, as a creation does
 * @param primary the key of the field that takes a plain value; null for a time-span, which takes a date expression
 * @param table its fields, with paths that start at that node
 */
public record FieldCollection(
        String name,
        String title,
        boolean repeats,
        @Nullable String primary,
        FieldTable table) {
    public FieldCollection {
        requireNonNull(name, "name");
        requireNonNull(title, "title");
        requireNonNull(table, "table");
    }
}
