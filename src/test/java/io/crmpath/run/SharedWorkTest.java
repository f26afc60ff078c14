package io.crmpath.run;

import static io.crmpath.testing.Fixtures.BASE;
import static io.crmpath.testing.Fixtures.mapperBuilder;
import static io.crmpath.testing.Fixtures.mapping;
import static io.crmpath.testing.Fixtures.problemsOf;
import static io.crmpath.testing.Fixtures.text;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.crmpath.Mapper;
import io.crmpath.Models;
import io.crmpath.diagnostic.Diagnostic;
import io.crmpath.file.FileSource;
import io.crmpath.input.Input;
import io.crmpath.mapping.RepeatedIds;
import io.crmpath.output.Format;
import java.io.ByteArrayOutputStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** What a program needs to share a conversion among converters, as a cluster does. */
class SharedWorkTest {
    private static final List<String> COLUMNS = List.of("Id", "Towns");
    private static final Map<String, List<String>> TABLES =
            Map.of("town", List.of("Key", "Name", "Land"), "town/land", List.of("Code", "Name"));

    private final Mapper joining = mapping("""
            model: group
            id: Id
            join:
              town:
                keys: {Key: {column: Towns, split: ";"}}
                join: {land: {keys: {Code: Land}}}
            fields: [{label: /town/0/Name}, {name: /town/0/land/0/Name}]
            """).build();
    private final Mapper merging =
            mapperBuilder("group").repeatedIds(RepeatedIds.MERGE).build();

    @Test
    void bothSidesOfAJoinGiveKeysThatCanBeCompared() {
        assertThat(joining.joins()).containsExactly("town", "town/land");
        try (RowConverter rows = joining.rowConverter("groups", COLUMNS, TABLES)) {
            assertThat(rows.keysSought("town", List.of("a", " 7 ;8")))
                    .hasSize(2)
                    .containsAll(rows.keysOf("town", List.of(7.0, "Bern", "CH"), 1))
                    .doesNotContainAnyElementsOf(rows.keysOf("town", List.of("07", "Thun", "CH"), 2));
            assertThat(rows.keysSought("town/land", List.of(7, "Bern", "CH")))
                    .isEqualTo(rows.keysOf("town/land", List.of("CH", "Schweiz"), 1));
            assertThat(rows.keysOf("town", List.of(" ", "Bern", "CH"), 1)).isEmpty();
            assertThat(problemsOf(() -> rows.keysOf("town", List.of(7), 4)))
                    .singleElement()
                    .asString()
                    .startsWith("town:4")
                    .contains("cannot skip this row");
        }
    }

    @Test
    void theConverterPicksAndOrdersTheRowsThatItIsGiven() {
        try (RowConverter rows = joining.rowConverter("groups", COLUMNS, TABLES)) {
            RowResult result = rows.convert(new JoinedRecord(
                    List.of("a", "9;8;7"),
                    Map.of(
                            "town",
                            Map.of(
                                    1L, List.of(7, "Bern", "CH"),
                                    2L, List.of(6, "Thun", "CH"),
                                    3L, List.of(8, "Lyon", "FR"),
                                    4L, List.of(8, "Lugdunum", "CH")),
                            "town/land",
                            Map.of(1L, List.of("CH", "Schweiz"), 2L, List.of("FR", "France")))));

            assertThat(result.triples())
                    .filteredOn(triple -> triple.getObject().isLiteral())
                    .extracting(triple -> triple.getObject().getLiteralLexicalForm())
                    .containsExactlyInAnyOrder("Lyon", "France");
            assertThat(result.diagnostics())
                    .singleElement()
                    .asString()
                    .contains("groups:1", "unmatched-key", "\"9\" has no row in town");
        }
    }

    @Test
    void joinsThatDoNotFitAreRefused() {
        assertThat(problemsOf(
                        () -> joining.rowConverter("groups", COLUMNS, Map.of("town", List.of("Kye", "Name", "Land")))))
                .extracting(Diagnostic::code)
                .containsExactlyInAnyOrder("missing-join", "unknown-column");
        assertThatThrownBy(() -> joining.rowConverter("groups", COLUMNS, Map.of("twon", List.of())))
                .hasMessageContaining("\"twon\" is not a join");
        try (RowConverter rows = joining.rowConverter("groups", COLUMNS, TABLES)) {
            assertThatThrownBy(() -> rows.convert(List.of("a", "7"))).hasMessageContaining("give a JoinedRecord");
        }
    }

    @Test
    void recordsThatContradictEachOtherHaveOneClaimWithTwoValues() {
        Map<String, Object> first = Map.of("id", "a", "seat", "bern", "seat_note", "Bern");
        Map<String, Object> other = Map.of("id", "b", "seat", "bern", "seat_note", "Berne");
        Mapper choirs = Mapper.builder(Models.load(FileSource.text("""
                format: 1
                name: choir
                root: E74
                fields:
                  - {key: seat, path: "->P74->E53[1]", type: reference, refersTo: [place]}
                  - {key: seat_note, path: "->P74->E53[1]->P3->rdf:literal", single: true}
                """, "choir.yaml")))
                .base(BASE)
                .repeatedIds(RepeatedIds.MERGE)
                .build();
        try (RowConverter rows = choirs.rowConverter("choirs")) {
            Map<String, String> claims = rows.claimsOf(first);

            assertThat(rows.claimsOf(other))
                    .anySatisfy((key, value) ->
                            assertThat(claims.get(key)).isNotNull().isNotEqualTo(value));
            assertThat(rows.convert(other).diagnostics()).isEmpty();
            assertThat(rows.convert(first).diagnostics())
                    .extracting(Diagnostic::code)
                    .containsExactly("second-value");
        }
    }

    @ParameterizedTest
    @EnumSource(Format.class)
    void mergedResultsGiveTheBytesOfAWholeConversion(Format format) {
        List<Map<String, Object>> records = List.of(
                Map.of("id", "a", "name", "One", "label", "A"),
                Map.of("id", "a", "name", "Two", "label", "B"),
                Map.of("id", "b", "name", "Three"));
        List<Diagnostic> expected = new ArrayList<>();
        List<Diagnostic> heard = new ArrayList<>();
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        try (RowConverter rows = merging.rowConverter("records");
                RowWriter writer = rows.writer(format, out, heard::add)) {
            records.forEach(record -> writer.merge(rows.convert(record)));
        }

        assertThat(out.toString(UTF_8))
                .isEqualTo(text(merging.read(Input.of(records)).onProblem(expected::add), format));
        assertThat(heard)
                .map(Diagnostic::message)
                .isEqualTo(expected.stream().map(Diagnostic::message).toList());
    }

    @Test
    void aWriterTakesTheOptionsOfAConversion() {
        Mapper periods = mapperBuilder("period").build();
        Map<String, Object> record = Map.of("id", "a", "name", "One");
        FileSource frame = FileSource.of(Path.of("examples/frame.jsonld"));
        WriterOptions framed = WriterOptions.DEFAULT.frame(frame);
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        try (RowConverter rows = periods.rowConverter("records");
                RowWriter writer = rows.writer(Format.JSONLD_1_0, out, unheard -> {}, framed)) {
            writer.write(rows.convert(record));
            assertThatThrownBy(() -> rows.writer(Format.TURTLE, out, unheard -> {}, framed))
                    .hasMessageContaining("turtle does not have");
        }

        assertThat(out.toString(UTF_8))
                .isEqualTo(text(periods.read(Input.of(List.of(record))).frame(frame), Format.JSONLD_1_0));
    }
}
