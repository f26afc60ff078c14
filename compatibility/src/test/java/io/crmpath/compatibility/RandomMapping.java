package io.crmpath.compatibility;

import static io.crmpath.compatibility.RandomRecords.list;
import static java.util.stream.Collectors.joining;

import io.crmpath.compatibility.RandomRecords.FieldKey;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Supplier;

/** A seeded mapping with several blocks, constants, split cells, loops and a join, and the rows that it reads. */
final class RandomMapping {
    private final RandomValues random;
    private final String input;
    private final Map<String, Object> mapping = new TreeMap<>();
    private final Columns columns = new Columns();
    private final Columns joinedColumns = new Columns();
    private int serial;

    /** How many items each split cell of the current row has, so that they pair. */
    private int items;

    /** The columns of a table or of a loop's items, each with the maker of its cells. */
    private final class Columns {
        final Map<String, Supplier<Object>> cells = new LinkedHashMap<>();

        String add(Supplier<Object> cell) {
            String name = "c" + ++serial;
            cells.put(name, cell);
            return name;
        }

        Map<String, Object> row() {
            Map<String, Object> row = new LinkedHashMap<>();
            cells.forEach((name, cell) -> row.put(name, cell.get()));
            row.values().removeIf(cell -> cell == null && random.chance(0.7));
            return row;
        }
    }

    /** @param nested whether the rows are JSON, which has arrays to loop over, or else CSV */
    RandomMapping(List<ModelField> fields, RandomValues random, boolean nested) {
        this.random = random;
        RandomRecords records = new RandomRecords(fields, random);
        input = nested ? "rows.jsonl" : "rows.csv";
        List<Object> blocks = new ArrayList<>();
        for (List<ModelField> group : ModelField.groups(fields, "")) {
            for (int i = random.between(0, group.get(0).repeats() ? 2 : 1); i > 0; i--) {
                List<FieldKey> keys = records.keys(group, "", "", 2);
                if (!keys.isEmpty()) {
                    boolean repeats = group.get(0).repeats();
                    blocks.add(nested && repeats && random.chance(0.4) ? loop(keys) : block(keys, columns, repeats));
                }
            }
        }
        blocks.add(random.between(0, blocks.size()), joinedLoop());
        mapping.putAll(Map.of(
                "model", fields.get(0).model(),
                "id", "id",
                "input", Map.of("files", input),
                "join", Map.of("joined", Map.of("input", Map.of("files", "joined.csv"), "keys", Map.of("owner", "id"))),
                "filter", List.of(draftFilter(columns)),
                "fields", blocks));
    }

    /** Writes mapping.json and its tables. The joined rows are in no order, and some join nothing. */
    void write(Path folder, int count) throws IOException {
        List<Map<String, Object>> rows = new ArrayList<>();
        List<Map<String, Object>> joined = new ArrayList<>();
        for (int i = 0; i < count; i++) {
            random.startRecord();
            items = random.between(1, 3);
            String id = random.id(i);
            rows.add(columns.row());
            rows.get(i).put("id", id);
            for (Map<String, Object> row : list(random.between(0, 3), joinedColumns::row)) {
                row.put("owner", random.chance(0.02) ? "nobody" : id);
                joined.add(random.between(0, joined.size()), row);
            }
        }
        Tables.write(folder.resolve(input), rows);
        Tables.write(folder.resolve("joined.csv"), joined);
        Tables.write(folder.resolve("mapping.json"), List.of(mapping));
    }

    private Map<String, Object> block(List<FieldKey> keys, Columns source, boolean repeats) {
        Map<String, Object> block = new LinkedHashMap<>();
        boolean split = random.chance(0.3)
                && keys.stream().noneMatch(key -> key.text().contains("["))
                && (repeats || keys.stream().allMatch(key -> key.field().takesSeveral()));
        // A key inside a collection may reach the same node as another key, and a list of constants would not pair with
        // that.
        boolean plainKeys = keys.stream().noneMatch(key -> key.text().contains("/"));
        // The cells of a block tend to be empty together.
        boolean[] filled = {true};
        for (FieldKey key : keys) {
            ModelField field = key.field();
            boolean first = block.isEmpty();
            if (field.type().equals("concept") && random.chance(first ? 0.1 : 0.4)) {
                block.put(key.text(), Map.of("value", constant(field, plainKeys)));
                continue;
            }
            String column = source.add(() -> {
                filled[0] = first ? random.chance(0.5) : filled[0];
                return (!filled[0] && !random.isFaulty()) || random.chance(0.1) ? null : cell(field, split);
            });
            block.put(key.text(), split ? Map.of("column", column, "split", "¦") : column);
            if (field.kinds().size() > 1) {
                block.put(key.text() + "/kind", Map.of("value", random.pick(field.kinds())));
            }
            if (field.isNode() && !split && random.chance(0.3)) {
                block.put(key.text() + "/label", source.add(() -> filled[0] ? random.text() : null));
            }
        }
        return block;
    }

    private Object constant(ModelField field, boolean mayBeList) {
        if (!field.setValue().isEmpty() && random.chance(0.5)) {
            return random.pick(List.of(field.setValue(), "rdf:nil"));
        }
        return mayBeList && field.takesSeveral() && random.chance(0.2)
                ? List.of("aat:300388344", "aat:300388277")
                : random.pick(List.of("aat:300388344", "fr", "https://other.example/1"));
    }

    private Object cell(ModelField field, boolean split) {
        return split
                ? list(random.isFaulty() ? 4 : items, () -> random.any(field).toString()).stream()
                        .collect(joining("¦"))
                : random.any(field);
    }

    /** A loop over an array of objects. A field with several values may come from an inner loop. */
    private Map<String, Object> loop(List<FieldKey> keys) {
        Columns item = new Columns();
        List<FieldKey> inner = keys.stream()
                .skip(1)
                .filter(key -> key.field().takesSeveral())
                .limit(1)
                .toList();
        List<Object> blocks = new ArrayList<>();
        blocks.add(block(keys.stream().filter(key -> !inner.contains(key)).toList(), item, true));
        for (FieldKey key : inner) {
            String array = item.add(() -> list(random.between(0, 3), () -> random.any(key.field())));
            blocks.add(Map.of("each", array, "fields", List.of(Map.of(key.text(), "."))));
        }
        Object filter = draftFilter(item);
        String array = columns.add(() -> random.chance(0.1) ? item.row() : list(random.between(0, 3), item::row));
        return Map.of("each", array, "filter", List.of(filter), "fields", blocks);
    }

    /**
     * 0.2.0 finds the line of a joined cell by its text, and so misplaces the diagnostics of equal cells. Here only those cells
     * recur that get no diagnostic.
     */
    private Map<String, Object> joinedLoop() {
        String name = joinedColumns.add(() -> random.chance(0.2) ? "Common name" : random.text() + ++serial);
        String type = joinedColumns.add(() -> random.isFaulty()
                ? "https://other.example/a b" + ++serial
                : random.pick(List.of("", "former name", "aat:300404670", "rdf:nil")));
        Map<String, Object> block =
                new TreeMap<>(Map.of("name", name, "name_type", type, "name_language", Map.of("value", "de")));
        return Map.of("each", "joined", "filter", List.of(draftFilter(joinedColumns)), "fields", List.of(block));
    }

    private Map<String, Object> draftFilter(Columns source) {
        return Map.of("column", source.add(() -> random.chance(0.05) ? "draft" : "final"), "isNot", "draft");
    }
}
