package io.crmpath.internal.author.importer;

import static java.util.stream.Collectors.joining;

import io.crmpath.internal.author.importer.page.Heading;
import io.crmpath.internal.author.importer.page.PublishedField;
import io.crmpath.internal.base.yaml.YamlText;
import io.crmpath.internal.ontology.path.ParsedPath;
import io.crmpath.model.FieldGroup;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** Writes a model file, and records in each field the line on which it starts. */
public final class ModelWriter {
    private static final List<Map.Entry<String, String>> ABOUT = List.of(
            Map.entry("funder", "funder"),
            Map.entry("fundingproject", "funding project"),
            Map.entry("project", "project"),
            Map.entry("versiondate", "version date"),
            Map.entry("lastmodified", "last modified"),
            Map.entry("ontology", "ontologies"));

    private final List<String> lines = new ArrayList<>();
    private final boolean disableUnusable;

    private ModelWriter(boolean disableUnusable) {
        this.disableUnusable = disableUnusable;
    }

    /**
     * The model file's text. An unusable field is written as disabled if {@code disableUnusable} is set, and otherwise
     * as a comment.
     */
    public static String write(ImportedModel model, boolean disableUnusable) {
        ModelWriter file = new ModelWriter(disableUnusable);
        file.head(model);
        file.table("", model.mainTable());
        if (!model.collections().isEmpty()) {
            file.lines.addAll(List.of("", "collections:"));
            model.collections().forEach(file::collection);
        }
        return String.join("\n", file.lines) + "\n";
    }

    private void head(ImportedModel model) {
        lines.add("format: 1");
        setting(
                "",
                "name",
                model.mainTable().name().isEmpty() ? "model" : model.mainTable().name());
        setting("", "id", model.attribute("identifier"));
        setting("", "title", model.title());
        setting("", "version", model.attribute("version"));
        setting("", "description", model.attribute("description"));
        section("credit:", () -> {
            list(
                    "  ",
                    "authors",
                    Stream.of(model.attribute("author").split(",", -1))
                            .map(String::strip)
                            .filter(author -> !author.isEmpty())
                            .toList());
            setting("  ", "publisher", model.attribute("funder"));
            setting("  ", "source", model.attribute("uri"));
        });
        section("about:", () -> ABOUT.forEach(note -> setting("  ", note.getValue(), model.attribute(note.getKey()))));
    }

    private void collection(ImportedTable collection) {
        lines.add("  " + YamlText.scalar(collection.name()) + ":");
        lines.add("    repeats: " + collection.repeats());
        CollectionPage.primary(collection).ifPresent(key -> setting("    ", "primary", key));
        table("    ", collection);
        lines.add("");
    }

    private void table(String indent, ImportedTable table) {
        setting(indent, "root", table.root().classes());
        paths(indent, table.root().along());
        List<FieldGroup> groups = table.groups();
        if (!groups.isEmpty()) {
            lines.addAll(List.of("", indent + "# Lists pair by position within each of these.", indent + "groups:"));
            groups.forEach(group -> lines.add(indent
                    + "  %s: {name: %s, repeats: true, primary: %s}"
                            .formatted(
                                    YamlText.item(group.key()),
                                    YamlText.item(group.name()),
                                    YamlText.item(String.valueOf(group.primary())))));
        }
        lines.addAll(List.of("", indent + "fields:"));
        for (ImportedField field : table.rows()) {
            if (!field.equals(table.rows().get(0))) {
                lines.add("");
            }
            field.line = lines.size() + 1L;
            if (field.isUsable() || disableUnusable) {
                field(indent + "    ", field);
            } else {
                lines.add(indent + "  # Not understood: " + YamlText.comment(field.problem));
                lines.add(indent + "  # " + YamlText.comment(field.row.line().text()));
            }
        }
    }

    private void field(String indent, ImportedField field) {
        PublishedField row = field.row;
        setting(indent.substring(2) + "- ", "key", field.key);
        setting(indent, "disabled", field.problem);
        setting(indent, "id", field.id);
        setting(indent, "name", row.get(Heading.NAME));
        setting(indent, "description", row.get(Heading.DESCRIPTION));
        setting(indent, "category", row.get(Heading.CATEGORY));
        if (field.paths.isEmpty()) {
            setting(indent, "path", row.get(Heading.PATH).isEmpty() ? "none" : row.get(Heading.PATH));
            return;
        }
        setting(indent, "group", field.isUsable() ? field.group : "");
        setting(indent, "entityClass", field.entityClass);
        setting(indent, "path", field.path().toString());
        paths(indent, field.paths.subList(1, field.paths.size()));
        setting(indent, "type", field.type.toString());
        setting(indent, "collection", field.collection);
        list(indent, "refersTo", field.refersTo);
        if (!row.get(Heading.SINGLE).isEmpty()) {
            lines.add(indent + "single: true");
        }
        setting(indent, "default", field.defaultValue);
        if (!field.changes.isEmpty()) {
            lines.add(indent + "erratum:");
            setting(indent + "  ", "published", row.get(Heading.PATH));
            setting(indent + "  ", "reason", String.join("; ", field.changes) + ".");
        }
    }

    private void paths(String indent, List<ParsedPath> along) {
        section(
                indent + "along:",
                () -> along.forEach(path -> lines.add(indent + "  - " + YamlText.scalar(path.toString()))));
    }

    /** Writes the heading only if the section has content. */
    private void section(String heading, Runnable content) {
        int start = lines.size();
        content.run();
        if (lines.size() > start) {
            lines.add(start, heading);
        }
    }

    private void list(String indent, String name, List<String> items) {
        if (!items.isEmpty()) {
            lines.add(indent + name + items.stream().map(YamlText::item).collect(joining(", ", ": [", "]")));
        }
    }

    private void setting(String indent, String name, String value) {
        if (!value.isEmpty()) {
            lines.add(indent + name + ": " + YamlText.scalar(value));
        }
    }
}
