package io.crmpath.internal.author.importer;

import static java.util.Objects.requireNonNull;

import io.crmpath.internal.author.importer.page.Heading;
import io.crmpath.internal.model.load.BundledFile;
import io.crmpath.internal.ontology.path.ParsedPath;
import io.crmpath.internal.ontology.path.ParsedPath.NodeTarget;
import io.crmpath.internal.ontology.path.ParsedPath.Step;
import io.crmpath.model.FieldGroup;
import io.crmpath.model.ValueType;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Infers repeating groups. A field's <em>anchor</em> is the first node on its path that an entity can have several of,
 * such as a name. Fields with the same anchor are a group. Two groups are merged if an {@code along} path leads from
 * one into the other, as from a member's leaving to the joining.
 */
final class GroupFinder {
    private static final Set<String> CONTENT = Set.of("P190", "rdf:value", "P90");

    private GroupFinder() {}

    /** Sets the fields' groups, and returns the groups. */
    static List<FieldGroup> find(List<ImportedField> fields) {
        fields.forEach(field -> field.group = "");
        Map<String, List<ImportedField>> byAnchor = new LinkedHashMap<>();
        Map<String, String> anchorOfLabel = new HashMap<>();
        for (ImportedField field : fields) {
            anchor(field.path()).ifPresent(anchor -> {
                List<ImportedField> members = byAnchor.computeIfAbsent(anchor, absent -> new ArrayList<>());
                // A second field that ends at the anchor has a node of its own.
                if (!endsAtAnchor(field) || members.stream().noneMatch(GroupFinder::endsAtAnchor)) {
                    members.add(field);
                }
                labels(field.path()).forEach(label -> anchorOfLabel.putIfAbsent(label, anchor));
            });
        }
        for (ImportedField field : fields) {
            field.paths.stream()
                    .skip(1)
                    .flatMap(GroupFinder::labels)
                    .map(anchorOfLabel::get)
                    .filter(Objects::nonNull)
                    .forEach(other -> anchor(field.path()).ifPresent(own -> merge(byAnchor, own, other)));
        }
        List<FieldGroup> groups = new ArrayList<>();
        for (List<ImportedField> members : new LinkedHashSet<>(byAnchor.values())) {
            if (!members.stream().allMatch(GroupFinder::endsAtAnchor)) {
                ImportedField primary = members.stream()
                        .min(Comparator.comparingInt(member -> rankAsPrimary(member, anchorIndex(member.path()))))
                        .orElseThrow();
                String name = Stream.of(primary.row.get(Heading.GROUP), primary.row.get(Heading.NAME), primary.key)
                        .filter(text -> !text.isEmpty())
                        .findFirst()
                        .orElseThrow();
                members.forEach(member -> member.group = primary.key);
                groups.add(new FieldGroup(primary.key, name, primary.key));
            }
        }
        return groups;
    }

    private static void merge(Map<String, List<ImportedField>> byAnchor, String own, String other) {
        List<ImportedField> from = requireNonNull(byAnchor.get(own));
        List<ImportedField> into = requireNonNull(byAnchor.get(other));
        if (!into.containsAll(from)) {
            into.addAll(from);
            byAnchor.replaceAll((anchor, members) -> members.equals(from) ? into : members);
        }
    }

    /**
     * The member with the lowest rank becomes the group's primary field. In order of precedence: the field that ends at
     * the anchor, the anchor's text or number, a collection on the anchor, a reference or text further along the path,
     * a concept.
     */
    static int rankAsPrimary(ImportedField field, int anchor) {
        int beyond = field.path().steps().size() - 1 - anchor;
        if (beyond == 0 && field.type != ValueType.COLLECTION) {
            return 0;
        }
        if (beyond == 1 && CONTENT.contains(field.path().last().property().text())) {
            return 1;
        }
        return beyond == 0 && BundledFile.COLLECTIONS.contains(field.collection)
                ? 2
                : field.type == ValueType.REFERENCE
                                || CONTENT.contains(
                                        field.path().last().property().text())
                        ? 3
                        : field.type == ValueType.CONCEPT ? 4 : 5;
    }

    static Optional<String> anchor(ParsedPath path) {
        int index = anchorIndex(path);
        return index < 0 ? Optional.empty() : Optional.of(PathNodes.route(path, index));
    }

    private static boolean endsAtAnchor(ImportedField field) {
        return anchorIndex(field.path()) == field.path().steps().size() - 1;
    }

    static int anchorIndex(ParsedPath path) {
        List<Step> steps = path.steps();
        return IntStream.range(0, steps.size())
                .filter(i -> steps.get(i).target() instanceof NodeTarget && !PathNodes.occursOnce(path, i))
                .findFirst()
                .orElse(-1);
    }

    /** The labels from the anchor on, since the nodes before it are shared by all fields. */
    private static Stream<String> labels(ParsedPath path) {
        return path.steps().stream()
                .skip(anchorIndex(path) < 0 ? Long.MAX_VALUE : anchorIndex(path))
                .flatMap(step -> step.target() instanceof NodeTarget node && node.constant() == null
                        ? Stream.ofNullable(node.label())
                        : Stream.empty());
    }
}
