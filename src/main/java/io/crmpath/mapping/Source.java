package io.crmpath.mapping;

import io.crmpath.diagnostic.Position;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Where a mapping takes a value from, and what it does to it on the way. Exactly one of the first three is given.
 *
 * @param position where the mapping says so
 */
record Source(
        @Nullable String column,
        @Nullable List<String> constant,
        @Nullable Template template,
        @Nullable Pattern match,
        @Nullable Map<String, String> lookup,
        Defaults settings,
        Position position) {

    static Source column(String name, Position position) {
        return new Source(name, null, null, null, null, Defaults.NONE, position);
    }

    /** The columns that it reads. */
    List<String> columns() {
        return column != null ? List.of(column) : template != null ? template.columns() : List.of();
    }

    /** What messages call it. */
    String name() {
        return constant != null ? String.join(", ", constant) : String.join(", ", columns());
    }
}
