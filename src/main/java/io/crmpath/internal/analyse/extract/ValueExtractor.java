package io.crmpath.internal.analyse.extract;

import static java.util.Objects.requireNonNull;

import io.crmpath.internal.analyse.extract.NodeBinding.FoundValue;
import io.crmpath.internal.analyse.graph.GraphEdge;
import io.crmpath.internal.analyse.graph.Vertex;
import io.crmpath.internal.base.option.Options;
import io.crmpath.internal.base.problem.UnlocatedProblem;
import io.crmpath.internal.model.plan.Branch;
import io.crmpath.internal.model.plan.Branches;
import io.crmpath.internal.model.plan.Kind;
import io.crmpath.internal.model.plan.Kinds;
import io.crmpath.internal.model.plan.Slot;
import io.crmpath.internal.model.plan.Slots;
import io.crmpath.internal.value.cell.Cells;
import io.crmpath.internal.value.cell.TextCell;
import io.crmpath.internal.value.date.Dates;
import io.crmpath.internal.value.date.Interval;
import io.crmpath.internal.value.iri.Iris;
import io.crmpath.model.ValueType;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.apache.jena.graph.Node;

/**
 * Turns RDF terms into the text that a record would give for them. A term that cannot round-trip through a record is
 * left out.
 */
final class ValueExtractor {
    private static final Comparator<GraphEdge> BY_TEXT = Comparator.comparing(
            GraphEdge::object,
            Comparator.comparing(Node::getLiteralLexicalForm).thenComparing(node -> node.toString()));

    private final Iris iris;
    private final GraphView graph;

    ValueExtractor(Iris iris, GraphView graph) {
        this.iris = iris;
        this.graph = graph;
    }

    /** Reads the literals of one step into the first slot that accepts each. */
    void readLiterals(NodeBinding match, Branch branch, List<GraphEdge> links) {
        List<GraphEdge> literals = new ArrayList<>(0);
        for (GraphEdge link : links) {
            if (link.object().isLiteral()
                    && link.predicate().equals(branch.step().predicate())) {
                literals.add(link);
            }
        }
        literals.sort(BY_TEXT);
        for (GraphEdge link : literals) {
            String text = Cells.trim(link.object().getLiteralLexicalForm());
            for (Slot slot : branch.slots()) {
                if (!text.isEmpty()
                        && !(slot.single() && match.has(slot))
                        && slot.reader().tryRead(text).isPresent()) {
                    match.values.add(new FoundValue(
                            slot,
                            text,
                            slot.setValue() != null && slot.setValue().text().equals(text)));
                    match.triples.add(link);
                    break;
                }
            }
        }
    }

    /**
     * Adds the value that names the node itself, once its literals are read. That value replaces the literals that it
     * implies: the date 1919 implies a time-span's label and both its bounds.
     */
    void readNode(NodeBinding match) {
        Slot owner = Branches.owner(match.planNode);
        if (owner == null) {
            return;
        }
        boolean anonymous = !match.node.isURI() || match.mintedHash != null;
        if (owner.form() == Slot.Form.TIMESPAN) {
            replaceLabel(match, owner, label -> removeBounds(match, owner.subfields(), label));
        } else if (Branches.isNamed(match.planNode) && anonymous) {
            // A blank concept is given by its label. A node that crmpath minted because the record named none gets no
            // value.
            boolean byLabel = owner.form() == Slot.Form.NODE_OR_LABEL
                    || (owner.type() == ValueType.CONCEPT && match.node.isBlank());
            replaceLabel(match, owner, label -> byLabel && iris.isLocal(label));
        } else if (Branches.isNamed(match.planNode)) {
            String iri = match.node.getURI();
            if (!replaceLabel(match, owner, label -> owner.reader().mints(label, iri))) {
                Optional<Kind> kind = kindOf(match, owner);
                kind.map(Kind::reader).orElse(owner.reader()).textOf(iri).ifPresent(text -> {
                    match.values.add(0, found(match, owner, text));
                    kind.ifPresent(
                            known -> match.values.add(1, new FoundValue(owner.kindSlot(), known.segment(), false)));
                });
            }
        }
    }

