package io.crmpath.internal.ontology;

import static java.util.Objects.requireNonNullElse;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What an ontology says of one term: a row of a term table. Other terms are given by their prefixed names.
 *
 * @param domain null if any subject will do
 * @param range null if any object will do, and {@link #LITERAL} if it must be a literal
 */
public record Definition(
        String prefix,
        String name,
        boolean isClass,
        List<String> parents,
        @Nullable String domain,
        @Nullable String range,
        @Nullable String inverse,
        boolean retired) {

    public static final String LITERAL = "rdfs:Literal";

    public String prefixedName() {
        return prefix + ":" + name;
    }

    /** This definition as a line of a term table. */
    public String toRow() {
        return String.join(
                        "\t",
                        isClass ? "class" : "property",
                        prefixedName(),
                        String.join(" ", parents),
                        requireNonNullElse(domain, ""),
                        requireNonNullElse(range, ""),
                        requireNonNullElse(inverse, ""))
                .stripTrailing();
    }

    static Definition fromRow(List<String> row, boolean retired) {
        String term = row.get(1);
        int colon = term.indexOf(':');
        String parents = cell(row, 2);
        return new Definition(
                term.substring(0, colon),
                term.substring(colon + 1),
                row.get(0).equals("class"),
                parents == null ? List.of() : List.of(parents.split(" ", -1)),
                cell(row, 3),
                cell(row, 4),
                cell(row, 5),
                retired);
    }

    private static @Nullable String cell(List<String> row, int index) {
        return index < row.size() && !row.get(index).isEmpty() ? row.get(index) : null;
    }
}
