package io.crmpath.spark;

import static io.crmpath.spark.Fixtures.SKIPPING;
import static io.crmpath.spark.Fixtures.SPARK;
import static io.crmpath.spark.Fixtures.STRICT;
import static io.crmpath.spark.Fixtures.assertSameGraph;
import static io.crmpath.spark.Fixtures.assertSameProblems;
import static io.crmpath.spark.Fixtures.mapper;
import static io.crmpath.spark.Fixtures.read;
import static io.crmpath.spark.Fixtures.write;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.crmpath.diagnostic.CrmPathException;
import io.crmpath.diagnostic.Diagnostic;
import io.crmpath.diagnostic.Severity;
import io.crmpath.input.Input;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Joins on Datasets give what joins on files give. SparkMapperTest runs the relational example, from the manual. */
class JoinsTest {
    private static final Path OBJECTS = Path.of("../examples/collection/objects.yaml");
    private static final Path ENSEMBLES = Path.of("../examples/relational/ensembles.yaml");

    @TempDir
    Path folder;

    private Path mapping(String yaml) {
        return write(folder, "mapping.yaml", yaml);
    }

    /** The same rows for a single machine. */
    private static Input input(Dataset<Row> rows) {
        return Input.of(rows.collectAsList().stream()
                .map(row -> {
                    Map<String, Object> record = new HashMap<>();
                    Arrays.stream(rows.columns()).forEach(name -> record.put(name, row.getAs(name)));
                    return record;
                })
                .toList());
    }

    private static Dataset<Row> table(String columns, String values) {
        return SPARK.sql("select * from values " + values + " as t(" + columns + ")");
    }

    @Test
    void theCollectionsObjectsGetTheirMakersFromADatasetOrFromAnArray() {
        Dataset<Row> objects = read(OBJECTS.resolveSibling("objects.csv"));
        Dataset<Row> makers = read(OBJECTS.resolveSibling("makers.csv"));
        Dataset<Row> arrays = makers.selectExpr("Object as Number", "struct(*) as maker")
                .groupBy("Number")
                .agg(Map.of("maker", "collect_list"))
                .toDF("Number", "makers");
        SparkMapper mapper = SparkMapper.ofMapping(OBJECTS, STRICT);

        assertSameGraph(
                mapper.map(objects, Map.of("makers", makers)),
                mapper(OBJECTS, STRICT).read());
        assertSameGraph(
                mapper.map(objects.join(arrays, "Number", "left")),
                mapper(OBJECTS, STRICT).read());
    }

    @Test
    void keysAreComparedAsOnOneMachineAndNoRowIsDroppedInSilence() {
        Path mapping = mapping("""
                model: group
                id: Id
                join: {town: {keys: {Land: Land, Code: Code}}}
                fields: [{name: /town/*/Name}, {formation_timespan: /town/*/Founded}]
                """);
        Dataset<Row> groups = table("Id, Land, Code", """
                ('trimmed', ' CH ', '7'), ('padded', 'CH', '07'), ('null', null, '7'), ('blank', ' ', '7'),
                ('composed', 'Ö', '8'), ('fraction', 'CH', '7.5'), ('faulty', 'FR', '7'), ('case', 'ch', '7')""");
        Dataset<Row> towns = table("Land, Code, Name, Founded", """
                ('CH', 7.0D, 'Bern', '1191'), (null, 7D, 'Nowhere', null), (' ', 7D, 'Blank', null),
                ('O\u0308', 8D, 'Graz', null), ('CH', 7.5D, 'Thun', null), ('FR', 7D, 'Lyon', '1919-02-30'),
                ('IT', 7D, 'Como', null)""");
        SparkConversion onSpark = SparkMapper.ofMapping(mapping, SKIPPING).map(groups, Map.of("town", towns));

        List<Diagnostic> alone = assertSameGraph(
                onSpark, mapper(mapping, SKIPPING).read(input(groups)).join("town", input(towns)));
        assertSameProblems(
                onSpark.warnings(), alone, Severity.WARNING, "unmatched-key", "unmatched-key", "unjoined-rows");
        assertThat(onSpark.rejected()
                        .selectExpr("row", "record.Id", "inline(diagnostics)")
                        .select("row", "Id", "input", "line", "column", "code")
                        .collectAsList())
                .map(row -> row.mkString(" "))
                .containsExactly("7 faulty town 6 Founded impossible-date");
        assertThat(onSpark.unjoined("town").select("row", "record.Name").collectAsList())
                .map(row -> row.mkString(" "))
                .containsExactlyInAnyOrder("2 Nowhere", "3 Blank", "7 Como");
    }

