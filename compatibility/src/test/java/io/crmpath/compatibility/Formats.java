package io.crmpath.compatibility;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/** Chooses the output formats of a comparison, and names their files so that {@link Statements} can read them. */
final class Formats {
    static final List<String> NTRIPLES = List.of("ntriples");

    private static final String FLAG = "crmpath map --format=";
    private static final Map<Build, List<String>> BY_RELEASE = new ConcurrentHashMap<>();
    private static final Map<String, String> EXTENSIONS = Map.of(
            "turtle", "ttl",
            "ntriples", "nt",
            "rdfxml", "rdf",
            "trig", "trig",
            "nquads", "nq",
            "jsonld-1.0", "jsonld",
            "jsonld", "json",
            "linked-art", "jsonl",
            "linked-art-api", "jsonl");

    private Formats() {}

    static List<String> all(Build release) {
        List<String> formats = BY_RELEASE.computeIfAbsent(
                release,
                build -> CommandListing.of(build).stream()
                        .filter(line -> line.startsWith(FLAG))
                        .map(line -> line.substring(FLAG.length()))
                        .toList());
        assertThat(formats).containsAll(NTRIPLES).isSubsetOf(EXTENSIONS.keySet());
        return formats;
    }

    /** One format shows the graph, so the others are written only where bytes are compared. */
    static List<String> needed(Build release) {
        return Comparison.demandsBytes(release) ? all(release) : NTRIPLES;
    }

    static String fileName(String format) {
        return format + "." + EXTENSIONS.get(format);
    }
}
