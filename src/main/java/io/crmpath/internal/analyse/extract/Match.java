package io.crmpath.internal.analyse.extract;

import static java.util.stream.Collectors.joining;

import io.crmpath.internal.analyse.graph.Link;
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
public final class Match {
    private static final Comparator<Match> BY_CONTENT =
            Comparator.comparing(Match::content).thenComparing(match -> match.node.toString());

    final PlanNode at;
    final Vertex vertex;
    final Node node;
    final List<Found> values = new ArrayList<>(2);
    final List<Match> below = new ArrayList<>(2);

    /** The triples that mapping the values again would write, or equivalent ones. */
    final List<Link> triples = new ArrayList<>(4);

    /** The node's links on {@code along} paths, such as from a leaving to its member, each with its target. */
    final Map<Link, PlacedNode> alongLinks = new LinkedHashMap<>(0);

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
    public record Found(Slot slot, String text, boolean isSet) {}

    /** A graph node and the plan node that it is bound to. */
    record PlacedNode(PlanNode at, Node node) {}

    Match(PlanNode at, Vertex vertex) {
        this.at = at;
        this.vertex = vertex;
        this.node = vertex.node();
    }

    boolean isEmpty() {
        return values.isEmpty() && below.isEmpty();
    }

    /** Visits this binding and all its descendants. */
    void forEach(Consumer<Match> visitor) {
        visitor.accept(this);
        below.forEach(match -> match.forEach(visitor));
    }

    boolean has(Slot slot) {
        for (Found found : values) {
            if (found.slot().equals(slot)) {
                return true;
            }
        }
        return !below.isEmpty() && below.stream().anyMatch(match -> match.has(slot));
    }

    int size() {
        return triples.size() + below.stream().mapToInt(Match::size).sum();
    }

    /** Sorts bindings by content, so that the order of a graph's triples has no effect on a record. */
    static void sort(List<Match> matches) {
        matches.sort(BY_CONTENT);
    }

    private String content() {
        if (content == null) {
            content = Stream.concat(
                            values.stream().map(Found::text), below.stream().map(Match::content))
                    .collect(joining("\0"));
        }
        return content;
    }
}
