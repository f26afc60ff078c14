package io.crmpath.compatibility;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;

import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Writes rows as CSV or as JSON Lines, by the file's extension. */
final class Tables {
    private static final ObjectMapper JSON = new ObjectMapper();
    private static final Pattern NEEDS_QUOTES = Pattern.compile("[\",\r\n]");
    private static final Pattern LONE_SURROGATE = Pattern.compile("\\p{Cs}");

    private Tables() {}

    static void write(Path file, List<Map<String, Object>> rows) throws IOException {
        Files.write(file, (file.toString().endsWith(".csv") ? csv(rows) : jsonLines(rows)).getBytes(UTF_8));
    }

    private static String jsonLines(List<Map<String, Object>> rows) throws IOException {
        StringBuilder lines = new StringBuilder();
        for (Map<String, Object> row : rows) {
            lines.append(JSON.writeValueAsString(row)).append('\n');
        }
        return LONE_SURROGATE
                .matcher(lines)
                .replaceAll(half -> "\\\\u" + Integer.toHexString(half.group().charAt(0)));
    }

    /** A NUL would have the whole file refused as binary. */
    private static String csv(List<Map<String, Object>> rows) {
        List<String> header =
                rows.stream().flatMap(row -> row.keySet().stream()).distinct().toList();
        Stream<String> lines = rows.stream()
                .map(row -> header.stream().map(row::get).map(Tables::cell).collect(joining(",")));
        return lines.collect(joining("\n", String.join(",", header) + "\n", "\n"))
                .replace("\0", "");
    }

    private static String cell(Object value) {
        String text = Objects.toString(value, "");
        return NEEDS_QUOTES.matcher(text).find() ? '"' + text.replace("\"", "\"\"") + '"' : text;
    }
}
