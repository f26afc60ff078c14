package io.crmpath.internal.map.locate;

import static java.util.Objects.requireNonNullElse;

import io.crmpath.internal.read.Pointer;
import io.crmpath.internal.read.Row;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * The name of a column that leads into a join, taken apart: {@code /party/0/Name}.
 *
 * @param index which of the joined rows; -1 for all
 * @param rest what those rows call the column; {@code .} for the rows themselves
 */
public record JoinedName(String join, int index, String rest) {
    private static final Pattern FORM = Pattern.compile("(?s)(\\./|/)?([^/]+)(?:/(\\d{1,9}|\\*))?(?:/(.+))?");

    /** Empty if the name does not begin with one of these joins. Without a slash before it, a path needs an index to be one. */
    public static Optional<JoinedName> parse(String name, Set<String> joins) {
        Matcher parts = FORM.matcher(name.strip());
        if (joins.isEmpty()
                || !parts.matches()
                || !joins.contains(parts.group(2))
                || (parts.group(1) == null && parts.group(3) == null && parts.group(4) != null)) {
            return Optional.empty();
        }
        String index = requireNonNullElse(parts.group(3), Pointer.EVERY);
        return Optional.of(new JoinedName(
                parts.group(2),
                index.equals(Pointer.EVERY) ? -1 : Integer.parseInt(index),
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