    /** Drops both bounds if the begin is after the end: no record may state that, and either could be the wrong one. */
    void dropReversedBounds(NodeBinding match) {
        List<FoundValue> bounds = new ArrayList<>(0);
        for (FoundValue found : match.values) {
            if (found.slot().bound() != null) {
                bounds.add(found);
            }
        }
        if (bounds.size() > 1 && areReversed(bounds)) {
            match.values.removeAll(bounds);
            match.triples.removeIf(triple -> bounds.stream()
                    .anyMatch(bound -> bound.slot().last().predicate().equals(triple.predicate())));
        }
    }

    private static boolean areReversed(List<FoundValue> bounds) {
        for (FoundValue one : bounds) {
            for (FoundValue other : bounds) {
                if (requireNonNull(one.slot().bound())
                                .precedes(requireNonNull(other.slot().bound()))
                        && epochSecond(one) > epochSecond(other)) {
                    return true;
                }
            }
        }
        return false;
    }

    private static long epochSecond(FoundValue date) {
        return requireNonNull(
                        date.slot().reader().tryRead(date.text()).orElseThrow().moment())
                .epochSecond();
    }

    /**
     * The kind that a reference needs to keep its class in a round trip. A kind whose segment is in the IRI takes
     * precedence.
     */
    private Optional<Kind> kindOf(NodeBinding match, Slot owner) {
        Kinds kinds = owner.kinds();
        if (kinds == null) {
            return Optional.empty();
        }
        List<Node> types = graph.links(match.vertex, other -> false).stream()
                .filter(GraphEdge::isRdfType)
                .map(GraphEdge::object)
                .toList();
        Optional<Kind> minted = kinds.ofIri(match.node.getURI());
        return Stream.concat(
                        minted.stream(),
                        kinds.all().stream().filter(kind -> !kind.types().equals(match.planNode.types())))
                .filter(kind -> types.containsAll(kind.types())
                        && (!kind.types().equals(match.planNode.types())
                                || !kind.equals(kinds.all().get(0))))
                .findFirst();
    }

    /** Whether an IRI looks like a minted inner node of some entity under the base. */
    boolean isInnerNode(Vertex vertex) {
        Node node = vertex.node();
        if (!node.isURI() || !node.getURI().startsWith(iris.base())) {
            return false;
        }
        String rest = node.getURI().substring(iris.base().length());
        return !rest.startsWith("concept/")
                && rest.chars().filter(c -> c == '/').count() >= 2
                && graph.isLinkedTo(vertex);
    }

    private boolean replaceLabel(NodeBinding match, Slot owner, Predicate<String> standsForNode) {
        Slot label = owner.subfields().label();
        for (FoundValue found : List.copyOf(match.values)) {
            if (found.slot().equals(label) && standsForNode.test(found.text())) {
                match.values.remove(found);
                match.values.add(0, found(match, owner, found.text()));
                return true;
            }
        }
        return false;
    }

    private FoundValue found(NodeBinding match, Slot owner, String text) {
        return new FoundValue(
                owner, text, owner.setValue() != null && graph.isConstant(match.vertex, owner.setValue()));
    }

    /** Removes a time-span's outer bounds if its label, as a date expression, gives exactly those. */
    private static boolean removeBounds(NodeBinding match, Slots timespan, String label) {
        Interval interval;
        try {
            interval = Dates.read(new TextCell(label), Options.NONE, warning -> {});
        } catch (UnlocatedProblem notADate) {
            return false;
        }
        List<FoundValue> bounds = new ArrayList<>();
        Optional.ofNullable(interval.first())
                .ifPresent(
                        first -> bounds.add(new FoundValue(requireNonNull(timespan.begin()), first.toString(), false)));
        Optional.ofNullable(interval.last())
                .ifPresent(last -> bounds.add(new FoundValue(requireNonNull(timespan.end()), last.toString(), false)));
        return match.values.containsAll(bounds) && match.values.removeAll(bounds);
    }
}
