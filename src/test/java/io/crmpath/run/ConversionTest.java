package io.crmpath.run;

import static io.crmpath.testing.Fixtures.BASE;
import static io.crmpath.testing.Fixtures.brief;
import static io.crmpath.testing.Fixtures.convert;
import static io.crmpath.testing.Fixtures.input;
import static io.crmpath.testing.Fixtures.list;
import static io.crmpath.testing.Fixtures.mapper;
import static io.crmpath.testing.Fixtures.mapperBuilder;
import static io.crmpath.testing.Fixtures.read;
import static io.crmpath.testing.Fixtures.report;
import static io.crmpath.testing.Fixtures.text;
import static io.crmpath.testing.Fixtures.write;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowableOfType;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.fasterxml.jackson.databind.ObjectMapper;
import io.crmpath.Mapper;
import io.crmpath.Models;
import io.crmpath.diagnostic.Diagnostic;
import io.crmpath.input.Input;
import io.crmpath.internal.base.spool.Fingerprint;
import io.crmpath.internal.base.spool.SpillingIdIndex;
import io.crmpath.mapping.Mapping;
import io.crmpath.mapping.RepeatedIds;
import io.crmpath.model.ReferenceModel;
import io.crmpath.output.Format;
import io.crmpath.testing.Graphs;
import io.crmpath.testing.RandomRecords;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import java.util.zip.GZIPInputStream;
import org.apache.jena.graph.Graph;
import org.apache.jena.rdf.model.Model;
import org.apache.jena.riot.system.StreamRDFLib;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

class ConversionTest {
    private static final String FAULTY = "id;name;timespan\n1;A;1900\n2;=B;1900-02-30\n3;C;\n";

    @TempDir
    Path folder;

    private final Mapper strict = mapper("period");
    private final Mapper lenient = mapperBuilder("period").onError(OnError.SKIP).build();

    private List<String> files() {
        return list(folder, "").stream()
                .map(file -> file.getFileName().toString())
                .toList();
    }

    @Test
    void aFailureLeavesTheOlderFileAndNoDraft() {
        Path output = write(folder, "out.ttl", "older");
        ConversionException failure = catchThrowableOfType(
                ConversionException.class,
                () -> strict.read(input("t.csv", FAULTY)).writeTo(output));
        assertThat(List.of(
                        failure.report().read(),
                        failure.report().written(),
                        failure.report().rejected()))
                .containsExactly(3L, 0L, 1L);
        assertThat(output).hasContent("older");

        Stream<Map<String, Object>> breaking =
                IntStream.range(0, 5_000).mapToObj(i -> Map.of("id", 1 / (4_999 - i) + "-" + i));
        assertThatThrownBy(() -> strict.read(Input.of(breaking)).writeTo(output))
                .isInstanceOf(ArithmeticException.class);
        assertThat(output).hasContent("older");
        assertThat(files()).containsExactly("out.ttl");
    }

