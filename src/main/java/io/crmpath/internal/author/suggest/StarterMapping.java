package io.crmpath.internal.author.suggest;

import io.crmpath.input.Input;
import io.crmpath.internal.author.generate.Selection;
import io.crmpath.internal.base.Facades;
import io.crmpath.internal.base.problem.UnlocatedProblem;
import io.crmpath.internal.base.text.MessageText;
import io.crmpath.internal.base.text.Spelling;
import io.crmpath.internal.base.yaml.YamlText;
import io.crmpath.internal.model.load.GroupKeys;
import io.crmpath.internal.model.plan.Slot;
import io.crmpath.internal.read.Outline;
import io.crmpath.internal.read.ReadOptions;
import io.crmpath.model.Field;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** A mapping file to start from. A column that is a key is mapped; a likely field is only suggested, as a comment. */
public final class StarterMapping {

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
    public static String forKeys(Selection selection, String model) {
        StarterMapping mapping = new StarterMapping(selection, model, "id: id");
        Map<Field, String> columns = new LinkedHashMap<>();
        selection.fields().forEach(field -> columns.put(field, field.key()));
        mapping.text.append(selection.model().field("label").isEmpty() ? "  - label: label\n" : "");
        Map<Field, List<String>> inner = new LinkedHashMap<>();
        selection
                .fields()
                .forEach(field -> inner.put(
                        field, selection.innerOf(field).stream().map(Slot::key).toList()));
        mapping.blocks(columns, inner);
        return mapping.text.toString();
    }

    public static String forInput(Selection selection, String model, Input input) {
        DataSample data = DataSample.of(Facades.unwrap(input), selection.plan());
        List<String> candidates = data.outline().records() == 0 ? data.columns() : singleValues(data);
        String id = Stream.of("id", ".*id|(acc|accession|inv|inventory)(no|nr|number)", ".*(identifier|tag001)")
                .flatMap(name -> candidates.stream()
                        .filter(column -> Spelling.fold(column.replaceAll("\\[@(?!tag)[^]]*]", ""))
                                .matches(name)))
                .findFirst()
                .orElse(candidates.isEmpty() ? "COLUMN" : candidates.get(0));
        StarterMapping mapping = new StarterMapping(
                selection,
                model,
                inputLines(data) + "id: " + YamlText.scalar(id)
                        + (Spelling.fold(id).equals("id")
                                ? ""
                                : "  # a guess: each row needs a value of its own here"));
        Map<Field, String> known = new LinkedHashMap<>();
        Map<Field, List<String>> longerKeys = new LinkedHashMap<>();
        List<String> others = new ArrayList<>();
        for (String column : data.columns()) {
            Field field = selection
                    .model()
                    .field(column)
                    .filter(selection.fields()::contains)
                    .orElse(null);
            boolean isLabel = field == null && Spelling.fold(column).equals("label");
            if (column.equals(id)) {
                continue;
            }
            Optional<Field> outer = field == null ? mapping.fieldOfLongerKey(column) : Optional.empty();
            if (outer.isPresent()) {
                longerKeys
                        .computeIfAbsent(outer.get(), absent -> new ArrayList<>())
                        .add(column);
            } else if (holdsObjects(column, data.outline())
                    || (!isLabel && (field == null || known.putIfAbsent(field, column) != null))) {
                others.add(column);
            } else if (isLabel) {
                mapping.text
                        .append("  - label: ")
                        .append(YamlText.scalar(column))
                        .append('\n');
            }
        }
        mapping.blocks(known, longerKeys);
        if (data.outline().records() == 0) {
            others.forEach(mapping::suggest);
        } else {
            List<String> mapped = data.columns().stream()
                    .filter(column -> !others.contains(column))
                    .toList();
            mapping.text
                    .append("  ## The paths in " + (data.isWhole() ? "" : "the first ")
                            + MessageText.count(data.outline().records(), "record")
                            + ", with how often each occurs and its first value.\n")
                    .append(PathList.write(selection, data.outline(), mapped));
        }
        return mapping.text.toString();
    }

    /** The paths that have one value at most: first those that most records have, and of those the shortest. */
    private static List<String> singleValues(DataSample data) {
        return data.outline().entries().stream()
                .filter(entry -> entry.sample() != null
                        && !entry.isInList()
                        && 2 * entry.records() > data.outline().records())
                .sorted(Comparator.comparingLong((Outline.Entry entry) -> -entry.records())
                        .thenComparingInt(Outline.Entry::depth))
                .map(entry -> PathList.column(entry, null))
                .toList();
    }

    private static boolean holdsObjects(String column, Outline outline) {
        return outline.entries().stream()
                .map(Outline.Entry::parent)
                .anyMatch(parent -> parent != null
                        && parent.parent() == null
                        && PathList.column(parent, null).equals(column));
    }

    private static String inputLines(DataSample data) {
        StringBuilder lines = new StringBuilder();
        data.input()
                .asText()
                .forEach((name, value) -> lines.append("  " + name + ": " + YamlText.scalar(value))
                        .append(
                                data.guessedRecords() && name.equals(ReadOptions.RECORDS.name())
                                        ? "  # a guess; --records sets another\n"
                                        : "\n"));
        return lines.isEmpty() ? "" : "input:\n" + lines;
    }

    /** The field with which a key such as {@code maker/kind} or {@code name[2]} begins. */
    private Optional<Field> fieldOfLongerKey(String column) {
        try {
            String key = selection.plan().key(column).slot().key();
            return selection.model().field(key.split("/", 2)[0]).filter(selection.fields()::contains);
        } catch (UnlocatedProblem notAKey) {
            return Optional.empty();
        }
    }

    private void blocks(Map<Field, String> columns, Map<Field, List<String>> longerKeys) {
        Map<String, List<String>> groups = new LinkedHashMap<>();
        Stream.concat(columns.keySet().stream(), longerKeys.keySet().stream())
                .distinct()
                .forEach(field -> {
                    List<String> lines = groups.computeIfAbsent(
                            field.group().map(GroupKeys::outermost).orElse(" " + field.key()),
                            group -> new ArrayList<>());
                    Stream.ofNullable(columns.get(field)).forEach(column -> lines.add(line(field.key(), column)));
                    longerKeys.getOrDefault(field, List.of()).forEach(column -> lines.add(line(column, column)));
                });
        groups.values().forEach(lines -> text.append("  - ").append(String.join("    ", lines)));
    }

    private static String line(String key, String column) {
        return YamlText.scalar(key) + ": " + YamlText.scalar(column) + "\n";
    }

    private void suggest(String column) {
        List<String> likely = FieldSuggester.of(column, selection);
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
}
