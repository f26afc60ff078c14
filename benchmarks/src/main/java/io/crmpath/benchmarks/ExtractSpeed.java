package io.crmpath.benchmarks;

import io.crmpath.input.Input;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

/** Times {@code extract}, {@code count} and {@code validate} as whole processes in a small heap, against Jena's parser alone. */
final class ExtractSpeed {
    private static final int ENTITIES = 1_000_000;
    private static final String HEAP = "-Xmx256m";

    private ExtractSpeed() {}

    static void run(Path folder) throws IOException, InterruptedException {
        Path grouped = folder.resolve("grouped.nt");
        Path shuffled = folder.resolve("shuffled.nt");
        Groups.mapper().build().read(Input.of(Groups.records(ENTITIES))).writeTo(grouped);
        Timing.of(
                List.of("shuf", "--random-source", grouped.toString(), "-o", shuffled.toString(), grouped.toString()),
                "");
        Timing.printHeader();
        for (Path graph : List.of(grouped, shuffled)) {
            String order = ", " + graph.getFileName();
            Runner.java(Runner.Start.TUNED, "Jena", JenaParse.class)
                    .time(graph, "")
                    .print("Jena's parser" + order);
            Timing.of(
                            List.of(
                                    "bin/crmpath",
                                    "extract",
                                    "--model",
                                    "group",
                                    "--base",
                                    Groups.BASE,
                                    "-o",
                                    records(graph).toString(),
                                    graph.toString()),
                            HEAP)
                    .print("extract" + order);
            for (String command : List.of("count", "validate")) {
                Timing.of(List.of("bin/crmpath", command, "--model", "group", graph.toString()), HEAP)
                        .print(command + order);
            }
        }
        try (Stream<String> lines = Files.lines(records(grouped))) {
            if (lines.count() != ENTITIES || Files.mismatch(records(grouped), records(shuffled)) >= 0) {
                throw new IllegalStateException("records were lost or changed");
            }
        }
    }

    private static Path records(Path graph) {
        return Path.of(graph + ".jsonl");
    }
}
