package io.crmpath.model;

import static java.util.Objects.requireNonNull;

import io.crmpath.internal.base.text.Spelling;
import io.crmpath.internal.model.FieldSpellings;
import java.util.List;
import java.util.Optional;

/**
 * The fields of a model or collection, and the graph formed by their paths.
 *
 * @param fields the fields, in the order of the file
 * @param groups the groups that they form
 * @param graph their paths as one graph
 * @param along paths that are written for every root node
 */
public record FieldTable(List<Field> fields, List<FieldGroup> groups, PathGraph graph, List<Route> along) {

    public FieldTable {
        requireNonNull(graph, "graph");
        fields = List.copyOf(fields);
        groups = List.copyOf(groups);
        along = List.copyOf(along);
    }

    /** The field with this key, published id or name, tried in that order and ignoring case and spacing. */
    public Optional<Field> field(String spelling) {
        requireNonNull(spelling, "spelling");
        return Optional.ofNullable(FieldSpellings.index(fields, Field::key, Field::id, Field::name)
                        .get(Spelling.fold(spelling)))
                .filter(found -> found.size() == 1)
                .map(found -> found.get(0));
    }
}
