package io.crmpath.importer;

import io.crmpath.internal.path.ParsedPath;
import io.crmpath.model.ValueType;
import java.util.ArrayList;
import java.util.List;

/** A published row on its way into a model file. */
final class ImportedField {
    final PublishedField row;
    /** The first carries the value. A row that could not be understood has none. */
    final List<ParsedPath> paths;
    /** How it departs from its publication. */
    final List<String> changes;

    String id;
    String defaultValue;
    String key = "";
    String group = "";
    String collection = "";
    String entityClass = "";
    ValueType type = ValueType.STRING;
    List<String> refersTo = List.of();
    /** Why it cannot be used; empty if it can. */
    String problem = "";
    /** The line of the model file on which it starts. */
    long line;

    ImportedField(PublishedField row, List<ParsedPath> paths, List<String> mends) {
        this.row = row;
        this.paths = new ArrayList<>(paths);
        this.changes = new ArrayList<>(mends);
        this.id = row.get(Heading.ID);
        this.defaultValue = row.get(Heading.SET_VALUE);
    }

    ParsedPath path() {
        return paths.get(0);
    }

    boolean isUsable() {
        return problem.isEmpty();
    }
}
