package io.crmpath;

import static io.crmpath.testing.Fixtures.list;
import static io.crmpath.testing.Fixtures.problemsOf;
import static io.crmpath.testing.Fixtures.read;
import static io.crmpath.testing.Fixtures.write;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.ObjectMapper;
import com.networknt.schema.InputFormat;
import com.networknt.schema.SchemaLocation;
import com.networknt.schema.SchemaRegistry;
import com.networknt.schema.SpecificationVersion;
import io.crmpath.generate.Generator;
import io.crmpath.importer.Importer;
import io.crmpath.mapping.Mapping;
import io.crmpath.testing.Fixtures;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The schemas in docs/schemas accept what crmpath does, and know the same settings. */
class JsonSchemasTest {
    private static final String PLACE = "https://schemas.example/";
    private static final Map<String, String> FILES = list(Path.of("docs/schemas"), ".json").stream()
            .collect(Collectors.toMap(file -> PLACE + file.getFileName(), Fixtures::read));

    @TempDir
    Path folder;

    private static List<?> faults(String kind, String yaml) {
        return SchemaRegistry.withDefaultDialect(
                        SpecificationVersion.DRAFT_2020_12, registry -> registry.schemas(FILES))
                .getSchema(SchemaLocation.of(PLACE + kind + ".schema.json"))
                .validate(yaml, InputFormat.YAML);
    }

    @Test
    void everyBundledExampleAndGeneratedFileFits() {
        assertThat(list(Path.of("models"), ".yaml"))
                .allSatisfy(file -> assertThat(
                                faults(file.toString().contains("collections") ? "collection" : "model", read(file)))
                        .as("%s", file)
                        .isEmpty());
        assertThat(list(Path.of("examples/mappings"), ".yaml"))
                .allSatisfy(file ->
                        assertThat(faults("mapping", read(file))).as("%s", file).isEmpty());
        assertThat(faults(
                        "model",
                        Importer.read(List.of(Path.of("examples/published/choir.md")))
                                .yaml()))
                .isEmpty();
        assertThat(faults("mapping", Generator.of(Models.bundled("group")).starterMapping()))
                .isEmpty();
    }

    /** The loader lists a group's settings when it meets one that is like none of them. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            model   | /properties                                         | {format: 1, name: m, root: E1, zzzzzz: 1}
            model   | /$defs/field/properties                             | {format: 1, name: m, root: E1, fields: [{key: a, path: P2->E55, zzzzzz: 1}]}
            model   | /$defs/collection/properties                        | {format: 1, name: m, root: E1, collections: {c: {root: E1, zzzzzz: 1}}}
            model   | /properties/groups/additionalProperties/properties  | {format: 1, name: m, root: E1, groups: {g: {zzzzzz: 1}}}
            mapping | /properties                                         | {model: period, id: a, zzzzzz: 1}
            mapping | /properties/input/properties                        | {model: period, id: a, input: {zzzzzz: 1}}
            mapping | /$defs/source/anyOf/1/properties                    | {model: period, id: {column: a, zzzzzz: 1}}
            mapping | /$defs/condition/properties                         | {model: period, id: a, filter: [{column: a, is: b, zzzzzz: 1}]}
            """)
    void schemaAndLoaderKnowTheSameSettings(String kind, String pointer, String yaml) throws IOException {
        Path file = write(folder, "f.yaml", yaml);
        String hint = problemsOf(kind.equals("model") ? () -> Models.load(file) : () -> Mapping.load(file))
                .get(0)
                .hint();
        assertThat(new ObjectMapper()
                        .readTree(FILES.get(PLACE + kind + ".schema.json"))
                        .at(pointer)
                        .propertyStream()
                        .map(Map.Entry::getKey))
                .containsExactlyInAnyOrder(hint.replace("use one of ", "").split(", ", -1));
        assertThat(faults(kind, yaml)).isNotEmpty();
    }
}
