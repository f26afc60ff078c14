package io.crmpath.internal.analyse.extract;

import static java.util.Objects.requireNonNull;

import io.crmpath.internal.analyse.graph.GraphEdge;
import io.crmpath.internal.analyse.graph.Vertex;
import io.crmpath.internal.base.problem.Limit;
import io.crmpath.internal.model.plan.Branch;
import io.crmpath.internal.model.plan.Branches;
import io.crmpath.internal.model.plan.PlanNode;
import io.crmpath.internal.model.plan.PlanStep;
import io.crmpath.internal.model.plan.Slot;
import io.crmpath.internal.value.iri.InnerIris;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.apache.jena.graph.Node;
import org.apache.jena.vocabulary.RDFS;
import org.jspecify.annotations.Nullable;

/** Walks the plan from one entity, and assigns each triple that it visits to at most one field. */
final class EntityWalk {
    /** Ranks the fields that share a step, to choose the one that a node belongs to. See docs/extract.md. */
    private static final Comparator<NodeBinding> PRECEDENCE = Comparator.<NodeBinding, Boolean>comparing(
                    match -> match.mintedHash != null)
            .thenComparing(match -> match.constantsPresent > 0)
            .thenComparingInt(NodeBinding::size)
            .thenComparing(match -> match.hasExactClass)
            .thenComparing(match -> match.node.isURI() && Branches.isNamed(match.planNode));

    private final GraphView graph;
    private final Branches branches;
    private final ValueExtractor texts;
    private final Vertex entity;
    private final Set<Node> currentPath = new HashSet<>();
    private int visits;

    EntityWalk(GraphView graph, Branches branches, ValueExtractor texts, Vertex entity) {
        this.graph = graph;
        this.branches = branches;
        this.texts = texts;
        this.entity = entity;
    }

    /** Empty if the entity lacks a constant that the model gives to all of its entities. */
    Optional<NodeBinding> from(PlanNode root) {
        NodeBinding match = new NodeBinding(root, entity);
        fill(match, graph.links(entity, branches.predicates(root)::contains));
        boolean hasConstants = branches.constants(root).stream()
                .anyMatch(constant -> constant.onlyWith() == null
                        && constant.step().to() != null
                        && constant.step().to().constant() != null);
        return hasConstants && match.constantsPresent == 0 ? Optional.empty() : Optional.of(match);
    }

    private void fill(NodeBinding match, List<GraphEdge> links) {
        Limit.ITEMS.check(++visits);
        // Cycle guard: a node that is already on the current path gives its literals, but its links are not followed
        // again.
        boolean firstVisit = currentPath.add(match.node);
        List<Branch> outgoing = branches.from(match.planNode);
        Map<PlanNode, List<NodeBinding>> chosen = new HashMap<>();
        for (GraphEdge link : links) {
            if (link.isRdfType()) {
                recordType(match, link, outgoing);
            } else if (firstVisit && !link.object().isLiteral()) {
                best(match, link, outgoing)
                        .ifPresent(best -> chosen.computeIfAbsent(best.planNode, absent -> new ArrayList<>())
                                .add(best));
            }
        }
        for (Branch branch : outgoing) {
            PlanNode to = branch.step().to();
            if (to == null) {
                texts.readLiterals(match, branch, links);
            } else if (chosen.containsKey(to)) {
                List<NodeBinding> found = chosen.remove(to);
                NodeBinding.sort(found);
                match.children.addAll(to.scope().repeatsWithin(match.planNode.scope()) ? found : found.subList(0, 1));
            }
        }
        texts.dropReversedBounds(match);
        texts.readNode(match);
        recordAlongPaths(match, links);
        if (firstVisit) {
            currentPath.remove(match.node);
        }
    }

