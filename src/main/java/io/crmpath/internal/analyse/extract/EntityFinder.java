package io.crmpath.internal.analyse.extract;

import io.crmpath.diagnostic.Position;
import io.crmpath.internal.analyse.graph.GraphProgress;
import io.crmpath.internal.analyse.graph.Grouping;
import io.crmpath.internal.analyse.graph.InParallel;
import io.crmpath.internal.analyse.graph.StoredGraph;
import io.crmpath.internal.analyse.graph.Vertex;
import io.crmpath.internal.base.problem.UnlocatedProblem;
import io.crmpath.internal.base.spool.IntList;
import io.crmpath.internal.model.ModelDetails;
import io.crmpath.internal.model.plan.Branches;
import io.crmpath.internal.model.plan.Plan;
import io.crmpath.internal.value.iri.InnerIris;
import io.crmpath.internal.value.iri.Iris;
import io.crmpath.model.ReferenceModel;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.IntStream;
import org.apache.jena.graph.Node;
import org.apache.jena.vocabulary.RDFS;

/**
 * Decides which nodes of a graph are the model's entities, and walks each. Having the root class is not enough: a group that is
 * only named as another's parent, or a file of a resource, is a value and not a record.
 */
public final class EntityFinder {
    /** A base under which no graph has an IRI, so that every IRI stays as it is. */
    public static final String NO_BASE = "urn:crmpath:no-base:";

    private final Plan plan;
    private final Branches branches;
    private final StoredGraph graph;
    private final GraphView view;
    private final ValueTexts texts;
    private final BitSet candidates;
    private final BitSet explained = new BitSet();
    private final BitSet reached = new BitSet();
    private final BitSet entities = new BitSet();
    private final Map<List<Object>, String> keys = new ConcurrentHashMap<>();
    private final StoredRecords records;

    /** An entity with its record, the triples that this explains, and the candidates that it reaches. */
    @SuppressWarnings("ArrayRecordComponent") // It is never compared.
    private record Walked(int entity, StoredRecords.Entry record, int[] triples, int[] nodes) {}

    private EntityFinder(
            Plan plan,
            Branches branches,
            StoredGraph graph,
            GraphView view,
            BitSet candidates,
            GraphProgress progress) {
        this.plan = plan;
        this.branches = branches;
        this.graph = graph;
        this.view = view;
        this.texts = new ValueTexts(plan.iris(), view);
        this.candidates = candidates;
        this.records = new StoredRecords();
        try (records) {
            find(progress);
        }
    }

    /**
     * Finds the entities. Inverse properties are read only where the forward reading left a triple over, so that no value appears
     * twice.
     *
     * @param exactClass whether a node that has only a class beneath the model's is no entity
     */
    public static EntityFinder in(
            StoredGraph graph, Plan plan, Branches branches, boolean exactClass, GraphProgress progress) {
        GraphView view = new GraphView(graph, ModelDetails.of(plan.model()).ontology());
        List<Node> classes = plan.entity().types();
        BitSet candidates = exactClass ? view.exactInstances(classes) : view.instances(classes);
        EntityFinder forwards = new EntityFinder(plan, branches, graph, view, candidates, progress);
        return view.inverting(triple -> !forwards.explains(triple))
                .map(bothWays -> new EntityFinder(plan, branches, graph, bothWays, candidates, progress))
                .orElse(forwards);
    }

    /** The same without regard to any base. */
    public static EntityFinder in(StoredGraph graph, ReferenceModel model, boolean exactClass, GraphProgress progress) {
        return in(graph, new Plan(model, new Iris(NO_BASE, model.prefixes())), new Branches(), exactClass, progress);
    }

    public StoredRecords records() {
        return records;
    }

    public boolean explains(int triple) {
        return explained.get(triple);
    }

    /** Whether a node is a value or an inner node of some entity, and no entity itself. */
    public boolean isOnlyAPart(int node) {
        return !entities.get(node) && (reached.get(node) || texts.liesInsideAnEntity(graph.vertex(node)));
    }

    /**
     * Takes entities in three rounds: nodes that nothing links to or that have minted inner nodes; linked nodes with values that no
     * entity so far explains; and linked nodes with a label that no entity has reached or points to. Only in the first does their order not matter.
     * Blank nodes that are linked to have a part in the last alone.
     */
    private void find(GraphProgress progress) {
        InParallel.map(
                candidates,
                id -> standsAlone(id) ? walk(id).map(this::withRecord) : Optional.<Walked>empty(),
                found -> found.ifPresent(this::take),
                progress);
        BitSet linked = new BitSet();
        BitSet blank = new BitSet();
        candidates.stream()
                .filter(id -> !entities.get(id) && mayBeValue(id))
                .forEach(id -> (graph.node(id).isURI() ? linked : blank).set(id));
        if (!linked.isEmpty()) {
            findAmongLinked(linked, progress);
        }
        blank.andNot(reached);
        if (!blank.isEmpty()) {
            findAmongBlank(blank);
        }
    }

