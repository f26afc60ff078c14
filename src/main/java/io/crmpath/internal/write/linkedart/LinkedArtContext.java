package io.crmpath.internal.write.linkedart;

import static java.util.Objects.requireNonNullElse;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import io.crmpath.internal.ontology.TermTable;
import io.crmpath.internal.write.Abbreviations;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeSet;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The terms of the Linked Art JSON-LD context: which short name stands for which IRI, on nodes of which class. */
public final class LinkedArtContext {
    public static final String URL = "https://linked.art/ns/v1/linked-art.json";

    /** The Getty serves copies of version 1. */
    private static final Pattern ADDRESSES = Pattern.compile(
            "https?://(?:static\\.getty\\.edu/contexts/)?linked\\.art/ns/v1(?:\\.\\d+)*/linked-art\\.json");

    private static final LinkedArtContext BUNDLED = new LinkedArtContext(TermTable.read("linked-art-context"));

    private final Map<String, String> prefixes = new LinkedHashMap<>();
    private final Map<String, Map<String, JsonTerm>> scopes = new LinkedHashMap<>();
    private final Map<String, String> names = new HashMap<>();
    private final Abbreviations abbreviations;
    private volatile @Nullable String document;

    /**
     * A short name and how its values are read.
     *
     * @param type {@code @id}, {@code @vocab}, a datatype's IRI, or empty
     * @param set whether its value is always an array
     */
    public record JsonTerm(String name, String iri, String type, boolean set) {}

    private LinkedArtContext(List<List<String>> rows) {
        for (List<String> row : rows) {
            if (row.get(0).equals("prefix")) {
                prefixes.put(row.get(1), row.get(2));
                continue;
            }
            JsonTerm term = new JsonTerm(
                    row.get(1), expand(row.get(2)), row.size() > 3 ? expand(row.get(3)) : "", row.size() > 4);
            scopes.computeIfAbsent(row.get(0), scope -> new LinkedHashMap<>()).put(term.name(), term);
        }
        scope("*").values().forEach(term -> names.put(term.iri(), term.name()));
        abbreviations = new Abbreviations(prefixes);
    }

    public static LinkedArtContext bundled() {
        return BUNDLED;
    }

    public boolean isPrefix(String name) {
        return prefixes.containsKey(name);
    }

    /** The name of a class or datatype: its term, or else its prefixed name, or else its IRI. */
    public String typeName(String iri) {
        return requireNonNullElse(names.get(iri), abbreviated(iri));
    }

    /** The term for a property on a node with these type names. A class's scoped context may redefine a term. */
    public JsonTerm property(String iri, Collection<String> typeNames) {
        Map<String, JsonTerm> active = new LinkedHashMap<>(scope("*"));
        new TreeSet<>(typeNames).forEach(type -> active.putAll(scope(type)));
        return active.values().stream()
                .filter(term -> term.iri().equals(iri))
                .findFirst()
                .orElseGet(() -> new JsonTerm(abbreviated(iri), iri, "", false));
    }

    /** The context document, if the URL is that of the Linked Art context, so that Linked Art can be read offline. */
    public Optional<String> document(String url) {
        if (!ADDRESSES.matcher(url).matches()) {
            return Optional.empty();
        }
        if (document == null) {
            document = writeDocument();
        }
        return Optional.of(document);
    }

    private String writeDocument() {
        StringWriter text = new StringWriter();
        try (JsonGenerator json = new JsonFactory().createGenerator(text)) {
            json.writeStartObject();
            json.writeObjectFieldStart("@context");
            json.writeNumberField("@version", new BigDecimal("1.1"));
            json.writeStringField("id", "@id");
            json.writeStringField("type", "@type");
            for (Map.Entry<String, String> prefix : prefixes.entrySet()) {
                json.writeStringField(prefix.getKey(), prefix.getValue());
            }
            writeTerms(json, "*");
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return text.toString();
    }

    private void writeTerms(JsonGenerator json, String scope) throws IOException {
        for (JsonTerm term : scope(scope).values()) {
            json.writeObjectFieldStart(term.name());
            json.writeStringField("@id", term.iri());
            if (!term.type().isEmpty()) {
                json.writeStringField("@type", term.type());
            }
            if (term.set()) {
                json.writeStringField("@container", "@set");
            }
            if (scopes.containsKey(term.name())) {
                json.writeObjectFieldStart("@context");
                writeTerms(json, term.name());
                json.writeEndObject();
            }
            json.writeEndObject();
        }
    }

    private Map<String, JsonTerm> scope(String typeName) {
        return scopes.getOrDefault(typeName, Map.of());
    }

    private String abbreviated(String iri) {
        return requireNonNullElse(abbreviations.of(iri), iri);
    }

    private String expand(String name) {
        int colon = name.indexOf(':');
        String namespace = colon < 0 ? null : prefixes.get(name.substring(0, colon));
        return namespace == null ? name : namespace + name.substring(colon + 1);
    }
}
