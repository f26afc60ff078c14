package io.crmpath.internal.author.importer;

import io.crmpath.internal.author.importer.page.Heading;
import io.crmpath.internal.author.importer.page.PublishedField;
import io.crmpath.internal.ontology.path.ParsedPath;
import io.crmpath.model.ValueType;
import java.util.ArrayList;
import java.util.List;

/** A published row on its way into a model file. */
public final class ImportedField {
    public final PublishedField row;
    /** The first carries the value. A row that could not be understood has none. */
    public final List<ParsedPath> paths;
    /** How it departs from its publication. */
    public final List<String> changes;

    public String id;
    public String defaultValue;
    public String key = "";
    String group = "";
    public String collection = "";
    public String entityClass = "";
    public ValueType type = ValueType.STRING;
    public List<String> refersTo = List.of();
    /** Why it cannot be used; empty if it can. */
    public String problem = "";
    /** The line of the model file on which it starts. */
    public long line;

    ImportedField(PublishedField row, List<ParsedPath> paths, List<String> mends) {
        this.row = row;
        this.paths = new ArrayList<>(paths);
        this.changes = new ArrayList<>(mends);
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
