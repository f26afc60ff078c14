package io.crmpath.internal.author.importer;

import io.crmpath.internal.author.importer.page.Heading;
import io.crmpath.internal.author.importer.page.PublishedField;
import io.crmpath.internal.ontology.path.ParsedPath;
import io.crmpath.model.ValueType;
import java.util.ArrayList;
import java.util.List;

/** A published row while it is being converted into a field of a model file. */
public final class ImportedField {
    public final PublishedField row;
    /** The first path carries the value. Empty if the row could not be parsed. */
    public final List<ParsedPath> paths;
    /** Descriptions of how the field differs from the published row. */
    public final List<String> changes;

    public String id;
    public String defaultValue;
    public String key = "";
    String group = "";
    public String collection = "";
    public String entityClass = "";
    public ValueType type = ValueType.STRING;
    public List<String> refersTo = List.of();
    /** Why the field cannot be used; empty if it can. */
    public String problem = "";
    /** The line of the model file on which the field starts. */
    public long line;

    ImportedField(PublishedField row, List<ParsedPath> paths, List<String> corrections) {
        this.row = row;
        this.paths = new ArrayList<>(paths);
        this.changes = new ArrayList<>(corrections);
        this.id = row.get(Heading.ID);
        this.defaultValue = row.get(Heading.SET_VALUE);
    }

    public ParsedPath path() {
        return paths.get(0);
    }

    public boolean isUsable() {
        return problem.isEmpty();
    }
}
