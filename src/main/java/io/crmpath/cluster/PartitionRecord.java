package io.crmpath.cluster;

import static java.util.Objects.requireNonNull;

import java.util.Map;

/**
 * A record together with its joined rows from other tables. The converter compares the keys and orders the rows, so an
 * extra row does no harm.
 *
 * @param values a list or an array with one value for each column
 * @param joinedRows for each join path, including nested joins, the joined rows by row number. They are the rows whose
 *     {@linkplain PartitionConverter#rowKeys keys} the record or one of its joined rows
 *     {@linkplain PartitionConverter#lookupKeys looks up}
 */
public record PartitionRecord(Object values, Map<String, Map<Long, Object>> joinedRows) {
    public PartitionRecord {
        requireNonNull(values, "values");
        requireNonNull(joinedRows, "joinedRows");
    }
}
