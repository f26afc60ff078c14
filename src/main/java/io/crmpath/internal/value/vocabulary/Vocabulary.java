package io.crmpath.internal.value.vocabulary;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import io.crmpath.diagnostic.CrmPathException;
import io.crmpath.file.FileSource;
import io.crmpath.internal.value.vocabulary.LabelLookup.Outcome;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The concepts of a SKOS file, by label and by IRI. Thread-safe. */
public final class Vocabulary {
    private static final int MAX_CACHED_CHARACTERS = 1_000_000;

    private final String name;
    private final Map<String, Concept> byIri;
    private final Map<String, List<Concept>> byLabel;

    /** Caches lookups, including failed ones, since a column repeats its labels. */
    private final Cache<String, LabelLookup> cache = Caffeine.newBuilder()
            .executor(Runnable::run)
            .maximumWeight(MAX_CACHED_CHARACTERS)
            .<String, LabelLookup>weigher((label, lookup) -> label.length() + 20)
            .build();

    private @Nullable FuzzyLabelIndex near;

    /** @param byLabel by the {@linkplain LabelForms#exact exact form} of every label, of any kind and language */
    Vocabulary(String name, Map<String, Concept> byIri, Map<String, List<Concept>> byLabel) {
        this.name = name;
        this.byIri = byIri;
        this.byLabel = byLabel;
    }

    /**
     * Reads a file in any RDF syntax.
     *
     * @throws CrmPathException if it is broken, or has no concept with a label
     */
    public static Vocabulary read(FileSource file) {
        return new VocabularyBuilder(SkosStatements.read(file)).build();
    }

    /** The name of the vocabulary's file, for messages. */
    public String name() {
        return name;
    }

    public @Nullable Concept withIri(String iri) {
        return byIri.get(iri);
    }

    /** Whether any concept has this label. */
    boolean hasLabel(String label) {
        return byLabel.containsKey(LabelForms.exact(label));
    }

    public LabelLookup find(String label) {
        LabelLookup lookup = cache.getIfPresent(label);
        if (lookup == null) {
            lookup = search(LabelForms.exact(label));
            cache.put(label, lookup);
        }
        return lookup;
    }

    private LabelLookup search(String exact) {
        List<Concept> matches = byLabel.get(exact);
        if (matches == null) {
            return new LabelLookup(
                    Outcome.UNKNOWN,
                    withReplacements(near().of(exact).stream()
                            .flatMap(label -> byLabel.getOrDefault(label, List.of()).stream())));
        }
        List<Concept> current =
                matches.stream().filter(concept -> !concept.deprecated()).toList();
        if (current.size() > 1) {
            return new LabelLookup(Outcome.AMBIGUOUS, current);
        }
        return current.size() == 1 && current.get(0).isUsable()
                ? new LabelLookup(Outcome.FOUND, current)
                : new LabelLookup(Outcome.UNUSABLE, withReplacements(matches.stream()));
    }

    /** Each concept, followed by those that replace it. */
    List<Concept> withReplacements(Stream<Concept> concepts) {
        return concepts.flatMap(concept -> Stream.concat(
                        Stream.of(concept),
                        concept.replacements().stream().map(byIri::get).filter(Objects::nonNull)))
                .distinct()
                .toList();
    }

    /** Builds the fuzzy index lazily, since only an unknown label needs it. */
    private synchronized FuzzyLabelIndex near() {
        if (near == null) {
            near = new FuzzyLabelIndex(byLabel.keySet());
        }
        return near;
    }
}
