package io.crmpath.run;

import static java.util.Objects.requireNonNull;

import java.util.Map;

/**
 * A record with the rows that join it.
 *
 * @param record as for {@link RowConverter#convert(Object)}
 * @param rows for the path of each join, its rows by their numbers in their table
 * @deprecated use {@code io.crmpath.cluster.PartitionRecord}
 */
@Deprecated(since = "0.3.0")
public record JoinedRecord(Object record, Map<String, Map<Long, Object>> rows) {
    public JoinedRecord {
        requireNonNull(record, "record");
        requireNonNull(rows, "rows");
    }
}
