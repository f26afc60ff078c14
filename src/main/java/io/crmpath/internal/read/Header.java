package io.crmpath.internal.read;

import java.util.List;
import java.util.Set;

/**
 * The names of a row's cells.
 *
 * @param line where a table's header stands; 0 for records that bring their own keys
 * @param separator what parts the cells of a text table; a comma for anything else
 * @param joins the names under which rows of other tables hang on the row
 * @param isJoined whether the row itself hangs on another
 */
public record Header(List<String> names, Kind kind, long line, char separator, Set<String> joins, boolean isJoined) {
    public static final Header XML = new Header(List.of(), Kind.XML, 0, ',');

    public enum Kind {
        /** A table typed or saved as text or as a sheet, where words stand in for missing values. */
        SHEET,
        /** A table that has real nulls and types. */
        QUERY,
        /** A JSON object or a map: the next record may have other keys. */
        RECORD,
        /** A node of XML, which has no cells: any XPath is a column. */
        XML
    }

    public Header(List<String> names, Kind kind, long line, char separator) {
        this(names, kind, line, separator, Set.of(), false);
    }

    public static Header ofRecord(List<String> keys) {
        return new Header(keys, Kind.RECORD, 0, ',');
    }

    /** Whether all rows have these columns, so that one that is not there is a mistake. */
    public boolean isTable() {
        return kind == Kind.SHEET || kind == Kind.QUERY;
    }

    public Header withJoins(Set<String> joinNames, boolean joined) {
        return new Header(names, kind, line, separator, joinNames, joined);
    }
}
