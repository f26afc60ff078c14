package io.crmpath.internal.author.suggest;

import io.crmpath.internal.author.generate.Selection;
import io.crmpath.internal.base.text.Slug;
import io.crmpath.internal.base.text.Spelling;
import io.crmpath.model.Field;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** Suggests fields for a column, by the similarity of their names. */
final class FieldSuggester {

    private static final int MAX_SUGGESTIONS = 3;

    /** Patterns for words in headers, and the synonyms that models use. */
    private static final Map<String, String> SYNONYMS = Map.ofEntries(
            Map.entry("title|displayname|label|names", "name"),
            Map.entry("description|notes?|abstract|comments?|summary|credit", "statement"),
            Map.entry("founded|established|opened|formed", "formation"),
            Map.entry("closed|dissolved", "dissolution"),
            Map.entry("born", "birth"),
            Map.entry("died", "death"),
            Map.entry("dated(?<!updated)", "production"),
            Map.entry("acquired", "acquisition"),
            Map.entry(
                    "dates?|dated(?<!updated)|years?|founded|established|opened|closed|dissolved|born|died|acquired",
                    "timespan"),
            Map.entry("height|width|depth|weight", "dimension"),
            Map.entry("lang", "language"),
            Map.entry("url|wikidata|link|sameas", "uri"),
            Map.entry("place|city|town", "location"),
            Map.entry("parents?", "part"),
            Map.entry("kind|category|types", "type"));

    private FieldSuggester() {}

    /** The keys of the suggested fields, most similar first. */
    static List<String> of(String column, Selection selection) {
        Set<String> words = words(column);
        return selection.fields().stream()
                .filter(field -> similarity(words, field) > 0)
                .sorted(Comparator.comparingDouble(field -> -similarity(words, field)))
                .limit(MAX_SUGGESTIONS)
                .map(Field::key)
                .toList();
    }

    /** The key of the most similar field, unless it shares only one of several words with the column. */
    static Optional<String> bestKey(String column, Selection selection) {
        Set<String> words = words(column);
        return selection.fields().stream()
                .filter(field -> similarity(words, field) >= 1)
                .min(Comparator.comparingDouble(field -> -similarity(words, field)))
                .map(Field::key);
    }

    /**
     * How well a header fits a field: higher for each word that it shares with the field's key or name, and lower for
     * each word that only the field has.
     */
    private static double similarity(Set<String> words, Field field) {
        return Stream.of(field.key(), field.name())
                .mapToDouble(name -> {
                    List<String> own = List.of(Slug.of(name, " ").split(" ", -1));
                    long shared = own.stream()
                            .filter(word ->
                                    word.length() > 2 && words.stream().anyMatch(other -> Spelling.isTypo(word, other)))
                            .count();
                    return (double) shared * shared / own.size();
                })
                .max()
                .orElse(0);
    }

    private static Set<String> words(String column) {
        Set<String> words = new HashSet<>(List.of(
                Slug.of(column.replaceAll("(?<=\\p{Ll})(?=\\p{Lu})", " "), " ").split(" ", -1)));
        for (String word : List.copyOf(words)) {
            SYNONYMS.forEach((spellings, meaning) -> words.addAll(
                    word.matches(".*(" + spellings + ")(id)?") || word.endsWith(meaning) ? Set.of(meaning) : Set.of()));
        }
        return words;
    }
}
