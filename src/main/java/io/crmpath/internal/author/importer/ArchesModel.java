package io.crmpath.internal.author.importer;

import static io.crmpath.internal.base.text.MessageText.quote;

import io.crmpath.diagnostic.Code;
import io.crmpath.diagnostic.Position;
import io.crmpath.internal.author.importer.page.Heading;
import io.crmpath.internal.author.importer.page.Line;
import io.crmpath.internal.author.importer.page.PublishedField;
import io.crmpath.internal.base.problem.Limit;
import io.crmpath.internal.base.problem.Problems;
import io.crmpath.internal.base.problem.UnlocatedProblem;
import io.crmpath.internal.base.text.MessageText;
import io.crmpath.internal.base.text.Slug;
import io.crmpath.internal.base.yaml.Settings;
import io.crmpath.internal.base.yaml.YamlNode;
import io.crmpath.internal.base.yaml.YamlReader;
import io.crmpath.internal.ontology.ForeignTerms;
import io.crmpath.internal.ontology.Namespaces;
import io.crmpath.internal.ontology.Ontology;
import io.crmpath.model.FieldGroup;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Reads a resource model that Arches has exported: a tree of nodes, of which those with a datatype are the fields. */
public final class ArchesModel {
    private static final Map<String, String> TYPES = Map.of(
            "string|non-localized-string",
            "string",
            "date|edtf",
            "date",
            "number",
            "integer",
            "(concept|domain-value)(-list)?|reference",
            "concept",
            "resource-instance(-list)?",
            "reference",
            "file-list",
            "file",
            "geojson-feature-collection",
            "geometry");

    private final Settings graph;
    private final Map<String, Settings> nodes = new LinkedHashMap<>();
    private final Map<String, List<Settings>> edgesFrom = new HashMap<>();
    private final Set<String> repeating = new HashSet<>();
    private final Set<String> labels = new HashSet<>();
    private final Set<String> visited = new HashSet<>();
    private final Map<PublishedField, List<Level>> rows = new LinkedHashMap<>();
    private final Problems problems;
    private final String segment;

    /** A nodegroup that repeats, and the step that leads to its node. */
    private record Level(String key, String name, int step) {}

    private ArchesModel(Settings graph, String name, Problems problems) {
        this.graph = graph;
        this.problems = problems;
        this.segment = name.isEmpty() ? FieldInterpreter.segment(text(graph, "name")) : name;
        all("nodes").forEach(node -> nodes.put(text(node, "nodeid"), node));
        all("edges")
                .forEach(edge -> edgesFrom
                        .computeIfAbsent(text(edge, "domainnode_id"), absent -> new ArrayList<>())
                        .add(edge));
        all("nodegroups")
                .filter(group -> text(group, "cardinality").equals("n"))
                .forEach(group -> repeating.add(text(group, "nodegroupid")));
    }

    /** Reads an exported model. {@code name} and {@code root} may be empty. */
    public static ImportedModel read(Path file, String name, String root, Problems problems) {
        List<YamlNode> graphs =
                Settings.of(YamlReader.read(file, problems), new Problems()).items("graph");
        if (graphs.size() != 1) {
            throw new UnlocatedProblem(
                            Code.NO_FIELD_TABLE,
                            "this JSON holds " + MessageText.count(graphs.size(), "Arches model") + " under `graph`",
                            "export one resource model from Arches")
                    .fatalAt(Position.of(file.toString()));
        }
        return new ArchesModel(Settings.of(graphs.get(0), problems), name, problems)
                .model(root, graphs.get(0).position());
    }

    private ImportedModel model(String givenRoot, Position position) {
        Settings top = nodes.values().stream()
                .filter(node -> text(node, "istopnode").equals("true"))
                .findFirst()
                .orElse(null);
        String root = !givenRoot.isBlank() ? givenRoot : top == null ? "" : term(text(top, "ontologyclass"));
        RootClass classes = RootClass.read(root, "").orElse(null);
        if (top == null || classes == null) {
            throw new UnlocatedProblem(
                            Code.NO_ROOT,
                            "the model has no top node with an ontology class",
                            "export a resource model that uses an ontology")
                    .fatalAt(position);
        }
        visited.add(text(top, "nodeid"));
        walk(top, "", "", 0, List.of());
        String title = text(graph, "name");
        return new ImportedModel(
                title,
                Map.of(
                        "author",
                        text(graph, "author"),
                        "description",
                        text(graph, "description"),
                        "version",
                        text(graph, "version")),
                new ImportedTable(
                        segment,
                        classes,
                        FieldInterpreter.interpret("", List.copyOf(rows.keySet()), problems),
                        true,
                        this::groups),
                List.of());
    }

    private void walk(Settings parent, String parentLabel, String route, int step, List<Level> enclosing) {
        Limit.PATH.check(step);
        for (Settings edge : edgesFrom.getOrDefault(text(parent, "nodeid"), List.of())) {
            String id = text(edge, "rangenode_id");
            Settings node = nodes.get(id);
            if (node == null || !visited.add(id)) {
                throw new UnlocatedProblem(
                                Code.MALFORMED_FILE,
                                "this edge leads to " + quote(id) + ", which is not a node or has been reached already",
                                "export the model again; it must be a tree")
                        .fatalAt(edge.position());
            }
            String label = label(node, parentLabel);
            String property = term(Optional.of(text(edge, "ontologyproperty"))
                    .filter(iri -> !iri.isEmpty())
                    .orElse(text(node, "parentproperty")));
            String path = route + "->" + property + "->" + target(node, label);
            boolean isGroup = repeating.contains(id) && edgesFrom.containsKey(id);
            List<Level> levels = new ArrayList<>(enclosing);
            if (isGroup) {
                levels.add(new Level(
                        (enclosing.isEmpty()
                                        ? ""
                                        : enclosing.get(enclosing.size() - 1).key() + "/")
                                + label,
                        text(node, "name"),
                        step));
            }
            if (!text(node, "datatype").equals("semantic")) {
                rows.put(row(node, label, path), levels);
            }
            walk(node, label, path, step + 1, levels);
        }
    }

