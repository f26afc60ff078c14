package io.crmpath.spark;

import io.crmpath.Mapper;
import io.crmpath.diagnostic.CrmPathException;
import io.crmpath.diagnostic.Diagnostic;
import io.crmpath.diagnostic.Severity;
import io.crmpath.run.RowConverter;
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
 * Reads a Dataset's columns as Java values. It reads Spark's own rows, because the {@code java.sql} dates in the
 * public ones depend on the JVM's zone and are Julian before 1582.
 */
record Columns(StructType schema) implements Serializable {
    /** What diagnostics give in place of a file's name. */
    private static final String INPUT = "dataset";

    /** Refuses columns that do not fit, before any row is read. Pointers are tried on a record that has every member. */
    void check(Mapper mapper) {
        converter(mapper).close();
        try (RowConverter trial = mapper.rowConverter(INPUT)) {
            trial.convert(example(schema));
            List<Diagnostic> errors = trial.columnProblems().stream()
                    .filter(this::isWrongPointer)
                    .map(Columns::asError)
                    .toList();
            if (!errors.isEmpty()) {
                throw new CrmPathException(errors);
            }
        }
    }

    /** A converter for the {@link #values} of rows. */
    RowConverter converter(Mapper mapper) {
        return mapper.rowConverter(INPUT, List.of(schema.fieldNames()));
    }

    @Nullable
    Object[] values(InternalRow row) {
        StructField[] fields = schema.fields();
        @Nullable Object[] values = new Object[fields.length];
        Arrays.setAll(values, i -> value(row, i, fields[i].dataType()));
        return values;
    }

    private static Diagnostic asError(Diagnostic finding) {
        return new Diagnostic(
                Severity.ERROR, finding.code(), finding.position(), finding.message(), finding.hint(), finding.value());
    }

    /** A schema tells every place that a pointer can reach, except the keys of a map. */
    private boolean isWrongPointer(Diagnostic finding) {
        String pointer = String.valueOf(finding.position().column());
        return Arrays.stream(schema.fields())
                .anyMatch(field -> pointer.startsWith("/" + field.name() + "/")
                        && !field.dataType().catalogString().contains("map<"));
    }

    private static Map<String, Object> example(StructType struct) {
        Map<String, Object> example = new LinkedHashMap<>();
        Arrays.stream(struct.fields()).forEach(field -> example.put(field.name(), example(field.dataType())));
        return example;
    }

    private static Object example(DataType type) {
        if (type instanceof ArrayType array) {
            return List.of(example(array.elementType()));
        }
        return type instanceof StructType struct ? example(struct) : "";
    }

    /** A value that has no meaning here is given as its type, which the mapper refuses if a field uses it. */
    private static @Nullable Object value(SpecializedGetters holder, int index, DataType type) {
        if (holder.isNullAt(index)) {
            return null;
        } else if (type instanceof StringType) {
            return holder.getUTF8String(index).toString();
        } else if (type instanceof DateType) {
            return LocalDate.ofEpochDay(holder.getInt(index));
        } else if (type instanceof TimestampType || type instanceof TimestampNTZType) {
            Instant instant = Instant.EPOCH.plus(holder.getLong(index), ChronoUnit.MICROS);
            return type instanceof TimestampType ? instant : LocalDateTime.ofInstant(instant, ZoneOffset.UTC);
        } else if (type instanceof DecimalType decimal) {
            return holder.getDecimal(index, decimal.precision(), decimal.scale())
                    .toJavaBigDecimal();
        } else if (type instanceof NumericType || type instanceof BooleanType) {
            return holder.get(index, type);
        } else if (type instanceof ArrayType array) {
            ArrayData items = holder.getArray(index);
            return IntStream.range(0, items.numElements())
                    .mapToObj(i -> value(items, i, array.elementType()))
                    .toList();
        } else if (type instanceof StructType struct) {
            return members(holder.getStruct(index, struct.size()), struct);
        }
        return type instanceof MapType map ? entries(holder.getMap(index), map) : type;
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
