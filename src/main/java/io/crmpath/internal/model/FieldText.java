package io.crmpath.internal.model;

import io.crmpath.diagnostic.Position;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The settings of a field that are plain text, as its model file gives them. The public {@code Field} describes each.
 */
public record FieldText(
        @Nullable String id,
        String key,
        String name,
        String description,
        String category,
        @Nullable String group,
        @Nullable String collection,
        List<String> refersTo,
        Position position) {}
