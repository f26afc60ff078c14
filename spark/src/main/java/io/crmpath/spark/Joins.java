package io.crmpath.spark;

import static io.crmpath.spark.Frames.beside;
import static io.crmpath.spark.Frames.row;
import static io.crmpath.spark.Frames.rowsOf;
import static java.util.Objects.requireNonNull;
import static org.apache.commons.collections4.IteratorUtils.transformedIterator;
import static org.apache.spark.sql.functions.col;
import static org.apache.spark.sql.functions.collect_list;
import static org.apache.spark.sql.functions.explode;
import static org.apache.spark.sql.functions.explode_outer;
import static org.apache.spark.sql.functions.first;
import static org.apache.spark.sql.functions.lit;
import static org.apache.spark.sql.functions.max;
import static org.apache.spark.sql.functions.struct;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.types.DataTypes;
import org.apache.spark.sql.types.StructType;

/**
 * Numbers the records, and uses Spark's joins to collect the joined rows of each. The converter reads the keys on both
 * sides, and later attaches the rows, so the rules are those of a single machine.
 */
final class Joins {
    /**
     * The hint for a sort-merge join. It keeps Spark from broadcasting a table, which would collect the table on the
     * driver.
     */
    static final String SHUFFLED = "merge";

    private final Engine engine;
    private final Map<String, Join> joins = new LinkedHashMap<>();
    private Dataset<Row> bundles;

    /**
     * @param table each {@code row} with its {@code line} and its {@code keys}
     * @param lookupKeys each {@code key} with the {@code number} of a record that needs it
     */
    private record Join(Dataset<Row> table, Dataset<Row> lookupKeys) {}

    Joins(Engine engine, Dataset<Row> records, Map<String, Dataset<Row>> tables) {
        this.engine = engine;
        if (tables.isEmpty()) {
            this.bundles = beside(
                    records,
                    rowsOf(records).zipWithIndex().map(record -> row(record._2() + 1, record._1())),
                    new StructType().add("number", DataTypes.LongType).add("record", records.schema()));
            return;
        }
        // Joined rows find their record by its number, so the query must not run again and give another order.
        Dataset<Row> numbered =
                Frames.pinned(keyed(records, "", tables.keySet()).repartition(col("line")));
        this.bundles = numbered.select(col("line").as("number"), col("row").as("record"));
        joinTo("", numbered.select(col("line").as("number"), col("seeks")), tables);
    }

    /** The records as {@linkplain Tables bundles}. */
    Dataset<Row> bundles() {
        return bundles;
    }

    Set<String> paths() {
        return joins.keySet();
    }

    /** Each {@code row} of a join's Dataset with its {@code line}, and whether it is {@code joined} to a record. */
    Dataset<Row> rowsWithJoinStatus(String path) {
        Join join = requireNonNull(joins.get(path));
        Dataset<Row> lookupKeys = join.lookupKeys().select("key").distinct().withColumn("found", lit(true));
        return join.table()
                .select(col("line"), col("row"), explode_outer(col("keys")).as("key"))
                .join(lookupKeys.hint(SHUFFLED), "key", "left")
                .groupBy("line")
                .agg(first("row").as("row"), max("found").isNotNull().as("joined"));
    }

    /**
     * @param parents for each row of the enclosing join, the {@code number} of its record and the keys that it
     *     {@code seeks}
     */
    private void joinTo(String outer, Dataset<Row> parents, Map<String, Dataset<Row>> tables) {
        List<String> paths = nestedPaths(outer, tables.keySet());
        for (int i = 0; i < paths.size(); i++) {
            String path = paths.get(i);
            Dataset<Row> table = keyed(requireNonNull(tables.get(path)), path, tables.keySet());
            Dataset<Row> all = parents.select(
                    col("number"), explode(col("seeks").getItem(i)).as("key"));
            // Many joined rows of one record may look up the same key.
            Dataset<Row> lookupKeys =
                    outer.isEmpty() ? all : all.repartition(col("key")).distinct();
            Dataset<Row> matches = lookupKeys.join(
                    table.select(explode(col("keys")).as("key"), col("line"), col("row"), col("seeks"))
                            .hint(SHUFFLED),
                    "key");
            Dataset<Row> found = matches.groupBy("number")
                    .agg(collect_list(struct("line", "row")).as("join" + joins.size()));
            bundles = bundles.join(found.hint(SHUFFLED), "number", "left");
            joins.put(path, new Join(table, lookupKeys));
            joinTo(path, matches.select("number", "seeks"), tables);
        }
    }

    /**
     * Each row with its line, its own keys, and the keys that it looks up in each nested join. The records' path is
     * empty.
     */
    private Dataset<Row> keyed(Dataset<Row> rows, String path, Set<String> paths) {
        Columns columns = new Columns(rows.schema());
        List<String> inner = nestedPaths(path, paths);
        return beside(
                rows,
                engine.run(
                        rowsOf(rows).zipWithIndex(),
                        (converter, numbered) -> transformedIterator(numbered, row -> {
                            long line = row._2() + 1;
                            Object values = columns.values(row._1());
                            return row(
                                    line,
                                    path.isEmpty() ? List.of() : converter.rowKeys(path, values, line),
                                    inner.stream()
                                            .map(join -> converter.lookupKeys(join, values))
                                            .toList(),
                                    row._1());
                        })),
                StructType.fromDDL("line long, keys array<string>, seeks array<array<string>>")
                        .add("row", rows.schema()));
    }

    private static List<String> nestedPaths(String outer, Set<String> paths) {
        return paths.stream()
                .filter(path -> JoinNames.outer(path).equals(outer))
                .toList();
    }
}
