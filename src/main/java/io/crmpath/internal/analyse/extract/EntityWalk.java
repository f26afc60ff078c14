package io.crmpath.internal.analyse.extract;

import static java.util.Objects.requireNonNull;

import io.crmpath.internal.analyse.graph.Link;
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
    private static final Comparator<Match> PRECEDENCE = Comparator.<Match, Boolean>comparing(
                    match -> match.mintedHash != null)
            .thenComparing(match -> match.constantsPresent > 0)
            .thenComparingInt(Match::size)
            .thenComparing(match -> match.hasExactClass)
            .thenComparing(match -> match.node.isURI() && Branches.isNamed(match.at));

    private final GraphView graph;
    private final Branches branches;
    private final ValueTexts texts;
    private final Vertex entity;
    private final Set<Node> currentPath = new HashSet<>();
    private int visits;

    EntityWalk(GraphView graph, Branches branches, ValueTexts texts, Vertex entity) {
        this.graph = graph;
        this.branches = branches;
        this.texts = texts;
        this.entity = entity;
    }

    /** Empty if the entity lacks a constant that the model gives to all of its entities. */
    Optional<Match> from(PlanNode root) {
        Match match = new Match(root, entity);
        fill(match, graph.links(entity, branches.predicates(root)::contains));
        boolean hasConstants = branches.constants(root).stream()
                .anyMatch(constant -> constant.onlyWith() == null
                        && constant.step().to() != null
                        && constant.step().to().constant() != null);
        return hasConstants && match.constantsPresent == 0 ? Optional.empty() : Optional.of(match);
    }

    private void fill(Match match, List<Link> links) {
        Limit.ITEMS.check(++visits);
        // Cycle guard: a node that is already on the current path gives its literals, but its links are not followed
        // again.
        boolean firstVisit = currentPath.add(match.node);
        List<Branch> outgoing = branches.from(match.at);
        Map<PlanNode, List<Match>> chosen = new HashMap<>();
        for (Link link : links) {
            if (link.givesClass()) {
                recordType(match, link, outgoing);
            } else if (firstVisit && !link.object().isLiteral()) {
                best(match, link, outgoing)
                        .ifPresent(best -> chosen.computeIfAbsent(best.at, absent -> new ArrayList<>())
                                .add(best));
            }
        }
        for (Branch branch : outgoing) {
            PlanNode to = branch.step().to();
            if (to == null) {
                texts.readLiterals(match, branch, links);
            } else if (chosen.containsKey(to)) {
                List<Match> found = chosen.remove(to);
                Match.sort(found);
                match.below.addAll(to.scope().repeatsWithin(match.at.scope()) ? found : found.subList(0, 1));
            }
        }
        texts.dropReversedBounds(match);
        texts.readNode(match);
        recordAlongPaths(match, links);
        if (firstVisit) {
            currentPath.remove(match.node);
        }
    }

    private Optional<Match> best(Match from, Link link, List<Branch> outgoing) {
        String inner = innerName(link.object());
        // An inner node of another record, such as a production in which this person had a role, is not a value of this
        // record.

        if (inner == null
                && (Branches.isNamed(from.at) || graph.isInverted(link))
                && texts.liesInsideAnEntity(link.target())) {
            return Optional.empty();
        }
        Match best = null;
        List<Link> links = null;
        for (Branch branch : outgoing) {
            PlanNode to = branch.step().to();
            if (to == null || !branch.step().predicate().equals(link.predicate()) || isTooDeep(to)) {
                continue;
            }
            links = links == null || !graph.hasFewLinks(link.target())
                    ? graph.links(link.target(), branches.predicates(to)::contains)
                    : links;
            if (fits(to, link.target(), links)) {
                Match match = new Match(to, link.target());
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
    private boolean fits(PlanNode to, Vertex node, List<Link> links) {
        if (to.constant() != null) {
            return graph.isConstant(node, to.constant());
        }
        boolean typed = false;
        for (Link link : links) {
            if (link.givesClass() && graph.isKnown(link.object())) {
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

    private void recordType(Match match, Link link, List<Branch> outgoing) {
        match.hasExactClass |= match.at.types().contains(link.object());
        if (match.at.types().stream()
                        .anyMatch(
                                wanted -> graph.isA(link.object(), wanted) || graph.isPlainName(link.object(), wanted))
                || outgoing.stream()
                        .anyMatch(branch -> link.object().equals(branch.step().addedType()))) {
            match.triples.add(link);
        }
    }

    /** Counts the model's constants that this node has and lacks, and records its links on {@code along} paths. */
    private void recordAlongPaths(Match match, List<Link> links) {
        for (Branches.Constant constant : branches.constants(match.at)) {
            boolean expected = constant.onlyWith() == null || match.has(constant.onlyWith());
            Link link = links.stream()
                    .filter(other -> other.predicate().equals(constant.step().predicate())
                            && graph.isConstant(other.target(), constant.value()))
                    .findFirst()
                    .orElse(null);
            match.constantsPresent += link == null ? 0 : 1;
            match.constantsMissing += link == null && expected ? 1 : 0;
            if (link != null && expected && !link.object().isLiteral()) {
                match.triples.add(link);
                graph.links(link.target(), RDFS.Nodes.label::equals).stream()
                        .filter(about -> about.givesClass()
                                || (about.predicate().equals(RDFS.Nodes.label)
                                        && constant.value().label() != null))
                        .forEach(about -> match.triples.add(about));
            }
        }
        for (PlanStep step : branches.alongSteps(match.at)) {
            links.stream()
                    .filter(link -> link.predicate().equals(step.predicate()))
                    .forEach(link ->
                            match.alongLinks.put(link, new Match.PlacedNode(requireNonNull(step.to()), link.object())));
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
