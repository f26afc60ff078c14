package io.crmpath.spark;

import io.crmpath.diagnostic.Code;
import io.crmpath.diagnostic.CrmPathException;
import io.crmpath.diagnostic.Diagnostic;
import io.crmpath.diagnostic.Position;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.types.ArrayType;
import org.apache.spark.sql.types.DataType;
import org.apache.spark.sql.types.MapType;
import org.apache.spark.sql.types.NullType;
import org.apache.spark.sql.types.StructType;
import org.jspecify.annotations.Nullable;

/**
 * Pairs the joins of a mapping with the Datasets that the caller names.
 *
 * @param paths the paths of all joins, each before its nested joins
 */
record JoinNames(List<String> paths) {
    /** The path of the enclosing join; empty for a top-level join. */
    static String outer(String path) {
        return path.substring(0, Math.max(0, path.lastIndexOf('/')));
    }

    /** Resolves a name to a join path. The name is a full path, or the join's own name if that is unique. */
    String path(String name) {
        List<String> matches = paths.contains(name)
                ? List.of(name)
                : paths.stream().filter(path -> path.endsWith("/" + name)).toList();
        if (matches.size() != 1) {
            throw new IllegalArgumentException("\"%s\" names %s of the mapping: %s"
                    .formatted(
                            name,
                            matches.isEmpty() ? "no join" : "several joins",
                            paths.isEmpty()
                                    ? "declare it under `join`, or leave the Dataset out"
                                    : "use one of " + String.join(", ", matches.isEmpty() ? paths : matches)));
        }
        return matches.get(0);
    }

    /**
     * The Datasets in the order of the paths. A join without a Dataset must have its rows in a column of its parent
     * rows.
     */
    Map<String, Dataset<Row>> resolve(StructType records, Map<String, Dataset<Row>> named) {
        Map<String, Dataset<Row>> given = new HashMap<>();
        named.forEach((name, rows) -> {
            if (given.put(path(name), rows) != null) {
                throw new IllegalArgumentException(
                        "the join \"" + path(name) + "\" is given two Datasets: give their union under one name");
            }
        });
        Map<String, Dataset<Row>> ordered = new LinkedHashMap<>();
        Map<String, DataType> rowTypes = new HashMap<>(Map.of("", records));
        List<Diagnostic> missing = new ArrayList<>();
        for (String path : paths) {
            String name = path.substring(path.lastIndexOf('/') + 1);
            Dataset<Row> rows = given.get(path);
            DataType type = rows != null ? rows.schema() : rowsIn(rowTypes.get(outer(path)), name);
            if (type == null) {
                missing.add(missing(
                        "no Dataset is given for the join \"" + path + "\"",
                        "call SparkMapper.map(rows, Map.of(\"" + path + "\", dataset)), or give each row that it joins"
                                + " an array of structs called \"" + name + "\""));
                continue;
            }
            rowTypes.put(path, type);
            if (rows != null) {
                ordered.put(path, rows);
            }
        }
        for (String path : ordered.keySet()) {
            String outer = outer(path);
            if (!outer.isEmpty() && rowTypes.containsKey(outer) && !given.containsKey(outer)) {
                missing.add(missing(
                        "the join \"" + path + "\" has a Dataset, but the rows of \"" + outer + "\" are in a column",
                        "give SparkMapper.map a Dataset for \"" + outer + "\" too"));
            }
        }
        if (!missing.isEmpty()) {
            throw new CrmPathException(missing);
        }
        return ordered;
    }

    /** The type of the rows in a column; null if there are none. The schema does not tell what is inside a map. */
    private static @Nullable DataType rowsIn(@Nullable DataType parent, String name) {
        if (parent instanceof MapType || parent instanceof NullType) {
            return parent;
        }
        if (!(parent instanceof StructType struct)
                || !List.of(struct.fieldNames()).contains(name)) {
            return null;
        }
        DataType column = struct.apply(name).dataType();
        if (column instanceof ArrayType array) {
            return array.elementType();
        }
        return column instanceof StructType || column instanceof MapType || column instanceof NullType ? column : null;
    }

    private static Diagnostic missing(String message, String hint) {
        return Diagnostic.error(Code.MISSING_JOIN, Position.of(Tables.INPUT), message, hint);
    }
}
