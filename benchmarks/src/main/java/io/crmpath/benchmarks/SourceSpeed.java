package io.crmpath.benchmarks;

import static java.util.stream.Collectors.joining;

import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Times XML against JSON, joins of growing size and a folder of small files, as whole processes in a 256 MB heap. */
final class SourceSpeed {
    private static final List<String> COLUMNS =
            List.of("id", "name", "language", "number", "place", "from", "to", "history", "link");

    private final Path folder;

    SourceSpeed(Path folder) {
        this.folder = folder;
    }

    /** The joins and the folder are scaled with the count, of which 2,600,000 is a gigabyte of XML. */
    void run(int count) throws IOException, InterruptedException {
        Timing.printHeader();
        xmlAgainstJson(count);
        int unit = Math.max(1, count / 26);
        double small = join(5 * unit);
        System.out.printf(Locale.ROOT, "ten times the rows take %.1f times as long%n", join(50 * unit) / small);
        smallFiles(unit);
    }

    private void xmlAgainstJson(int count) throws IOException, InterruptedException {
        Path xml = write("groups.xml", "<groups>\n", Groups.rows(count).map(SourceSpeed::xml), "</groups>");
        double slow = time(
                "XML, " + Files.size(xml) / 1_000_000 + " MB", "input: {records: //group}\n" + fields(), xml, count);
        Files.delete(xml);
        Path json = write("groups.jsonl", "", Groups.rows(count).map(SourceSpeed::json), "");
        double fast = time("JSON, " + Files.size(json) / 1_000_000 + " MB", fields(), json, count);
        Files.delete(json);
        System.out.printf(Locale.ROOT, "XML runs at %.2f of the rate of JSON%n", fast / slow);
    }

    /** Each record has three names, which a prime stride scatters over their table. */
    private double join(int count) throws IOException, InterruptedException {
        Path groups = folder.resolve("groups.csv");
        Groups.write(groups, COLUMNS, Groups.rows(count));
        Groups.write(
                folder.resolve("names.csv"),
                List.of("group", "text", "language"),
                IntStream.range(0, 3 * count)
                        .mapToObj(row -> List.of("g" + row * 1_000_003L % count, "Name " + row, "de")));
        String mapping = "join: {names: {input: {files: names.csv}, keys: {group: id}}}\n" + fields()
                + "  - {each: names, fields: [{name: text, name_language: language}]}\n";
        return time(count + " with " + 3 * count, mapping, groups, count);
    }

    private void smallFiles(int count) throws IOException, InterruptedException {
        Path files = Files.createDirectory(folder.resolve("files"));
        for (List<String> row : Groups.rows(count).toList()) {
            Files.writeString(files.resolve(row.get(0) + ".xml"), xml(row));
        }
        time(count + " XML files", fields(), files, count);
    }

    private double time(String name, String settings, Path input, int records)
            throws IOException, InterruptedException {
        Path mapping = Files.writeString(folder.resolve("mapping.yaml"), "model: group\nid: id\n" + settings);
        Path report = folder.resolve("report.json");
        Timing timing = Timing.of(
                Stream.of(
                                "bin/crmpath",
                                "map",
                                "--base",
                                Groups.BASE,
                                "--mapping",
                                mapping,
                                "--report",
                                report,
                                "--format=ntriples",
                                "-o",
                                "/dev/null",
                                input)
                        .map(Object::toString)
                        .toList(),
                "-Xmx256m");
        if (!Files.readString(report).matches("(?s).*\"problems\":\\[\\s*].*\"written\":" + records + ",.*")) {
            throw new IllegalStateException("the run was not clean: " + Files.readString(report));
        }
        return timing.print(name).wall();
    }

    private static String fields() {
        return IntStream.range(1, COLUMNS.size())
                .mapToObj(i -> Groups.HEADER.get(i) + ": " + COLUMNS.get(i))
                .collect(joining(", ", "fields:\n  - {", "}\n"));
    }

    private static String xml(List<String> row) {
        return filled(row)
                .mapToObj(i -> "<" + COLUMNS.get(i) + ">"
                        + row.get(i).replace("&", "&amp;").replace("<", "&lt;") + "</" + COLUMNS.get(i) + ">")
                .collect(joining("", "<group>", "</group>\n"));
    }

    private static String json(List<String> row) {
        return filled(row)
                .mapToObj(i -> "\"" + COLUMNS.get(i) + "\":\"" + row.get(i).replace("\"", "\\\"") + "\"")
                .collect(joining(",", "{", "}\n"));
    }

    private static IntStream filled(List<String> row) {
        return IntStream.range(0, row.size()).filter(i -> !row.get(i).isEmpty());
    }

    private Path write(String name, String start, Stream<String> records, String end) throws IOException {
        Path file = folder.resolve(name);
        try (Writer out = Files.newBufferedWriter(file)) {
            out.write(start);
            for (String record : (Iterable<String>) records::iterator) {
                out.write(record);
            }
            out.write(end);
        }
        return file;
    }
}
