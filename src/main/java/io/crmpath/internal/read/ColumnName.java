package io.crmpath.internal.read;

import java.util.List;

/**
 * A parsed column name: {@code ../../a/b} goes up two parent rows, and then reads {@code a/b}.
 *
 * @param rest the name after the last {@code ../}; {@code .} for the row itself
 */
public record ColumnName(int levelsUp, String rest) {
    private static final String UP = "../";

    public static ColumnName parse(String name) {
        String rest = name.strip();
        int levels = 0;
        for (; rest.startsWith(UP) || rest.equals(".."); levels++) {
            rest = rest.substring(Math.min(rest.length(), UP.length()));
        }
        return new ColumnName(levels, rest.isEmpty() ? Row.SELF : rest);
    }

    /** The column's name relative to the parent row: {@code ../../a} gives {@code ../a}. */
    public String relativeToParent() {
        return UP.repeat(levelsUp - 1) + rest;
    }

    /** {@link #rest} as a JSON Pointer. The leading slash is optional. */
    public Pointer pointer() {
        if (rest.equals(Row.SELF)) {
            return new Pointer(List.of());
        }
        String path = rest.startsWith("./") ? rest.substring(1) : rest;
        return path.contains("/")
                ? Pointer.parse(path.startsWith("/") ? path : "/" + path)
                : new Pointer(List.of(path));
    }

    /** How many objects below the row the items of a loop over this column are; negative if they are above it. */
    public int depth() {
        long named = pointer().steps().stream()
                .filter(step -> !step.equals(Pointer.WILDCARD) && !Pointer.isIndex(step))
                .count();
        return (int) named - levelsUp;
    }
}
