package io.crmpath.compatibility;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.DynamicContainer.dynamicContainer;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.function.Function;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.jena.graph.Graph;
import org.apache.jena.graph.GraphMemFactory;
import org.apache.jena.graph.Triple;
import org.apache.jena.riot.Lang;
import org.apache.jena.riot.RDFParser;
import org.junit.jupiter.api.DynamicNode;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** The models, mappings and examples of each release give the same triples today as they give with that release. */
class ReleasedFilesTest {
    private static final String BASE = "--base=https://example.org/";
    private static final Path INVENTED_ROWS = Path.of("src/test/resources/rows");
    private static final Path PUBLIC_FILES = Path.of("../shared/real");

    private final Build today = Build.today();

    @TempDir
    Path folder;

    /** Each model is loaded as a file, so that it takes the released collections beside it. */
    @TestFactory
    Stream<DynamicNode> models() {
        return forEachFile("models", (release, model) -> {
            assertSameMap(
                    release,
                    "--model",
                    model,
                    BASE,
                    write("keys.jsonl", EveryKey.records(release.run("fields", model))));

            Path sample = write("sample.ttl", release.run("generate", "sample", "--model", model));
            Path together = folder.resolve("together.csv");
            release.run("extract", "--model", model, BASE, "-o", together, sample);
            assertSameMap(release, "--model", model, BASE, together);

            Path example = named(release.tree().resolve("examples"), stem(model));
            assertSameMap(release, "--model", model, BASE, example);
            assertSameMap(release, "--model", stem(model), BASE, example);
        });
    }

    @TestFactory
    Stream<DynamicNode> mappings() {
        return forEachFile("examples/mappings", (release, mapping) -> {
            assertSameMap(release, "--mapping", mapping, named(INVENTED_ROWS, stem(mapping)));
            if (Files.isDirectory(PUBLIC_FILES)) {
                List<MatchResult> uses = Pattern.compile("(?m)^convert " + Pattern.quote(stem(mapping)) + " (\\S+)")
                        .matcher(Files.readString(release.tree().resolve(".ci/real-files")))
                        .results()
                        .toList();
                assertThat(uses).as("the public files for %s", mapping).isNotEmpty();
                for (MatchResult use : uses) {
                    Path given = PUBLIC_FILES.resolve(use.group(1));
                    Path corrected = corrected(given);
                    assertSameTriples(
                            release,
                            Lang.NTRIPLES,
                            build -> build.run(
                                    "map",
                                    "--format=ntriples",
                                    "--mapping",
                                    mapping,
                                    build.equals(release) ? corrected : given),
                            mapping,
                            given);
                }
            }
        });
    }

    @ParameterizedTest
    @MethodSource("io.crmpath.compatibility.Build#releases")
    void theFrame(Build release) {
        Path examples = release.tree().resolve("examples");
        assertSameTriples(
                release,
                Lang.JSONLD,
                build -> build.run(
                        "map",
                        "--model=period",
                        BASE,
                        "--format=jsonld-1.0",
                        "--frame",
                        examples.resolve("frame.jsonld"),
                        examples.resolve("period.csv")));
    }

    /** The page is imported and corrected as the tutorial tells. */
    @ParameterizedTest
    @MethodSource("io.crmpath.compatibility.Build#releases")
    void thePublishedPage(Build release) {
        Path published = release.tree().resolve("examples/published");
        Path rows = published.resolve("choirs.csv");
        Function<Build, Path> imported = build -> write(
                build + ".yaml",
                build.run("import", published.resolve("choir.md")).replace("P7i", "P7"));
        assertSameMap(release, "--model", imported.apply(release), BASE, rows);
        assertSameTriples(
                release, Lang.TURTLE, build -> build.run("map", "--model", imported.apply(build), BASE, rows));
    }

    @ParameterizedTest
    @MethodSource("io.crmpath.compatibility.Build#releases")
    void theConsumerRunsWithoutBeingCompiledAgain(Build release) throws IOException {
        Path classes = folder.resolve("classes");
        Build.compile(release.tree().resolve("examples/consumer/src/main/java"), release.command(), classes);
        assertSameTriples(release, Lang.NTRIPLES, build -> {
            Path output = folder.resolve(build + ".nt");
            String classPath = Stream.of(classes, build.library(), build.command())
                    .map(Path::toString)
                    .collect(joining(File.pathSeparator));
            build.java("-cp", classPath, "org.example.Groups", release.tree().resolve("examples/group.csv"), output);
            try {
                return Files.readString(output);
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        });
    }

    /**
     * What a release must read to give the results that docs/upgrading.md lists as corrected. Today's build reads the file as it
     * is. One nationality of the NGA begins with a character without width, of which 0.1.0 made a concept of its own.
     */
    private Path corrected(Path file) throws IOException {
        return file.endsWith("constituents.corporate.csv")
                ? write("corrected.csv", Files.readString(file).replace(",\u206E", ","))
                : file;
    }

    private interface FileCheck {
        void check(Build release, Path file) throws IOException;
    }

    private static Stream<DynamicNode> forEachFile(String folder, FileCheck check) {
        return Build.releases().map(release -> {
            List<Path> files = files(release.tree().resolve(folder));
            assertThat(files).isNotEmpty();
            return dynamicContainer(
                    release.toString(),
                    files.stream().map(file -> dynamicTest(stem(file), () -> check.check(release, file))));
        });
    }

    private void assertSameMap(Build release, Object... arguments) {
        Object[] line = Stream.concat(Stream.of("map", "--format=ntriples"), Stream.of(arguments))
                .toArray();
        assertSameTriples(release, Lang.NTRIPLES, build -> build.run(line), line);
    }

    private void assertSameTriples(Build release, Lang lang, Function<Build, String> output, Object... subject) {
        CompletableFuture<Graph> released = CompletableFuture.supplyAsync(() -> parse(output.apply(release), lang));
        Graph actual;
        try {
            actual = parse(output.apply(today), lang);
        } finally {
            assertThat(released.join().isEmpty())
                    .as("%s gives nothing", release)
                    .isFalse();
        }
        Graph expected = released.join();
        assertThat(actual.isIsomorphicWith(expected))
                .withFailMessage(() -> "the triples differ from those of %s %s%nlost:%n%s%nnew:%n%s"
                        .formatted(
                                release,
                                List.of(subject),
                                firstOnlyIn(expected, actual),
                                firstOnlyIn(actual, expected)))
                .isTrue();
    }

    private static String firstOnlyIn(Graph graph, Graph other) {
        return graph.stream()
                .filter(triple -> !other.contains(triple))
                .map(Triple::toString)
                .sorted()
                .limit(10)
                .collect(joining("\n"));
    }

    private static Graph parse(String text, Lang lang) {
        Graph graph = GraphMemFactory.createDefaultGraphSameTerm();
        RDFParser.fromString(text, lang).parse(graph);
        return graph;
    }

    private static String stem(Path file) {
        return file.getFileName().toString().replaceFirst("\\..*", "");
    }

    /** The one file in a folder that has this name, whatever its extension. */
    private static Path named(Path folder, String name) {
        List<Path> found =
                files(folder).stream().filter(file -> stem(file).equals(name)).toList();
        assertThat(found).as("the records for %s in %s", name, folder).hasSize(1);
        return found.get(0);
    }

    private static List<Path> files(Path folder) {
        try (Stream<Path> files = Files.list(folder)) {
            return files.filter(Files::isRegularFile).sorted().toList();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private Path write(String name, String text) {
        try {
            return Files.writeString(folder.resolve(name), text);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
