package io.crmpath.docs;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.core.json.JsonReadFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectReader;
import com.fasterxml.jackson.databind.json.JsonMapper;
import io.crmpath.internal.ontology.Namespaces;
import io.crmpath.testing.Graphs;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Iterator;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.jena.graph.Triple;
import org.apache.jena.riot.Lang;
import org.apache.jena.riot.RDFLanguages;

/** Checks that a block of the manual is an excerpt of the real text. An ellipsis stands for what the block leaves out. */
final class Excerpts {
    private static final String OMITTED = "…";
    private static final String OMITTED_LINES = "(?m)^ *…\n";
    private static final ObjectReader JSON = JsonMapper.builder()
            .enable(JsonReadFeature.ALLOW_TRAILING_COMMA)
            .build()
            .readerFor(JsonNode.class);

    private Excerpts() {}

    /** The name of the real text tells its RDF syntax, which is otherwise Turtle or TriG. */
    static void check(String language, String shown, String name, String real) {
        assertThat(shown.replace(OMITTED, "")).as("the excerpt").isNotBlank();
        switch (language) {
            case "turtle" -> checkTriples(shown, real, RDFLanguages.filenameToLang(name, Lang.TRIG));
            case "json" -> checkTrees(shown, real);
            default -> checkLines(shown, real);
        }
    }

    /** Each triple shown is in the graph. The known prefixes need no declaration. */
    private static void checkTriples(String shown, String real, Lang syntax) {
        String prefixes = Namespaces.KNOWN.entrySet().stream()
                .map(prefix -> "@prefix " + prefix.getKey() + ": <" + prefix.getValue() + "> .")
                .collect(joining(" "));
        Set<Triple> triples = Graphs.parse(real, syntax).find().toSet();
        List<Triple> missing = Graphs.parse(prefixes + shown.replaceAll(OMITTED_LINES, ""), Lang.TURTLE).stream()
                .filter(triple -> !triples.contains(triple))
                .toList();
        require(missing.isEmpty(), missing, real);
    }

    /** Each document shown is part of a real one, at any depth. Members and items may be left out. */
    private static void checkTrees(String shown, String real) {
        List<JsonNode> documents = documents(real);
        // Keeps the strings, and drops each ellipsis outside them.
        for (JsonNode part : documents(shown.replaceAll("(\"(?:[^\"\\\\]++|\\\\.)*+\")|…\\s*,?", "$1"))) {
            require(documents.stream().anyMatch(document -> occursIn(part, document)), part, real);
        }
    }

    private static List<JsonNode> documents(String text) {
        try {
            return JSON.<JsonNode>readValues(text).readAll();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static boolean occursIn(JsonNode part, JsonNode tree) {
        return isPartOf(part, tree) || tree.valueStream().anyMatch(child -> occursIn(part, child));
    }

    private static boolean isPartOf(JsonNode part, JsonNode whole) {
        if (part.isObject() && whole.isObject()) {
            return part.propertyStream().allMatch(member -> isPartOf(member.getValue(), whole.path(member.getKey())));
        }
        if (part.isArray() && whole.isArray()) {
            Iterator<JsonNode> items = whole.iterator();
            return part.valueStream().allMatch(item -> advanceTo(item, items));
        }
        return (part.isTextual() && whole.isTextual()) ? fits(part.asText(), whole.asText()) : part.equals(whole);
    }

    private static boolean advanceTo(JsonNode item, Iterator<JsonNode> items) {
        while (items.hasNext()) {
            if (isPartOf(item, items.next())) {
                return true;
            }
        }
        return false;
    }

    /** The lines shown are whole lines that follow each other, except where a line is only an ellipsis. */
    private static void checkLines(String shown, String real) {
        List<String> lines = real.lines().toList();
        int from = 0;
        for (String passage : shown.split(OMITTED_LINES, -1)) {
            List<String> wanted = passage.lines().toList();
            int start = IntStream.rangeClosed(from, lines.size() - wanted.size())
                    .filter(at ->
                            IntStream.range(0, wanted.size()).allMatch(i -> fits(wanted.get(i), lines.get(at + i))))
                    .findFirst()
                    .orElse(-1);
            require(start >= 0, passage, real);
            from = start + wanted.size();
        }
    }

    private static boolean fits(String shown, String real) {
        return real.stripTrailing()
                .matches(Stream.of(shown.stripTrailing().split(OMITTED, -1))
                        .map(Pattern::quote)
                        .collect(joining(".*", "(?s)", "")));
    }

    private static void require(boolean found, Object shown, String real) {
        if (!found) {
            throw new AssertionError("the page shows\n" + shown + "\nwhich is not in\n"
                    + real.substring(0, Math.min(real.length(), 4000)));
        }
    }
}
