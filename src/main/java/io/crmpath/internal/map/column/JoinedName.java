package io.crmpath.internal.map.column;

import static java.util.Objects.requireNonNullElse;

import io.crmpath.internal.read.Pointer;
import io.crmpath.internal.read.Row;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A parsed column name that refers into a join, such as {@code /party/0/Name}.
 *
 * @param index the index of the joined row; -1 for all
 * @param rest the column's name in the joined rows; {@code .} for the rows themselves
 */
public record JoinedName(String join, int index, String rest) {
    private static final Pattern FORM = Pattern.compile("(?s)(\\./|/)?([^/]+)(?:/(\\d{1,9}|\\*))?(?:/(.+))?");

    /**
     * Parses a name; empty if it does not begin with one of these joins. A path needs a leading slash or an index:
     * {@code /party/Name} and {@code party/0/Name} refer into the join, but {@code party/Name} does not.
     */
    public static Optional<JoinedName> parse(String name, Set<String> joins) {
        Matcher parts = FORM.matcher(name.strip());
        if (joins.isEmpty()
                || !parts.matches()
                || !joins.contains(parts.group(2))
                || (parts.group(1) == null && parts.group(3) == null && parts.group(4) != null)) {
            return Optional.empty();
        }
        String index = requireNonNullElse(parts.group(3), Pointer.WILDCARD);
        return Optional.of(new JoinedName(
                parts.group(2),
                index.equals(Pointer.WILDCARD) ? -1 : Integer.parseInt(index),
                requireNonNullElse(parts.group(4), Row.SELF)));
    }

    public boolean isRows() {
        return rest.equals(Row.SELF);
    }

    List<Row> rows(Row record) {
        List<Row> all = record.joined(join);
        return index < 0 ? all : all.subList(Math.min(index, all.size()), Math.min(index + 1, all.size()));
    }
}
