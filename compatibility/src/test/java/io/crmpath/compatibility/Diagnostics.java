package io.crmpath.compatibility;

import static java.util.stream.Collectors.joining;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.jena.atlas.json.JSON;
import org.apache.jena.atlas.json.JsonValue;

/** Reduces diagnostics to their position, severity and code, since their wording may change. */
final class Diagnostics {
    private static final Pattern PRINTED = Pattern.compile("(?m)^(\\S.*?: (?:error|warning|notice) [a-z0-9.-]+): .*");

    private Diagnostics() {}

    /** Those among the lines that the command or a program has printed. */
    static List<String> printed(String text) {
        return PRINTED.matcher(text).results().map(line -> line.group(1)).toList();
    }

    /** All that a program has printed, but for the messages and hints of diagnostics. */
    static String withoutWording(String text) {
        return PRINTED.matcher(text).replaceAll("$1").replaceAll("(?m)^ +hint: .*\\R", "");
    }

    /** Those of a JSON report, which also has the ones that the command only counts. */
    static List<String> reported(Path report) throws IOException {
        return JSON.parse(Files.readString(report)).get("problems").getAsArray().stream()
                .map(JsonValue::getAsObject)
                .map(problem -> Stream.of("file", "row", "record", "column", "severity", "code")
                        .map(member -> member + "=" + problem.get(member))
                        .collect(joining(" ")))
                .toList();
    }
}
