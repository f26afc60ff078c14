package io.crmpath.compatibility;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * On seeded random records and mappings, today's build gives the {@link ExactOutputs} of the newest release. {@code -Dseed}
 * chooses other records, and {@code -Drecords} their number in each run.
 */
class RandomRecordsTest {
    private static final long SEED = Long.getLong("seed", 1);
    private static final int RECORDS = Integer.getInteger("records", 200);
    private static final int MAPPINGS = 4;
    private static final List<String> FORMATS = List.of("nquads", "linked-art", "linked-art-api");

    private static Map<String, List<ModelField>> fieldsByModel;

    @BeforeAll
    static void listFields(@TempDir Path classes) throws IOException {
        Build release = Build.newestRelease();
        fieldsByModel = Program.compile(Path.of("compatibility/src/field-list"), release, classes)
                .run(release, "org.example.FieldList")
                .lines()
                .map(ModelField::parse)
                .collect(Collectors.groupingBy(ModelField::model, TreeMap::new, Collectors.toList()));
    }

    static Stream<Arguments> models() {
        return fieldsByModel.keySet().stream()
                .flatMap(model -> Stream.of(arguments(model, "error"), arguments(model, "merge")));
    }

    static Stream<Arguments> mappings() {
        return Stream.of("group", "object")
                .flatMap(model -> IntStream.range(0, MAPPINGS).mapToObj(number -> arguments(model, number)));
    }

    @ParameterizedTest
    @MethodSource("models")
    void withTheModelsKeys(String model, String repeatedIds) throws IOException {
        assertSame((build, out) -> {
            Path records = out.resolveSibling(model + ".jsonl");
            Tables.write(
                    records, new RandomRecords(fieldsByModel.get(model), random(model + repeatedIds)).records(RECORDS));
            return map(build, out, repeatedIds, "--model", model, records);
        });
    }

    @ParameterizedTest
    @MethodSource("mappings")
    void withAMapping(String model, int number) throws IOException {
        assertSame((build, out) -> {
            new RandomMapping(fieldsByModel.get(model), random(model + number), number % 2 == 0)
                    .write(out.getParent(), RECORDS);
            return map(build, out, number % 4 < 2 ? "error" : "merge", "--mapping", out.resolveSibling("mapping.json"));
        });
    }

    private static RandomValues random(String name) {
        return new RandomValues((SEED << 32) + name.hashCode());
    }

    private static void assertSame(Comparison.Job job) throws IOException {
        Comparison.assertSame(Build.newestRelease(), job, ExactOutputs::changes);
    }

    private static String map(Build build, Path out, String repeatedIds, Object... input) throws IOException {
        List<String> flags = List.of("--base=https://example.org/", "--on-error=skip", "--repeated-ids=" + repeatedIds);
        String messages = Comparison.map(build, out, FORMATS, flags, List.of(input));
        // Another seed may give a mapping that rejects most rows, which is no fault of the engine.
        if (SEED == 1 && build.equals(Build.newestRelease())) {
            JsonNode report =
                    ExactOutputs.JSON.readTree(out.resolve("report.nquads.json").toFile());
            assertThat(report.get("written").asInt())
                    .as("the records in %s that are good enough to compare their output", out.getParent())
                    .isGreaterThan(RECORDS / 4);
        }
        return messages;
    }
}
