package io.crmpath.model;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.Optional;

/**
 * The graph formed by all paths of a model. Nodes with the same label are one node, even if two routes reach it.
 * Unlabelled nodes are one node if they have the same route.
 *
 * @param root the entity, or the node to which a collection is attached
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
