package io.crmpath.benchmarks;

import io.crmpath.input.Input;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/** Times {@code extract} as a whole process in a 2 GB heap, on graphs of growing size. */
final class ExtractSpeed {
    private ExtractSpeed() {}

    static void run(Path folder) throws IOException, InterruptedException {
        Path graph = folder.resolve("groups.nt");
        Path records = folder.resolve("groups.jsonl");
        Timing.printHeader();
        for (int count : List.of(25_000, 50_000, 100_000)) {
            Groups.mapper().build().read(Input.of(Groups.records(count))).writeTo(graph);
            Timing.of(
                            List.of(
                                    "bin/crmpath",
                                    "extract",
                                    "--model",
                                    "group",
                                    "--base",
                                    Groups.BASE,
                                    "-o",
                                    records.toString(),
                                    graph.toString()),
                            "-Xmx2g")
                    .print("extract " + count);
            if (Files.readAllLines(records).size() != count) {
                throw new IllegalStateException("records were lost");
            }
        }
    }
}