    /**
     * A node's label is its alias. The parent's label is prefixed if the node has no alias and shares its name, or if
     * the label would be a reserved key ({@code id}, {@code label}).
     */
    private String label(Settings node, String parentLabel) {
        String alias = Slug.of(text(node, "alias"), "_");
        String name = alias.isEmpty() ? Slug.of(text(node, "name"), "_") : alias;
        boolean isShared = alias.isEmpty()
                && nodes.values().stream()
                                .filter(other -> text(other, "name").equals(text(node, "name")))
                                .count()
                        > 1;
        boolean needsParent = !parentLabel.isEmpty() && (isShared || name.matches("label|id"));
        String label =
                PathNodes.uniqueLabel(needsParent ? parentLabel + "_" + name : name.isEmpty() ? "node" : name, labels);
        labels.add(label);
        return label;
    }

    private static String target(Settings node, String label) {
        String type = text(node, "ontologyclass");
        return type.startsWith(Namespaces.XSD) || type.equals(Namespaces.RDFS + "Literal")
                ? "rdf:literal"
                : term(type) + "[" + label + "]";
    }

    /** A term of an unknown ontology keeps its local name, so that {@code check} can name it. */
    private static String term(String iri) {
        return ForeignTerms.current(iri, Ontology.bundled())
                .map(term -> PathNodes.word(term).text())
                .orElse(iri.matches("https?:.*") ? "other:" + iri.replaceFirst(".*[/#]", "") : iri);
    }

    private PublishedField row(Settings node, String label, String path) {
        String datatype = text(node, "datatype");
        String type = TYPES.entrySet().stream()
                .filter(known -> datatype.matches(known.getKey()))
                .map(Map.Entry::getValue)
                .findFirst()
                .orElse(datatype);
        boolean holdsOne =
                datatype.matches("concept|domain-value|resource-instance") && !repeating.contains(text(node, "nodeid"));
        boolean isLabel = path.equals("->rdfs:label->rdf:literal");
        return new PublishedField(
                Map.of(
                        Heading.KEY,
                        label,
                        Heading.ID,
                        isLabel && !label.equals("label") ? label : "",
                        Heading.NAME,
                        text(node, "name"),
                        Heading.DESCRIPTION,
                        description(text(node, "description")),
                        Heading.PATH,
                        path,
                        Heading.TYPE,
                        type,
                        Heading.EXPECTED_MODEL,
                        type.equals("reference") ? targets(node) : "",
                        Heading.SINGLE,
                        holdsOne ? "true" : ""),
                Line.of(List.of(label, path), node.position()));
    }

    /** Drops the headings of a description template that was never filled in. */
    private static String description(String text) {
        return text.lines().filter(line -> !line.matches("\\s*([#*].*:\\s*)?")).collect(Collectors.joining(" "));
    }

    /** Only some exports name the target models. If any name is missing, none is used, and the class decides. */
    private String targets(Settings node) {
        List<String> names = node.group("config").items("graphs").stream()
                .map(item -> Settings.of(item, new Problems()))
                .map(target -> text(target, "graphid").equals(text(graph, "graphid")) ? segment : text(target, "name"))
                .toList();
        return names.contains("") ? "" : String.join(",", names);
    }

    private List<FieldGroup> groups(List<ImportedField> fields) {
        Map<Level, List<ImportedField>> members = new LinkedHashMap<>();
        for (ImportedField field : fields) {
            for (Level level : rows.getOrDefault(field.row, List.of())) {
                members.computeIfAbsent(level, absent -> new ArrayList<>()).add(field);
                field.group = level.key();
            }
        }
        List<FieldGroup> groups = new ArrayList<>();
        members.forEach((level, all) -> groups.add(new FieldGroup(
                level.key(),
                level.name().isEmpty() ? level.key() : level.name(),
                Collections.min(
                                all,
                                Comparator.<ImportedField, Boolean>comparing(field -> !field.group.equals(level.key()))
                                        .thenComparing(field -> isList(field, level))
                                        .thenComparingInt(field -> GroupFinder.rankAsPrimary(field, level.step())))
                        .key)));
        return groups;
    }

    /** Several values of the primary field would be read as several occurrences. */
    private static boolean isList(ImportedField field, Level level) {
        return field.type.namesNode()
                && field.row.get(Heading.SINGLE).isEmpty()
                && field.path().steps().size() > level.step() + 1;
    }

    private Stream<Settings> all(String name) {
        return graph.items(name).stream().map(item -> Settings.of(item, problems));
    }

    /** A text may be given in several languages; English is taken, or else the first. */
    private static String text(Settings parent, String name) {
        return parent.members().stream()
                .filter(member -> member.name().equals(name))
                .findFirst()
                .map(member -> text(member.value()))
                .orElse("");
    }

    private static String text(YamlNode item) {
        if (item instanceof YamlNode.Members languages) {
            return Stream.concat(
                            Stream.ofNullable(languages.members().get("en")), languages.members().values().stream())
                    .findFirst()
                    .map(first -> text(first.value()))
                    .orElse("");
        }
        return item instanceof YamlNode.Text text ? text.value().strip() : "";
    }
}
