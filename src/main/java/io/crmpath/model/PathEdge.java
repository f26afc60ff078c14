package io.crmpath.model;

import static java.util.Objects.requireNonNull;

import io.crmpath.ontology.Term;
import org.jspecify.annotations.Nullable;

/**
 * One step in a path graph.
 *
 * @param from the source node
 * @param property the property
 * @param to the target node; null if the target is a literal
 */
public record PathEdge(
        PathNode from, Term property, @Nullable PathNode to) {
    public PathEdge {
        requireNonNull(from, "from");
        requireNonNull(property, "property");
    }
}
