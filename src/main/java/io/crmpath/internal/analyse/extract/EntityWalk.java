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

/** Walks the plan from one entity, and gives each triple that it meets to at most one field. */
final class EntityWalk {
    /** Which of several fields with the same step a node belongs to; docs/extract.md gives the rule in words. */
    private static final Comparator<Match> BETTER = Comparator.<Match, Boolean>comparing(
                    match -> match.mintedHash != null)
            .thenComparing(match -> match.constantsPresent > 0)
            .thenComparingInt(Match::size)
            .thenComparing(match -> match.hasExactClass)
            .thenComparing(match -> match.node.isURI() && Branches.isNamed(match.at));

    private final GraphView graph;
    private final Branches branches;
    private final ValueTexts texts;
    private final Vertex entity;
    private final Set<Node> onTheWay = new HashSet<>();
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
        // Text is read from a node that is met again, but its links are not followed a second time.
        boolean first = onTheWay.add(match.node);
        List<Branch> outgoing = branches.from(match.at);
        Map<PlanNode, List<Match>> chosen = new HashMap<>();
        for (Link link : links) {
            if (link.givesClass()) {
                noteType(match, link, outgoing);
            } else if (first && !link.object().isLiteral()) {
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
        noteAlong(match, links);
        if (first) {
            onTheWay.remove(match.node);
        }
    }

    private Optional<Match> best(Match from, Link link, List<Branch> outgoing) {
        String inner = innerName(link.object());
        // A part of another record, such as the production in which a person had a role, is no value of this one.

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
                // Mapping the value again would add the constant that the node lacks.
                boolean isTrue = !match.isEmpty() && match.constantsMissing == 0;
                best = isTrue && (best == null || BETTER.compare(match, best) > 0) ? match : best;
            }
        }
        return Optional.ofNullable(best);
    }

    /** A node fits if it has the class, one beneath it, or none that the ontology knows. A reference may have a broader one. */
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

    private void noteType(Match match, Link link, List<Branch> outgoing) {
        match.hasExactClass |= match.at.types().contains(link.object());
        if (match.at.types().stream()
                        .anyMatch(
                                wanted -> graph.isA(link.object(), wanted) || graph.isPlainName(link.object(), wanted))
                || outgoing.stream()
                        .anyMatch(branch -> link.object().equals(branch.step().addedType()))) {
            match.triples.add(link);
        }
    }

    /**
     * Counts the model's constants that this node has and lacks, and notes its links that lie on {@code along} paths.
     */
    private void noteAlong(Match match, List<Link> links) {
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
