package io.crmpath.spark;

import io.crmpath.Mapper;
import io.crmpath.cluster.PartitionConverter;
import io.crmpath.cluster.PartitionRecord;
import java.io.Serializable;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.apache.spark.sql.catalyst.InternalRow;
import org.apache.spark.sql.catalyst.util.ArrayData;

/**
 * The columns of the records and of the Datasets that join them.
 *
 * <p>A record is shuffled as a <em>bundle</em>: a row with its {@code number}, the record itself, and for each join an
 * array of {@code line} and {@code row}, which is null if no row joins.
 *
 * @param joins by join path, each before its nested joins
 */
record Tables(Columns records, Map<String, Columns> joins) implements Serializable {
    /** The name of the records' input in diagnostics. */
    static final String INPUT = "dataset";

    /** A converter for the {@link #recordOf records} of bundles. */
    PartitionConverter converter(Mapper mapper) {
        Map<String, List<String>> names = new LinkedHashMap<>();
        joins.forEach((path, columns) -> names.put(path, columns.names()));
        return PartitionConverter.of(mapper, INPUT, records.names(), names);
    }

    int bundleWidth() {
        return 2 + joins.size();
    }

    InternalRow rowOf(InternalRow bundle) {
        return bundle.getStruct(1, records.schema().size());
    }

    PartitionRecord recordOf(InternalRow bundle) {
        Map<String, Map<Long, Object>> joined = new HashMap<>();
        int index = 2;
        for (Map.Entry<String, Columns> join : joins.entrySet()) {
            if (!bundle.isNullAt(index)) {
                joined.put(join.getKey(), byLine(bundle.getArray(index), join.getValue()));
            }
            index++;
        }
        return new PartitionRecord(records.values(rowOf(bundle)), joined);
    }

    private static Map<Long, Object> byLine(ArrayData items, Columns columns) {
        Map<Long, Object> rows = new HashMap<>();
        for (int i = 0; i < items.numElements(); i++) {
            InternalRow item = items.getStruct(i, 2);
            rows.put(
                    item.getLong(0),
                    columns.values(item.getStruct(1, columns.schema().size())));
        }
        return rows;
    }
}
