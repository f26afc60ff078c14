package io.crmpath.internal.analyse.shacl;

import static io.crmpath.internal.base.text.MessageText.quote;
import static java.util.Objects.requireNonNull;

import io.crmpath.diagnostic.Code;
import io.crmpath.diagnostic.Diagnostic;
import io.crmpath.diagnostic.Position;
import io.crmpath.internal.analyse.extract.InferredGraph;
import io.crmpath.internal.analyse.graph.GraphEdge;
import io.crmpath.internal.analyse.graph.Vertex;
import io.crmpath.internal.model.plan.Plan;
import io.crmpath.internal.model.plan.PlanStep;
import io.crmpath.internal.model.plan.Slot;
import io.crmpath.internal.value.Value;
import io.crmpath.internal.value.date.Bound;
import io.crmpath.internal.value.date.Moment;
import java.util.Collection;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.apache.jena.graph.Node;
import org.jspecify.annotations.Nullable;

/**
 * Finds time-spans that begin after they end. SHACL cannot: it cannot compare a year with a day, or a time that has a
 * zone with one that has none. Immutable.
 */
public final class ReversedDates {
    private static final int MAX_COLLECTION_DEPTH = 3;

    private final List<Slot> bounds;
    private final Map<Bound, Slot> readers = new EnumMap<>(Bound.class);
    private final PathTrie start = new PathTrie();

    /** A trie of the property paths that lead to time-spans. */
    private static final class PathTrie {
        final Map<Node, PathTrie> next = new HashMap<>();

        /** For the property of a bound, the index of the first slot whose path ends with that property at this node. */
        final Map<Node, Integer> ends = new HashMap<>();
    }

    private record Pair(GraphEdge begin, GraphEdge end) {}

    public ReversedDates(Plan plan) {
        bounds = plan.slotsToDepth(MAX_COLLECTION_DEPTH).stream()
                .filter(slot -> slot.bound() != null)
                .toList();
        for (int i = 0; i < bounds.size(); i++) {
            Slot slot = bounds.get(i);
            readers.putIfAbsent(slot.bound(), slot);
            PathTrie trie = start;
            for (PlanStep step : slot.path().subList(0, slot.path().size() - 1)) {
                trie = trie.next.computeIfAbsent(step.predicate(), absent -> new PathTrie());
            }
            trie.ends.putIfAbsent(slot.last().predicate(), i);
        }
    }

    /** A finding for each reversed pair of dates, under the first field that leads to it. */
    public List<Diagnostic> of(Vertex entity, InferredGraph graph) {
        Map<Pair, Integer> found = new HashMap<>();
        follow(start, List.of(entity), graph, found);
        return found.entrySet().stream()
                .map(pair -> finding(entity, bounds.get(pair.getValue()), pair.getKey()))
                .toList();
    }

    private void follow(PathTrie trie, Collection<Vertex> nodes, InferredGraph graph, Map<Pair, Integer> found) {
        Map<PathTrie, Set<Vertex>> onward = new HashMap<>();
        for (Vertex node : nodes) {
            List<GraphEdge> links =
                    graph.links(node, predicate -> !trie.ends.isEmpty() || trie.next.containsKey(predicate));
            for (GraphEdge link : links) {
                PathTrie next = trie.next.get(link.predicate());
                if (next != null) {
                    onward.computeIfAbsent(next, absent -> new HashSet<>()).add(link.target());
                }
                Integer slot = trie.ends.get(link.predicate());
                if (slot != null) {
                    links.stream()
                            .filter(end -> isReversed(link, end))
                            .forEach(end -> found.merge(new Pair(link, end), slot, Math::min));
                }
            }
        }
        onward.forEach((next, targets) -> follow(next, targets, graph, found));
    }

    private boolean isReversed(GraphEdge begin, GraphEdge end) {
        Slot first = reader(begin);
        Slot last = reader(end);
        return first != null
                && last != null
                && requireNonNull(first.bound()).precedes(requireNonNull(last.bound()))
                && epochSecond(first, begin)
                        .flatMap(from -> epochSecond(last, end).map(to -> from > to))
                        .orElse(false);
    }

    private @Nullable Slot reader(GraphEdge date) {
        for (Slot slot : readers.values()) {
            if (date.object().isLiteral() && slot.last().predicate().equals(date.predicate())) {
                return slot;
            }
        }
        return null;
    }

    private static Optional<Long> epochSecond(Slot slot, GraphEdge date) {
        return slot.reader().tryRead(text(date)).map(Value::moment).map(Moment::epochSecond);
    }

    private static String text(GraphEdge date) {
        return date.object().getLiteralLexicalForm();
    }

    private static Diagnostic finding(Vertex entity, Slot slot, Pair dates) {
        return Diagnostic.error(
                        Code.BEGIN_AFTER_END,
                        Position.of("graph").inRecord(entity.node().toString()).inColumn(slot.key()),
                        slot.title().name() + ": " + quote(text(dates.begin)) + " lies after " + quote(text(dates.end)),
                        "swap or correct the two dates")
                .about(text(dates.begin));
    }
}
