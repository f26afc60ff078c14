package io.crmpath.cli;

import static io.crmpath.testing.Fixtures.BASE;
import static io.crmpath.testing.Fixtures.convert;
import static io.crmpath.testing.Fixtures.mapper;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import io.crmpath.Models;
import io.crmpath.input.Input;
import io.crmpath.output.Format;
import io.crmpath.testing.Graphs;
import java.io.IOException;
import java.io.InputStream;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.channels.Channels;
import java.nio.channels.Pipe;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.apache.jena.graph.Graph;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CommandTest {
    private static final String MAP = "map --model period --base " + BASE + " ";

    @ParameterizedTest
    @CsvSource({
        "group, csv",
        "group-v1, jsonl",
        "digital-resource, json",
        "place-historical-parthood, csv",
        "period, csv"
    })
    void eachExampleConvertsWithoutAWord(String model, String extension) {
        Path file = Path.of("examples", model + "." + extension);
        Run run = Run.of("map --model " + model + " --base " + BASE + " " + file);
        assertThat(run.err()).isEmpty();
        Graphs.assertSame(Graphs.parse(run.result(), Format.TURTLE), convert(mapper(model), Input.of(file)));
    }

    @Test
    void optionsReachTheReader() {
        Run run = Run.withInput(
                "id~name~timespan\n1~A|n/a|B~c. 01.02.1900\n",
                MAP + "--split | --missing n/a --dates dd.MM.yyyy --circa 1 --separator ~ --format nt -");
        Graph graph = Graphs.parse(run.result(), Format.NTRIPLES);
        assertThat(Graphs.values(graph, "P190")).containsExactly("A", "B");
        assertThat(Graphs.values(graph, "P82a")).containsExactly("1899-02-01T00:00:00Z");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            map --model period --base https://e.org/ examples/group.csv           | 1 | unknown-key
            map --model period examples/period.csv                                | 2 | no base IRI
            map --model period --base https://e.org examples/period.csv           | 2 | ends in /
            map --model peroid --base https://e.org/ examples/period.csv          | 2 | did you mean "period"?
            map --base https://e.org/ examples/period.csv                         | 2 | --model or --mapping
            map --model period --base https://e.org/ --format turtel -            | 2 | did you mean "turtle"?
            map --model period --base https://e.org/ --threads 0 -                | 2 | number of threads
            map --model period                                                    | 2 | INPUT
            mapp                                                                  | 2 | crmpath map
            map --model period --base https://e.org/ none.csv                     | 3 | cannot read none.csv: no such file
            map --model period --base https://e.org/ bin                          | 1 | the folder has no table
            map --mapping none.yaml -                                             | 3 | cannot read none.yaml
            map --model period --base https://e.org/ -o README.md/dir.ttl examples/period.csv | 3 | cannot write README.md/dir.ttl
            fields none.yaml                                                      | 3 | cannot read none.yaml
            """)
    void failuresHaveAStatusAndNoStackTrace(String line, int status, String message) {
        Run run = Run.of(line);
        assertThat(run.err()).contains(message).doesNotContain("\tat ");
        assertThat(run.status()).isEqualTo(status);
        assertThat(run.out()).isEmpty();
    }

    @Test
    void debugShowsTheStackTrace() {
        assertThat(Run.of("fields --debug none.yaml").err()).contains("\tat ");
    }

    @Test
    void oneFaultOnManyRowsIsOneMessage() {
        Run run = Run.withInput(
                "id,timespan\n"
                        + IntStream.range(0, 5_000)
                                .mapToObj(i -> i + ",q" + i + "\n")
                                .collect(joining()),
                MAP + "--on-error skip -");
        assertThat(run.status()).isZero();
        assertThat(run.err().lines()).hasSize(4);
        assertThat(run.err())
                .contains(
                        "5,000 errors like this, first on rows 2 (\"q0\"), 3 (\"q1\")",
                        "5,000 records read, 0 written, 5,000 rejected");
    }

    @Test
    void aClosedPipeEndsTheRunQuietly() throws IOException {
        Pipe pipe = Pipe.open();
        pipe.source().close();
        StringWriter err = new StringWriter();
        Terminal terminal = new Terminal(
                InputStream.nullInputStream(),
                Channels.newOutputStream(pipe.sink()),
                new PrintWriter(err, true),
                false,
                false);
        assertThat(Main.run(terminal, (MAP + "examples/period.csv").split(" ", -1)))
                .isZero();
        assertThat(err.toString()).isEmpty();
    }

    @Test
    void everyCommandHasHelpWithAnExample() {
        List<String> commands = Pattern.compile("(?m)^  ([a-z]+)  ")
                .matcher(Run.of("").result())
                .results()
                .map(found -> found.group(1))
                .toList();
        assertThat(commands)
                .contains("map", "models", "fields")
                .allSatisfy(command -> assertThat(Run.of(command + " --help").result())
                        .containsPattern("Examples?:\\s+.*crmpath " + command));
    }

    @Test
    void helpFitsAScreenAndStartsWithWhatIsCommon() {
        assertThat(Run.of("--help").result().lines())
                .hasSizeLessThanOrEqualTo(24)
                .filteredOn(line -> line.startsWith("  "))
                .map(line -> line.strip().replaceFirst(" .*", ""))
                .startsWith("init", "map", "build", "validate");
        assertThat(Run.of("map --help").result())
                .containsSubsequence(
                        "--mapping=",
                        "--output=",
                        "--on-error=",
                        "--frame=",
                        "Reading the input:",
                        "--sheet=",
                        "Reading values:",
                        "--dates=");
    }

    @Test
    void aFlagWithOneValueIsRefusedTwice() {
        Run run = Run.of(MAP + "--split ; --split , examples/period.csv");
        assertThat(run.status()).isEqualTo(Main.USAGE);
        assertThat(run.err()).contains("--split", "only once");
    }

    @Test
    void listsModelsAndFields() {
        assertThat(Run.of("models").result()).contains(Models.bundledNames());
        assertThat(Run.of("fields GRPM.3").result())
                .containsPattern("name_language +LAF.7 +concept")
                .contains("<timespan>/begin_of_the_begin");
    }
}
