package io.crmpath.model;

import io.crmpath.diagnostic.Internal;
import io.crmpath.diagnostic.Spelling;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/**
 * The fields of a model or collection, and the graph that they span.
 *
 * @param fields the fields, in the order of the file
 * @param groups the groups that they form
 * @param graph their paths as one graph
 * @param along paths that are written for every root node
 */
public record FieldTable(List<Field> fields, List<FieldGroup> groups, PathGraph graph, List<Route> along) {

    private static final Pattern ID_WITH_WORDS = Pattern.compile("^([A-Za-z]+_\\d+)_.*");

    public FieldTable {
        fields = List.copyOf(fields);
        groups = List.copyOf(groups);
        along = List.copyOf(along);
    }

    /** The field with this key, published id or name, whatever the case and spacing, tried in that order. */
    public Optional<Field> field(String spelling) {
        return Optional.ofNullable(spellings().get(Spelling.fold(spelling)))
                .filter(found -> found.size() == 1)
                .map(found -> found.get(0));
    }

    /** Every folded spelling with the fields that have the best claim to it: more than one makes it ambiguous. */
    @Internal
    public Map<String, List<Field>> spellings() {
        List<Function<Field, String>> ways = List.of(
                Field::key,
                field -> field.id().orElse(""),
                field -> ID_WITH_WORDS.matcher(field.id().orElse("")).replaceFirst("$1"),
                Field::name);
        Map<String, List<Field>> spellings = new HashMap<>();
        for (Function<Field, String> way : ways) {
            fields.stream()
                    .collect(Collectors.groupingBy(way.andThen(Spelling::fold)))
                    .forEach(spellings::putIfAbsent);
        }
        spellings.remove("");
        return spellings;
    }
}