    @Test
    void nestedRowsKeepTheOrderOfTheirKeysAndOfTheirDataset() {
        Path mapping = mapping("""
                model: group
                id: {template: "{Id}-{/names/0/Text}"}
                join:
                  names:
                    keys: {Set: {column: Sets, split: ";"}}
                    join: {notes: {keys: {Topic: Topic}}}
                fields:
                  - label: /names/7/Text
                  - each: names
                    fields: [{name: Text, name_type: /notes/1/Note}, {identifier: Text, identifier_type: ../Id}]
                """);
        Dataset<Row> groups = table("Id, Sets", "('a', '2;0;2'), ('b', '1'), ('c', '0;1')");
        Dataset<Row> names = SPARK.range(0, 40, 1, 3)
                .selectExpr("id % 4 as Set", "concat('n', id * 7 % 40) as Text", "if(id % 4 = 3, 5, id % 5) as Topic");
        Dataset<Row> notes = SPARK.range(0, 18, 1, 2).selectExpr("id % 6 as Topic", "concat('t', 50 - id) as Note");
        SparkConversion onSpark =
                SparkMapper.ofMapping(mapping, STRICT).map(groups, Map.of("names", names, "notes", notes));

        assertSameGraph(
                onSpark,
                mapper(mapping, STRICT)
                        .read(input(groups))
                        .join("names", input(names))
                        .join("notes", input(notes)));
        // Only names that join no record lead to these notes.
        assertThat(onSpark.unjoined("names/notes").collectAsList())
                .map(row -> row.getLong(0))
                .containsExactlyInAnyOrder(6L, 12L, 18L);
    }

    @Test
    void aJoinedRowWhoseKeyCannotBeReadFailsTheJobUnderEitherPolicy() {
        SparkMapper mapper = SparkMapper.ofMapping(
                mapping("{model: group, id: Id, join: {names: {keys: {Of: Id}}}, fields: [{name: /names/*/Text}]}"),
                SKIPPING);

        assertThatThrownBy(() -> mapper.map(table("Id", "('a')"), Map.of("names", table("Of, Text", "(X'61', 'A')")))
                        .triples()
                        .collectAsList())
                .hasStackTraceContaining("names:1, column \"Of\"")
                .hasStackTraceContaining("cannot skip this row");
    }

    @Test
    void datasetsThatDoNotFitTheJoinsAreRefusedBeforeAnyRowIsRead() {
        SparkMapper mapper = SparkMapper.ofMapping(ENSEMBLES);
        Dataset<Row> any =
                SPARK.sql("select raise_error('read') as EnsembleID, '' as Name, '' as Founded, '' as TownID");

        assertThatThrownBy(() -> mapper.map(any.selectExpr("*", "'Bern' as town"), Map.of("memberships", any)))
                .isInstanceOf(CrmPathException.class)
                .hasMessageContainingAll(
                        "no Dataset is given for the join \"town\"",
                        "SparkMapper.map(rows, Map.of(\"names\", dataset))",
                        "\"memberships/parent\"");
        assertThatThrownBy(() -> mapper.map(any, Map.of("towns", any)))
                .isInstanceOf(IllegalArgumentException.class)
                .hasMessageContainingAll("\"towns\" names no join", "use one of town, names");
        assertThatThrownBy(() -> mapper.map(any, Map.of("parent", any, "memberships/parent", any)))
                .hasMessageContaining("two Datasets");
        assertThatThrownBy(() -> mapper.map(
                        any.selectExpr("*", "array() as memberships"),
                        Map.of("town", any, "names", any, "parent", any)))
                .hasMessageContaining("a Dataset for \"memberships\" too");
        assertThatThrownBy(() -> mapper.map(any, Map.of("town", any, "names", any, "memberships", any, "parent", any)))
                .isInstanceOf(CrmPathException.class)
                .hasMessageContainingAll("names, column \"Status\"", "memberships, column \"MemberID\"");
    }

    @Test
    void aPointerIntoAJoinedRowIsCheckedAgainstItsSchema() {
        SparkMapper mapper = SparkMapper.ofMapping(
                mapping(
                        "{model: group, id: Id, join: {town: {keys: {Of: Id}}}, fields: [{name: /town/0/Names/local}]}"),
                STRICT);

        assertThatThrownBy(() -> mapper.map(
                        table("Id", "('a')"), Map.of("town", table("Of, Names", "('a', named_struct('en', 'A'))"))))
                .isInstanceOf(CrmPathException.class)
                .hasMessageContainingAll("town", "Names/local");
    }
}
