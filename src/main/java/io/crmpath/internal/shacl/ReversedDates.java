package io.crmpath.internal.shacl;

import static io.crmpath.internal.text.Words.quote;

import io.crmpath.diagnostic.Code;
import io.crmpath.diagnostic.Diagnostic;
import io.crmpath.diagnostic.Position;
import io.crmpath.internal.date.Bound;
import io.crmpath.internal.date.Moment;
import io.crmpath.internal.plan.Plan;
import io.crmpath.internal.plan.Slot;
import io.crmpath.internal.value.Value;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.apache.jena.graph.Graph;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.Triple;

/** Finds time-spans that begin after they end. SHACL cannot: it takes a year and a day, or a time with and one without a zone, as incomparable. */
public final class ReversedDates {
    private static final int DEEPEST_COLLECTION = 3;

    private ReversedDates() {}

    /** By the entities whose fields lead to them. */
    public static Map<Node, List<Diagnostic>> in(Graph graph, Plan plan) {
        List<Slot> bounds = plan.slotsToDepth(DEEPEST_COLLECTION).stream()
                .filter(slot -> slot.bound() != null)
                .toList();
        Map<Bound, Slot> readers = new EnumMap<>(Bound.class);
        bounds.forEach(slot -> readers.putIfAbsent(slot.bound(), slot));
        Map<Node, List<Diagnostic>> found = new HashMap<>();
        readers.forEach((first, begin) -> readers.forEach((last, end) -> {
            if (first.precedes(last)) {
                graph.find(Node.ANY, begin.last().predicate(), Node.ANY)
                        .forEach(start -> graph.find(
                                        start.getSubject(), end.last().predicate(), Node.ANY)
                                .forEach(finish -> {
                                    if (isAfter(second(begin, start.getObject()), second(end, finish.getObject()))) {
                                        report(graph, bounds, start, finish, found);
                                    }
                                }));
            }
        }));
        return found;
    }

    private static boolean isAfter(Optional<Long> begin, Optional<Long> end) {
        return begin.isPresent() && end.isPresent() && begin.get() > end.get();
    }

    private static Optional<Long> second(Slot slot, Node date) {
        return Optional.of(date)
                .filter(Node::isLiteral)
                .flatMap(literal -> slot.reader().attempt(literal.getLiteralLexicalForm()))
                .map(Value::moment)
                .map(Moment::epochSecond);
    }

    private static void report(
            Graph graph, List<Slot> bounds, Triple start, Triple finish, Map<Node, List<Diagnostic>> found) {
        Set<Node> told = new HashSet<>();
        for (Slot slot : bounds) {
            if (slot.last().predicate().equals(start.getPredicate())) {
                entities(graph, slot, start.getSubject()).stream()
                        .filter(told::add)
                        .forEach(entity -> found.computeIfAbsent(entity, absent -> new ArrayList<>())
                                .add(Diagnostic.error(
                                                Code.BEGIN_AFTER_END,
                                                Position.of("graph")
                                                        .inRecord(entity.toString())
                                                        .inColumn(slot.key()),
                                                slot.title().name() + ": "
                                                        + quote(start.getObject()
                                                                .getLiteralLexicalForm()) + " lies after "
                                                        + quote(finish.getObject()
                                                                .getLiteralLexicalForm()),
                                                "swap or correct the two dates")
                                        .about(start.getObject().getLiteralLexicalForm())));
            }
        }
    }

    /** Walks a slot's path backwards from a time-span. */
    private static Set<Node> entities(Graph graph, Slot slot, Node timespan) {
        Set<Node> nodes = Set.of(timespan);
        for (int i = slot.path().size() - 2; i >= 0; i--) {
            Node predicate = slot.path().get(i).predicate();
            nodes = nodes.stream()
                    .flatMap(node -> graph.stream(Node.ANY, predicate, node))
                    .map(Triple::getSubject)
                    .collect(Collectors.toSet());
        }
        return nodes;
    }
}
