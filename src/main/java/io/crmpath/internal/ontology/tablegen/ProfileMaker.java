package io.crmpath.internal.ontology.tablegen;

import io.crmpath.internal.base.problem.FileFailure;
import io.crmpath.internal.base.problem.Problems;
import io.crmpath.internal.base.yaml.Settings;
import io.crmpath.internal.base.yaml.YamlNode;
import io.crmpath.internal.base.yaml.YamlReader;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;

/**
 * Reduces the JSON Schemas of the Linked Art API to a table of the allowed and required members of each kind of object.
 */
public final class ProfileMaker {
    /** What is written where a schema allows any value. */
    private static final String ANYTHING = "core.AnyRef";

    private final Problems problems = new Problems();
    private final Map<String, Settings> files = new TreeMap<>();
    private final Map<String, List<String>> rows = new TreeMap<>();

    /** A schema, with the file that its references are relative to and the name that it was reached by. */
    private record Schema(Settings settings, String file, String name) {}

    private ProfileMaker() {}

    public static List<String> profile(Path folder) {
        ProfileMaker maker = new ProfileMaker();
        try (Stream<Path> listed = Files.list(folder)) {
            listed.filter(file -> file.toString().endsWith(".json"))
                    .forEach(file -> maker.files.put(
                            file.getFileName().toString(),
                            Settings.of(YamlReader.read(file, new Problems()), maker.problems)));
        } catch (IOException e) {
            throw FileFailure.reading(folder, e);
        }
        maker.files.forEach((file, schema) -> {
            if (schema.group("properties").has("@context")) {
                maker.kind(new Schema(schema, file, file));
            }
        });
        maker.problems.throwIfErrors();
        return TableMaker.table(
                folder,
                "kind of object, member, array or one, then what it may hold",
                maker.rows.values().stream().flatMap(List::stream).toList());
    }

    /** Adds the rows for a kind of object and for every kind reachable from it, and returns its name. */
    private String kind(Schema object) {
        List<String> members = new ArrayList<>();
        if (rows.putIfAbsent(object.name(), members) == null) {
            for (YamlNode.Member member : object.settings().group("properties").members()) {
                List<Schema> parts = parts(new Schema(
                        Settings.of(member.value(), problems), object.file(), object.name() + "." + member.name()));
                List<Schema> items = parts.stream()
                        .filter(part -> part.settings().has("items"))
                        // Where two apply, the second narrows the first.
                        .reduce((first, second) -> second)
                        .map(part -> parts(new Schema(part.settings().group("items"), part.file(), part.name())))
                        .orElse(List.of());
                if (parts.stream().noneMatch(part -> part.settings().has("type"))) {
                    members.add(String.join("\t", object.name(), member.name(), "array", ANYTHING));
                    continue;
                }
                List<String> held = member.name().equals("type")
                        ? parts.stream()
                                .flatMap(part -> Stream.concat(
                                        part.settings().texts("const").stream(),
                                        part.settings().texts("enum").stream()))
                                .toList()
                        : (items.isEmpty() ? parts : items)
                                .stream()
                                        .filter(part -> part.settings().has("properties"))
                                        .map(this::kind)
                                        .distinct()
                                        .toList();
                members.add(String.join(
                        "\t",
                        object.name(),
                        member.name(),
                        items.isEmpty() ? "one" : "array",
                        held.isEmpty() ? "literal" : String.join("\t", held)));
            }
            List<String> required = object.settings().texts("required");
            if (!required.isEmpty()) {
                members.add(String.join("\t", object.name(), "@required", "array", String.join("\t", required)));
            }
        }
        return object.name();
    }

    /** A schema and all that it refers to or combines. */
    private List<Schema> parts(Schema schema) {
        List<Schema> parts = new ArrayList<>(List.of(schema));
        schema.settings().text("$ref").ifPresent(reference -> {
            String[] place = reference.split("#/?", 2);
            String file = place[0].isEmpty() ? schema.file() : place[0];
            Settings target = files.get(file);
            if (target != null && place.length == 2) {
                for (String step : place[1].split("/", -1)) {
                    target = target.group(step);
                }
                parts.addAll(
                        parts(new Schema(target, file, file.replace("json", "") + place[1].replaceFirst(".*/", ""))));
            }
        });
        for (String combination : List.of("allOf", "anyOf", "oneOf")) {
            schema.settings()
                    .items(combination)
                    .forEach(item ->
                            parts.addAll(parts(new Schema(Settings.of(item, problems), schema.file(), schema.name()))));
        }
        return parts;
    }
}
