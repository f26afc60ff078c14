package io.crmpath.internal.author.importer;

import io.crmpath.model.FieldGroup;
import java.util.List;
import java.util.function.Function;

/**
 * The fields of a model or of one of its collections.
 *
 * @param grouping sets the groups of the usable fields, and returns the groups
 */
public record ImportedTable(
        String name,
        RootClass root,
        List<ImportedField> rows,
        boolean repeats,
        Function<List<ImportedField>, List<FieldGroup>> grouping) {
    public List<ImportedField> usable() {
        return rows.stream().filter(ImportedField::isUsable).toList();
    }

    List<FieldGroup> groups() {
        return grouping.apply(usable());
    }
}
