package io.crmpath.input;

import static java.util.Objects.requireNonNull;

import java.util.Iterator;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Reads records that a program gives as maps. */
final class MapReader implements RowReader {
    private final Iterator<? extends Map<String, ?>> records;
    private @Nullable Header header;
    private long number;

    MapReader(Iterator<? extends Map<String, ?>> records) {
        this.records = records;
    }

    @Override
    public @Nullable Row next() {
        if (!records.hasNext()) {
            return null;
        }
        Row row = Row.of(requireNonNull(records.next(), "a record is null"), ++number, header);
        header = row.header();
        return row;
    }
}
