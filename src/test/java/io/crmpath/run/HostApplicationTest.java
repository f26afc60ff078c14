package io.crmpath.run;

import static io.crmpath.testing.Fixtures.convert;
import static io.crmpath.testing.Fixtures.input;
import static io.crmpath.testing.Fixtures.mapper;
import static io.crmpath.testing.Fixtures.mapperBuilder;
import static io.crmpath.testing.Fixtures.read;
import static io.crmpath.testing.Fixtures.text;
import static io.crmpath.testing.Fixtures.write;
import static io.crmpath.testing.Graphs.assertSame;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowable;

import io.crmpath.Mapper;
import io.crmpath.diagnostic.Code;
import io.crmpath.diagnostic.CrmPathException;
import io.crmpath.diagnostic.Diagnostic;
import io.crmpath.diagnostic.Position;
import io.crmpath.extract.RdfFiles;
import io.crmpath.input.Input;
import io.crmpath.internal.base.io.DraftFolder;
import io.crmpath.internal.base.io.OutputFiles;
import io.crmpath.output.Format;
import io.crmpath.testing.Graphs;
import java.io.IOException;
import java.io.InputStream;
import java.io.InterruptedIOException;
import java.io.OutputStream;
import java.io.PrintStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CancellationException;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.zip.GZIPInputStream;
import org.apache.jena.graph.Triple;
import org.apache.jena.riot.system.StreamRDF;
import org.apache.jena.riot.system.StreamRDFBase;
import org.apache.jena.riot.system.StreamRDFLib;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What a conversion owes to the program that runs it: its exceptions, its interrupts and its files. */
class HostApplicationTest {
    @TempDir
    Path folder;

    private static Input groups(int count) {
        return Input.of(
                IntStream.range(0, count).mapToObj(i -> Map.of("id", "p" + i, "name", "P", "name_language", "Elvish")));
    }

