package io.crmpath.importer;

import static java.util.stream.Collectors.joining;

import io.crmpath.internal.document.YamlText;
import io.crmpath.internal.path.ParsedPath;
import io.crmpath.model.FieldGroup;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;

/** Writes a model file. */
final class ModelWriter {
    private final StringBuilder text = new StringBuilder();

    private ModelWriter() {}

    static String write(
            String name,
            String title,
            RootClass root,
            Publication publication,
            List<FieldGroup> groups,
            List<ImportedField> fields) {
        ModelWriter file = new ModelWriter();
        file.text.append("format: 1\n");
        file.setting("", "name", name);
        file.setting("", "id", publication.attribute("identifier"));
        file.setting("", "title", title);
        file.setting("", "version", publication.attribute("version"));
        file.setting("", "description", publication.attribute("description"));
        if (Stream.of("author", "funder", "uri")
                .anyMatch(attribute -> !publication.attribute(attribute).isEmpty())) {
            file.text.append("credit:\n");
            file.list(
                    "  ",
                    "authors",
                    Arrays.stream(publication.attribute("author").split(",", -1))
                            .map(String::strip)
                            .filter(author -> !author.isEmpty())
                            .toList());
            file.setting("  ", "publisher", publication.attribute("funder"));
            file.setting("  ", "source", publication.attribute("uri"));
        }
        file.setting("", "root", root.classes());
        file.paths("", root.along());
        file.text.append(
                groups.isEmpty()
                        ? ""
                        : "\n# Inferred from the paths: lists pair by position within each of these.\ngroups:\n");
        for (FieldGroup group : groups) {
            file.text.append("  %s: {name: %s, repeats: true, primary: %1$s}\n"
                    .formatted(YamlText.item(group.key()), YamlText.item(group.name())));
        }
        file.text.append("\nfields:");
        fields.forEach(file::field);
        return file.text.toString();
    }

    private void field(ImportedField field) {
        PublishedField row = field.row;
        if (field.paths.isEmpty()) {
            text.append("\n  # Not understood: ").append(YamlText.comment(field.problem));
            text.append("\n  # ").append(YamlText.comment(row.line().text())).append('\n');
            return;
        }
        String indent = "    ";
        text.append('\n');
        setting("  - ", "key", field.key);
        setting(indent, "id", row.get(Heading.ID));
        setting(indent, "name", row.get(Heading.NAME));
        setting(indent, "description", row.get(Heading.DESCRIPTION));
        setting(indent, "category", row.get(Heading.CATEGORY));
        setting(indent, "group", field.group);
        setting(indent, "path", field.path().toString());
        paths(indent, field.paths.subList(1, field.paths.size()));
        setting(indent, "type", field.type.toString());
        setting(indent, "collection", field.collection);
        list(indent, "refersTo", field.refersTo);
        setting(indent, "default", row.get(Heading.SET_VALUE));
        if (!field.mends.isEmpty()) {
            text.append(indent).append("erratum:\n");
            setting(indent + "  ", "published", row.get(Heading.PATH));
            setting(indent + "  ", "reason", String.join("; ", field.mends) + ".");
        }
    }

    private void paths(String indent, List<ParsedPath> along) {
        text.append(along.isEmpty() ? "" : indent + "along:\n");
        along.forEach(path -> text.append(indent)
                .append("  - ")
                .append(YamlText.scalar(path.toString()))
                .append('\n'));
    }

    private void list(String indent, String name, List<String> items) {
        if (!items.isEmpty()) {
            text.append(indent)
                    .append(name)
                    .append(items.stream().map(YamlText::item).collect(joining(", ", ": [", "]\n")));
        }
    }

    private void setting(String indent, String name, String value) {
        if (!value.isEmpty()) {
            text.append(indent)
                    .append(name)
                    .append(": ")
                    .append(YamlText.scalar(value))
                    .append('\n');
        }
    }
}
