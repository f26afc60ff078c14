package io.crmpath.internal.map.rule;

import io.crmpath.diagnostic.Position;
import io.crmpath.internal.base.option.Options;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Where a mapping takes a value from, and what it does to it on the way. Exactly one of the first four is given.
 *
 * @param options values of {@link SourceOptions}
 * @param position where the mapping says so
 */
public record Source(
        @Nullable String column,
        @Nullable List<String> constant,
        @Nullable Template template,
        @Nullable Point point,

        @Nullable Lookup lookup,
        Options options,
        Position position) {

    public static Source column(String name, Position position) {
        return new Source(name, null, null, null, null, Options.NONE, position);
    }

    public static Source constant(String text, Position position) {
        return new Source(null, List.of(text), null, null, null, Options.NONE, position);
    }

    public Source with(Options changed) {
        return new Source(column, constant, template, point, lookup, changed, position);
    }

    /** The columns that it reads. */
    public List<String> columns() {
        if (point != null) {
            return point.columns();
        }
        return column != null ? List.of(column) : template != null ? template.columns() : List.of();
    }

    /** What messages call it. */
    public String name() {
        return constant != null ? String.join(", ", constant) : String.join(", ", columns());
    }
}
