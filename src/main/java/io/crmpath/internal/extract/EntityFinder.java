package io.crmpath.internal.extract;

import io.crmpath.diagnostic.Position;
import io.crmpath.internal.iri.InnerIris;
import io.crmpath.internal.iri.Iris;
import io.crmpath.internal.model.ModelDetails;
import io.crmpath.internal.plan.Branches;
import io.crmpath.internal.plan.Plan;
import io.crmpath.internal.plan.Slot;
import io.crmpath.internal.problem.UnlocatedProblem;
import io.crmpath.model.ReferenceModel;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.apache.jena.graph.Graph;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.Triple;
import org.apache.jena.vocabulary.RDFS;

/**
 * Decides which nodes of a graph are the model's entities, and walks each. Having the root class is not enough: a group
 * that is only named as another's parent, or a file of a resource, is a value and not a record.
 */
public final class EntityFinder {
    /** A base under which no graph has an IRI, so that every IRI stays as it is. */
    public static final String NO_BASE = "urn:crmpath:no-base:";

    private final Plan plan;
    private final GraphView view;
    private final Branches branches;
    private final ValueTexts texts;
    private final Set<Triple> explained = new HashSet<>();
    private final Set<Node> candidates;
    private final Set<Node> reached = new HashSet<>();
    private final Map<Node, Entity> entities = new HashMap<>();

    /** An entity with its values: those that a record needs, and all that were found, set values too. */
    public record Entity(Node node, List<RecordBuilder.Cell> cells, List<Match.Found> found) {}

    /** @param exactClass whether a node that has only a class beneath the model's is no entity */
    public EntityFinder(Plan plan, Branches branches, Graph graph, boolean exactClass) {
        this.plan = plan;
        this.view = new GraphView(graph, ModelDetails.of(plan.model()).ontology());
        this.branches = branches;
        this.texts = new ValueTexts(plan.iris(), view);
        this.candidates = new LinkedHashSet<>(view.instances(plan.entity().types()).stream()
                .filter(node ->
                        !exactClass || view.hasExactly(node, plan.entity().types()))
                .sorted(Comparator.comparing(Node::toString))
                .toList());
        find();
        // Inverse properties are read only where the forward reading left a triple over, so that no value appears
        // twice.
        Set<Triple> left = graph.stream()
                .filter(triple -> !explained.contains(triple)
                        && view.inverse(triple.getPredicate()).isPresent())
                .collect(Collectors.toSet());
        if (!left.isEmpty()) {
            view.invert(left::contains);
            explained.clear();
            reached.clear();
            entities.clear();
            find();
        }
    }

    /** Finds the entities without regard to any base. */
    public static EntityFinder in(ReferenceModel model, Graph graph, boolean exactClass) {
        return new EntityFinder(
                new Plan(model, new Iris(NO_BASE, model.prefixes())), new Branches(), graph, exactClass);
    }

    public Collection<Entity> entities() {
        return entities.values();
    }

    public boolean explains(Triple triple) {
        return explained.contains(triple);
    }

    /** Whether a node is a value or an inner node of some entity, and no entity itself. */
    public boolean isOnlyAPart(Node node) {
        return !entities.containsKey(node) && (reached.contains(node) || texts.liesInsideAnEntity(node));
    }

    /**
     * Takes entities in three rounds: nodes that nothing links to or that have minted inner nodes; linked nodes with
     * values that no entity so far explains; and linked nodes with a label that no entity has reached or points to.
     */
    private void find() {
        List<Node> linked = new ArrayList<>();
        for (Node node : candidates) {
            if (!view.isLinkedTo(node) || hasInnerNodes(node)) {
                walk(node).ifPresent(this::take);
            } else if (node.isURI() && !texts.liesInsideAnEntity(node)) {
                linked.add(node);
            }
        }
        for (Node node : linked) {
            walk(node).filter(this::hasUnexplainedValues).ifPresent(this::take);
        }
        for (Node node : linked) {
            if (!entities.containsKey(node) && !reached.contains(node)) {
                walk(node).filter(match -> !isBareReference(match)).ifPresent(this::take);
            }
        }
    }

    /** Nothing is said of it, or only a label by an entity that points to it, as to an equivalent. */
    private boolean isBareReference(Match match) {
        return match.isEmpty()
                || view.referrers(match.node)
                        .allMatch(referrer -> entities.containsKey(referrer) || reached.contains(referrer));
    }

    private boolean hasInnerNodes(Node node) {
        return node.isURI()
                && view.links(node).stream()
                        .anyMatch(link -> link.object().isURI()
                                && InnerIris.within(node.getURI(), link.object().getURI()) != null);
    }

    private boolean hasUnexplainedValues(Match match) {
        return match.below.stream().anyMatch(below -> !explained.contains(below.triples.get(0)))
                || match.triples.stream()
                        .anyMatch(triple -> triple.getObject().isLiteral()
                                && !triple.getPredicate().equals(RDFS.Nodes.label)
                                && triple.getSubject().equals(match.node)
                                && !explained.contains(triple));
    }

    private Optional<Match> walk(Node node) {
        try {
            return new EntityWalk(view, branches, texts, node).from(plan.entity());
        } catch (UnlocatedProblem limit) {
            throw limit.fatalAt(Position.of("graph").inRecord(node.toString()));
        }
    }

    /** The value as {@code count} shows it: for a node with a label, that label instead of the IRI. */
    private static Match.Found readable(Match.Found value, Match match) {
        if (!value.slot().type().namesNode()) {
            return value;
        }
        Slot label = value.slot().subfields().label();
        return match.values.stream()
                .filter(other -> other.slot().equals(label))
                .findFirst()
                .map(other -> new Match.Found(value.slot(), other.text(), value.isSet()))
                .orElse(value);
    }

    private void take(Match entity) {
        List<RecordBuilder.Cell> cells = RecordBuilder.cells(plan, entity);
        List<Match.Found> found = new ArrayList<>();
        entity.forEach(match -> {
            explained.addAll(match.triples);
            match.values.forEach(value -> found.add(readable(value, match)));
            if (candidates.contains(match.node)) {
                reached.add(match.node);
            }
        });
        entities.put(entity.node, new Entity(entity.node, cells, found));
    }
}
