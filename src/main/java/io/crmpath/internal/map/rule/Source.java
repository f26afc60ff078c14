package io.crmpath.internal.map.rule;

import io.crmpath.diagnostic.Position;
import io.crmpath.internal.base.option.Options;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Where a mapping takes a value from, and how it processes the value. Exactly one of the first four components is
 * non-null.
 *
 * @param options values of {@link SourceOptions}
 * @param position the source's position in the mapping file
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

    /** The columns that this source reads. */
    public List<String> columns() {
        if (point != null) {
            return point.columns();
        }
        return column != null ? List.of(column) : template != null ? template.columns() : List.of();
    }

    /** The source's name in messages. */
    public String name() {
        return constant != null ? String.join(", ", constant) : String.join(", ", columns());
    }
}
