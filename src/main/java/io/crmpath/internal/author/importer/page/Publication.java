package io.crmpath.internal.author.importer.page;

import io.crmpath.internal.base.text.Spelling;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The attributes and field rows that a page publishes for a model. */
public final class Publication {
    public static final Pattern COLLECTION_HEADING =
            Pattern.compile("(?i)(?:field )?collection\\b[:\\s]*(.+)|(.+?) (?:field )?collection");

    public static final String ROOT = "ontologyscope";
    public static final String DIFFERENTIATOR = "typedifferentiator";

    private static final Set<String> ATTRIBUTES = Set.of(
            "keyfield",
            "id",
            "identifier",
            "name",
            "description",
            "systemname",
            ROOT,
            "version",
            "versiondate",
            "lastmodified",
            "author",
            "funder",
            "fundingproject",
            "ontology",
            "project",
            "uri",
            "count",
            "fields",
            "ontologygraph",
            DIFFERENTIATOR);
    private static final Pattern CATEGORY = Pattern.compile("\\[CAT\\.\\d+]\\s*(.+)");
    private static final Pattern INLINE = Pattern.compile(
            "(?i)(Authors?|Version(?: Date)?|Root(?: Class| Ontology Node| Node)?|Ontology(?: Scope)?|Funder|Last Modified|Date|Title)\\s*:\\s*(.+)");

    public final List<PublishedField> fields = new ArrayList<>();
    public final Map<String, String> attributes = new HashMap<>();

    /** Reads a page. */
    public Publication(List<Line> lines) {
        if (lines.stream().anyMatch(FieldCards::isPathRow)) {
            fields.addAll(FieldCards.read(lines));
            readAttributes(
                    lines.stream().takeWhile(line -> line.cells().size() == 1).toList());
        } else {
            readTables(lines);
        }
    }

    private void readTables(List<Line> lines) {
        TableLayout layout = null;
        String category = "";
        List<Line> prose = new ArrayList<>();
        for (Line line : lines) {
            Optional<TableLayout> header = TableLayout.of(line);
            if (header.isPresent()) {
                layout = header.get();
                continue;
            }
            if (layout != null && !fields.isEmpty() && !layout.startsWithPath() && continuesPath(line)) {
                PublishedField last = fields.remove(fields.size() - 1);
                fields.add(last.with(Heading.PATH, last.get(Heading.PATH) + "\n" + line.text()));
                continue;
            }
            PublishedField field = layout == null ? null : layout.read(line).orElse(null);
            if (field != null) {
                fields.add(field.get(Heading.CATEGORY).isEmpty() ? field.with(Heading.CATEGORY, category) : field);
                continue;
            }
            // In a table file, a row of one cell is a title between the fields.
            layout = line.cells().size() > 1
                            || PageReader.isTable(line.position().file())
                    ? layout
                    : null;
            Matcher numbered = CATEGORY.matcher(line.text());
            category = numbered.matches()
                    ? numbered.group(1)
                    : line.heading() && !prose.isEmpty() && !line.text().equals("Fields")
                            ? withoutTitle(line.text(), prose.get(0).text())
                            : line.heading() && isCollectionHeading(line.text()) ? line.text() : category;
            prose.add(line);
        }
        readAttributes(prose);
    }

    /** A cell that was broken over two lines leaves a path alone in the first cell of the second line. */
    private static boolean continuesPath(Line line) {
        return TableLayout.ARROW.matcher(line.cell(0)).lookingAt()
                && line.cells().size() > 1
                && line.text().equals(line.cell(0));
    }

    private static String withoutTitle(String heading, String title) {
        return heading.startsWith(title + " ")
                ? heading.substring(title.length()).strip()
                : heading;
    }

    /** An attribute's name is followed by its value: in the next cell, on the next line, or after a colon. */
    private void readAttributes(List<Line> prose) {
        for (int i = 0; i < prose.size(); i++) {
            List<String> cells = prose.get(i).cells().stream()
                    .filter(cell -> !cell.isEmpty())
                    .toList();
            Matcher inline = INLINE.matcher(prose.get(i).text());
            if (inline.matches()) {
                putAttribute(inline.group(1), inline.group(2));
            } else if (cells.size() > 1 && !ATTRIBUTES.contains(name(cells.get(1)))) {
                putAttribute(
                        cells.get(0),
                        name(cells.get(0)).equals(DIFFERENTIATOR) ? cells.get(cells.size() - 1) : cells.get(1));
            } else if (prose.get(i).cells().size() == 1
                    && !prose.get(i).heading()
                    && i + 1 < prose.size()
                    && !ATTRIBUTES.contains(name(prose.get(i + 1).text()))
                    && prose.get(i + 1).cells().size() == 1) {
                putAttribute(prose.get(i).text(), prose.get(i + 1).text());
            }
        }
        fields.stream()
                .map(field -> field.get(Heading.ROOT))
                .filter(root -> !root.isEmpty())
                .findFirst()
                .ifPresent(root -> putAttribute(ROOT, root));
        fields.stream()
                .map(field -> field.get(Heading.MODEL))
                .filter(model -> !model.isEmpty())
                .findFirst()
                .ifPresent(model -> putAttribute("name", model));
        prose.stream()
                .findFirst()
                .filter(first -> first.cells().size() == 1 && first.text().length() <= 60)
                .ifPresent(title -> putAttribute("name", title.text()));
    }

    private void putAttribute(String name, String value) {
        if (ATTRIBUTES.contains(name(name)) && !value.matches("(?i)n/a|[—–-]")) {
            attributes.putIfAbsent(name(name), value);
        }
    }

    private static String name(String text) {
        String folded = Spelling.fold(text);
        return Heading.of(text) == Heading.ROOT
                ? ROOT
                : Map.of("authors", "author", "date", "versiondate", "title", "name")
                        .getOrDefault(folded, folded);
    }

    private static boolean isCollectionHeading(String text) {
        return COLLECTION_HEADING.matcher(text).matches();
    }
}
