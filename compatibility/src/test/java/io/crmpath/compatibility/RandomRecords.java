package io.crmpath.compatibility;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Seeded records with a model's own keys, in all the forms of docs/records.md. */
final class RandomRecords {
    private static final int DEPTH = 3;

    private final List<ModelField> fields;
    private final RandomValues random;

    /** A key that takes a value, with the field that says which. */
    record FieldKey(String text, ModelField field) {}

    RandomRecords(List<ModelField> fields, RandomValues random) {
        this.fields = fields;
        this.random = random;
    }

    List<Map<String, Object>> records(int count) {
        return IntStream.range(0, count).mapToObj(this::record).toList();
    }

    private Map<String, Object> record(int number) {
        random.startRecord();
        Map<String, Object> record = new LinkedHashMap<>();
        if (random.chance(0.4)) {
            record.put("label", random.chance(0.8) ? random.text() : list(2, random::text));
        }
        double density = random.pick(List.of(0.05, 0.15, 0.3, 0.6));
        for (List<ModelField> group : ModelField.groups(fields, "")) {
            if (random.chance(density)) {
                addGroup(record, group);
            }
        }
        record.put("id", random.isFaulty() ? null : random.id(number));
        List<String> keys = new ArrayList<>(record.keySet());
        Map<String, Object> shuffled = new LinkedHashMap<>();
        while (!keys.isEmpty()) {
            String key = keys.remove(random.between(0, keys.size() - 1));
            shuffled.put(key, record.get(key));
        }
        return shuffled;
    }

    private void addGroup(Map<String, Object> record, List<ModelField> group) {
        boolean repeats = group.get(0).repeats();
        if (repeats && random.chance(0.35)) {
            addLists(record, keys(group, "", "", 1));
        } else if (repeats && random.chance(0.5)) {
            for (String index :
                    random.pick(List.of(List.of("[1]", "[2]"), List.of("", "[2]", "[7]"), List.of("[3]")))) {
                addOccurrence(record, keys(group, "", index, 1));
            }
        } else {
            addOccurrence(record, keys(group, "", "", 1));
        }
    }

    private void addOccurrence(Map<String, Object> record, List<FieldKey> keys) {
        for (FieldKey key : keys) {
            int count =
                    (key.field.takesSeveral() && random.chance(0.4)) || random.isFaulty() ? random.between(0, 4) : 1;
            put(record, key, count == 1 && random.chance(0.9) ? random.any(key.field) : values(key.field, count));
        }
    }

    /** Lists that pair by position. An item may be null, or a list itself. */
    private void addLists(Map<String, Object> record, List<FieldKey> keys) {
        int length = random.between(2, 4);
        for (FieldKey key : keys) {
            if (!key.text.contains("[")) {
                boolean nests = key.field.takesSeveral() || keys.size() == 1;
                put(
                        record,
                        key,
                        list(
                                random.isFaulty() ? length + 1 : length,
                                () -> nests && random.chance(0.25)
                                        ? values(key.field, random.between(0, 3))
                                        : valueOrNull(key.field)));
            }
        }
    }

    private void put(Map<String, Object> record, FieldKey key, Object value) {
        record.put(key.text, value);
        if (key.field.isNode() && random.chance(0.25)) {
            record.put(key.text + "/label", inShapeOf(value, random::text));
        }
        if (key.field.kinds().size() > 1 && random.chance(0.6)) {
            record.put(
                    key.text + "/kind",
                    inShapeOf(value, () -> random.isFaulty() ? "robot" : random.pick(key.field.kinds())));
        }
    }

    private Object inShapeOf(Object value, Supplier<Object> item) {
        if (value instanceof List<?> items) {
            return items.stream().map(inner -> inShapeOf(inner, item)).toList();
        }
        return (value == null && !random.isFaulty()) || random.chance(0.1) ? null : item.get();
    }

    /** Some keys of one occurrence of a group, which nearly always include its primary field. */
    List<FieldKey> keys(List<ModelField> group, String prefix, String index, int depth) {
        List<FieldKey> keys = new ArrayList<>();
        for (ModelField field : group) {
            if (random.chance(field.leads() ? 0.95 : field.collection().isEmpty() ? 0.5 : 0.2)) {
                String text = prefix + field.key() + index;
                keys.addAll(
                        field.collection().isEmpty()
                                ? List.of(new FieldKey(text, field))
                                : keysInside(field, text, depth));
            }
        }
        // A group may open with a collection that holds its primary field too. Giving both keys is nearly always an
        // error.
        ModelField first = group.get(0);
        if (!first.leads() && !first.shorthand().isEmpty() && !random.isFaulty()) {
            String host = prefix + first.key() + index;
            keys.removeIf(key -> key.text.equals(host) || key.text.equals(host + "/" + first.shorthand()));
            if (keys.stream().anyMatch(key -> key.text.startsWith(host + "/"))) {
                keys.removeIf(
                        key -> !key.text.startsWith(host + "/") && !key.text.equals(prefix + first.primary() + index));
            }
        }
        return keys;
    }

    private List<FieldKey> keysInside(ModelField host, String text, int depth) {
        List<FieldKey> keys = new ArrayList<>();
        boolean plain = depth >= DEPTH || random.chance(0.5);
        if (plain && host.collection().equals("timespan")) {
            return List.of(new FieldKey(text, host));
        }
        for (List<ModelField> group : ModelField.groups(fields, host.collection())) {
            ModelField first = group.get(0);
            if (first.key().equals(host.shorthand()) && first.collection().isEmpty()) {
                // The short key takes no label or kind.
                keys.add(new FieldKey(plain && !first.isNode() ? text : text + "/" + first.key(), first));
            } else if (depth < DEPTH && random.chance(first.collection().isEmpty() ? 0.4 : 0.15)) {
                keys.addAll(keys(group, text + "/", "", depth + 1));
                if (first.repeats() && random.chance(0.3)) {
                    keys.addAll(keys(group, text + "/", "[2]", depth + 1));
                }
            }
        }
        return keys;
    }

    private List<Object> values(ModelField field, int count) {
        return list(count, () -> valueOrNull(field));
    }

    private Object valueOrNull(ModelField field) {
        return random.chance(0.12) ? null : random.any(field);
    }

    static <T> List<T> list(int length, Supplier<T> item) {
        return Stream.generate(item).limit(length).toList();
    }
}
