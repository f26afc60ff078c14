package io.crmpath.generate;

import static java.util.Objects.requireNonNull;

import io.crmpath.diagnostic.Code;
import io.crmpath.diagnostic.CrmPathException;
import io.crmpath.diagnostic.Diagnostic;
import io.crmpath.diagnostic.Position;
import io.crmpath.input.Input;
import io.crmpath.internal.document.YamlText;
import io.crmpath.internal.facade.Facades;
import io.crmpath.internal.option.Options;
import io.crmpath.internal.plan.Plan;
import io.crmpath.internal.read.RowReader;
import io.crmpath.internal.read.RowSource;
import io.crmpath.internal.text.Slug;
import io.crmpath.internal.text.Spelling;
import io.crmpath.model.Field;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** A mapping file to begin from. A column that is a key is mapped; a likely field is only suggested, as a comment. */
final class StarterMapping {
    private static final int SAMPLED_RECORDS = 200;
    private static final int SUGGESTIONS = 3;

    /** Words of headers, and the words that models use for the same. */
    private static final Map<String, String> SYNONYMS = Map.of(
            "title|displayname|label|names", "name",
            "description|notes?|abstract|comments?|summary", "statement",
            "founded|established|opened|formed", "formation",
            "closed|dissolved", "dissolution",
            "dates?|years?|founded|established|opened|closed|dissolved", "timespan",
            "lang", "language",
            "url|wikidata|link|sameas", "uri",
            "place|city|town", "location",
            "parents?", "part",
            "kind|category|types", "type");

    private final Selection selection;
    private final StringBuilder text = new StringBuilder();

    private StarterMapping(Selection selection, String model, String id) {
        this.selection = selection;
        text.append("format: 1\nmodel: ")
                .append(YamlText.scalar(model))
                .append("\n# base: https://example.org/  # an IRI that you control\n")
                .append(id)
                .append("\nfields:\n");
    }

    /** Maps every field from a column named like its key, with a block for each group. */
    static String forKeys(Selection selection, String model) {
        StarterMapping mapping = new StarterMapping(selection, model, "id: id");
        Map<Field, String> columns = new LinkedHashMap<>();
        selection.fields().forEach(field -> columns.put(field, field.key()));
        mapping.text.append(selection.model().field("label").isEmpty() ? "  - label: label\n" : "");
        mapping.blocks(columns);
        return mapping.text.toString();
    }

    static String forInput(Selection selection, String model, Input input) {
        List<String> columns = columns(input, selection.plan());
        String exact = columns.stream()
                .filter(column -> Spelling.fold(column).equals("id"))
                .findFirst()
                .orElse(null);
        String id = exact != null
                ? exact
                : columns.stream()
                        .filter(column -> Spelling.fold(column).endsWith("id"))
                        .findFirst()
                        .orElse(columns.get(0));
        StarterMapping mapping = new StarterMapping(
                selection,
                model,
                "id: " + YamlText.scalar(id)
                        + (exact == null ? "  # a guess: each row needs a value of its own here" : ""));
        Map<Field, String> known = new LinkedHashMap<>();
        List<String> others = new ArrayList<>();
        for (String column : columns) {
            Field field = selection
                    .model()
                    .field(column)
                    .filter(selection.fields()::contains)
                    .orElse(null);
            if (!column.equals(id) && (field == null || known.putIfAbsent(field, column) != null)) {
                others.add(column);
            }
        }
        mapping.blocks(known);
        others.forEach(mapping::suggest);
        return mapping.text.toString();
    }

    private void blocks(Map<Field, String> columns) {
        Map<String, List<Field>> groups = new LinkedHashMap<>();
        columns.keySet()
                .forEach(field -> groups.computeIfAbsent(
                                field.group().orElse(" " + field.key()), group -> new ArrayList<>())
                        .add(field));
        for (List<Field> block : groups.values()) {
            block.forEach(field -> text.append(field.equals(block.get(0)) ? "  - " : "    ")
                    .append(YamlText.scalar(field.key()))
                    .append(": ")
                    .append(YamlText.scalar(requireNonNull(columns.get(field))))
                    .append('\n'));
        }
    }

    private void suggest(String column) {
        Set<String> words = words(column);
        List<String> likely = selection.fields().stream()
                .filter(field -> likeness(words, field) > 0)
                .sorted(Comparator.comparingDouble(field -> -likeness(words, field)))
                .limit(SUGGESTIONS)
                .map(Field::key)
                .toList();
        if (Spelling.fold(column).equals("label")) {
            text.append("  - label: ").append(YamlText.scalar(column)).append('\n');
            return;
        }
        String others = likely.isEmpty()
                ? "  # no field is like it"
                : likely.size() == 1 ? "" : "  # or " + String.join(", ", likely.subList(1, likely.size()));
        text.append("  # - ")
                .append(likely.isEmpty() ? "KEY" : likely.get(0))
                .append(": ")
                .append(YamlText.scalar(column))
                .append(others)
                .append('\n');
    }

    /**
     * How well a header fits a field: higher for each word that it shares with the field's key or name, and lower for
     * each word that only the field has.
     */
    private static double likeness(Set<String> words, Field field) {
        return Stream.of(field.key(), field.name())
                .mapToDouble(name -> {
                    List<String> own = List.of(Slug.of(name, " ").split(" ", -1));
                    long shared = own.stream()
                            .filter(word ->
                                    word.length() > 2 && words.stream().anyMatch(other -> Spelling.isSlip(word, other)))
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

    private static List<String> columns(Input input, Plan plan) {
        Set<String> names = new LinkedHashSet<>();
        try (RowReader rows = Facades.open(input, RowSource.class).open(Options.NONE, plan::isKey, note -> {})) {
            rows.header().ifPresent(header -> names.addAll(header.names()));
            for (int i = 0; rows.header().isEmpty() && i < SAMPLED_RECORDS; i++) {
                Optional.ofNullable(rows.next())
                        .ifPresent(row -> names.addAll(row.header().names()));
            }
        }
        names.remove("");
        if (names.isEmpty()) {
            throw new CrmPathException(Diagnostic.error(
                    Code.EMPTY_INPUT,
                    Position.of(input.name()),
                    "no column is found",
                    "give a table with a header, or JSON objects"));
        }
        return List.copyOf(names);
    }
}
