package io.crmpath.spark;

import static org.apache.spark.sql.functions.col;
import static org.apache.spark.sql.functions.explode;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.crmpath.Mapper;
import io.crmpath.Models;
import io.crmpath.diagnostic.CrmPathException;
import io.crmpath.extract.RdfFiles;
import io.crmpath.input.Input;
import io.crmpath.mapping.RepeatedIds;
import io.crmpath.output.Format;
import io.crmpath.run.OnError;
import java.io.IOException;
import java.math.BigDecimal;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import javax.tools.ToolProvider;
import org.apache.jena.graph.Graph;
import org.apache.jena.riot.system.StreamRDFLib;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.SparkSession;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class SparkMapperTest {
    private static final String BASE = "https://example.org/";
    private static final SparkMapper STRICT = SparkMapper.ofModel("group", mapper -> mapper.base(BASE));
    private static final SparkMapper LENIENT =
            SparkMapper.ofModel("group", mapper -> mapper.base(BASE).onError(OnError.SKIP));
    private static final SparkSession spark = Fixtures.SPARK;

    @TempDir
    Path folder;

    /** Four partitions, in which rows 41 and 42 repeat the ids of the first two, and row 7 has an impossible date. */
    private static Dataset<Row> groups() {
        return spark.range(0, 42, 1, 4)
                .selectExpr(
                        "concat('g', id % 40) as id",
                        "concat('Gruppe \"', id, '\" é') as name",
                        "if(id = 6, '1919-02-30', '1919') as formation_timespan");
    }

    private static Graph alone(Mapper.Builder mapper, List<Map<String, Object>> records) {
        Graph graph = Graphs.empty();
        mapper.base(BASE).onError(OnError.SKIP).build().read(Input.of(records)).writeTo(StreamRDFLib.graph(graph));
        return graph;
    }

    private static Mapper.Builder group() {
        return Mapper.builder(Models.bundled("group"));
    }

    private static List<Map<String, Object>> records(Dataset<Row> rows) {
        return rows.collectAsList().stream()
                .map(row -> Arrays.stream(rows.columns())
                        .collect(Collectors.toMap(name -> name, name -> row.<Object>getAs(name))))
                .toList();
    }

    private static List<String> codes(Dataset<Row> problems) {
        return problems.select(col("row"), col("record.id"), explode(col("diagnostics.code"))).collectAsList().stream()
                .map(row -> row.mkString(" "))
                .toList();
    }

    @Test
    void givesTheTriplesOfASingleMachine() {
        Graphs.assertSame(Graphs.of(LENIENT.map(groups()).triples()), alone(group(), records(groups())));
    }

    @Test
    void givesBackRejectedRowsAndFindsRepeatedIdsAcrossPartitions() {
        Dataset<Row> rejected = STRICT.map(groups()).rejected();

        assertThat(codes(rejected))
                .containsExactlyInAnyOrder("7 g6 impossible-date", "41 g0 repeated-id", "42 g1 repeated-id");
        assertThat(rejected.select("record.*").schema().catalogString())
                .isEqualTo(groups().schema().catalogString());
        assertThat(rejected.where("row = 42")
                        .selectExpr("diagnostics[0].message")
                        .first()
                        .getString(0))
                .endsWith("also on row 2");
    }

    @Test
    void aFaultyRowFailsTheJobUnlessItIsToBeSkipped() {
        Path output = folder.resolve("out");

        assertThatThrownBy(() -> STRICT.map(groups().limit(40)).writeTo(output.toString(), Format.TURTLE))
                .hasStackTraceContaining("dataset:7, record \"g6\", column \"formation_timespan\"");
        assertThat(output.resolve("_SUCCESS")).doesNotExist();
    }

    @Test
    void mergesRowsOfOneIdAndRefusesThoseThatContradict() {
        Dataset<Row> rows = spark.sql(
                "select * from values ('a', 'One', '1919'), ('b', 'Two', '1920'), ('a', 'Three', '1919'), ('b', 'Four', '1921') as t(id, name, formation_timespan)");
        SparkConversion merged = SparkMapper.ofModel(
                        "group",
                        mapper ->
                                mapper.base(BASE).repeatedIds(RepeatedIds.MERGE).onError(OnError.SKIP))
                .map(rows);

        Graphs.assertSame(Graphs.of(merged.triples()), alone(group().repeatedIds(RepeatedIds.MERGE), records(rows)));
        assertThat(codes(merged.rejected())).containsExactly("4 b second-value");
    }

    @ParameterizedTest
    @EnumSource(names = "LINKED_ART_API", mode = EnumSource.Mode.EXCLUDE)
    void writesACompleteFileForEachPartition(Format format) throws IOException {
        LENIENT.map(groups()).writeTo(folder.resolve("out").toString(), format);

        assertThat(Graphs.parts(folder.resolve("out"))).hasSize(3);
        Graphs.assertSame(RdfFiles.read(Graphs.parts(folder.resolve("out"))), alone(group(), records(groups())));
    }

    @Test
    void givesADocumentForEachRecord() throws IOException {
        List<Row> documents = LENIENT.map(groups()).documents().collectAsList();
        Path lines = Files.write(
                folder.resolve("all.jsonl"),
                documents.stream().map(row -> row.getString(1)).toList());

        assertThat(documents)
                .hasSize(39)
                .allMatch(row -> row.getString(1).contains("\"id\":\"" + row.getString(0) + "\""));
        Graphs.assertSame(RdfFiles.read(List.of(lines)), alone(group(), records(groups())));
    }

    @Test
    void keepsTheTypesOfColumns() {
        Dataset<Row> rows = spark.sql("""
                select 7 as id, array('A', 'B') as name, array('en', null) as name_language, 12.50 as identifier,
                  date'1582-10-10' as `formation_timespan/begin_of_the_begin`,
                  timestamp'1919-04-01 10:00:00+02:00' as `formation_timespan/end_of_the_end`,
                  date'-0043-03-15' as `dissolution_timespan/begin_of_the_begin`,
                  timestamp_ntz'1933-07-20 10:00:00' as `dissolution_timespan/end_of_the_end`""");

        Graphs.assertSame(
                Graphs.of(STRICT.map(rows).triples()),
                alone(
                        group(),
                        List.of(Map.of(
                                "id",
                                7,
                                "name",
                                List.of("A", "B"),
                                "name_language",
                                Arrays.asList("en", null),
                                "identifier",
                                new BigDecimal("12.50"),
                                "formation_timespan/begin_of_the_begin",
                                "1582-10-10",
                                "formation_timespan/end_of_the_end",
                                "1919-04-01T08:00:00Z",
                                "dissolution_timespan/begin_of_the_begin",
                                "-0043-03-15",
                                "dissolution_timespan/end_of_the_end",
                                "1933-07-20T10:00:00"))));
    }

    @Test
    void refusesATypeThatHasNoMeaningAndListsWarnings() {
        assertThat(codes(STRICT.map(spark.sql("select 'a' as id, interval 3 days as name"))
                        .rejected()))
                .containsExactly("1 a unsupported-value");
        assertThat(codes(STRICT.map(spark.sql("select 'a' as id, X'CAFE' as name"))
                        .rejected()))
                .containsExactly("1 a unsupported-value");
        assertThat(codes(STRICT.map(spark.sql("select 'a' as id, 'A' as name, 'Elvish' as name_language"))
                        .warnings()))
                .containsExactly("1 a unlisted-concept");
    }

    @Test
    void refusesAnUnknownColumnBeforeAnyRowIsRead() {
        assertThatThrownBy(() -> STRICT.map(spark.sql("select 'a' as id, raise_error('read') as nmae")))
                .isInstanceOf(CrmPathException.class)
                .hasMessageContaining("did you mean \"name\"");
    }

    @Test
    void followsPointersIntoStructsAndMapsAndChecksThemAgainstTheSchema() throws IOException {
        Path file = Files.writeString(folder.resolve("m.yaml"), """
                format: 1
                model: group
                base: https://example.org/
                id: key
                fields:
                  - name: /names/*/text
                  - identifier: /codes/isni
                """);
        String query =
                "select 'a' as key, array(named_struct('%s', 'A'), named_struct('%1$s', 'B')) as names, map('isni', '01') as codes";

        Graphs.assertSame(
                Graphs.of(SparkMapper.ofMapping(file)
                        .map(spark.sql(query.formatted("text")))
                        .triples()),
                alone(group(), List.of(Map.of("id", "a", "name", List.of("A", "B"), "identifier", "01"))));
        assertThatThrownBy(() -> SparkMapper.ofMapping(file).map(spark.sql(query.formatted("value"))))
                .isInstanceOf(CrmPathException.class)
                .hasMessageContaining("/names/*/text");
    }

    @Test
    void appliesATransformFromTheSettingsAndRejectsWhatItRefuses() throws IOException {
        Path file = Files.writeString(folder.resolve("m.yaml"), """
                model: group
                id: id
                fields:
                  - name: {column: number, transform: guild}
                """);
        String title = "Guild ";
        SparkConversion guilds = SparkMapper.ofMapping(
                        file,
                        mapper -> mapper.base(BASE)
                                .onError(OnError.SKIP)
                                .transform("guild", text -> title + Integer.parseInt(text)))
                .map(spark.sql("select * from values ('a', '007'), ('b', 'seven') as t(id, number)"));

        Graphs.assertSame(Graphs.of(guilds.triples()), alone(group(), List.of(Map.of("id", "a", "name", "Guild 7"))));
        assertThat(codes(guilds.rejected())).containsExactly("2 b transform-failed");
    }

    @Test
    void theJavaInTheManualRuns() throws Exception {
        String shown = Pattern.compile("(?s)```java spark\n(.*?)```")
                .matcher(Files.readString(Path.of("../docs/spark.md")))
                .results()
                .map(block -> block.group(1))
                .collect(Collectors.joining())
                .replace("examples/", "../examples/")
                .replace("out/", folder + "/");
        Path source = Files.writeString(folder.resolve("Shown.java"), """
                import io.crmpath.output.*; import io.crmpath.run.*; import io.crmpath.spark.*;
                import java.nio.file.*; import java.util.*; import org.apache.spark.sql.*;
                public class Shown { public static long run(SparkSession spark) { %s return classes.count(); } }
                """.formatted(shown));
        assertThat(ToolProvider.getSystemJavaCompiler().run(null, null, null, "-proc:none", source.toString()))
                .isZero();

        try (URLClassLoader loader = new URLClassLoader(
                new URL[] {folder.toUri().toURL()}, getClass().getClassLoader())) {
            assertThat((long) loader.loadClass("Shown")
                            .getMethod("run", SparkSession.class)
                            .invoke(null, spark))
                    .isPositive();
        }
        Graph expected = Graphs.empty();
        group().base(BASE)
                .build()
                .read(Input.of(Path.of("../examples/group.csv")))
                .writeTo(StreamRDFLib.graph(expected));
        assertThat(RdfFiles.read(Graphs.parts(folder.resolve("groups"))).find().toSet())
                .isEqualTo(expected.find().toSet());
        Graphs.assertSame(
                RdfFiles.read(Graphs.parts(folder.resolve("ensembles"))),
                Graphs.of(Fixtures.mapper(Path.of("../examples/relational/ensembles.yaml"), mapper -> {})
                        .read()));
    }
}
