package io.crmpath.internal.author.importer;

import io.crmpath.internal.author.importer.page.Publication;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** The content of a model file. The attributes use the names that {@link Publication} gives them. */
public record ImportedModel(
        String title, Map<String, String> attributes, ImportedTable mainTable, List<ImportedTable> collections) {
    String attribute(String name) {
        return attributes.getOrDefault(name, "");
    }

    public List<ImportedTable> tables() {
        return Stream.concat(Stream.of(mainTable), collections.stream()).toList();
    }
}
