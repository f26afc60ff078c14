package io.crmpath.internal.author.importer.repair;

import static java.util.Objects.requireNonNull;

import io.crmpath.internal.author.importer.ImportedField;
import io.crmpath.internal.author.importer.ImportedTable;
import io.crmpath.internal.author.importer.Labels;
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

/** Repairs labels that make two things one, or one thing two. The earlier field keeps its label. */
final class LabelRepairs {
    private LabelRepairs() {}

    /** A node where a path passes it. */
    private record Place(ImportedField field, int pathIndex, int step) {
        ParsedPath path() {
            return field.paths.get(pathIndex);
        }

        NodeTarget node() {
            return requireNonNull(Labels.node(path(), step));
        }

        String identity() {
            return Labels.identity(path(), step);
        }

        /** The node and the property from which it is reached. */
        String arrival() {
            return Labels.identity(path(), step - 1) + " " + Labels.property(path(), step);
        }

        Set<Term> classes() {
            return Set.copyOf(Labels.classes(node()));
        }

        /** A constant on the node that takes a value is only a hint. */
        @Nullable
        String constant() {
            return pathIndex == 0 && step == path().steps().size() - 1 ? null : node().constant();
        }

        void replace(NodeTarget other, String reason) {
            String change = node() + " becomes " + other + reason;
            field.paths.set(pathIndex, Labels.withNode(path(), step, other));
            field.changes.add(change);
        }
    }

    private static List<Place> places(List<ImportedField> fields) {
        List<Place> places = new ArrayList<>();
        for (ImportedField field : fields) {
            for (int p = 0; p < field.paths.size(); p++) {
                for (int step = 0; step < field.paths.get(p).steps().size(); step++) {
                    if (Labels.node(field.paths.get(p), step) != null) {
                        places.add(new Place(field, p, step));
                    }
                }
            }
        }
        return places;
    }

    private static List<Place> where(ImportedTable table, Predicate<Place> wanted) {
        return places(table.usable()).stream().filter(wanted).toList();
    }

    static void setClasses(ImportedTable table, String identity, List<Term> from, List<Term> to, String reason) {
        where(
                        table,
                        place -> place.identity().equals(identity)
                                && place.classes().equals(Set.copyOf(from)))
                .forEach(place -> place.replace(
                        new NodeTarget(
                                to.stream().map(Labels::word).toList(),
                                place.node().label(),
                                place.node().constant()),
                        reason));
    }

    private static void relabel(List<Place> places, ImportedTable table, String reason) {
        String label = Labels.fresh(places.get(0).node().label() + "b", Labels.in(table.usable()));
        places.forEach(place -> place.replace(Labels.labelled(place.node(), label), reason));
    }

    /** If the same step leads to a class and to one beneath it, as to E41 and E33_E41, that is one node of the narrower class. */
    static void splitByClass(ImportedField field, ImportedTable table) {
        for (Place place : places(List.of(field))) {
            List<Place> alike = where(
                    table,
                    other -> place.node().label() != null && other.identity().equals(place.identity()));
            if (alike.isEmpty()) {
                continue;
            }
            Place first = alike.get(0);
            if (first.classes().equals(place.classes())) {
                splitByConstant(place, alike, table);
            } else if (first.arrival().equals(place.arrival())
                    && (liesBeneath(first, place) || liesBeneath(place, first))) {
                Place narrow = liesBeneath(first, place) ? first : place;
                Place broad = narrow.equals(first) ? place : first;
                setClasses(
                        table,
                        place.identity(),
                        Labels.classes(broad.node()),
                        Labels.classes(narrow.node()),
                        ", as it is in another field");
            } else {
                relabel(
                        alike.stream()
                                .filter(other -> other.classes().equals(place.classes()))
                                .toList(),
                        table,
                        ", since its label is that of " + first.node());
            }
        }
    }

    private static void splitByConstant(Place place, List<Place> alike, ImportedTable table) {
        String own = place.constant();
        alike.stream()
                .map(Place::constant)
                .filter(Objects::nonNull)
                .findFirst()
                .filter(first -> own != null && !first.equals(own))
                .ifPresent(first -> relabel(
                        alike.stream()
                                .filter(other -> Objects.equals(own, other.constant()))
                                .toList(),
                        table,
                        ", since its label is that of another constant"));
    }

    private static boolean liesBeneath(Place narrow, Place broad) {
        return broad.classes().stream()
                .allMatch(above -> narrow.classes().stream()
                        .anyMatch(type -> Ontology.bundled().isA(type, above)));
    }

    static void splitByRoute(ImportedField field, ImportedTable table) {
        for (Place place : places(List.of(field))) {
            List<Place> alike = where(table, other -> other.identity().equals(place.identity()));
            Place first = alike.stream()
                    .filter(other -> other.pathIndex() == 0)
                    .findFirst()
                    .orElse(place);
            if (place.pathIndex() == 0
                    && place.node().label() != null
                    && place.constant() == null
                    && !first.arrival().equals(place.arrival())) {
                relabel(
                        alike.stream()
                                .filter(other -> other.arrival().equals(place.arrival()))
                                .toList(),
                        table,
                        ", since another route leads to the node with its label");
            }
        }
    }

    /** Nodes that constants tell apart, such as a design and a printing, are meant to be two. */
    static void joinSecondNodes(ImportedField field, ImportedTable table) {
        for (Place place : places(List.of(field))) {
            if (place.pathIndex() > 0 || !Labels.occursOnce(place.path(), place.step())) {
                continue;
            }
            Place first = where(table, other -> other.arrival().equals(place.arrival()))
                    .get(0);
            if (!first.identity().equals(place.identity())
                    && first.classes().equals(place.classes())
                    && canJoin(first, place, table)) {
                where(
                                table,
                                other -> other.identity().equals(place.identity())
                                        && other.arrival().equals(place.arrival()))
                        .forEach(other -> other.replace(
                                Labels.labelled(other.node(), first.node().label()), ", since there is only one"));
            }
        }
    }

    /** Nor are two nodes one if the same steps lead on from both to a value, as to the dates of a design and of a printing. */
    private static boolean canJoin(Place first, Place second, ImportedTable table) {
        List<String> these = onwards(first, table);
        List<String> those = onwards(second, table);
        return Collections.disjoint(these, those)
                && Stream.concat(these.stream(), those.stream())
                        .noneMatch(steps -> steps.matches("->P2->E55\\[[\"'].*"));
    }

    private static List<String> onwards(Place node, ImportedTable table) {
        return where(table, other -> other.identity().equals(node.identity())).stream()
                .map(other -> new ParsedPath(other.path()
                                .steps()
                                .subList(other.step() + 1, other.path().steps().size()))
                        .toString()
                        .replaceAll("\\[[^\"'\\]]*]", ""))
                .toList();
    }
}
