package io.crmpath.internal.author.importer;

import io.crmpath.internal.author.importer.page.Publication;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** All that goes into a model file. The attributes are named as {@link Publication} names them. */
public record ImportedModel(
        String title, Map<String, String> attributes, ImportedTable own, List<ImportedTable> collections) {
    String attribute(String name) {
        return attributes.getOrDefault(name, "");
    }

    public List<ImportedTable> tables() {
        return Stream.concat(Stream.of(own), collections.stream()).toList();
    }
}
