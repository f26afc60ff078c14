package io.crmpath.internal.author.importer.repair;

import static java.util.Objects.requireNonNull;

import io.crmpath.internal.author.importer.ImportedField;
import io.crmpath.internal.author.importer.ImportedTable;
import io.crmpath.internal.author.importer.PathNodes;
import io.crmpath.internal.ontology.Ontology;
import io.crmpath.internal.ontology.path.ParsedPath;
import io.crmpath.internal.ontology.path.ParsedPath.NodeTarget;
import io.crmpath.ontology.Term;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Repairs node labels that merge two different nodes, or split one node in two. The earlier field keeps its label. */
final class LabelRepairs {
    private LabelRepairs() {}

    /** A node at one step of one of a field's paths. */
    private record NodeUse(ImportedField field, int pathIndex, int step) {
        ParsedPath path() {
            return field.paths.get(pathIndex);
        }

        NodeTarget node() {
            return requireNonNull(PathNodes.node(path(), step));
        }

        String identity() {
            return PathNodes.identity(path(), step);
        }

        /** The preceding node, and the property that leads from it to this node. */
        String incomingStep() {
            return PathNodes.identity(path(), step - 1) + " " + PathNodes.property(path(), step);
        }

        Set<Term> classes() {
            return Set.copyOf(PathNodes.classes(node()));
        }

        /** A constant on the node that takes a value is only a hint. */
        @Nullable
        String constant() {
            return pathIndex == 0 && step == path().steps().size() - 1 ? null : node().constant();
        }

        void replace(NodeTarget other, String reason) {
            String change = node() + " becomes " + other + reason;
            field.paths.set(pathIndex, PathNodes.withNode(path(), step, other));
            field.changes.add(change);
        }
    }

    private static List<NodeUse> nodeUses(List<ImportedField> fields) {
        List<NodeUse> nodeUses = new ArrayList<>();
        for (ImportedField field : fields) {
            for (int p = 0; p < field.paths.size(); p++) {
                for (int step = 0; step < field.paths.get(p).steps().size(); step++) {
                    if (PathNodes.node(field.paths.get(p), step) != null) {
                        nodeUses.add(new NodeUse(field, p, step));
                    }
                }
            }
        }
        return nodeUses;
    }

    private static List<NodeUse> where(ImportedTable table, Predicate<NodeUse> wanted) {
        return nodeUses(table.usable()).stream().filter(wanted).toList();
    }

    static void setClasses(ImportedTable table, String identity, List<Term> from, List<Term> to, String reason) {
        where(table, use -> use.identity().equals(identity) && use.classes().equals(Set.copyOf(from)))
                .forEach(use -> use.replace(
                        new NodeTarget(
                                to.stream().map(PathNodes::word).toList(),
                                use.node().label(),
                                use.node().constant()),
                        reason));
    }

    private static void relabel(List<NodeUse> nodeUses, ImportedTable table, String reason) {
        String label = PathNodes.uniqueLabel(nodeUses.get(0).node().label() + "b", PathNodes.labelsIn(table.usable()));
        nodeUses.forEach(use -> use.replace(PathNodes.withLabel(use.node(), label), reason));
    }

    /**
     * If the same step leads to a class and to a subclass, such as E41 and E33_E41, both are one node of the subclass.
     */
    static void splitByClass(ImportedField field, ImportedTable table) {
        for (NodeUse use : nodeUses(List.of(field))) {
            List<NodeUse> sameNode = where(
                    table,
                    other -> use.node().label() != null && other.identity().equals(use.identity()));
            if (sameNode.isEmpty()) {
                continue;
            }
            NodeUse first = sameNode.get(0);
            if (first.classes().equals(use.classes())) {
                splitByConstant(use, sameNode, table);
            } else if (first.incomingStep().equals(use.incomingStep())
                    && (isSubclass(first, use) || isSubclass(use, first))) {
                NodeUse narrow = isSubclass(first, use) ? first : use;
                NodeUse broad = narrow.equals(first) ? use : first;
                setClasses(
                        table,
                        use.identity(),
                        PathNodes.classes(broad.node()),
                        PathNodes.classes(narrow.node()),
                        ", as it is in another field");
            } else {
                relabel(
                        sameNode.stream()
                                .filter(other -> other.classes().equals(use.classes()))
                                .toList(),
                        table,
                        ", since its label is that of " + first.node());
            }
        }
    }

    private static void splitByConstant(NodeUse use, List<NodeUse> sameNode, ImportedTable table) {
        String own = use.constant();
        sameNode.stream()
                .map(NodeUse::constant)
                .filter(Objects::nonNull)
                .findFirst()
                .filter(first -> own != null && !first.equals(own))
                .ifPresent(first -> relabel(
                        sameNode.stream()
                                .filter(other -> Objects.equals(own, other.constant()))
                                .toList(),
                        table,
                        ", since its label is that of another constant"));
    }

    private static boolean isSubclass(NodeUse narrow, NodeUse broad) {
        return broad.classes().stream()
                .allMatch(superclass -> narrow.classes().stream()
                        .anyMatch(type -> Ontology.bundled().isA(type, superclass)));
    }

    static void splitByRoute(ImportedField field, ImportedTable table) {
        for (NodeUse use : nodeUses(List.of(field))) {
            List<NodeUse> sameNode = where(table, other -> other.identity().equals(use.identity()));
            NodeUse first = sameNode.stream()
                    .filter(other -> other.pathIndex() == 0)
                    .findFirst()
                    .orElse(use);
            if (use.pathIndex() == 0
                    && use.node().label() != null
                    && use.constant() == null
                    && !first.incomingStep().equals(use.incomingStep())) {
                relabel(
                        sameNode.stream()
                                .filter(other -> other.incomingStep().equals(use.incomingStep()))
                                .toList(),
                        table,
                        ", since another route leads to the node with its label");
            }
        }
    }

    /**
     * Merges a second node into the first where only one can occur. Nodes that constants distinguish, such as a design
     * and a printing, stay separate.
     */
    static void mergeSecondNodes(ImportedField field, ImportedTable table) {
        for (NodeUse use : nodeUses(List.of(field))) {
            if (use.pathIndex() > 0 || !PathNodes.occursOnce(use.path(), use.step())) {
                continue;
            }
            NodeUse first = where(table, other -> other.incomingStep().equals(use.incomingStep()))
                    .get(0);
            if (!first.identity().equals(use.identity())
                    && first.classes().equals(use.classes())
                    && canJoin(first, use, table)) {
                where(
                                table,
                                other -> other.identity().equals(use.identity())
                                        && other.incomingStep().equals(use.incomingStep()))
                        .forEach(other -> other.replace(
                                PathNodes.withLabel(other.node(), first.node().label()), ", since there is only one"));
            }
        }
    }

    /**
     * Two nodes also stay separate if the same steps lead from both to a value, as to the dates of a design and of a
     * printing.
     */
    private static boolean canJoin(NodeUse first, NodeUse second, ImportedTable table) {
        List<String> these = remainingPaths(first, table);
        List<String> those = remainingPaths(second, table);
        return Collections.disjoint(these, those)
                && Stream.concat(these.stream(), those.stream())
                        .noneMatch(steps -> steps.matches("->P2->E55\\[[\"'].*"));
    }

    private static List<String> remainingPaths(NodeUse node, ImportedTable table) {
        return where(table, other -> other.identity().equals(node.identity())).stream()
                .map(other -> new ParsedPath(other.path()
                                .steps()
                                .subList(other.step() + 1, other.path().steps().size()))
                        .toString()
                        .replaceAll("\\[[^\"'\\]]*]", ""))
                .toList();
    }
}
