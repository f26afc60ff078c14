package io.crmpath.internal.author.importer;

import io.crmpath.internal.author.importer.page.Heading;
import io.crmpath.internal.author.importer.page.Publication;
import io.crmpath.internal.author.importer.page.PublishedField;
import io.crmpath.internal.base.problem.Problems;
import io.crmpath.internal.base.text.Slug;
import io.crmpath.internal.ontology.path.ParsedPath;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Reads a page of collections. Each collection has a heading such as "Collection Name", and paths that either start at
 * its node or all begin with the step to that node.
 */
final class CollectionPage {

    private CollectionPage() {}

    /** The page's collections; empty if it is not a page of collections. */
    static List<ImportedTable> read(List<PublishedField> rows, Problems problems) {
        Map<String, List<PublishedField>> sections = new LinkedHashMap<>();
        for (PublishedField row : rows) {
            Matcher heading = Publication.COLLECTION_HEADING.matcher(row.get(Heading.CATEGORY));
            if (!heading.matches()) {
                return List.of();
            }
            sections.computeIfAbsent(
                            Objects.requireNonNullElse(heading.group(1), heading.group(2)), absent -> new ArrayList<>())
                    .add(row.with(Heading.CATEGORY, ""));
        }
        return sections.entrySet().stream()
                .map(section -> table(section.getKey(), section.getValue(), problems))
                .toList();
    }

    private static ImportedTable table(String name, List<PublishedField> rows, Problems problems) {
        List<ImportedField> fields = FieldInterpreter.interpret(name, rows, problems);
        List<ImportedField> usable =
                fields.stream().filter(ImportedField::isUsable).toList();
        List<ParsedPath> paths =
                usable.stream().flatMap(field -> field.paths.stream()).toList();
        boolean startsAtParent =
                paths.stream().map(path -> PathNodes.route(path, 0)).distinct().count() == 1
                        && paths.stream().allMatch(path -> path.steps().size() > 1);
        String classes = startsAtParent
                ? PathNodes.classes(PathNodes.node(paths.get(0), 0)).stream()
                        .map(type -> PathNodes.word(type).text())
                        .collect(Collectors.joining("/"))
                : RootClass.fromPathStarts(usable)
                        .or(() -> RootClass.fromDomains(usable)
                                .map(type -> PathNodes.word(type).text()))
                        .orElse("E1");
        for (ImportedField field : usable) {
            field.paths.replaceAll(path -> new ParsedPath(
                    path.steps().subList(startsAtParent ? 1 : 0, path.steps().size())));
            field.entityClass = "";
            field.key = field.path().toString().startsWith("->rdfs:label->") ? "label" : field.key;
        }
        boolean occursOnce = startsAtParent ? PathNodes.occursOnce(paths.get(0), 0) : classes.equals("E52");
        return new ImportedTable(
                Slug.of(name, "-"), new RootClass(classes, List.of()), fields, !occursOnce, GroupFinder::find);
    }

    /**
     * The field that takes a plain value: the text or number, or else the actor (P14). A time-span takes a date
     * expression instead.
     */
    static Optional<String> primary(ImportedTable collection) {
        return Stream.of("P190", "rdf:value", "P90", "P14")
                .flatMap(property -> collection.usable().stream()
                        .filter(field -> field.path().steps().size() == 1
                                && field.path().last().property().text().equals(property)))
                .map(field -> field.key)
                .findFirst();
    }
}
