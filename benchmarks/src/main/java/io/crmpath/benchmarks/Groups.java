package io.crmpath.benchmarks;

import static java.util.stream.Collectors.joining;

import de.siegmar.fastcsv.writer.CsvWriter;
import de.siegmar.fastcsv.writer.LineDelimiter;
import io.crmpath.Mapper;
import io.crmpath.Models;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Seeded Group records: nine columns, some empty, with accents, commas and quotes in the text. */
final class Groups {
    static final String BASE = "https://example.org/";
    static final List<String> HEADER = List.of(
            "id", "LAF.6", "LAF.7", "LAF.10", "LAF.139", "LAF.146/LAF.25", "LAF.146/LAF.26", "LAF.15", "SRDF.204");

    private static final List<String> KINDS =
            List.of("Atelier", "Künstlerbund", "Académie", "League", "Asociación", "Printshop", "Zunft", "Spółka");
    private static final List<String> PLACES =
            List.of("des Arts Déco", "Genève", "of St Anne", "\"Der Sturm\"", "São Tomé", "Brown, Hall & Co", "Kraków");
    private static final List<String> WORDS = List.of(
            "started",
            "as",
            "a",
            "circle",
            "of",
            "painters",
            "and",
            "printmakers",
            "who",
            "travelled",
            "widely",
            "in",
            "the",
            "north",
            "before",
            "the",
            "fire",
            "with",
            "backing",
            "from",
            "bankers",
            "publishers",
            "école",
            "Genève",
            "\"new-objective\"",
            "then,",
            "academy");
    private static final List<String> LANGUAGES = List.of("300388277", "300388344", "300388306", "300388474");

    private final Random random = new Random(42);

    private Groups() {}

    static Mapper.Builder mapper() {
        return Mapper.builder(Models.bundled("group")).base(BASE);
    }

    static Stream<List<String>> rows(int count) {
        return IntStream.range(0, count).mapToObj(new Groups()::row);
    }

    static Stream<Map<String, String>> records(int count) {
        return rows(count)
                .map(row -> IntStream.range(0, HEADER.size()).boxed().collect(Collectors.toMap(HEADER::get, row::get)));
    }

    static void write(Path file, List<String> header, Stream<List<String>> rows) throws IOException {
        try (CsvWriter csv = CsvWriter.builder().lineDelimiter(LineDelimiter.LF).build(file)) {
            csv.writeRecord(header);
            rows.forEach(csv::writeRecord);
        }
    }

    private List<String> row(int number) {
        int year = 1500 + random.nextInt(521);
        boolean named = random.nextDouble() > 0.02;
        boolean dated = random.nextDouble() > 0.1;
        String words =
                Stream.generate(() -> pick(WORDS)).limit(8 + random.nextInt(23)).collect(joining(" ", "", "."));
        return List.of(
                "g" + number,
                named ? pick(KINDS) + " " + pick(PLACES) + " " + number : "",
                named ? sometimes(0.9, "http://vocab.getty.edu/aat/" + pick(LANGUAGES)) : "",
                sometimes(0.95, String.format(Locale.ROOT, "GRP-%08d", number)),
                sometimes(0.85, "http://vocab.getty.edu/tgn/" + (7_000_000 + random.nextInt(2000))),
                dated ? sometimes(0.97, year + "-01-01T00:00:00Z") : "",
                dated ? sometimes(0.92, (year + random.nextInt(3)) + "-12-31T23:59:59Z") : "",
                sometimes(0.85, words),
                sometimes(0.75, "http://www.wikidata.org/entity/Q" + (1000 + number)));
    }

    private String sometimes(double chance, String value) {
        return random.nextDouble() < chance ? value : "";
    }

    private String pick(List<String> choices) {
        return choices.get(random.nextInt(choices.size()));
    }
}
