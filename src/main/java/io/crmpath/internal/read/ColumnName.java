package io.crmpath.internal.read;

import java.util.List;

/**
 * The name of a column, taken apart: {@code ../../a/b} is two steps out, and then {@code a/b}.
 *
 * @param rest {@code .} for the row itself
 */
public record ColumnName(int stepsOut, String rest) {
    private static final String OUT = "../";

    public static ColumnName parse(String name) {
        String rest = name.strip();
        int out = 0;
        for (; rest.startsWith(OUT) || rest.equals(".."); out++) {
            rest = rest.substring(Math.min(rest.length(), OUT.length()));
        }
        return new ColumnName(out, rest.isEmpty() ? Row.SELF : rest);
    }

    /** The same column as what holds the row calls it. */
    public String fromHolder() {
        return OUT.repeat(stepsOut - 1) + rest;
    }

    /** The rest as a pointer, which need not start with a slash. */
    public Pointer pointer() {
        if (rest.equals(Row.SELF)) {
            return new Pointer(List.of());
        }
        String path = rest.startsWith("./") ? rest.substring(1) : rest;
        return path.contains("/")
                ? Pointer.parse(path.startsWith("/") ? path : "/" + path)
                : new Pointer(List.of(path));
    }

    /** How many objects further in the items of a loop over this column lie; negative for further out. */
    public int depth() {
        long named = pointer().steps().stream()
                .filter(step -> !step.equals(Pointer.EVERY) && !Pointer.isIndex(step))
                .count();
        return (int) named - stepsOut;
    }
}
