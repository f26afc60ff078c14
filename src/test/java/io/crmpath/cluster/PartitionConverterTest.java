package io.crmpath.cluster;

import static io.crmpath.testing.Fixtures.BASE;
import static io.crmpath.testing.Fixtures.mapping;
import static io.crmpath.testing.Fixtures.problemsOf;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.crmpath.Mapper;
import io.crmpath.Models;
import io.crmpath.diagnostic.Diagnostic;
import io.crmpath.file.FileSource;
import io.crmpath.mapping.RepeatedIds;
import io.crmpath.run.RowConverter;
import io.crmpath.run.RowResult;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class PartitionConverterTest {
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

    @Test
    void bothSidesOfAJoinGiveKeysThatCanBeCompared() {
        assertThat(PartitionConverter.joinsOf(joining)).containsExactly("town", "town/land");
        try (PartitionConverter rows = PartitionConverter.of(joining, "groups", COLUMNS, TABLES)) {
            assertThat(rows.lookupKeys("town", List.of("a", " 7 ;8")))
                    .hasSize(2)
                    .containsAll(rows.rowKeys("town", List.of(7.0, "Bern", "CH"), 1))
                    .doesNotContainAnyElementsOf(rows.rowKeys("town", List.of("07", "Thun", "CH"), 2));
            assertThat(rows.lookupKeys("town/land", List.of(7, "Bern", "CH")))
                    .isEqualTo(rows.rowKeys("town/land", List.of("CH", "Schweiz"), 1));
            assertThat(rows.rowKeys("town", List.of(" ", "Bern", "CH"), 1)).isEmpty();
            assertThat(problemsOf(() -> rows.rowKeys("town", List.of(7), 4)))
                    .singleElement()
                    .asString()
                    .startsWith("town:4")
                    .contains("cannot skip this row");
        }
    }

    @Test
    void theConverterPicksAndOrdersTheRowsThatItIsGiven() {
        try (PartitionConverter rows = PartitionConverter.of(joining, "groups", COLUMNS, TABLES)) {
            RowResult result = rows.convert(
                    new PartitionRecord(
                            List.of("a", "9;8;7"),
                            Map.of(
                                    "town",
                                    Map.of(
                                            1L, List.of(7, "Bern", "CH"),
                                            2L, List.of(6, "Thun", "CH"),
                                            3L, List.of(8, "Lyon", "FR"),
                                            4L, List.of(8, "Lugdunum", "CH")),
                                    "town/land",
                                    Map.of(1L, List.of("CH", "Schweiz"), 2L, List.of("FR", "France")))),
                    1);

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
        assertThat(problemsOf(() -> PartitionConverter.of(
                        joining, "groups", COLUMNS, Map.of("town", List.of("Kye", "Name", "Land")))))
                .extracting(Diagnostic::code)
                .containsExactlyInAnyOrder("missing-join", "unknown-column");
        assertThatThrownBy(() -> PartitionConverter.of(joining, "groups", COLUMNS, Map.of("twon", List.of())))
                .hasMessageContaining("\"twon\" is not a join");
    }

    @Test
    void recordsThatContradictEachOtherHaveOneClaimWithTwoValues() {
        PartitionRecord first = new PartitionRecord(List.of("a", "bern", "Bern"), Map.of());
        PartitionRecord other = new PartitionRecord(List.of("b", "bern", "Berne"), Map.of());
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
        try (PartitionConverter rows =
                PartitionConverter.of(choirs, "choirs", List.of("id", "seat", "seat_note"), Map.of())) {
            Map<String, String> claims = rows.claimsOf(first);

            assertThat(rows.claimsOf(other))
                    .anySatisfy((key, value) ->
                            assertThat(claims.get(key)).isNotNull().isNotEqualTo(value));
            assertThat(rows.convert(other, 1).diagnostics()).isEmpty();
            assertThat(rows.convert(first, 2).diagnostics())
                    .extracting(Diagnostic::code)
                    .containsExactly("second-value");
        }
    }

    @Test
    @SuppressWarnings("deprecation")
    void theDeprecatedMethodsOfARowConverterGiveTheSame() {
        List<String> values = List.of("a", "7");
        List<Object> town = List.of(7, "Bern", "CH");
        Map<String, Map<Long, Object>> joined = Map.of("town", Map.of(1L, town));
        PartitionRecord record = new PartitionRecord(values, joined);
        io.crmpath.run.JoinedRecord old = new io.crmpath.run.JoinedRecord(values, joined);
        try (PartitionConverter rows = PartitionConverter.of(joining, "groups", COLUMNS, TABLES);
                RowConverter oldRows = joining.rowConverter("groups", COLUMNS, TABLES)) {
            assertThat(joining.joins()).isEqualTo(PartitionConverter.joinsOf(joining));
            assertThat(oldRows.keysOf("town", town, 1)).isEqualTo(rows.rowKeys("town", town, 1));
            assertThat(oldRows.keysSought("town", values)).isEqualTo(rows.lookupKeys("town", values));
            assertThat(oldRows.entityOf(old)).contains(BASE + "group/a").isEqualTo(rows.entityOf(record));
            assertThat(oldRows.claimsOf(old)).isEqualTo(rows.claimsOf(record));
            assertThat(oldRows.convert(old).triples())
                    .isNotEmpty()
                    .isEqualTo(rows.convert(record, 1).triples());
            assertThatThrownBy(() -> oldRows.convert(values)).hasMessageContaining("give a JoinedRecord");
        }
    }
}
