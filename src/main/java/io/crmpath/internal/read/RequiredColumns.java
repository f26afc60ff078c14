package io.crmpath.internal.read;

import java.util.Map;
import java.util.Set;

/**
 * The columns that a mapping reads from each record, so that a reader can keep those that are outside the record.
 *
 * @param loops for each loop's column, the columns that are read from the loop's items
 */
public record RequiredColumns(Set<String> columns, Map<String, RequiredColumns> loops) {
    public static final RequiredColumns NONE = new RequiredColumns(Set.of(), Map.of());
}
