package io.crmpath.spark;

import java.io.Serializable;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.time.temporal.ChronoUnit;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.apache.spark.sql.catalyst.InternalRow;
import org.apache.spark.sql.catalyst.expressions.SpecializedGetters;
import org.apache.spark.sql.catalyst.util.ArrayData;
import org.apache.spark.sql.catalyst.util.MapData;
import org.apache.spark.sql.types.ArrayType;
import org.apache.spark.sql.types.BooleanType;
import org.apache.spark.sql.types.DataType;
import org.apache.spark.sql.types.DateType;
import org.apache.spark.sql.types.DecimalType;
import org.apache.spark.sql.types.MapType;
import org.apache.spark.sql.types.NumericType;
import org.apache.spark.sql.types.StringType;
import org.apache.spark.sql.types.StructField;
import org.apache.spark.sql.types.StructType;
import org.apache.spark.sql.types.TimestampNTZType;
import org.apache.spark.sql.types.TimestampType;
import org.jspecify.annotations.Nullable;

/**
 * Reads a Dataset's columns as Java values. It reads Spark's internal rows, because the {@code java.sql} dates in the
 * public rows depend on the JVM's time zone and are Julian before 1582.
 */
record Columns(StructType schema) implements Serializable {
    List<String> names() {
        return List.of(schema.fieldNames());
    }

    @Nullable
    Object[] values(InternalRow row) {
        StructField[] fields = schema.fields();
        @Nullable Object[] values = new Object[fields.length];
        Arrays.setAll(values, i -> value(row, i, fields[i].dataType()));
        return values;
    }

    /**
     * A value of an unsupported type is returned as its {@code DataType}, which the mapper rejects if a field uses it.
     */
    private static @Nullable Object value(SpecializedGetters container, int index, DataType type) {
        if (container.isNullAt(index)) {
            return null;
        } else if (type instanceof StringType) {
            return container.getUTF8String(index).toString();
        } else if (type instanceof DateType) {
            return LocalDate.ofEpochDay(container.getInt(index));
        } else if (type instanceof TimestampType || type instanceof TimestampNTZType) {
            Instant instant = Instant.EPOCH.plus(container.getLong(index), ChronoUnit.MICROS);
            return type instanceof TimestampType ? instant : LocalDateTime.ofInstant(instant, ZoneOffset.UTC);
        } else if (type instanceof DecimalType decimal) {
            return container
                    .getDecimal(index, decimal.precision(), decimal.scale())
                    .toJavaBigDecimal();
        } else if (type instanceof NumericType || type instanceof BooleanType) {
            return container.get(index, type);
        } else if (type instanceof ArrayType array) {
            ArrayData items = container.getArray(index);
            return IntStream.range(0, items.numElements())
                    .mapToObj(i -> value(items, i, array.elementType()))
                    .toList();
        } else if (type instanceof StructType struct) {
            return members(container.getStruct(index, struct.size()), struct);
        }
        return type instanceof MapType map ? entries(container.getMap(index), map) : type;
    }

    private static Map<String, @Nullable Object> members(InternalRow row, StructType type) {
        Map<String, @Nullable Object> members = new LinkedHashMap<>();
        for (int i = 0; i < type.size(); i++) {
            members.put(type.apply(i).name(), value(row, i, type.apply(i).dataType()));
        }
        return members;
    }

    private static Map<String, @Nullable Object> entries(MapData map, MapType type) {
        Map<String, @Nullable Object> entries = new LinkedHashMap<>();
        for (int i = 0; i < map.numElements(); i++) {
            entries.put(
                    String.valueOf(value(map.keyArray(), i, type.keyType())),
                    value(map.valueArray(), i, type.valueType()));
        }
        return entries;
    }
}
