package io.crmpath.output;

import static io.crmpath.testing.Fixtures.mapper;
import static io.crmpath.testing.Fixtures.record;
import static io.crmpath.testing.Fixtures.text;
import static io.crmpath.testing.Fixtures.write;
import static org.assertj.core.api.Assertions.assertThat;

import io.crmpath.Models;
import io.crmpath.cli.Run;
import io.crmpath.extract.Extractor;
import io.crmpath.extract.RdfFiles;
import io.crmpath.input.Input;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.apache.jena.graph.Graph;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Invented documents in the form that the Linked Art API asks for, read and written. */
class LinkedArtApiTest {
    @Test
    void documentsFromElsewhereBecomeRecords(@TempDir Path folder) {
        write(folder, "guild.json", """
                {"@context": "https://linked.art/ns/v1/linked-art.json",
                 "id": "https://kites.example/group/1", "type": "Group", "_label": "Kite Makers' Guild",
                 "contact_point": [{"type": "Identifier", "content": "post@kites.example",
                   "classified_as": [{"id": "http://vocab.getty.edu/aat/300435686", "type": "Type"}]}],
                 "formed_by": {"type": "Formation",
                   "timespan": {"type": "TimeSpan", "begin_of_the_begin": "1888-03-02T00:00:00Z"}}}""");
        write(folder, "film.json", """
                {"@context": "https://linked.art/ns/v1/linked-art.json",
                 "id": "https://kites.example/digital/2", "type": "DigitalObject", "_label": "First flight",
                 "dimension": [{"type": "Dimension", "value": 95,
                   "unit": {"id": "https://kites.example/unit/frames", "type": "MeasurementUnit", "_label": "frames"}}],
                 "created_by": {"type": "Creation",
                   "carried_out_by": [{"id": "https://kites.example/person/3", "type": "Person", "_label": "Ida Wren"}]}}""");
        Graph graph = RdfFiles.read(List.of(folder));
        assertThat(Extractor.of(Models.bundled("group")).extract(graph).records())
                .containsExactly(Map.of(
                        "id", "https://kites.example/group/1",
                        "label", "Kite Makers' Guild",
                        "contact_point", "post@kites.example",
                        "contact_point_type", "aat:300435686",
                        "formation_timespan/begin_of_the_begin", "1888-03-02T00:00:00Z"));
        assertThat(Extractor.of(Models.bundled("digital-resource"))
                        .extract(graph)
                        .records())
                .containsExactly(Map.of(
                        "id",
                        "https://kites.example/digital/2",
                        "label",
                        "First flight",
                        "dimension",
                        new BigDecimal(95),
                        "dimension_unit",
                        "https://kites.example/unit/frames",
                        "dimension_unit/label",
                        "frames",
                        "creator",
                        "https://kites.example/person/3",
                        "creator/kind",
                        "person",
                        "creator/label",
                        "Ida Wren"));
    }

    @Test
    void embeddedStructuresLoseTheirIdsAndEntitiesKeepThem() {
        Map<String, ?> period = Map.of(
                "id",
                "kite",
                "label",
                "Kite Years",
                "name",
                "Kite Years",
                "identifier",
                "K",
                "identifier_type",
                "aat:1",
                "timespan/begin_of_the_begin",
                "1888");
        assertThat(record(text(mapper("period").read(Input.of(List.of(period))).withoutInnerIds(), Format.LINKED_ART)))
                .usingRecursiveComparison()
                .ignoringCollectionOrder()
                .isEqualTo(record("""
                        {"@context": "https://linked.art/ns/v1/linked-art.json",
                         "id": "https://example.org/period/kite", "type": "Period", "_label": "Kite Years",
                         "identified_by": [{"type": "Name", "content": "Kite Years"},
                           {"type": "Identifier", "content": "K",
                            "classified_as": [{"id": "http://vocab.getty.edu/aat/1", "type": "Type"}]}],
                         "timespan": {"type": "TimeSpan", "begin_of_the_begin": "1888-01-01T00:00:00Z"}}"""));
    }

    @ParameterizedTest
    @CsvSource(textBlock = """
            group,                     name_language,      inside
            group,                     formation_timespan, inside
            group,                     external_uri,       inside
            group-v1,                  member_of,          inside
            digital-resource,          dimension_unit,     inside
            digital-resource,          creator,            inside
            digital-resource,          part_of,            inside
            place-historical-parthood, part_of,            outside
            period,                    identifier_type,    inside
            period,                    digital_object,     outside
            """)
    void theProfileHoldsWhatTheApiCanSay(String model, String key, String side) {
        assertThat(Run.of("fields " + model).result())
                .containsPattern("(?m)^" + Pattern.quote(key) + " .*  " + side + "  ");
    }

    @Test
    void anEntityThatOnlyAnotherModelsDocumentMentionsIsARecord(@TempDir Path folder) {
        Path film = write(folder, "film.json", """
                {"@context": "https://linked.art/ns/v1/linked-art.json",
                 "id": "https://kites.example/digital/2", "type": "DigitalObject",
                 "created_by": {"type": "Creation",
                   "carried_out_by": [{"id": "https://kites.example/group/4", "type": "Group", "_label": "Wren Films"}]}}""");
        assertThat(Extractor.of(Models.bundled("group"))
                        .extract(RdfFiles.read(List.of(film)))
                        .records())
                .containsExactly(Map.of("id", "https://kites.example/group/4", "label", "Wren Films"));
    }
}
