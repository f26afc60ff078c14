package io.crmpath.compatibility;

import static io.crmpath.compatibility.Comparison.assertSame;
import static io.crmpath.compatibility.Comparison.assertSameMap;
import static io.crmpath.compatibility.Comparison.map;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * The models of each release give the same triples today. Each is loaded as a file, which takes the released collections
 * beside it, and by its name, which gives today's build its own bundled model.
 */
class ReleasedModelsTest {
    private static final String BASE = "--base=https://example.org/";

    @TempDir
    Path folder;

    static Stream<Arguments> models() {
        return Build.releases()
                .flatMap(release -> Folders.list(release.tree().resolve("models")).stream()
                        .map(model -> arguments(release, Folders.stem(model))));
    }

    static Stream<Arguments> examples() {
        return Build.releases()
                .flatMap(release -> Folders.list(release.tree().resolve("examples")).stream()
                        .filter(example -> Files.exists(file(release, Folders.stem(example))))
                        .map(example -> arguments(release, Folders.stem(example))));
    }

    @ParameterizedTest
    @MethodSource("models")
    void eachKeyAlone(Build release, String model) throws IOException {
        String listing = release.run("fields", file(release, model)).out();
        Path records = Files.writeString(folder.resolve("keys.jsonl"), EveryKey.records(listing));
        assertSame(
                release,
                (build, out) -> map(build, out, Formats.NTRIPLES, "--model", file(release, model), BASE, records));
        assertSame(release, (build, out) -> map(build, out, Formats.NTRIPLES, "--model", model, BASE, records));
    }

    @ParameterizedTest
    @MethodSource("models")
    void allKeysTogether(Build release, String model) throws IOException {
        Path file = file(release, model);
        Path sample = Files.writeString(
                folder.resolve("sample.ttl"),
                release.run("generate", "sample", "--model", file).out());
        Path records = folder.resolve("together.csv");
        release.run("extract", "--model", file, BASE, "-o", records, sample);
        assertSameMap(release, "--model", file, BASE, records);
    }

    @ParameterizedTest
    @MethodSource("examples")
    void theExample(Build release, String model) throws IOException {
        Path example = Folders.named(release.tree().resolve("examples"), model);
        assertSameMap(release, "--model", file(release, model), BASE, example);
        assertSame(release, (build, out) -> map(build, out, Formats.all(release), "--model", model, BASE, example));
    }

    @ParameterizedTest
    @MethodSource("io.crmpath.compatibility.Build#releases")
    void theFrame(Build release) throws IOException {
        Path examples = release.tree().resolve("examples");
        assertSame(
                release,
                (build, out) -> map(
                        build,
                        out,
                        List.of("jsonld-1.0"),
                        "--model=period",
                        BASE,
                        "--frame",
                        examples.resolve("frame.jsonld"),
                        examples.resolve("period.csv")));
    }

    @ParameterizedTest
    @MethodSource("io.crmpath.compatibility.Build#releases")
    void thePublishedPage(Build release) throws IOException {
        Path page = release.tree().resolve("examples/published/choir.md");
        Path rows = page.resolveSibling("choirs.csv");
        assertSameMap(release, "--model", imported(release, page), BASE, rows);
        assertSame(
                release,
                (build, out) -> map(build, out, Formats.NTRIPLES, "--model", imported(build, page), BASE, rows));
    }

    /** Imports the page, and corrects it as the manual tells. */
    private Path imported(Build build, Path page) throws IOException {
        return Files.writeString(
                folder.resolve("choir.yaml"), build.run("import", page).out().replace("P7i", "P7"));
    }

    private static Path file(Build release, String model) {
        return release.tree().resolve("models/" + model + ".yaml");
    }
}
