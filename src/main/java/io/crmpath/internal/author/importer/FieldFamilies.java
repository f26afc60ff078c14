package io.crmpath.internal.author.importer;

import io.crmpath.internal.ontology.path.ParsedPath;
import io.crmpath.ontology.Term;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/**
 * Separates fields that a table without node labels would put on one node. "Family Joining Date" and "Group Joining
 * Date" have the same path, so they must be two joinings. Fields whose names start with the same word are a
 * <em>family</em>. Families share their first repeating node unless they conflict, in which case each gets its own
 * label on that node.
 */
final class FieldFamilies {
    private FieldFamilies() {}

    static void separate(List<ImportedField> fields) {
        Map<String, Map<String, List<ImportedField>>> byAnchor = new LinkedHashMap<>();
        for (ImportedField field : fields) {
            GroupFinder.anchor(field.path())
                    .filter(anchor ->
                            !anchor.endsWith("]") && !anchor.equals(field.path().toString()))
                    .ifPresent(anchor -> byAnchor.computeIfAbsent(anchor, absent -> new LinkedHashMap<>())
                            .computeIfAbsent(firstWord(field), absent -> new ArrayList<>())
                            .add(field));
        }
        byAnchor.forEach((anchor, families) -> {
            List<List<ImportedField>> nodes = share(families.values());
            if (nodes.size() > 1) {
                nodes.forEach(node ->
                        label(node, anchor, PathNodes.uniqueLabel(firstWord(node.get(0)), PathNodes.labelsIn(fields))));
            }
        });
    }

    private static String firstWord(ImportedField field) {
        return field.key.split("_", 2)[0];
    }

    private static List<List<ImportedField>> share(Collection<List<ImportedField>> families) {
        List<List<ImportedField>> nodes = new ArrayList<>();
        for (List<ImportedField> family : families) {
            nodes.stream()
                    .filter(node -> node.stream()
                            .noneMatch(one -> family.stream().anyMatch(other -> conflict(one.path(), other.path()))))
                    .findFirst()
                    .ifPresentOrElse(node -> node.addAll(family), () -> nodes.add(new ArrayList<>(family)));
        }
        return nodes;
    }

    /** Paths conflict if they are equal, or if a step that occurs only once leads to two different classes. */
    private static boolean conflict(ParsedPath one, ParsedPath other) {
        for (int i = 0; i < Math.min(one.steps().size(), other.steps().size()); i++) {
            if (!PathNodes.route(one, i).equals(PathNodes.route(other, i))) {
                Term property = PathNodes.property(one, i);
                return property.equals(PathNodes.property(other, i))
                        && (PathNodes.occursOnce(one, i) || property.code().matches("P0[12]"));
            }
        }
        return one.steps().size() == other.steps().size();
    }

    private static void label(List<ImportedField> fields, String anchor, String label) {
        for (ImportedField field : fields) {
            int step = GroupFinder.anchorIndex(field.path());
            field.paths.replaceAll(path -> path.steps().size() > step
                            && PathNodes.route(path, step).equals(anchor)
                    ? PathNodes.withNode(
                            path, step, PathNodes.withLabel(Objects.requireNonNull(PathNodes.node(path, step)), label))
                    : path);
        }
    }
}
