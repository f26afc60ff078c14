package io.crmpath.run;

import static java.util.Objects.requireNonNull;

import java.util.Map;

/**
 * A record with the rows of other tables that it needs, for a {@link RowConverter} that was given the columns of joins.
 * The converter compares the keys and puts the rows in order, so a row too many does no harm.
 *
 * @param record as for {@link RowConverter#convert(Object)}
 * @param rows for the path of each join, nested ones too, its rows by their numbers in their table. They are those whose
 *     {@link RowConverter#keysOf keys} the record or one of its joined rows {@link RowConverter#keysSought seeks}
 */
public record JoinedRecord(Object record, Map<String, Map<Long, Object>> rows) {
    public JoinedRecord {
        requireNonNull(record, "record");
        requireNonNull(rows, "rows");
    }
}
