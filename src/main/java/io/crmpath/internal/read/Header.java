package io.crmpath.internal.read;

import java.util.List;

/**
 * The names of a row's cells.
 *
 * @param line where a table's header stands; 0 for records that bring their own keys
 * @param separator what parts the cells of a text table; a comma for anything else
 */
public record Header(List<String> names, Kind kind, long line, char separator) {

    public enum Kind {
        /** A table typed or saved as text or as a sheet, where words stand in for missing values. */
        SHEET,
        /** A table that has real nulls and types. */
        QUERY,
        /** A JSON object or a map: the next record may have other keys. */
        RECORD
    }

    public static Header ofRecord(List<String> keys) {
        return new Header(keys, Kind.RECORD, 0, ',');
    }
}
