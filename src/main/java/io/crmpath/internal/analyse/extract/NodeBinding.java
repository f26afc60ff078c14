package io.crmpath.internal.analyse.extract;

import static java.util.stream.Collectors.joining;

import io.crmpath.internal.analyse.graph.GraphEdge;
import io.crmpath.internal.analyse.graph.Vertex;
import io.crmpath.internal.model.plan.PlanNode;
import io.crmpath.internal.model.plan.Slot;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.apache.jena.graph.Node;
import org.jspecify.annotations.Nullable;

/** A graph node bound to a plan node, with its values and its child bindings. */
public final class NodeBinding {
    private static final Comparator<NodeBinding> BY_CONTENT =
            Comparator.comparing(NodeBinding::content).thenComparing(match -> match.node.toString());

    final PlanNode planNode;
    final Vertex vertex;
    final Node node;
    final List<FoundValue> values = new ArrayList<>(2);
    final List<NodeBinding> children = new ArrayList<>(2);

    /** The triples that mapping the values again would write, or equivalent ones. */
    final List<GraphEdge> triples = new ArrayList<>(4);

    /** The node's links on {@code along} paths, such as from a leaving to its member, each with its target. */
    final Map<GraphEdge, PlacedNode> alongLinks = new LinkedHashMap<>(0);

    /** The occurrence's hash, if crmpath minted the node for exactly this plan node; otherwise null. */
    @Nullable
    String mintedHash;

    /** Whether the node has one of the plan node's own classes, rather than only a superclass or subclass. */
    boolean hasExactClass;

    int constantsPresent;
    int constantsMissing;
    private @Nullable String content;

    /**
     * A value as a record would give it.
     *
     * @param isSet whether it is the slot's default or fixed value
     */
    public record FoundValue(Slot slot, String text, boolean isSet) {}

    /** A graph node and the plan node that it is bound to. */
    record PlacedNode(PlanNode planNode, Node node) {}

    NodeBinding(PlanNode planNode, Vertex vertex) {
        this.planNode = planNode;
        this.vertex = vertex;
        this.node = vertex.node();
    }

    boolean isEmpty() {
        return values.isEmpty() && children.isEmpty();
    }

    /** Visits this binding and all its descendants. */
    void forEach(Consumer<NodeBinding> visitor) {
        visitor.accept(this);
        children.forEach(match -> match.forEach(visitor));
    }

    boolean has(Slot slot) {
        for (FoundValue found : values) {
            if (found.slot().equals(slot)) {
                return true;
            }
        }
        return !children.isEmpty() && children.stream().anyMatch(match -> match.has(slot));
    }

    int size() {
        return triples.size() + children.stream().mapToInt(NodeBinding::size).sum();
    }

    /** Sorts bindings by content, so that the order of a graph's triples has no effect on a record. */
    static void sort(List<NodeBinding> matches) {
        matches.sort(BY_CONTENT);
    }

    private String content() {
        if (content == null) {
            content = Stream.concat(
                            values.stream().map(FoundValue::text),
                            children.stream().map(NodeBinding::content))
                    .collect(joining("\0"));
        }
        return content;
    }
}
