package io.crmpath.run;

import static io.crmpath.testing.Fixtures.BASE;
import static io.crmpath.testing.Fixtures.brief;
import static io.crmpath.testing.Fixtures.mapper;
import static io.crmpath.testing.Fixtures.mapperBuilder;
import static io.crmpath.testing.Fixtures.mapping;
import static io.crmpath.testing.Fixtures.problemsOf;
import static io.crmpath.testing.Fixtures.text;
import static io.crmpath.testing.Graphs.assertSame;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.fail;

import io.crmpath.Mapper;
import io.crmpath.diagnostic.Diagnostic;
import io.crmpath.diagnostic.Severity;
import io.crmpath.input.Input;
import io.crmpath.output.Format;
import io.crmpath.testing.Fixtures;
import io.crmpath.testing.Graphs;
import java.io.ByteArrayOutputStream;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.apache.jena.riot.system.StreamRDFLib;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

/** Records that are converted one at a time: by a RowConverter, by expand and by toModel. */
class RowByRowTest {
    private static final String MAPPING =
            "{model: group, id: Key, filter: [{column: Status, isNot: draft}], fields: [{name: Title}, {label: /more/short}, {statement: /more/shorts}, {formation_timespan: Opened}]}";

    private final Mapper mapper = mapping(MAPPING).build();

    @Test
    void eachResultSaysWhatBecameOfItsRecord() {
        try (RowConverter rows = mapper.rowConverter("inbox")) {
            RowResult accepted = rows.convert(Map.of("Key", "a", "Title", "A"));
            assertThat(accepted.status()).isEqualTo(RowResult.Status.ACCEPTED);
            assertThat(accepted.entity()).contains(BASE + "group/a");
            assertThat(accepted.triples())
                    .containsExactlyInAnyOrderElementsOf(
                            mapper("group").toModel(Map.of("id", "a", "name", "A")).getGraph().stream()
                                    .toList());

            assertThat(rows.convert(Map.of("Key", "b", "Status", "draft")).status())
                    .isEqualTo(RowResult.Status.FILTERED);

            RowResult rejected = rows.convert(Map.of("Key", "c", "Opened", "never"), 40);
            assertThat(rejected.status()).isEqualTo(RowResult.Status.REJECTED);
            assertThat(rejected.triples()).isEmpty();
            assertThat(brief(rejected.diagnostics())).containsExactly("40 bad-date Opened");

            assertThat(rows.convert(Map.of("Key", "a")).diagnostics())
                    .singleElement()
                    .asString()
                    .startsWith("inbox:41")
                    .contains("repeated-id", "also on row 1");
            assertThat(brief(rows.columnProblems()))
                    .containsExactly("0 unknown-column /more/short", "0 unknown-column /more/shorts");
        }
    }

    @Test
    void theColumnsOfATableAreCheckedFirst() {
        assertThat(brief(problemsOf(() -> mapper("group").rowConverter("table", List.of("id", "nmae")))))
                .containsExactly("0 unknown-key nmae");
        try (RowConverter rows = mapper("group").rowConverter("table", List.of("id", "name"))) {
            assertThat(rows.convert(new Object[] {"a", null}).triples()).hasSize(1);
            assertThat(brief(rows.convert(List.of("b")).diagnostics())).containsExactly("2 short-row");
            assertThat(brief(rows.convert(List.of("c", "C", "more")).diagnostics()))
                    .containsExactly("3 extra-cells");
        }
    }

    @ParameterizedTest
    @EnumSource
    void aWriterGivesTheBytesOfAWholeConversion(Format format) {
        Mapper groups = mapperBuilder("group").onError(OnError.SKIP).build();
        List<Map<String, String>> records = List.of(
                Map.of("name", "no id"),
                Map.of("id", "a", "name", "A"),
                Map.of("id", "b", "formation_timespan", "1919"));
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        try (RowConverter rows = groups.rowConverter("records");
                RowWriter writer = rows.writer(format, out, problem -> fail(problem.toString()))) {
            records.forEach(record -> writer.write(rows.convert(record)));
        }
        assertThat(out.toString(UTF_8)).isEqualTo(text(groups.read(Input.of(records)), format));
    }

    @Test
    void aWriterGoesOnAfterARecordThatItsFormatCannotHold() {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        try (RowConverter rows = mapper("group").rowConverter("records");
                RowWriter writer = rows.writer(Format.RDFXML, out)) {
            assertThat(brief(problemsOf(() -> writer.write(rows.convert(Map.of("id", "a", "name", "a\1b"))))))
                    .containsExactly("1 not-in-xml");
            writer.write(rows.convert(Map.of("id", "b", "name", "B")));
        }
        assertSame(
                Graphs.parse(out.toString(UTF_8), Format.RDFXML),
                mapper("group").toModel(Map.of("id", "b", "name", "B")).getGraph());
    }

    @Test
    void aMisspeltColumnIsAnErrorInOneRecordToo() {
        assertThat(brief(problemsOf(() -> mapper.toModel(Map.of("Key", "a", "Titel", "A")))))
                .contains("0 unknown-column Title");
        assertThat(brief(problemsOf(() -> mapper.toModel(Map.of("Key", "a", "status", "draft")))))
                .contains("0 unknown-column Status");
        assertThat(brief(problemsOf(() -> mapper.toModel(Map.of("Key", "a", "more", Map.of("shrot", "A"))))))
                .contains("0 unknown-column /more/short");
    }

    @Test
    void aRecordThatOnlyLacksKeysIsFine() {
        assertThat(mapper.expand(Map.of("Key", "a", "more", Map.of("short", "A")), StreamRDFLib.sinkNull()))
                .isEmpty();
    }

    @Test
    void anUnusedKeyInPlaceOfAColumnWarnsOnce() {
        Mapper titles =
                mapping("{model: group, id: Key, fields: [{name: Title}]}").build();
        assertThat(brief(titles.expand(Map.of("Key", "a", "Heading", "A"), StreamRDFLib.sinkNull())))
                .containsExactly("0 unknown-column Title");
        try (RowConverter rows = titles.rowConverter("inbox")) {
            assertThat(Stream.of("a", "b")
                            .map(id -> rows.convert(Map.of("Key", id, "Heading", "A"))
                                    .diagnostics()
                                    .size()))
                    .containsExactly(1, 0);
        }
    }

    @ParameterizedTest
    @CsvSource({
        "name_fr, name_fi",
        "labelEs, labelEn",
        "name2, name1",
        "Address 2, Address 1",
        "title, title2",
        "de_title, da_title"
    })
    void aSiblingColumnIsNoMisspelling(String mapped, String given) {
        Mapper names = mapping("{model: group, id: id, fields: [{name: " + mapped + "}]}")
                .build();
        Map<String, String> record = Map.of("id", "a", given, "A");
        assertThat(names.expand(record, StreamRDFLib.sinkNull()))
                .extracting(Diagnostic::severity)
                .containsExactly(Severity.WARNING);
        assertThat(Fixtures.report(names, Input.of(List.of(record))).problems())
                .isNotEmpty()
                .noneMatch(Diagnostic::isError);
    }

    @Test
    void aConverterTrustsAColumnThatItHasSeen() {
        try (RowConverter rows = mapping("{model: group, id: id, fields: [{statement: note}]}")
                .build()
                .rowConverter("inbox")) {
            rows.convert(Map.of("id", "a", "note", "N"));
            assertThat(rows.convert(Map.of("id", "b", "vote", "V")).diagnostics())
                    .isEmpty();
        }
    }
}
