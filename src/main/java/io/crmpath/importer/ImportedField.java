package io.crmpath.importer;

import io.crmpath.internal.path.ParsedPath;
import io.crmpath.model.ValueType;
import java.util.List;

/** A published row on its way into a model file. One without paths could not be understood, and becomes a comment. */
final class ImportedField {
    final PublishedField row;
    final List<ParsedPath> paths;
    final List<String> mends;
    String problem = "";
    String key = "";
    String group = "";
    String collection = "";
    ValueType type = ValueType.STRING;
    List<String> refersTo = List.of();

    /** The first path carries the value. */
    ImportedField(PublishedField row, List<ParsedPath> paths, List<String> mends) {
        this.row = row;
        this.paths = paths;
        this.mends = mends;
    }

    ParsedPath path() {
        return paths.get(0);
    }
}
