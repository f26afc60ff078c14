package io.crmpath.diff;

import static io.crmpath.diff.Stores.diff;
import static io.crmpath.diff.Stores.quads;
import static io.crmpath.diff.Stores.updated;
import static io.crmpath.testing.Fixtures.problemsOf;
import static io.crmpath.testing.Fixtures.read;
import static io.crmpath.testing.Fixtures.write;
import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.crmpath.cli.Run;
import io.crmpath.diagnostic.Code;
import io.crmpath.diff.Diff.Side;
import io.crmpath.diff.Diff.Summary;
import io.crmpath.diff.Stores.Update;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.stream.IntStream;
import java.util.zip.GZIPOutputStream;
import org.apache.jena.sparql.modify.request.UpdateDataInsert;
import org.apache.jena.update.UpdateFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DiffTest {
    private static final String OLD = quad("kept", "1") + quad("changed", "1") + quad("kept", "2") + quad("gone", "1");
    private static final String NEW =
            quad("kept", "2") + quad("come", "1") + quad("kept", "1") + quad("changed", "2") + quad("kept", "2");

    @TempDir
    Path folder;

    private static String quad(String graph, String text) {
        return "<urn:x:s> <urn:x:p> \"" + text + "\" <urn:x:" + graph + "> .\n";
    }

    private static String numbers(int from, int to) {
        return IntStream.range(from, to)
                .mapToObj(number -> quad("large", Integer.toString(number)))
                .collect(joining());
    }

    private static byte[] gzip(String text) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (OutputStream out = new GZIPOutputStream(bytes)) {
            out.write(text.getBytes(UTF_8));
        }
        return bytes.toByteArray();
    }

    @Test
    void touchesOnlyTheEntitiesThatDiffer() {
        String others = quad("kept", "added in the store") + quad("foreign", "1");

        Update update = Update.of(diff(OLD, NEW));

        assertThat(update.summary()).isEqualTo(new Summary(1, 1, 1, 1));
        assertThat(updated(OLD + others, update.text())).isEqualTo(quads(NEW + others));
        assertThat(Update.of(diff(OLD, NEW))).isEqualTo(update);
    }

    @Test
    void anotherSpellingIsNoChange() {
        String respelt =
                "# a comment\r\n<urn:x:\\u0073>\t<urn:x:p>  \"\\u0031\"^^<http://www.w3.org/2001/XMLSchema#string>"
                        + " <urn:x:g>.";

        assertThat(Update.of(diff(quad("g", "1"), respelt))).isEqualTo(new Update("", new Summary(0, 0, 0, 1)));
    }

    @Test
    void aLargeEntityGoesInSmallOperationsOnLinesThatStandAlone() {
        String after = numbers(0, 2_500)
                + quad("long", "a".repeat(150_000))
                + quad("long", "b".repeat(250_000))
                + quad("long", "c");

        String update = Update.of(diff(OLD, after)).text();

        assertThat(UpdateFactory.create(update).getOperations())
                .filteredOn(UpdateDataInsert.class::isInstance)
                .map(insertion -> ((UpdateDataInsert) insertion).getQuads().size())
                .containsExactlyInAnyOrder(1_000, 1_000, 500, 1, 1, 1);
        assertThat(updated(OLD, update.lines().toArray(String[]::new))).isEqualTo(quads(after));
    }

    @Test
    void anEntityThatIsComparedInPartsIsComparedWhole() {
        String many = numbers(0, 100).repeat(2_001);

        assertThat(Update.of(diff(many, numbers(0, 100))).summary()).isEqualTo(new Summary(0, 0, 0, 1));
        assertThat(Update.of(diff(many, numbers(1, 100))).summary()).isEqualTo(new Summary(0, 1, 0, 0));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            NOT_IN_UPDATE | _:b <urn:x:p> "a" <urn:x:g> .
            NOT_IN_UPDATE | <urn:x:s> <urn:x:p> _:b .
            NOT_IN_UPDATE | <urn:x:s> <urn:x:p> "a" _:g .
            NOT_IN_UPDATE | <urn:x:s> <urn:x:p> "a"@ar--rtl .
            NOT_IN_UPDATE | <urn:x:s> <urn:x:p> <<( <urn:x:s> <urn:x:p> "a" )>> .
            NOT_IN_UPDATE | <urn:x:s> <urn:x:p> "a" <urn:x-arq:UnionGraph> .
            BAD_IRI       | <urn:x:s> <urn:x:p> "a" <relative> .
            BAD_IRI       | <urn:x:s> <urn:x:p> "a" <> .
            BAD_IRI       | <urn:x:s> <urn:x:p> <urn:x:a\\u003E\\u0020b> .
            BAD_IRI       | <urn:x:s> <urn:x:p> "a"^^<urn:x:{type}> .
            BAD_IRI       | <https://example.org/a/../b> <urn:x:p> "a" .
            BROKEN_RDF    | <urn:x:s> <urn:x:p> "half \\uD800" .
            BROKEN_RDF    | <urn:x:s> <urn:x:p> "cut off
            BROKEN_RDF    | <urn:x:s> <urn:x:p> "a" <urn:x:g>
            BROKEN_RDF    | <urn:x:s> "p" "a" .
            BROKEN_RDF    | @prefix x: <urn:x:> .
            """)
    void aFaultNamesItsFileAndLineAndNothingIsWritten(Code code, String statement) {
        ByteArrayOutputStream out = new ByteArrayOutputStream();

        assertThat(problemsOf(() -> diff(OLD, NEW + "\n" + statement).writeTo(out)))
                .singleElement()
                .matches(problem -> problem.is(code))
                .extracting(problem ->
                        problem.position().file() + ":" + problem.position().line())
                .isEqualTo("new.nq:7");
        assertThat(out.size()).isZero();
    }

    @Test
    void bytesThatAreNotUtf8AreRefused() throws IOException {
        Path latin = Files.write(folder.resolve("new.nq"), (NEW + quad("g", "é")).getBytes(ISO_8859_1));

        assertThat(problemsOf(() -> Update.of(Diff.between(write(folder, "old.nq", OLD), latin))))
                .singleElement()
                .matches(problem ->
                        problem.is(Code.BAD_ENCODING) && problem.position().line() == 6);
    }

    @Test
    void eachFileMayBeEmptyOnlyIfThatIsAllowedForIt() {
        assertThat(problemsOf(() -> Update.of(diff("", NEW).allowEmpty(Side.NEW))))
                .singleElement()
                .matches(problem -> problem.is(Code.EMPTY_INPUT)
                        && problem.position().file().equals("old.nq"));
        assertThat(problemsOf(() -> Update.of(diff(OLD, "").allowEmpty(Side.OLD))))
                .singleElement()
                .matches(problem -> problem.is(Code.EMPTY_INPUT)
                        && problem.position().file().equals("new.nq"));
        assertThat(updated(OLD, Update.of(diff(OLD, "").allowEmpty(Side.NEW)).text()))
                .isEmpty();
    }

    @Test
    void aFileThatIsCutOffLeavesTheEarlierUpdateAsItWas() throws IOException {
        byte[] packed = gzip(numbers(0, 20_000));
        Path cut = Files.write(folder.resolve("new.nq.gz"), Arrays.copyOf(packed, packed.length - 4));
        Path old = write(folder, "old.nq", OLD);
        Path update = write(folder, "update.ru", "earlier");

        assertThatThrownBy(() -> Diff.between(old, cut).writeTo(update))
                .isInstanceOf(UncheckedIOException.class)
                .hasMessageContainingAll("new.nq.gz", "cut off");
        assertThat(update).hasContent("earlier");
        assertThat(folder.toFile().list()).hasSize(3);
    }

    @Test
    void noInputIsReplaced() {
        Path old = write(folder, "old.nq", OLD);
        Path now = write(folder, "new.nq", NEW);

        assertThatThrownBy(() -> Diff.between(old, now).writeTo(old)).isInstanceOf(IllegalArgumentException.class);
        assertThat(Run.of("diff " + old + " " + now + " -o " + now).err()).contains("overwrites-input");
        assertThat(read(old) + read(now)).isEqualTo(OLD + NEW);
    }

    @Test
    void theCommandReadsGzipAndCountsOnStandardError() throws IOException {
        Path old = Files.write(folder.resolve("old.nq.gz"), gzip(OLD));
        String command = "diff " + old + " " + write(folder, "new.nq", NEW);

        Run run = Run.of(command);

        assertThat(updated(OLD, run.result())).isEqualTo(quads(NEW));
        assertThat(run.err()).isEqualToIgnoringNewLines("Entities: 1 added, 1 changed, 1 removed, 1 unchanged");
        assertThat(Run.of(command + " -o " + folder.resolve("update.ru")).result())
                .isEmpty();
        assertThat(read(folder.resolve("update.ru"))).isEqualTo(run.out());
    }

    @Test
    void anAbsentFileIsNotTakenForAnEmptyOne() {
        Run run = Run.of("diff --allow-empty old " + folder.resolve("old.nq") + " " + write(folder, "new.nq", NEW));

        assertThat(run.status()).isEqualTo(3);
        assertThat(run.err()).contains("old.nq: no such file");
        assertThat(run.out()).isEmpty();
    }
}
