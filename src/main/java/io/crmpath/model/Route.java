package io.crmpath.model;

import static java.util.Objects.requireNonNullElse;
import static java.util.stream.Collectors.joining;

import io.crmpath.ontology.Term;
import java.util.List;
import java.util.Objects;

/**
 * A path with its terms and nodes resolved.
 *
 * @param edges the steps from the root on, at least one
 */
public record Route(List<PathEdge> edges) {

    public Route {
        edges = List.copyOf(edges);
    }

    /** The last step. */
    public PathEdge last() {
        return edges.get(edges.size() - 1);
    }

    /** The nodes reached, in order and without the root. */
    public List<PathNode> nodes() {
        return edges.stream().map(PathEdge::to).filter(Objects::nonNull).toList();
    }

    /** The route in the path notation, with codes. */
    @Override
    public String toString() {
        return edges.stream()
                .map(edge -> "->" + shortName(edge.property()) + "->" + requireNonNullElse(edge.to(), "rdf:literal"))
                .collect(joining());
    }

    static String shortName(Term term) {
        return term.code().equals(term.name()) ? term.toString() : term.code();
    }
}
