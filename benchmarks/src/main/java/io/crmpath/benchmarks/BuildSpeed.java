package io.crmpath.benchmarks;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Times {@code build} as a whole process in a 256 MB heap, on a million entities that refer to each other. */
final class BuildSpeed {
    private static final int OBJECTS = 800_000;
    private static final int PEOPLE = 200_000;

    private BuildSpeed() {}

    static void run(Path folder) throws IOException, InterruptedException {
        Groups.write(
                folder.resolve("objects.csv"),
                List.of("id", "title", "maker", "made", "type", "height"),
                IntStream.range(0, OBJECTS)
                        .mapToObj(i -> List.of(
                                "o" + i,
                                "Study " + i,
                                "p" + i * 7L % PEOPLE,
                                "c. " + (1500 + i % 500),
                                "type " + i % 300,
                                i % 90 + ".5")));
        Groups.write(
                folder.resolve("people.csv"),
                List.of("id", "name", "born"),
                IntStream.range(0, PEOPLE).mapToObj(i -> List.of("p" + i, "Painter " + i, "" + (1480 + i % 500))));
        Files.writeString(folder.resolve("objects.yaml"), """
                model: object
                input: {files: objects.csv}
                id: id
                fields:
                  - {name: title, type: type, production_timespan: made}
                  - {maker: maker, maker/kind: {value: person}}
                  - {dimension: height, dimension/unit: {value: cm}}""");
        Files.writeString(
                folder.resolve("people.yaml"),
                "{model: person, input: {files: people.csv}, id: id, fields: [{name: name, birth_timespan: born}]}");
        Path project = Files.writeString(folder.resolve("crmpath.yaml"), """
                base: https://example.org/
                mappings: [objects.yaml, people.yaml]
                outputs: [graph.nq, {path: api.jsonl, format: linked-art-api}]
                report: report.html
                links: error""");
        Timing.printHeader();
        Timing.of(List.of("bin/crmpath", "build", project.toString()), "-Xmx256m")
                .print("build " + (OBJECTS + PEOPLE));
        try (Stream<String> documents = Files.lines(folder.resolve("api.jsonl"))) {
            if (documents.count() < OBJECTS + PEOPLE) {
                throw new IllegalStateException("documents were lost");
            }
        }
    }
}
