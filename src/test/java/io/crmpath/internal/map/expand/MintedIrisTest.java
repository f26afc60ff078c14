package io.crmpath.internal.map.expand;

import static io.crmpath.testing.Fixtures.BASE;
import static io.crmpath.testing.Fixtures.mapper;
import static io.crmpath.testing.Fixtures.read;
import static io.crmpath.testing.Fixtures.record;
import static io.crmpath.testing.Fixtures.write;
import static org.assertj.core.api.Assertions.assertThat;

import io.crmpath.Models;
import io.crmpath.internal.model.plan.Plan;
import io.crmpath.model.ValueType;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.apache.commons.codec.digest.DigestUtils;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Users store minted IRIs. Nothing that these tests pin may ever change. */
class MintedIrisTest {

    private static List<String> subjects(String model, String json) {
        return mapper(model).toModel(record(json)).getGraph().stream()
                .map(triple -> triple.getSubject().getURI())
                .filter(iri -> iri.startsWith(BASE))
                .map(iri -> iri.substring(BASE.length()))
                .distinct()
                .sorted()
                .toList();
    }

    private static String hash(String text) {
        return DigestUtils.sha256Hex(text).substring(0, 16);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            a/b       | a%2Fb
            a%2Fb     | a%252Fb
            ..        | %2E%2E
            .         | %2E
            a b+c     | a%20b%2Bc
            e\u0301   | %C3%A9
            \u00e9    | %C3%A9
            007       | 007
            A-z_0.9~  | A-z_0.9~
            """)
    void entities(String id, String segment) {
        assertThat(subjects("period", "{\"id\":\"" + id + "\"}")).containsExactly("period/" + segment);
    }

    @Test
    void innerNodesLieUnderTheBaseWhateverTheId() {
        assertThat(subjects("period", "{\"id\":\"https://a.example/p\",\"timespan\":1919}"))
                .containsExactly("period/https%3A%2F%2Fa.example%2Fp/timespan");
        assertThat(subjects("period", "{\"id\":\"https://example.org/period/p\",\"timespan\":1919}"))
                .containsExactly("period/p", "period/p/timespan");
    }

    @Test
    void hashesFollowTheDocumentedMethod() {
        String name = hash("name=19:Staatliches Bauhausname_language=36:http://vocab.getty.edu/aat/300388344");
        assertThat(name).isEqualTo("ac2f40a4931d5233");
        assertThat(subjects("group", "{\"id\":\"g\",\"name\":\"Staatliches Bauhaus\",\"name_language\":\"de\"}"))
                .containsExactly("group/g", "group/g/name/" + name);

        String file = hash("file=9:urn:x:abc");
        assertThat(subjects("digital-resource", "{\"id\":\"d\",\"file\":\"urn:x:abc\",\"file_name\":\"a\"}"))
                .contains("digital-resource/d/file-name/" + hash("/" + file + "file_name/content=1:a"));
    }

    @Test
    void spellingOrderAndSetValuesDoNotChangeAHash() {
        assertThat(
                        subjects(
                                "group",
                                "{\"LAF.7\":\"aat:300388344\",\"name[3]\":null,\"Name\":\" A \",\"name_type\":\"aat:300404670\",\"id\":\"g\"}"))
                .isEqualTo(subjects("group", "{\"id\":\"g\",\"name\":\"A\",\"name_language\":\"German\"}"))
                .isNotEqualTo(subjects("group", "{\"id\":\"g\",\"name\":\"A\"}"));
    }

    @Test
    void conceptsIgnoreCaseAndSpacing() {
        assertThat(subjects("period", "{\"id\":\"p\",\"type\":[\"Große  Zeit\",\"GROSSE ZEIT\"]}"))
                .containsExactly("concept/type/grosse%20zeit", "period/p");
    }

    /** Every key of every bundled model, with the IRIs that a value for it mints. */
    @Test
    void everyFieldMintsWhatItAlwaysHas() {
        List<String> lines = new ArrayList<>();
        for (String model : Models.bundledNames()) {
            Plan plan = Plan.withoutBase(Models.bundled(model));
            plan.slots().byKey().values().stream()
                    .flatMap(slot -> Stream.concat(
                            Stream.of(slot),
                            slot.type() == ValueType.COLLECTION
                                    ? slot.subfields().byKey().values().stream()
                                    : Stream.empty()))
                    .distinct()
                    .forEach(slot -> {
                        String value =
                                switch (slot.target().type()) {
                                    case GEOMETRY -> "POINT (1 2)";
                                    case URI -> "urn:x:1";
                                    default -> "1919";
                                };
                        lines.add(model + " " + slot.key() + " "
                                + String.join(
                                        " ",
                                        subjects(model, "{\"id\":\"e\",\"" + slot.key() + "\":\"" + value + "\"}")));
                    });
        }
        write(Path.of("target"), "minted.txt", String.join("\n", lines) + "\n");
        assertThat(lines)
                .as("target/minted.txt")
                .containsAll(
                        read(Path.of("src/test/resources/minted.txt")).lines().toList());
    }
}
