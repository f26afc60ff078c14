package io.crmpath.run;

import static io.crmpath.testing.Fixtures.write;
import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import io.crmpath.cli.Main;
import io.crmpath.testing.ChildJava;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.jena.vocabulary.RDF;
import org.apache.jena.vocabulary.RDFS;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The command handles inputs that are larger than its heap, so a step that held all records would fail here. */
@Tag("memory")
class SmallHeapTest {
    private static final int HEAP_MEGABYTES = 48;
    private static final int RECORDS = 16_000;
    private static final String FILLER = "x".repeat(4_000);

    @TempDir
    static Path folder;

    /** Each of the files holds 64 MB. */
    @BeforeAll
    static void writeInputs() throws IOException {
        writeLines("groups.csv", "id,statement", id -> "g" + id + "," + id + FILLER);
        writeLines("graph.nt", "", id -> """
                <https://example.org/group/g%1$s> <%2$s> <%3$sE74_Group> .
                <https://example.org/group/g%1$s> <%4$s> "%1$s%5$s" .""".formatted(
                        id, RDF.type.getURI(), "http://www.cidoc-crm.org/cidoc-crm/", RDFS.label.getURI(), FILLER));
        write(folder, "groups.yaml", """
                model: group
                input: {files: groups.csv}
                id: id
                join: {same: {keys: {id: id}}}
                fields: [{name: id}, {statement: /same/0/statement}]
                """);
        write(folder, "crmpath.yaml", """
                format: 1
                base: https://example.org/
                mappings: [groups.yaml]
                outputs: [{path: out/api.jsonl, format: linked-art-api}]
                report: out/report.html
                """);
    }

    private static void writeLines(String name, String header, IntFunction<String> line) throws IOException {
        Files.write(
                folder.resolve(name),
                Stream.concat(Stream.of(header), IntStream.range(0, RECORDS).mapToObj(line))
                        .toList());
        assertThat(Files.size(folder.resolve(name))).isGreaterThan(HEAP_MEGABYTES * 1_200_000L);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            map --model group --base https://example.org/ groups.csv -o out/map.nt | 16,000 written
            build                                                                  | 16,000 written
            extract --model group --base https://example.org/ graph.nt             | 16,000 records
            validate --model group graph.nt                                        | 0 errors
            diff graph.nt graph.nt                                                 | 16,000 unchanged
            """)
    void runsInASmallHeap(String command, String summary) throws IOException, InterruptedException {
        assertThat(run(HEAP_MEGABYTES, command)).contains(summary);
    }

    @Test
    void aRecordWithNearlyAsManyJoinedRowsAsAllowedIsBuilt() throws IOException, InterruptedException {
        write(folder, "one.csv", "id,name\ng1,One\n");
        write(
                folder,
                "names.csv",
                IntStream.range(0, 99_000).mapToObj(i -> "g1,Name " + i + "\n").collect(joining("", "id,name\n", "")));
        write(folder, "wide.yaml", """
                model: group
                input: {files: one.csv}
                id: id
                join: {names: {input: {files: names.csv}, keys: {id: id}}}
                fields: [{each: names, fields: [{name: name}]}]
                """);
        write(folder, "wide-project.yaml", """
                format: 1
                base: https://example.org/
                mappings: [wide.yaml]
                outputs: [wide/graph.nq, {path: wide/api.jsonl, format: linked-art-api}]
                report: wide/report.html
                """);

        assertThat(run(256, "build wide-project.yaml")).contains("1 written");
        assertThat(folder.resolve("wide/api.jsonl")).content().contains("Name 0", "Name 98999");
    }

    /** The messages of a command, which must succeed. */
    private static String run(int heapMegabytes, String command) throws IOException, InterruptedException {
        Process java = ChildJava.withHeap(heapMegabytes, Main.class, command.split(" ", -1))
                .directory(folder.toFile())
                .redirectOutput(ProcessBuilder.Redirect.DISCARD)
                .start();
        String messages = new String(java.getErrorStream().readAllBytes(), UTF_8);
        assertThat(java.waitFor()).as(messages).isZero();
        return messages;
    }
}
