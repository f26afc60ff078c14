package io.crmpath.diagnostic;

import static io.crmpath.testing.Fixtures.list;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.fasterxml.jackson.dataformat.yaml.YAMLMapper;
import io.crmpath.testing.Workbooks;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;

/** A command line with its files and the diagnostics that it must give. src/test/resources/codes/README.md has the format. */
record CodeCase(String source, JsonNode settings) {
    private static final String FILE_NAME = "\\w+\\.[a-z]+";

    static List<CodeCase> all() throws IOException {
        List<CodeCase> cases = new ArrayList<>();
        for (Path file : list(Path.of("src/test/resources/codes"), ".yaml")) {
            JsonNode document = new YAMLMapper().readTree(file.toFile());
            for (JsonNode own : document.required("cases")) {
                cases.add(new CodeCase(file.getFileName().toString(), merged(document.required("defaults"), own)));
            }
        }
        return cases;
    }

    private static JsonNode merged(JsonNode defaults, JsonNode own) {
        if (!defaults.isObject() || !own.isObject()) {
            return own;
        }
        ObjectNode both = defaults.deepCopy();
        own.properties()
                .forEach(member -> both.set(member.getKey(), merged(both.path(member.getKey()), member.getValue())));
        return both;
    }

    /** Each as "error bad-date". */
    List<String> expected() {
        return List.of(settings.required("gives").asText().split(" \\+ ", -1));
    }

    boolean isForCommandOnly() {
        return settings.path("commandOnly").asBoolean();
    }

    /** Writes the files, and gives the arguments with each file's name replaced by its path. */
    List<String> prepare(Path folder) throws IOException {
        for (Map.Entry<String, JsonNode> file : settings.properties()) {
            if (file.getKey().matches(FILE_NAME)) {
                Files.write(folder.resolve(file.getKey()), content(file.getKey(), file.getValue()));
            }
        }
        String line =
                settings.required("run").asText() + " " + settings.path("with").asText();
        return Arrays.stream(line.strip().split(" ", -1))
                .map(word -> word.matches(FILE_NAME) ? folder.resolve(word).toString() : word)
                .toList();
    }

    private byte[] content(String name, JsonNode content) throws IOException {
        if (name.endsWith(".xlsx")) {
            return Workbooks.of(
                    false, content.valueStream().map(CodeCase::sheet).toArray(String[]::new));
        }
        String text = content.isTextual() ? content.asText() : content.toString();
        return text.getBytes(settings.path("charset").asText("UTF-8"));
    }

    private static String sheet(JsonNode rows) {
        return String.join(
                "",
                rows.valueStream()
                        .map(row -> row.isTextual()
                                ? row.asText()
                                : Workbooks.row(
                                        row.valueStream().map(JsonNode::asText).toArray(String[]::new)))
                        .toList());
    }

    @Override
    public String toString() {
        return source + ": " + String.join(" + ", expected());
    }
}
