package io.crmpath.benchmarks;

import static io.crmpath.benchmarks.ReleaseComparison.SMALL_HEAP;

import io.crmpath.input.Input;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.apache.commons.io.FileUtils;

/** Times {@code extract} and {@code validate} in a small heap against the release, and on request against Jena's parser. */
final class ExtractSpeed {
    private final Path records;
    private final int count;
    private long checksum = -1;

    private ExtractSpeed(Path records, int count) {
        this.records = records;
        this.count = count;
    }

    static void run(Request request) throws IOException, InterruptedException {
        ExtractSpeed speed = new ExtractSpeed(request.folder().resolve("records.jsonl"), request.records(100_000));
        Path graph = request.folder().resolve("grouped.nt");
        Groups.mapper().build().read(Input.of(Groups.records(speed.count))).writeTo(graph);
        ReleaseComparison.compare(request, "extract", 1, Turns.ROUNDS, version -> speed.extract(version, graph));
        ReleaseComparison.compare(
                request, "validate", 1, Turns.ROUNDS, version -> speed.read("validate", version, graph));
        if (request.all()) {
            Path shuffled = graph.resolveSibling("shuffled.nt");
            Commands.output("shuf", "--random-source", graph, "-o", shuffled, graph);
            speed.compareWithJena(graph);
            speed.compareWithJena(shuffled);
        }
    }

    private void compareWithJena(Path graph) throws IOException, InterruptedException {
        Runner jena = Runner.of(
                "Jena's parser, " + graph.getFileName(), records, Commands.java(List.of(), JenaParse.class), graph);
        Version today = Version.TODAY;
        Turns.take(List.of(jena, extract(today, graph), read("count", today, graph), read("validate", today, graph)), 1)
                .printRatios(jena);
    }

    private Runner extract(Version version, Path graph) {
        return read("extract", version, graph, "--base", Groups.BASE, "-o", records.toString())
                .checkedBy(this::checkRecords);
    }

    private Runner read(String command, Version version, Path graph, String... flags) {
        return Runner.of(
                command + ", " + version.name(),
                records,
                version.java(SMALL_HEAP),
                command,
                "--model=group",
                List.of(flags),
                graph);
    }

    /** Every version and every order of the lines must give the same records. */
    private void checkRecords(Path file) throws IOException {
        Proof.hasLines(file, count);
        long found = FileUtils.checksumCRC32(file.toFile());
        if (checksum >= 0 && checksum != found) {
            throw new IllegalStateException("two runs extracted different records");
        }
        checksum = found;
    }
}
