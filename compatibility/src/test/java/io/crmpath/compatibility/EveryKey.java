package io.crmpath.compatibility;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** Makes a record for each key of a model, and for each key of the collections beneath it. */
final class EveryKey {
    /** A line of {@code crmpath fields}: the collection if there is one, the key, and after any id the type. */
    private static final Pattern FIELD = Pattern.compile("(?m)^(<[^>]+>)?/?([a-z]\\S*) +(?:\\S+ +)??"
            + "(<[^>]+>|string|concept|reference|file|uri|integer|date|geometry) ");

    /** Collections refer to each other without end, so keys stop at this many parts. */
    private static final int DEPTH = 3;

    private final Map<String, Map<String, String>> typesByCollection = new LinkedHashMap<>();
    private final List<String> members = new ArrayList<>();

    private EveryKey() {}

    /** JSON Lines, from what {@code crmpath fields} prints. */
    static String records(String listing) {
        EveryKey keys = new EveryKey();
        FIELD.matcher(listing)
                .results()
                .forEach(field -> keys.typesByCollection
                        .computeIfAbsent(field.group(1) == null ? "" : field.group(1), name -> new LinkedHashMap<>())
                        .put(field.group(2), field.group(3)));
        assertThat(keys.typesByCollection.values().stream().mapToLong(Map::size).sum())
                .as("the fields that were understood, which are all lines but the header and the id, in%n%s", listing)
                .isEqualTo(listing.lines().filter(line -> !line.isBlank()).count() - 2);
        keys.add("", "", 1);
        return IntStream.range(0, keys.members.size())
                .mapToObj(i -> "{\"id\": \"r" + i + "\", " + keys.members.get(i) + "}\n")
                .collect(joining());
    }

    private void add(String collection, String prefix, int depth) {
        typesByCollection.get(collection).forEach((key, type) -> {
            if (!type.startsWith("<")) {
                members.add("\"" + prefix + key + "\": \"" + value(type) + "\"");
            } else if (depth < DEPTH) {
                add(type, prefix + key + "/", depth + 1);
            }
        });
    }

    private static String value(String type) {
        return switch (type) {
            case "geometry" -> "POINT (1 2)";
            case "uri" -> "https://other.example/1";
            case "date", "integer" -> "1919";
            default -> "Zwölf Äpfel";
        };
    }
}
