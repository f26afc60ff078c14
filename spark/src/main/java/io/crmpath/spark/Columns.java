package io.crmpath.spark;

import io.crmpath.diagnostic.CrmPathException;
import io.crmpath.diagnostic.Diagnostic;
import io.crmpath.diagnostic.Position;
import io.crmpath.diagnostic.Refusal;
import io.crmpath.input.Header;
import io.crmpath.input.Row;
import io.crmpath.mapping.Binder;
import io.crmpath.mapping.KeyCensus;
import java.io.Serializable;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.stream.Collectors;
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
 * Reads a Dataset's columns as the engine's cells. It reads Spark's own rows, because the {@code java.sql} dates in the
 * public ones depend on the JVM's zone and are Julian before 1582.
 */
record Columns(StructType schema) implements Serializable {
    /** What diagnostics give in place of a file's name. */
    static final String INPUT = "dataset";

    /** Refuses columns that do not fit, before any row is read. */
    void check(Binder binder) {
        Position input = Position.of(INPUT);
        List<Diagnostic> errors = binder.bind(header()).problems().stream()
                .filter(Diagnostic::isError)
                .map(error -> error.at(input.inColumn(error.position().column())))
                .collect(Collectors.toCollection(ArrayList::new));
        if (errors.isEmpty()) {
            KeyCensus census = binder.census();
            census.count(Row.of(example(schema), 0, null));
            census.findings(input).stream()
                    .filter(this::isWrongPointer)
                    .map(finding -> Refusal.of(finding).at(finding.position()).about(finding.value()))
                    .forEach(errors::add);
        }
        if (!errors.isEmpty()) {
            throw new CrmPathException(errors);
        }
    }

    /** Reads rows, each given with its number. */
    BiFunction<InternalRow, Long, Row> reader() {
        Header header = header();
        StructField[] fields = schema.fields();
        return (row, number) -> {
            @Nullable Object[] cells = new Object[fields.length];
            Arrays.setAll(cells, i -> value(row, i, fields[i].dataType()));
            return new Row(header, cells, number, null);
        };
    }

    private Header header() {
        return new Header(List.of(schema.fieldNames()), Header.Kind.QUERY, 0, ',');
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

    /** A value of a type that has no meaning here is passed on as it is, and the engine refuses it if it is used. */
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
