package io.crmpath.run;

import static java.util.Objects.requireNonNull;

import java.util.Map;

/**
 * A record together with its joined rows.
 *
 * @param record as for {@link RowConverter#convert(Object)}
 * @param rows for each join path, the joined rows by row number
 * @deprecated use {@code io.crmpath.cluster.PartitionRecord}
 */
@Deprecated(since = "0.3.0")
public record JoinedRecord(Object record, Map<String, Map<Long, Object>> rows) {
    public JoinedRecord {
        requireNonNull(record, "record");
        requireNonNull(rows, "rows");
    }
}
