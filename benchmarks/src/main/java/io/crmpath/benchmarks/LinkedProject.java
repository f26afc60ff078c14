package io.crmpath.benchmarks;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;

/** A project of objects and a quarter as many people who made them. It writes N-Quads, API documents and the report to out/. */
final class LinkedProject {
    private LinkedProject() {}

    /** Writes the tables, the mappings and the project file, and returns the last. */
    static Path write(Path folder, int records) throws IOException {
        int people = Math.max(1, records / 5);
        Groups.write(
                folder.resolve("objects.csv"),
                List.of("id", "title", "maker", "made", "type", "height"),
                IntStream.range(0, records - people)
                        .mapToObj(i -> List.of(
                                "o" + i,
                                "Study " + i,
                                "p" + i * 7L % people,
                                "c. " + (1500 + i % 500),
                                "type " + i % 300,
                                i % 90 + ".5")));
        Groups.write(
                folder.resolve("people.csv"),
                List.of("id", "name", "born"),
                IntStream.range(0, people).mapToObj(i -> List.of("p" + i, "Painter " + i, "" + (1480 + i % 500))));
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
        return Files.writeString(folder.resolve("crmpath.yaml"), """
                base: https://example.org/
                mappings: [objects.yaml, people.yaml]
                outputs: [out/graph.nq, {path: out/api.jsonl, format: linked-art-api}]
                report: out/report.html
                links: error""");
    }
}
