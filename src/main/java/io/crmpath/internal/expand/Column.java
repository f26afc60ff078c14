package io.crmpath.internal.expand;

import static io.crmpath.internal.text.Words.quote;

import io.crmpath.internal.option.Options;
import io.crmpath.internal.plan.Key;
import java.util.Comparator;

/**
 * Where a key's values come from.
 *
 * @param name what the user calls the source: a header, a JSON key or a pointer
 * @param block the number of the mapping's block; values pair only with those of the same block
 * @param joinDepth for a constant beside columns, the depth of the deepest scope that it shares with one of them;
 *     otherwise -1. Down to that depth it joins the columns' occurrences and makes none: in {@code {name: Title,
 *     name_language: {value: fr}}}, every title is French, and no title means no name.
 */
public record Column(Key key, String name, int block, int joinDepth, Options options) {

    /** The order of the model, so that the order of an input's columns has no effect on the output. */
    static final Comparator<Column> ORDER = Comparator.comparing(Column::key, Key.PLAN_ORDER)
            .thenComparingInt(Column::block)
            .thenComparing(Column::name);

    /** A column whose header is its key. */
    public Column(Key key, Options options) {
        this(key, key.text(), 0, -1, options);
    }

    /** The key, and the column if that is called otherwise. */
    String described() {
        return quote(key.text()) + (name.equals(key.text()) ? "" : " (column " + quote(name) + ")");
    }
}
