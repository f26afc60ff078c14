package io.crmpath.model;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.Optional;

/**
 * The graph that a model's paths span together. The same label is the same node, even by two routes; unlabelled nodes
 * are the same when the route to them is.
 *
 * @param root the entity, or the node on which a collection hangs
 * @param nodes every node, the root first
 * @param edges every distinct step
 */
public record PathGraph(PathNode root, List<PathNode> nodes, List<PathEdge> edges) {

    public PathGraph {
        requireNonNull(root, "root");
        nodes = List.copyOf(nodes);
        edges = List.copyOf(edges);
    }

    /** The node with this label. */
    public Optional<PathNode> node(String label) {
        requireNonNull(label, "label");
        return nodes.stream().filter(node -> label.equals(node.label())).findFirst();
    }

    /** The steps that start at a node. */
    public List<PathEdge> edgesFrom(PathNode node) {
        requireNonNull(node, "node");
        return edges.stream().filter(edge -> edge.from().equals(node)).toList();
    }
}
