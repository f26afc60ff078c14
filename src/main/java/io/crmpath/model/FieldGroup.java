package io.crmpath.model;

import static java.util.Objects.requireNonNull;

import org.jspecify.annotations.Nullable;

/**
 * Fields that describe one thing together, such as a name with its type and language.
 *
 * @param key its key in the model file
 * @param name its display name
 * @param primary if the group repeats, the key of the field that each occurrence is about; null if it occurs once
 */
public record FieldGroup(String key, String name, @Nullable String primary) {
    public FieldGroup {
        requireNonNull(key, "key");
        requireNonNull(name, "name");
    }

    /** Whether an entity can have several occurrences of this group. */
    public boolean repeats() {
        return primary != null;
    }
}
