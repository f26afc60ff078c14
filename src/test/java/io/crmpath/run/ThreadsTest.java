package io.crmpath.run;

import static io.crmpath.testing.Fixtures.list;
import static io.crmpath.testing.Fixtures.write;
import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import io.crmpath.cli.Run;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Any number of threads gives the same bytes and messages, on enough joined and merged rows to keep all workers busy. */
class ThreadsTest {
    private static final int ROWS = 5_000;
    private static final int GROUPS = 1_800;
    private static final int TOWNS = 300;

    @TempDir
    static Path folder;

    /** About one row in forty is faulty: by its date, its width, a joined row, or by contradicting an earlier row of its group. */
    @BeforeAll
    static void writeProject() {
        Random random = new Random(20);
        write(folder, "groups.csv", table("Id,Name,Founded,Town", ROWS, row -> {
            int id = random.nextInt(GROUPS);
            int fault = random.nextInt(160);
            String founded = fault == 0 ? "soon" : Integer.toString(1000 + id % 900 + (fault == 1 ? 1 : 0));
            return "g%s,\"Chœur \"\"%s\"\"\n№ %s\",%s,t%s%s"
                    .formatted(id, id, row, founded, id % (TOWNS + 5), fault == 2 ? ",extra" : "");
        }));
        write(folder, "towns.csv", table("Key,Name", TOWNS, row -> "t" + row + ",Town " + row));
        write(
                folder,
                "members.csv",
                table(
                        "Member,Parent,Years",
                        ROWS,
                        row -> "g%s,g%s,%s"
                                .formatted(
                                        random.nextInt(GROUPS + 20),
                                        random.nextInt(GROUPS + 20),
                                        random.nextInt(300) == 0 ? "never" : "1950-1960")));
        write(folder, "groups.yaml", """
                model: group
                base: https://example.org/
                input: {files: groups.csv}
                id: Id
                repeatedIds: merge
                join:
                  town: {input: {files: towns.csv}, keys: {Key: Town}}
                  members: {input: {files: members.csv}, keys: {Member: Id}}
                fields:
                  - name: Name
                  - formation_timespan: Founded
                    formation_location: Town
                    formation_location/label: /town/0/Name
                  - each: members
                    fields: [{member_of: Parent, membership/timespan: Years}]
                """);
        write(
                folder,
                "towns.yaml",
                "{model: place, input: {files: towns.csv}, id: Key, fields: [{label: Name, name: Name}]}");
        write(folder, "crmpath.yaml", """
                format: 1
                base: https://example.org/
                mappings: [groups.yaml, towns.yaml]
                outputs: [out/graph.nq, out/graph.ttl.gz, {path: out/api, format: linked-art-api}]
                report: out/report.json
                onError: skip
                """);
    }

    private static String table(String header, int rows, IntFunction<String> row) {
        return IntStream.range(0, rows).mapToObj(row).collect(joining("\n", header + "\n", "\n"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"graph.nt", "documents.jsonl"})
    void map(String output) throws IOException {
        Map<String, String> result = sameOnAnyThreads(
                "map --mapping %1$s/groups.yaml --on-error skip -o %1$s/out/%2$s --rejects %1$s/out/rejects.csv --report %1$s/out/report.json"
                        .formatted(folder, output));

        assertThat(result).containsOnlyKeys("messages", output, "rejects.csv", "report.json");
        assertThat(result.get("rejects.csv")).contains("soon", "extra");
        assertThat(result.get("report.json"))
                .contains("bad-date", "second-value", "members.csv", "unmatched-key", "unjoined-rows");
        assertThat(result.get("messages")).containsPattern("5,000 records read, 4,\\d{3} written");
    }

    @Test
    void build() throws IOException {
        Map<String, String> result = sameOnAnyThreads("build " + folder);

        assertThat(result)
                .containsKeys("graph.nq", "graph.ttl.gz", "api/place/t7.json")
                .hasSizeGreaterThan(1_500);
        assertThat(result.get("report.json")).contains("bad-date", "second-value", "members.csv", "dangling-reference");
    }

    private static Map<String, String> sameOnAnyThreads(String command) throws IOException {
        Map<String, String> expected = run(command, 1);
        for (int threads : List.of(2, 7)) {
            Map<String, String> actual = run(command, threads);
            assertThat(actual.keySet()).isEqualTo(expected.keySet());
            assertThat(expected.keySet())
                    .as("what differs on %s threads", threads)
                    .filteredOn(name -> !expected.get(name).equals(actual.get(name)))
                    .isEmpty();
        }
        return expected;
    }

    /** The messages, and the bytes of each output by its name. */
    private static Map<String, String> run(String command, int threads) throws IOException {
        Run run = Run.of(command + " --threads " + threads);
        assertThat(run.status()).as(run.err()).isZero();
        Map<String, String> result = new TreeMap<>(Map.of("messages", run.err()));
        Path out = folder.resolve("out");
        for (Path file : list(out, "")) {
            result.put(out.relativize(file).toString().replace('\\', '/'), Files.readString(file, ISO_8859_1));
            Files.delete(file);
        }
        return result;
    }
}
