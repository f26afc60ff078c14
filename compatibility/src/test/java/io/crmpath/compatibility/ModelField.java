package io.crmpath.compatibility;

import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * A field of a released model, as the program in src/field-list prints it. What does not apply is empty.
 *
 * @param owner the collection that has the field
 * @param collection the collection that is attached to the field
 * @param shorthand the key in that collection which takes a plain value
 * @param primary the primary field of its repeating group
 * @param repeats whether an index on its key counts occurrences
 */
record ModelField(
        String model,
        String owner,
        String key,
        String type,
        String collection,
        String shorthand,
        String primary,
        boolean repeats,
        boolean single,
        List<String> kinds,
        String setValue) {

    static ModelField parse(String line) {
        String[] cells = line.split("\t", -1);
        return new ModelField(
                cells[0],
                cells[1],
                cells[2],
                cells[3],
                cells[4],
                cells[5],
                cells[6],
                Boolean.parseBoolean(cells[7]),
                Boolean.parseBoolean(cells[8]),
                Stream.of(cells[9].split(" ", -1))
                        .filter(kind -> !kind.isEmpty())
                        .toList(),
                cells[10]);
    }

    /** The fields of the model or of one collection: each repeating group together, and each other field alone. */
    static Collection<List<ModelField>> groups(List<ModelField> fields, String owner) {
        return fields.stream()
                .filter(field -> field.owner.equals(owner))
                .collect(Collectors.groupingBy(
                        field -> field.primary.isEmpty() ? field.key : field.primary,
                        LinkedHashMap::new,
                        Collectors.toList()))
                .values();
    }

    /** Whether its group makes sense only with it. */
    boolean leads() {
        return primary.isEmpty() || primary.equals(key);
    }

    boolean isNode() {
        return List.of("concept", "reference", "file", "uri").contains(type);
    }

    /** Whether one occurrence may have several values of it. */
    boolean takesSeveral() {
        return isNode() && !single && !primary.equals(key);
    }
}