    private List<String> files() throws IOException {
        try (Stream<Path> all = Files.walk(folder)) {
            return all.skip(1)
                    .map(file -> folder.relativize(file).toString().replace('\\', '/'))
                    .sorted()
                    .toList();
        }
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 4})
    void whatASinkOrListenerThrowsReachesTheCaller(int threads) {
        Mapper mapper =
                mapperBuilder("group").threads(threads).onError(OnError.SKIP).build();
        CrmPathException own = new CrmPathException(
                Diagnostic.error(Code.BAD_DATE, Position.of("elsewhere"), "another mapper failed", "none"));
        List<String> reported = new ArrayList<>();
        StreamRDF sink = new StreamRDFBase() {
            @Override
            public void triple(Triple triple) {
                throw own;
            }
        };
        assertThatThrownBy(() -> mapper.read(groups(500))
                        .onProblem(problem -> reported.add(problem.code()))
                        .writeTo(sink))
                .isSameAs(own);
        assertThat(reported).containsExactly("unlisted-concept");
        assertThatThrownBy(() -> mapper.read(groups(500))
                        .onProblem(problem -> {
                            throw own;
                        })
                        .writeTo(StreamRDFLib.sinkNull()))
                .isSameAs(own);
        assertThatThrownBy(() -> mapper.read(groups(500))
                        .onProgress((records, share) -> {
                            throw own;
                        })
                        .writeTo(StreamRDFLib.sinkNull()))
                .isSameAs(own);
    }

    @ParameterizedTest
    @CsvSource({"1, 3", "1, 5000", "4, 5000"})
    void anInterruptEndsTheRunAndLeavesNoFile(int threads, int records) throws IOException {
        Conversion conversion = mapperBuilder("group")
                .threads(threads)
                .build()
                .read(groups(records))
                .onProgress((read, share) -> Thread.currentThread().interrupt());
        Throwable thrown = catchThrowable(
                () -> conversion.report(folder.resolve("report.json")).writeTo(folder.resolve("new/out.nt")));
        assertThat(Thread.interrupted()).isTrue();
        assertThat(thrown).isInstanceOf(CancellationException.class);
        assertThat(files()).isEmpty();
    }

    @Test
    void missingFoldersAreMade() throws IOException {
        mapper("group")
                .read(groups(1))
                .report(folder.resolve("a/b/report.json"))
                .rejects(folder.resolve("c/rejects.jsonl"))
                .format(Format.LINKED_ART)
                .writeTo(folder.resolve("d/api"));
        assertThat(files())
                .containsExactly("a", "a/b", "a/b/report.json", "c", "c/rejects.jsonl", "d", "d/api", "d/api/p0.json");
    }

    @Test
    void aMissingFolderIsNoWayToReplaceAnInput() {
        Path input = write(folder, "t.csv", "id\na\n");
        assertThatThrownBy(() -> mapper("group").convert(input, folder.resolve("new/../t.csv")))
                .isInstanceOf(IllegalArgumentException.class);
        assertThat(read(input)).isEqualTo("id\na\n");
    }

    /** A folder that appears under a file's name during the run makes the last step fail for that file. */
    @ParameterizedTest
    @ValueSource(strings = {"report.json", "rejects.jsonl", "out.nt"})
    void allFilesAppearTogetherOrNotAtAll(String blocked) throws IOException {
        List<String> names = List.of("out.nt", "rejects.jsonl", "report.json");
        names.stream().filter(name -> !name.equals(blocked)).forEach(name -> write(folder, name, "old"));
        Conversion conversion = mapper("group")
                .read(groups(3))
                .report(folder.resolve("report.json"))
                .rejects(folder.resolve("rejects.jsonl"))
                .onProgress((read, share) -> write(folder, blocked + "/in-the-way", ""));
        assertThatThrownBy(() -> conversion.writeTo(folder.resolve("out.nt")))
                .isInstanceOf(UncheckedIOException.class)
                .hasMessageContaining(blocked);
        assertThat(names)
                .filteredOn(name -> !name.equals(blocked))
                .allSatisfy(name -> assertThat(folder.resolve(name)).hasContent("old"));
        assertThat(files()).hasSize(4);
    }

    @Test
    void aFolderOfDocumentsIsReplacedWholeOrNotAtAll() throws IOException {
        write(folder, "api/p0.json", "old");
        write(folder, "api/p2.json/in-the-way", "");
        assertThatThrownBy(() -> mapper("group")
                        .read(groups(5))
                        .report(folder.resolve("report.json"))
                        .format(Format.LINKED_ART)
                        .writeTo(folder.resolve("api")))
                .isInstanceOf(UncheckedIOException.class);
        assertThat(files()).containsExactly("api", "api/p0.json", "api/p2.json", "api/p2.json/in-the-way");
        assertThat(folder.resolve("api/p0.json")).hasContent("old");
    }

    @Test
    void aFolderThatWasPlacedIsTakenBack() throws IOException {
        write(folder, "api/kept.json", "old");
        write(folder, "api/replaced.json", "old");
        try (OutputFiles files = new OutputFiles(false)) {
            files.file(folder.resolve("main.nt")).write("new");
            DraftFolder api = files.folder(folder.resolve("api"), List.of());
            api.create("replaced.json").close();
            api.create("added.json").close();
            write(folder, "main.nt/in-the-way", "");
            assertThatThrownBy(files::commit).isInstanceOf(UncheckedIOException.class);
        }
        assertThat(files())
                .containsExactly("api", "api/kept.json", "api/replaced.json", "main.nt", "main.nt/in-the-way");
        assertThat(folder.resolve("api/replaced.json")).hasContent("old");
    }

    @Test
    void theCaseOfAFileNameDoesNotMatter() throws IOException {
        Path packed = folder.resolve("UP.NT.GZ");
        Path rejects = folder.resolve("BAD.JSONL.Gz");
        mapperBuilder("group")
                .onError(OnError.SKIP)
                .build()
                .read(groups(1), Input.of(List.of(Map.of("name", "no id"))))
                .rejects(rejects)
                .writeTo(packed);
        try (InputStream triples = new GZIPInputStream(Files.newInputStream(packed));
                InputStream rows = new GZIPInputStream(Files.newInputStream(rejects))) {
            assertSame(
                    Graphs.parse(new String(triples.readAllBytes(), UTF_8), Format.NTRIPLES),
                    convert(mapper("group"), groups(1)));
            assertThat(rows).hasContent("{\"name\":\"no id\"}");
        }
        assertSame(RdfFiles.read(List.of(packed)), convert(mapper("group"), groups(1)));
    }

    @Test
    void aNameThatSaysNoFormatWarns() {
        Supplier<Conversion> conversion = () -> mapper("group").read(input("t.csv", "id\na\n"));
        assertThat(conversion
                        .get()
                        .report(folder.resolve("r.txt"))
                        .rejects(folder.resolve("r.json"))
                        .writeTo(folder.resolve("out.nt.bz2"))
                        .problems())
                .extracting(problem -> problem.code() + " "
                        + Path.of(problem.position().file()).getFileName())
                .containsExactly("unknown-extension out.nt.bz2", "unknown-extension r.json", "unknown-extension r.txt");
        assertThat(conversion
                        .get()
                        .format(Format.NTRIPLES)
                        .writeTo(folder.resolve("out.data"))
                        .problems())
                .isEmpty();
    }

    @ParameterizedTest
    @MethodSource("io.crmpath.testing.Graphs#wholeFormats")
    void aGraphWithEveryKindOfLiteralIsItselfOnceWrittenAndParsed(Format format) {
        Map<String, Map<String, String>> records = Map.of(
                "place-historical-parthood",
                Map.of("id", "p", "part_of", "q", "part_of_geometry", "POINT (8.5 47.4)"),
                "period",
                Map.of("id", "p", "timespan", "4.5 Ga"),
                "digital-resource",
                Map.of("id", "d", "dimension[1]", "4.50", "dimension[2]", "7"));
        records.forEach((model, record) -> Graphs.assertIsomorphic(
                Graphs.parse(text(mapper(model).read(Input.of(List.of(record))), format), format),
                mapper(model).toModel(record).getGraph()));
    }

    @Test
    void whatASourceOfOnesOwnThrowsReachesTheCaller() {
        CrmPathException own = new CrmPathException(
                Diagnostic.error(Code.BAD_DATE, Position.of("elsewhere"), "another mapper failed", "none"));
        assertThatThrownBy(() -> convert(mapper("group"), Input.from("queue", () -> () -> {
                    throw own;
                })))
                .isSameAs(own);
    }

    @Test
    void anInterruptOfABlockedReadIsAnInterrupt() {
        Throwable thrown = catchThrowable(() -> convert(mapper("group"), Input.from("queue", () -> () -> {
            throw new InterruptedIOException();
        })));
        assertThat(Thread.interrupted()).isTrue();
        assertThat(thrown).isInstanceOf(CancellationException.class);
    }

    @Test
    void aPrintStreamThatFailsFailsTheRun() throws IOException {
        OutputStream closed = OutputStream.nullOutputStream();
        closed.close();
        assertThatThrownBy(() -> mapper("group").read(groups(1)).writeTo(new PrintStream(closed, false, UTF_8)))
                .isInstanceOf(UncheckedIOException.class);
    }

    @Test
    void noDocumentReplacesTheReport() throws IOException {
        assertThatThrownBy(() -> mapper("group")
                        .read(groups(1))
                        .format(Format.LINKED_ART)
                        .report(folder.resolve("api/p0.json"))
                        .writeTo(folder.resolve("api")))
                .isInstanceOf(IllegalArgumentException.class);
        assertThat(files()).isEmpty();
    }
}
