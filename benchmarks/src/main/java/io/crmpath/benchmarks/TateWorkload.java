package io.crmpath.benchmarks;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import io.crmpath.Mapper;
import io.crmpath.file.FileSource;
import io.crmpath.mapping.Mapping;
import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.NodeFactory;
import org.apache.jena.graph.Triple;

/**
 * Tate's objects, repeated under new ids: JSON Lines that omit their absent keys, with display dates and labels, and an unsorted table
 * of makers. The peers cannot read such dates, so they are given the bounds that crmpath finds.
 */
final class TateWorkload implements Workload {
    static final Path SOURCE = Path.of("../shared/real/tate/artworks.jsonl");

    private static final List<String> TEXTS = List.of(
            "title",
            "foreignTitle",
            "classification",
            "dateText",
            "acquisitionYear",
            "medium",
            "dimensions",
            "creditLine");
    private static final String CRM = "http://www.cidoc-crm.org/cidoc-crm/";
    private static final ObjectMapper JSON = new ObjectMapper();

    private final Mapper mapper = Mapper.builder(Mapping.load(FileSource.text(
                    "{model: object, id: id, dateStyle: catalogue, unreadableDates: keep, fields: [{type: label, production_timespan: date}]}",
                    "helpers.yaml")))
            .base(Groups.BASE)
            .build();
    private final Map<String, List<String>> bounds = new TreeMap<>();
    private final Map<String, String> concepts = new HashMap<>();

    /** An object, with those of its texts that are not empty. */
    private record Artwork(String id, Map<String, String> texts, List<String> subjects, Map<String, String> makers) {
        static Artwork of(JsonNode source) {
            Map<String, String> texts = new LinkedHashMap<>();
            TEXTS.forEach(key -> texts.put(key, source.path(key).asText("").strip()));
            texts.put("group", source.at("/catalogueGroup/id").asText(""));
            texts.values().removeIf(text -> text.isEmpty() || text.equals("date not known"));
            List<String> subjects = source.path("subjects")
                    .path("children")
                    .valueStream()
                    .flatMap(top -> top.path("children").valueStream())
                    .flatMap(middle -> middle.path("children").valueStream())
                    .map(leaf -> leaf.path("name").asText().strip().replaceAll("\\s+", " "))
                    .distinct()
                    .toList();
            Map<String, String> makers = new LinkedHashMap<>();
            source.path("contributors")
                    .forEach(maker -> makers.put(
                            maker.path("id").asText(), maker.path("fc").asText().strip()));
            return new Artwork(source.path("acno").asText(), texts, subjects, makers);
        }

        Artwork copy(int number) {
            return new Artwork(id + "-" + number, texts, subjects, makers);
        }

        String text(String key) {
            return texts.getOrDefault(key, "");
        }
    }

    @Override
    public String name() {
        return "objects";
    }

    @Override
    public int usualCount() {
        return 150_000;
    }

    /** Says so if the source is not there. */
    static boolean isAvailable() {
        if (!Files.exists(SOURCE)) {
            System.out.println("The objects are not measured, since " + SOURCE + " is missing.");
        }
        return Files.exists(SOURCE);
    }

    private static List<Artwork> artworks(int count) throws IOException {
        List<Artwork> originals = new ArrayList<>();
        for (String line : Files.readAllLines(SOURCE)) {
            originals.add(Artwork.of(JSON.readTree(line)));
        }
        return IntStream.range(0, count)
                .mapToObj(i -> originals.get(i % originals.size()).copy(i / originals.size()))
                .toList();
    }

    @Override
    public void write(Path folder, int count) throws IOException {
        List<Artwork> all = artworks(count);
        try (Writer lines = Files.newBufferedWriter(folder.resolve("objects.jsonl"))) {
            for (Artwork artwork : all) {
                Map<String, Object> record = new LinkedHashMap<>(Map.of("acno", artwork.id));
                record.putAll(artwork.texts);
                if (!artwork.subjects.isEmpty()) {
                    record.put("subjects", artwork.subjects);
                }
                lines.write(JSON.writeValueAsString(record) + "\n");
            }
        }
        List<List<String>> makers = new ArrayList<>();
        all.forEach(artwork -> artwork.makers.forEach((id, name) -> makers.add(List.of(artwork.id, id, name))));
        Collections.shuffle(makers, new Random(42));
        Groups.write(folder.resolve("makers.csv"), List.of("acno", "id", "name"), makers.stream());
        Files.writeString(folder.resolve("objects.yaml"), Workload.rules("objects.yaml"));
    }

    @Override
    public void writeHelpers(Path folder, int count) throws IOException {
        List<Artwork> all = artworks(count);
        Groups.write(
                folder.resolve("objects-helped.csv"),
                List.copyOf(helped(all.get(0)).keySet()),
                all.stream().map(artwork -> List.copyOf(helped(artwork).values())));
        Groups.write(
                folder.resolve("subjects.csv"),
                List.of("acno", "label", "concept"),
                all.stream()
                        .flatMap(artwork ->
                                artwork.subjects.stream().map(label -> List.of(artwork.id, label, concept(label)))));
        Groups.write(
                folder.resolve("dates.csv"),
                List.of("dateText", "first", "last"),
                bounds.entrySet().stream()
                        .map(date -> List.of(
                                date.getKey(),
                                date.getValue().get(0),
                                date.getValue().get(1))));
    }

    private Map<String, String> helped(Artwork artwork) {
        Map<String, String> row = new LinkedHashMap<>(Map.of("acno", artwork.id));
        for (String key : TEXTS) {
            row.put(key, artwork.text(key));
            row.put("has_" + key, artwork.text(key).isEmpty() ? "" : artwork.id);
        }
        String date = artwork.text("dateText");
        List<String> span = bounds.computeIfAbsent(
                date,
                absent -> List.of(
                        find("date", date, "P82a_begin_of_the_begin"), find("date", date, "P82b_end_of_the_end")));
        row.put("first", span.get(0));
        row.put("last", span.get(1));
        row.put("group", artwork.text("group"));
        row.put("concept", concept(artwork.text("classification")));
        row.put("produced", date.isEmpty() && artwork.makers.isEmpty() ? "" : artwork.id);
        return row;
    }

    private String concept(String label) {
        return concepts.computeIfAbsent(label, absent -> find("label", label, "P2_has_type"));
    }

    /** What crmpath gives a property for a value; empty if nothing. */
    private String find(String column, String value, String property) {
        Map<String, String> record = new HashMap<>(Map.of("id", "x", "label", "", "date", ""));
        record.put(column, value);
        return mapper.toModel(record).getGraph().stream(Node.ANY, NodeFactory.createURI(CRM + property), Node.ANY)
                .map(Triple::getObject)
                .map(term -> term.isURI() ? term.getURI() : term.getLiteralLexicalForm())
                .findFirst()
                .orElse("");
    }

    @Override
    public List<String> arguments(Path folder) {
        return List.of("--mapping", folder.resolve("objects.yaml").toString());
    }

    @Override
    public List<String> tables() {
        return List.of("objects-helped", "subjects", "makers");
    }
}
