package io.crmpath.model;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import io.crmpath.ontology.Term;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A node of a path graph.
 *
 * @param name its name in minted IRIs; unique in the graph, and empty for the root
 * @param label its label in the path notation, if it has one
 * @param classes its classes, at least one
 * @param constant the concept that the path fixes for this node, if any
 */
public record PathNode(
        String name,
        @Nullable String label,
        List<Term> classes,
        @Nullable String constant) {

    public PathNode {
        requireNonNull(name, "name");
        classes = List.copyOf(classes);
    }

    /** The node in the path notation, such as {@code E42[8_1]}. */
    @Override
    public String toString() {
        return classes.stream().map(Route::shortName).collect(joining("/"))
                + (label == null ? "" : "[" + label + "]")
                + (constant == null ? "" : "[\"" + constant + "\"]");
    }
}