    private Optional<NodeBinding> best(NodeBinding from, GraphEdge link, List<Branch> outgoing) {
        String inner = innerName(link.object());
        // An inner node of another record, such as a production in which this person had a role, is not a value of this
        // record.

        if (inner == null
                && (Branches.isNamed(from.planNode) || graph.isInverted(link))
                && texts.isInnerNode(link.target())) {
            return Optional.empty();
        }
        NodeBinding best = null;
        List<GraphEdge> links = null;
        for (Branch branch : outgoing) {
            PlanNode to = branch.step().to();
            if (to == null || !branch.step().predicate().equals(link.predicate()) || isTooDeep(to)) {
                continue;
            }
            links = links == null || !graph.hasFewLinks(link.target())
                    ? graph.links(link.target(), branches.predicates(to)::contains)
                    : links;
            if (fits(to, link.target(), links)) {
                NodeBinding match = new NodeBinding(to, link.target());
                match.triples.add(link);
                String hash = inner == null ? "" : InnerIris.hash(inner);
                match.mintedHash = (to.name() + hash).equals(inner) ? hash : null;
                fill(match, links);
                // Reject a node that lacks a constant: mapping the extracted value would add a triple that the graph
                // lacks.
                boolean roundTrips = !match.isEmpty() && match.constantsMissing == 0;
                best = roundTrips && (best == null || PRECEDENCE.compare(match, best) > 0) ? match : best;
            }
        }
        return Optional.ofNullable(best);
    }

    /**
     * A node fits if it has the expected class, a subclass, or no class that the ontology knows. A reference may also
     * have a superclass.
     */
    private boolean fits(PlanNode to, Vertex node, List<GraphEdge> links) {
        if (to.constant() != null) {
            return graph.isConstant(node, to.constant());
        }
        boolean typed = false;
        for (GraphEdge link : links) {
            if (link.isRdfType() && graph.isKnown(link.object())) {
                typed = true;
                for (Node wanted : to.types()) {
                    if (graph.isA(link.object(), wanted)
                            || graph.isPlainName(link.object(), wanted)
                            || (Branches.isNamed(to) && graph.isA(wanted, link.object()))) {
                        return true;
                    }
                }
            }
        }
        return !typed;
    }

    private void recordType(NodeBinding match, GraphEdge link, List<Branch> outgoing) {
        match.hasExactClass |= match.planNode.types().contains(link.object());
        if (match.planNode.types().stream()
                        .anyMatch(
                                wanted -> graph.isA(link.object(), wanted) || graph.isPlainName(link.object(), wanted))
                || outgoing.stream()
                        .anyMatch(branch -> link.object().equals(branch.step().addedType()))) {
            match.triples.add(link);
        }
    }

    /** Counts the model's constants that this node has and lacks, and records its links on {@code along} paths. */
    private void recordAlongPaths(NodeBinding match, List<GraphEdge> links) {
        for (Branches.Constant constant : branches.constants(match.planNode)) {
            boolean expected = constant.onlyWith() == null || match.has(constant.onlyWith());
            GraphEdge link = links.stream()
                    .filter(other -> other.predicate().equals(constant.step().predicate())
                            && graph.isConstant(other.target(), constant.value()))
                    .findFirst()
                    .orElse(null);
            match.constantsPresent += link == null ? 0 : 1;
            match.constantsMissing += link == null && expected ? 1 : 0;
            if (link != null && expected && !link.object().isLiteral()) {
                match.triples.add(link);
                graph.links(link.target(), RDFS.Nodes.label::equals).stream()
                        .filter(about -> about.isRdfType()
                                || (about.predicate().equals(RDFS.Nodes.label)
                                        && constant.value().label() != null))
                        .forEach(about -> match.triples.add(about));
            }
        }
        for (PlanStep step : branches.alongSteps(match.planNode)) {
            links.stream()
                    .filter(link -> link.predicate().equals(step.predicate()))
                    .forEach(link -> match.alongLinks.put(
                            link, new NodeBinding.PlacedNode(requireNonNull(step.to()), link.object())));
        }
    }

    private static boolean isTooDeep(PlanNode node) {
        Slot owner = Branches.owner(node);
        return owner != null && owner.title().collections() >= Limit.COLLECTION_DEPTH.maximum();
    }

    private @Nullable String innerName(Node node) {
        return entity.node().isURI() && node.isURI()
                ? InnerIris.within(entity.node().getURI(), node.getURI())
                : null;
    }
}
