package io.crmpath.compatibility;

import static java.util.stream.Collectors.joining;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.cfg.JsonNodeFeature;
import com.fasterxml.jackson.databind.json.JsonMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;

/**
 * Compares outputs more strictly than {@link Statements}, and less so than by bytes. N-Quads are a set of lines. Documents are
 * trees, in which only the members have no order. A report is its counts of records, and its diagnostics by file, line, severity
 * and code. The order of documents and of diagnostics is ignored, but not their number.
 */
final class ExactOutputs {
    static final ObjectMapper JSON = JsonMapper.builder()
            .enable(JsonParser.Feature.STRICT_DUPLICATE_DETECTION)
            .enable(DeserializationFeature.USE_BIG_DECIMAL_FOR_FLOATS)
            .disable(JsonNodeFeature.STRIP_TRAILING_BIGDECIMAL_ZEROES)
            .build();

    private ExactOutputs() {}

    /** The first few changes in each file. */
    static List<String> changes(Outputs then, Outputs now) throws IOException {
        List<String> changes = new ArrayList<>();
        for (Path name : Folders.walk(then.folder())) {
            Path earlier = then.folder().resolve(name);
            Path later = now.folder().resolve(name);
            if (Files.mismatch(earlier, later) >= 0) {
                Map<String, Integer> surplus = new TreeMap<>();
                items(earlier).forEach(item -> surplus.merge(item, -1, Integer::sum));
                items(later).forEach(item -> surplus.merge(item, 1, Integer::sum));
                first(surplus, -1).forEach(item -> changes.add(name + " lost: " + item));
                first(surplus, 1).forEach(item -> changes.add(name + " new: " + item));
            }
        }
        return changes;
    }

    private static Stream<String> first(Map<String, Integer> surplus, int sign) {
        return surplus.keySet().stream()
                .filter(item -> surplus.get(item) * sign > 0)
                .limit(2);
    }

    private static List<String> items(Path file) throws IOException {
        if (file.toString().endsWith(".nq")) {
            return Files.readAllLines(file).stream().distinct().toList();
        }
        List<String> items = new ArrayList<>();
        if (file.toString().endsWith(".jsonl")) {
            for (String document : Files.readAllLines(file)) {
                JsonNode tree = JSON.readTree(document);
                addLeaves(tree.path("id").asText() + " ", tree, items);
            }
        } else {
            JsonNode report = JSON.readTree(file.toFile());
            items.add(members(report, "read", "written", "rejected", "filtered"));
            for (JsonNode problem : report.get("problems")) {
                items.add(Path.of(problem.path("file").asText()).getFileName() + " "
                        + members(problem, "row", "severity", "code"));
            }
        }
        return items;
    }

    /** Each leaf with its path, so that a change is reported at its place in the document. */
    private static void addLeaves(String path, JsonNode node, List<String> items) {
        if (node.isEmpty()) {
            items.add(path + " = " + node);
        } else if (node.isArray()) {
            for (int i = 0; i < node.size(); i++) {
                addLeaves(path + "[" + i + "]", node.get(i), items);
            }
        } else {
            node.properties().forEach(member -> addLeaves(path + "/" + member.getKey(), member.getValue(), items));
        }
    }

    private static String members(JsonNode object, String... names) {
        return Stream.of(names).map(name -> name + "=" + object.get(name)).collect(joining(" "));
    }
}
