package io.crmpath.model;

import static java.util.Objects.requireNonNull;

import io.crmpath.ontology.Term;
import org.jspecify.annotations.Nullable;

/**
 * One step in a path graph.
 *
 * @param from where it starts
 * @param property the property that it follows
 * @param to where it ends; null if that is a literal
 */
public record PathEdge(
        PathNode from, Term property, @Nullable PathNode to) {
    public PathEdge {
        requireNonNull(from, "from");
        requireNonNull(property, "property");
    }
}