    @Test
    void theExtensionChoosesTheFormatAndALinkIsFollowed() throws IOException {
        Path target = write(folder, "real", "older");
        strict.convert(Path.of("examples/period.csv"), Files.createSymbolicLink(folder.resolve("out.nq"), target));
        Graphs.assertSame(
                Graphs.parse(read(target), Format.NQUADS), convert(strict, Input.of(Path.of("examples/period.csv"))));
        assertThat(read(target).lines()).allMatch(line -> line.matches(".* <https://example.org/period/[a-z-]+> \\."));
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2_000})
    void aFileThatIsCompressedInBlocksUnpacksToThePlainOne(int records) throws IOException {
        String csv =
                IntStream.range(0, records).mapToObj(i -> i + ",N" + i + "\n").collect(joining("", "id,name\n", ""));
        strict.read(input("t.csv", csv)).writeTo(folder.resolve("out.ttl"));
        strict.read(input("t.csv", csv)).writeTo(folder.resolve("out.ttl.gz"));
        try (InputStream unpacked = new GZIPInputStream(Files.newInputStream(folder.resolve("out.ttl.gz")))) {
            assertThat(folder.resolve("out.ttl")).hasBinaryContent(unpacked.readAllBytes());
        }
    }

    @Test
    void anInputIsNeverOverwritten() throws IOException {
        Path input = write(folder, "in.csv", "id\n1\n");
        Path mapping = write(folder, "m.yaml", "model: period\nid: id");
        Mapper mapper = Mapper.builder(Mapping.load(mapping)).base(BASE).build();
        for (Path output : List.of(input, mapping, Files.createSymbolicLink(folder.resolve("link"), input))) {
            assertThatThrownBy(() -> mapper.convert(input, output)).isInstanceOf(IllegalArgumentException.class);
            assertThatThrownBy(
                            () -> mapper.read(Input.of(input)).rejects(output).writeTo(folder.resolve("o")))
                    .isInstanceOf(IllegalArgumentException.class);
        }
        assertThat(input).hasContent("id\n1\n");
    }

    @Test
    void aFullDiskIsAnErrorThatNamesTheFile() {
        assumeTrue(Files.exists(Path.of("/dev/full")));
        assertThatThrownBy(() -> strict.read(input("t.csv", "id\n1")).writeTo(Path.of("/dev/full")))
                .isInstanceOf(UncheckedIOException.class)
                .hasMessageContaining("cannot write /dev/full");
    }

    @Test
    void theReportAccountsForEveryRecord() throws IOException {
        Report report = lenient.read(input("t.csv", FAULTY))
                .report(folder.resolve("r.json"))
                .writeTo(folder.resolve("out.nt"));
        assertThat(report.triples())
                .isEqualTo(read(folder.resolve("out.nt")).lines().count());
        assertThat(new ObjectMapper().readTree(folder.resolve("r.json").toFile()))
                .isEqualTo(new ObjectMapper().readTree("""
                {"format": 1, "succeeded": true, "read": 3, "written": 2, "rejected": 1, "filtered": 0, "triples": 13,
                 "problems": [{"severity": "error", "code": "impossible-date", "file": "t.csv", "row": 3, "column": "timespan", "record": "2",
                   "value": "1900-02-30", "message": "\\"1900-02-30\\" is impossible: that month has no day 30",
                   "hint": "correct the date; it is read as Gregorian unless the mapping sets `calendar: julian`"}]}"""));
    }

    @ParameterizedTest
    @ValueSource(strings = {"rejects.csv", "rejects.jsonl"})
    void rejectedRowsCanBeCorrectedAndReadAgain(String name) {
        Path rejects = folder.resolve(name);
        Graph graph = Graphs.empty();
        lenient.read(input("t.csv", "title\n" + FAULTY).skip(1))
                .rejects(rejects)
                .writeTo(StreamRDFLib.graph(graph));
        assertThat(read(rejects)).doesNotContain(";=B");
        write(folder, name, read(rejects).replace("02-30", "02-28"));
        strict.read(Input.of(rejects).skip(1).encoding(StandardCharsets.ISO_8859_1))
                .writeTo(StreamRDFLib.graph(graph));
        Graphs.assertSame(graph, convert(strict, input("t.csv", FAULTY.replace("02-30", "02-28"))));
    }

    @Test
    void aRepeatedIdNamesBothRowsEvenAcrossInputs() {
        Report report = report(
                strict,
                input("a.csv", "id,timespan\nx,\ny,bad\n"),
                input("b.jsonl", "{\"id\":\"https://example.org/period/x\"}\n{\"id\":\"y\"}"));
        assertThat(brief(report.problems()))
                .containsExactly("3 bad-date timespan", "1 repeated-id id", "2 repeated-id id");
        assertThat(report.problems().get(1).toString()).contains("b.jsonl:1", "row 2 of a.csv");
    }

    @Test
    void mergedRowsAddUpButMayNotContradictEachOther() {
        Mapper merging = mapperBuilder("period")
                .repeatedIds(RepeatedIds.MERGE)
                .onError(OnError.SKIP)
                .build();
        String csv = "id,name,timespan/LAF.25,timespan/LAF.26\n1,A,1900,\n1,B,1900,\n1,C,1901,\n1,D,,1800\n1,A,,1950\n";
        assertThat(brief(report(merging, input("t.csv", csv)).problems()))
                .containsExactly("4 second-value timespan/LAF.25", "5 begin-after-end timespan/LAF.26");
        assertThat(Graphs.values(convert(merging, input("t.csv", csv)), "P190")).containsExactly("A", "B");
    }

    @Test
    void aDoubtfulConceptIsReportedOnEveryRowThatUsesIt() {
        Report report = report(
                mapper("group"), input("g.csv", "id,name,name_language\n1,A,Klingon\n2,B,en\n3,C,Klingon\n4,D,en\n"));
        assertThat(report.problems())
                .extracting(problem -> problem.code() + " " + problem.position().line())
                .containsExactly("unlisted-concept 2", "unlisted-concept 4");
    }

    @Test
    void aControlCharacterIsRefusedOnlyWhereItCannotBeWritten() {
        String csv = "id,name\n1,a\u0001b\n2,fine\n";
        assertThat(Graphs.values(
                        Graphs.parse(text(lenient.read(input("t.csv", csv)), Format.RDFXML), Format.RDFXML), "P190"))
                .containsExactly("fine");
        assertThat(Graphs.values(
                        Graphs.parse(text(strict.read(input("t.csv", csv)), Format.TURTLE), Format.TURTLE), "P190"))
                .containsExactly("a\u0001b", "fine");
    }

    @ParameterizedTest
    @EnumSource
    void outputAndProblemsAreTheSameOnAnyNumberOfThreads(Format format) {
        String csv = "id,name,timespan\n"
                + IntStream.range(0, 1_500)
                        .mapToObj(i -> i % 1_400 + ",N" + i + "," + (i % 128 == 0 ? "bad" : "1919") + "\n")
                        .collect(joining());
        Set<String> results = new HashSet<>();
        for (int threads : List.of(1, 2, 7)) {
            List<Diagnostic> problems = new ArrayList<>();
            String text = text(
                    mapperBuilder("period")
                            .onError(OnError.SKIP)
                            .threads(threads)
                            .build()
                            .read(input("t.csv", csv))
                            .onProblem(problems::add),
                    format);
            results.add(text + problems);
            if (threads == 7) {
                assertThat(Graphs.values(Graphs.parse(text, format), "P190")).hasSize(1_389);
            }
        }
        assertThat(results).hasSize(1);
    }

    @ParameterizedTest
    @EnumSource
    void noRecordsAreAnEmptyDocument(Format format) {
        assertThat(Graphs.parse(text(strict.read(input("t.csv", "id\n")), format), format)
                        .size())
                .isZero();
    }

    @Test
    void oneMapperServesManyThreads() {
        ReferenceModel model = Models.bundled("digital-resource");
        Mapper shared = Mapper.builder(model).base(BASE).build();
        List<Map<String, Object>> records = LongStream.range(0, 200)
                .mapToObj(seed -> RandomRecords.of(model, seed))
                .toList();
        ExecutorService pool = Executors.newFixedThreadPool(8);
        List<CompletableFuture<Model>> results = records.stream()
                .map(record -> CompletableFuture.supplyAsync(() -> shared.toModel(record), pool))
                .toList();
        pool.shutdown();
        for (int i = 0; i < records.size(); i++) {
            Graphs.assertSame(
                    results.get(i).join().getGraph(),
                    mapper("digital-resource").toModel(records.get(i)).getGraph());
        }
    }

    @Test
    void theLedgerFindsEveryKeyAfterSpillingAndGrowing() {
        try (SpillingIdIndex index = new SpillingIdIndex()) {
            IntStream.range(0, 70_000)
                    .forEach(i -> index.add(Fingerprint.of("k" + i), new SpillingIdIndex.Entry(i, -i, 7)));
            assertThat(IntStream.range(0, 70_000)
                            .filter(i ->
                                    !new SpillingIdIndex.Entry(i, -i, 7).equals(index.get(Fingerprint.of("k" + i)))))
                    .isEmpty();
            assertThat(IntStream.range(0, 70_000).filter(i -> index.get(Fingerprint.of("other" + i)) != null))
                    .isEmpty();
        }
    }
}
