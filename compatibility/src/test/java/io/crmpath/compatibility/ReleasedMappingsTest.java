package io.crmpath.compatibility;

import static io.crmpath.compatibility.Comparison.assertSame;
import static io.crmpath.compatibility.Comparison.assertSameMap;
import static io.crmpath.compatibility.Comparison.map;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** The mappings of each release, for tables, JSON, XML and joins, give the same triples today. */
class ReleasedMappingsTest {
    private static final Path INVENTED_ROWS = Path.of("src/test/resources/rows");

    @TempDir
    Path folder;

    static Stream<Arguments> mappings() {
        return Build.releases()
                .flatMap(release -> Folders.list(release.tree().resolve("examples/mappings")).stream()
                        .map(mapping -> arguments(release, Folders.stem(mapping))));
    }

    static List<Arguments> publicFiles() throws IOException {
        List<Arguments> files = new ArrayList<>();
        for (Build release : Build.releases().toList()) {
            PublicFile.of(release).forEach(file -> files.add(arguments(release, file)));
        }
        return files;
    }

    @ParameterizedTest
    @MethodSource("mappings")
    void onInventedRows(Build release, String name) throws IOException {
        // The mapping that joins the NGA's two tables shares its rows with the mappings of each table.
        List<Object> inputs = name.equals("nga")
                ? List.of("--join", "names=" + rows("nga-altnames"), rows("nga-constituents"))
                : List.of(rows(name));
        assertSameMap(release, "--mapping", release.tree().resolve("examples/mappings/" + name + ".yaml"), inputs);
    }

    @ParameterizedTest
    @MethodSource("publicFiles")
    void onPublicFiles(Build release, PublicFile file) throws IOException {
        PublicFile.assumePresent();
        Path corrected = Corrections.input(release, file.input(), folder);
        assertSame(
                release,
                (build, out) -> map(
                        build,
                        out,
                        Formats.needed(release),
                        "--mapping",
                        file.mapping(),
                        file.flags(),
                        build.equals(release) ? corrected : file.input()));
    }

    @ParameterizedTest
    @MethodSource("io.crmpath.compatibility.Build#releasesSince020")
    void withNestedJoins(Build release) throws IOException {
        Path mapping = release.tree().resolve("examples/relational/ensembles.yaml");
        assertSame(release, (build, out) -> map(build, out, Formats.all(release), "--mapping", mapping));
    }

    @ParameterizedTest
    @MethodSource("io.crmpath.compatibility.Build#releasesSince020")
    void withAVocabulary(Build release) throws IOException {
        Path mapping = release.tree().resolve("examples/vocabulary/mapping.yaml");
        assertSameMap(release, "--mapping", mapping, mapping.resolveSibling("periods.csv"));
    }

    private static Path rows(String name) {
        return Folders.named(INVENTED_ROWS, name);
    }
}
