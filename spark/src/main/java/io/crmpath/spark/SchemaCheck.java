package io.crmpath.spark;

import io.crmpath.Mapper;
import io.crmpath.cluster.PartitionConverter;
import io.crmpath.cluster.PartitionRecord;
import io.crmpath.diagnostic.Code;
import io.crmpath.diagnostic.CrmPathException;
import io.crmpath.diagnostic.Diagnostic;
import io.crmpath.diagnostic.Severity;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.regex.Pattern;
import org.apache.spark.sql.types.ArrayType;
import org.apache.spark.sql.types.DataType;
import org.apache.spark.sql.types.MapType;
import org.apache.spark.sql.types.StructField;
import org.apache.spark.sql.types.StructType;
import org.jspecify.annotations.Nullable;

/**
 * Checks a mapping against the schemas, before any row is read. Pointers and loops are tried on a sample record that
 * has every member. A schema lists everything that they can reach, except the keys of a map.
 */
record SchemaCheck(Tables tables, Mapper mapper) {
    /** The value of every cell of the sample record, so that the keys of joins match. */
    private static final String CELL = "1";

    /**
     * Runs the check, and returns the warnings.
     *
     * @throws CrmPathException if the columns do not fit
     */
    List<Diagnostic> run() {
        List<Diagnostic> pointers = trial(SchemaCheck::members).stream()
                .filter(this::isWrongPointer)
                .map(SchemaCheck::asError)
                .toList();
        // The columns of a table's row are checked with its header, so this trial finds only those of loops.
        List<Diagnostic> loops =
                trial(schema -> Arrays.stream(schema.fields())
                                .map(field -> example(field.dataType()))
                                .toList())
                        .stream()
                        .filter(finding -> !(column(finding).contains("/") && hasMap(schemaOf(finding))))
                        .toList();
        if (!pointers.isEmpty() || loops.stream().anyMatch(Diagnostic::isError)) {
            throw new CrmPathException(pointers.isEmpty() ? loops : pointers);
        }
        return loops;
    }

    private List<Diagnostic> trial(Function<StructType, Object> example) {
        Map<String, Map<Long, Object>> joined = new HashMap<>();
        tables.joins().forEach((path, columns) -> joined.put(path, Map.of(1L, example.apply(columns.schema()))));
        try (PartitionConverter trial = tables.converter(mapper)) {
            trial.convert(new PartitionRecord(example.apply(tables.records().schema()), joined), 1);
            return trial.columnProblems().stream()
                    .filter(finding -> finding.is(Code.UNKNOWN_COLUMN))
                    .toList();
        }
    }

    /** In a joined table, the part of a pointer after the join's name is reported without its leading slash. */
    private boolean isWrongPointer(Diagnostic finding) {
        String pointer = (finding.position().file().equals(Tables.INPUT) ? "" : "/") + column(finding);
        return Arrays.stream(schemaOf(finding).fields())
                .anyMatch(field ->
                        pointer.matches("(?s)/+" + Pattern.quote(field.name()) + "/.*") && !hasMap(field.dataType()));
    }

    private StructType schemaOf(Diagnostic finding) {
        return tables.joins()
                .getOrDefault(finding.position().file(), tables.records())
                .schema();
    }

    private static String column(Diagnostic finding) {
        return String.valueOf(finding.position().column());
    }

    private static boolean hasMap(DataType type) {
        return type.catalogString().contains("map<");
    }

    private static Diagnostic asError(Diagnostic finding) {
        return new Diagnostic(
                Severity.ERROR, finding.code(), finding.position(), finding.message(), finding.hint(), finding.value());
    }

    private static Map<String, @Nullable Object> members(StructType struct) {
        Map<String, @Nullable Object> members = new LinkedHashMap<>();
        for (StructField field : struct.fields()) {
            members.put(field.name(), example(field.dataType()));
        }
        return members;
    }

    private static @Nullable Object example(DataType type) {
        if (type instanceof ArrayType array) {
            Object item = example(array.elementType());
            return item == null ? null : List.of(item);
        }
        return type instanceof StructType struct ? members(struct) : type instanceof MapType ? null : CELL;
    }
}
