package io.crmpath.spark;

import io.crmpath.Mapper;
import io.crmpath.cluster.PartitionConverter;
import io.crmpath.diagnostic.CrmPathException;
import io.crmpath.diagnostic.Diagnostic;
import io.crmpath.mapping.RepeatedIds;
import java.io.Serializable;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;

/**
 * Turns the rows of a Dataset into CIDOC CRM, with the engine and the settings of a {@link Mapper}. Immutable.
 *
 * <pre>{@code
 * SparkMapper groups = SparkMapper.ofModel("group", mapper -> mapper.base("https://example.org/"));
 * groups.map(spark.read().parquet("groups")).writeTo("groups-rdf", Format.NTRIPLES);
 * }</pre>
 *
 * <p>Model, mapping and lookup files are read once, on the driver, and travel with the job.
 */
public final class SparkMapper {
    /** Sets up the mapper, on the driver and on each executor. What it captures must be serializable. */
    @FunctionalInterface
    public interface Settings extends Serializable {
        void apply(Mapper.Builder mapper);
    }

    private final Recipe recipe;

    private SparkMapper(Recipe recipe) {
        this.recipe = recipe;
    }

    /**
     * For columns that are named by the keys of a bundled model.
     *
     * @throws IllegalArgumentException if there is no such model, or the settings give no base
     */
    public static SparkMapper ofModel(String name, Settings settings) {
        return new SparkMapper(Recipe.of(Recipe.Kind.BUNDLED, name, settings));
    }

    /**
     * For columns that are named by the keys of the model in a file.
     *
     * @throws CrmPathException if the model has errors
     */
    public static SparkMapper ofModel(Path file, Settings settings) {
        return new SparkMapper(Recipe.of(Recipe.Kind.MODEL, file.toString(), settings));
    }

    /**
     * For columns that a mapping file describes. The mapping's {@code input} settings are left to Spark's reader.
     *
     * @throws CrmPathException if the mapping or its model has errors
     */
    public static SparkMapper ofMapping(Path file) {
        return ofMapping(file, mapper -> {});
    }

    /** As {@link #ofMapping(Path)}, with settings that override those at the top of the mapping. */
    public static SparkMapper ofMapping(Path file, Settings settings) {
        return new SparkMapper(Recipe.of(Recipe.Kind.MAPPING, file.toString(), settings));
    }

    /**
     * Numbers the rows and groups them by entity, which runs the Dataset's query. Unless rows are merged, nothing is
     * expanded until a part of the result is used.
     *
     * @throws CrmPathException if the columns do not fit the model or mapping, or no column holds the rows of a join
     */
    public SparkConversion map(Dataset<Row> rows) {
        return map(rows, Map.of());
    }

    /**
     * As {@link #map(Dataset)}, and runs the mapping's joins on these Datasets, in place of its {@code files}.
     *
     * @param joins the Datasets by join name. A nested join is called {@code roles/party}, or just {@code party}
     * @throws IllegalArgumentException if a name does not identify exactly one join
     * @throws CrmPathException if a join has no Dataset, or a Dataset's columns do not fit the mapping
     */
    public SparkConversion map(Dataset<Row> rows, Map<String, Dataset<Row>> joins) {
        Mapper mapper = recipe.mapper();
        Map<String, Dataset<Row>> byPath =
                new JoinNames(PartitionConverter.joinsOf(mapper)).resolve(rows.schema(), Map.copyOf(joins));
        Map<String, Columns> columns = new LinkedHashMap<>();
        byPath.forEach((path, joined) -> columns.put(path, new Columns(joined.schema())));
        Tables tables = new Tables(new Columns(rows.schema()), columns);
        List<Diagnostic> warnings = new SchemaCheck(tables, mapper).run();
        Engine engine = new Engine(
                JavaSparkContext.fromSparkContext(rows.sparkSession().sparkContext())
                        .broadcast(recipe),
                tables);
        Joins joined = new Joins(engine, rows, byPath);
        Partitions partitions = new Partitions(engine, joined.bundles(), mapper.repeatedIds() == RepeatedIds.MERGE);
        return new SparkConversion(mapper, joined, partitions, warnings, Output.UNSET);
    }
}
