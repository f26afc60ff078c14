package io.crmpath.internal.read;

import java.util.List;
import java.util.Set;

/**
 * The names of a row's cells.
 *
 * @param line the line number of a table's header; 0 for records that have their own keys
 * @param separator the CSV delimiter; a comma for other formats
 * @param joins the names of the joins that attach rows of other tables to the row
 * @param isJoined whether the row itself is joined to a parent row
 */
public record Header(List<String> names, Kind kind, long line, char separator, Set<String> joins, boolean isJoined) {
    public static final Header XML = new Header(List.of(), Kind.XML, 0, ',');

    public enum Kind {
        /** A CSV file or a sheet, where placeholders such as {@code NULL} stand for missing values. */
        SHEET,
        /** A table that has real nulls and types. */
        TYPED_TABLE,
        /** A JSON object or a map: the next record may have other keys. */
        RECORD,
        /** An XML node, which has no cells: any XPath is a column. */
        XML
    }

    public Header(List<String> names, Kind kind, long line, char separator) {
        this(names, kind, line, separator, Set.of(), false);
    }

    public static Header ofRecord(List<String> keys) {
        return new Header(keys, Kind.RECORD, 0, ',');
    }

    /** Whether all rows have the same columns, so that an unknown column is a mistake. */
    public boolean isTable() {
        return kind == Kind.SHEET || kind == Kind.TYPED_TABLE;
    }

    public Header withJoins(Set<String> joinNames, boolean joined) {
        return new Header(names, kind, line, separator, joinNames, joined);
    }
}