    private void findAmongLinked(BitSet linked, GraphProgress progress) {
        IntList inOrder = graph.sorted(linked);
        for (int i = 0; i < inOrder.size(); i++) {
            walk(inOrder.get(i))
                    .filter(this::hasUnexplainedValues)
                    .map(this::withRecord)
                    .ifPresent(this::take);
            progress.walked(i + 1, (i + 1.0) / inOrder.size());
        }
        linked.andNot(entities);
        linked.andNot(reached);
        Grouping referrers = graph.byObject(triple -> linked.get(graph.object(triple)));
        inOrder.stream()
                .filter(id -> !isAccountedFor(id))
                .forEach(id -> walk(id).filter(match -> !isBareReference(match, referrers.members(id)))
                        .map(this::withRecord)
                        .ifPresent(this::take));
    }

    /** They have no order, so a blank node is taken only if none of the others reaches it. */
    private void findAmongBlank(BitSet blank) {
        Grouping referrers = graph.byObject(triple -> blank.get(graph.object(triple)));
        BitSet described = new BitSet();
        BitSet parts = new BitSet();
        blank.stream()
                .forEach(id -> walk(id).filter(match -> !isBareReference(match, referrers.members(id)))
                        .ifPresent(entity -> {
                            described.set(id);
                            entity.forEach(match -> {
                                if (match.vertex.id() != id) {
                                    parts.set(match.vertex.id());
                                }
                            });
                        }));
        described.andNot(parts);
        described.stream().forEach(id -> walk(id).map(this::withRecord).ifPresent(this::take));
    }

    private boolean standsAlone(int id) {
        return !graph.isLinkedTo(id) || hasInnerNodes(graph.vertex(id));
    }

    private boolean mayBeValue(int id) {
        return !standsAlone(id) && !texts.liesInsideAnEntity(graph.vertex(id));
    }

    private boolean isAccountedFor(int id) {
        return entities.get(id) || reached.get(id);
    }

    /** Nothing is said of it, or only a label by an entity that points to it, as to an equivalent. */
    private boolean isBareReference(Match match, int[] references) {
        return match.isEmpty() || IntStream.of(references).map(graph::subject).allMatch(this::isAccountedFor);
    }

    private boolean hasInnerNodes(Vertex vertex) {
        return vertex.node().isURI()
                && view.links(vertex, any -> true).stream()
                        .anyMatch(link -> link.object().isURI()
                                && InnerIris.within(
                                                vertex.node().getURI(),
                                                link.object().getURI())
                                        != null);
    }

    private boolean hasUnexplainedValues(Match match) {
        return match.below.stream()
                        .anyMatch(below -> !explains(below.triples.get(0).triple()))
                || match.triples.stream()
                        .anyMatch(link -> link.object().isLiteral()
                                && !link.predicate().equals(RDFS.Nodes.label)
                                && graph.subject(link.triple()) == match.vertex.id()
                                && !explains(link.triple()));
    }

    private Optional<Match> walk(int id) {
        Vertex entity = graph.vertex(id);
        try {
            return new EntityWalk(view, branches, texts, entity).from(plan.entity());
        } catch (UnlocatedProblem limit) {
            throw limit.fatalAt(Position.of("graph").inRecord(entity.node().toString()));
        }
    }

    private Walked withRecord(Match entity) {
        List<RecordBuilder.Cell> cells = RecordBuilder.cells(plan, entity, keys);
        List<Match.Found> found = new ArrayList<>();
        IntStream.Builder triples = IntStream.builder();
        IntStream.Builder nodes = IntStream.builder();
        entity.forEach(match -> {
            match.values.forEach(value -> found.add(readable(value, match)));
            match.triples.forEach(link -> triples.add(link.triple()));
            if (candidates.get(match.vertex.id())) {
                nodes.add(match.vertex.id());
            }
        });
        String id = entity.node.isURI() ? plan.iris().idOf(plan.model().segment(), entity.node.getURI()) : null;
        return new Walked(
                entity.vertex.id(),
                records.prepare(id, cells, found),
                triples.build().toArray(),
                nodes.build().toArray());
    }

    /** The value as {@code count} shows it: for a node with a label, that label instead of the IRI. */
    private static Match.Found readable(Match.Found value, Match match) {
        if (value.slot().type().namesNode()) {
            for (Match.Found other : match.values) {
                if (other.slot().equals(value.slot().subfields().label())) {
                    return new Match.Found(value.slot(), other.text(), value.isSet());
                }
            }
        }
        return value;
    }

    private void take(Walked walked) {
        IntStream.of(walked.triples).forEach(explained::set);
        IntStream.of(walked.nodes).forEach(reached::set);
        entities.set(walked.entity);
        records.add(walked.record);
    }
}
