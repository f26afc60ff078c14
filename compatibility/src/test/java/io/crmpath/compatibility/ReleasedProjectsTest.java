package io.crmpath.compatibility;

import static io.crmpath.compatibility.Comparison.assertSame;
import static java.util.stream.Collectors.joining;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** The projects of each release give the same files today, with the same graph and the same API documents. */
class ReleasedProjectsTest {
    private static final String RELEASES = "io.crmpath.compatibility.Build#releasesSince020";

    @TempDir
    Path folder;

    @ParameterizedTest
    @MethodSource(RELEASES)
    void theCollection(Build release) throws IOException {
        assertSameBuild(release, release.tree().resolve("examples/collection"), Map.of());
    }

    @ParameterizedTest
    @MethodSource(RELEASES)
    void tateOnInventedRows(Build release) throws IOException {
        assertSameBuild(
                release,
                release.tree().resolve("examples/tate"),
                Map.of("data", release.tree().resolve("src/test/resources/rows/tate")));
    }

    @ParameterizedTest
    @MethodSource(RELEASES)
    void tateOnPublicFiles(Build release) throws IOException {
        PublicFile.assumePresent();
        assertSameBuild(
                release, release.tree().resolve("examples/tate"), Map.of("data", PublicFile.FOLDER.resolve("tate")));
    }

    @ParameterizedTest
    @MethodSource(RELEASES)
    void aProjectThatTheReleaseStarted(Build release) throws IOException {
        Path table = Files.copy(
                release.tree().resolve("examples/relational/ensembles.csv"), folder.resolve("ensembles.csv"));
        release.run("init", table, "--model=group", "--base=https://example.org/", "-o", folder);
        assertSameBuild(release, folder, Map.of());
    }

    /** Each build gets a copy of the project, with symbolic links to the folders of data. */
    private static void assertSameBuild(Build release, Path project, Map<String, Path> links) throws IOException {
        assertSame(release, (build, out) -> {
            Path copy = out.getParent();
            Folders.copy(project, copy);
            for (Map.Entry<String, Path> link : links.entrySet()) {
                Files.createSymbolicLink(
                        copy.resolve(link.getKey()), link.getValue().toRealPath());
            }
            Path file = copy.resolve("crmpath.yaml");
            String messages = build.run("build", file).err();
            return Comparison.demandsBytes(release)
                    ? messages
                            + build.run("build", inEveryFormat(release, file)).err()
                    : messages;
        });
    }

    /** Writes a second project file, with an output for each format, and a report that lists every diagnostic. */
    private static Path inEveryFormat(Build release, Path project) throws IOException {
        String outputs = Formats.all(release).stream()
                .map(format -> "{path: out/" + Formats.fileName(format) + ", format: " + format + "}")
                .collect(joining(", ", "outputs: [", "]\n"));
        String settings = Files.readString(project).replaceAll("(?m)^(outputs|report):.*\\R( .*\\R)*", "");
        return Files.writeString(
                project.resolveSibling("every-format.yaml"), settings + outputs + "report: out/report.json\n");
    }
}
