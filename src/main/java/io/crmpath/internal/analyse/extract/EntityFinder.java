package io.crmpath.internal.analyse.extract;

import io.crmpath.diagnostic.Position;
import io.crmpath.internal.analyse.graph.GraphProgress;
import io.crmpath.internal.analyse.graph.IntGroups;
import io.crmpath.internal.analyse.graph.ParallelNodes;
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
 * Decides which nodes of a graph are the model's entities, and walks each. Having the root class is not enough: a group
 * that appears only as another group's parent, or a resource's file, is a value and not a record.
 */
public final class EntityFinder {
    /** A base that no IRI starts with, so that no IRI is shortened to a local id. */
    public static final String NO_BASE = "urn:crmpath:no-base:";

    private final Plan plan;
    private final Branches branches;
    private final StoredGraph graph;
    private final GraphView view;
    private final ValueExtractor texts;
    private final BitSet candidates;
    private final BitSet explained = new BitSet();
    private final BitSet reached = new BitSet();
    private final BitSet entities = new BitSet();
    private final Map<List<Object>, String> keyCache = new ConcurrentHashMap<>();
    private final StoredRecords records;

    /** An entity, its record, the triples that the record explains, and the candidates that the walk reached. */
    @SuppressWarnings("ArrayRecordComponent") // It is never compared.
    private record WalkResult(int entity, StoredRecords.Entry record, int[] triples, int[] nodes) {}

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
        this.texts = new ValueExtractor(plan.iris(), view);
        this.candidates = candidates;
        this.records = new StoredRecords();
        try (records) {
            find(progress);
        }
    }

    /**
     * Finds the entities. A triple is read through its inverse property only if the forward pass left it unexplained,
     * so that no value appears twice.
     *
     * @param exactClass whether to exclude nodes that have only a subclass of the model's class
     */
    public static EntityFinder in(
            StoredGraph graph, Plan plan, Branches branches, boolean exactClass, GraphProgress progress) {
        GraphView view = new GraphView(graph, ModelDetails.of(plan.model()).ontology());
        List<Node> classes = plan.entity().types();
        BitSet candidates = exactClass ? view.exactInstances(classes) : view.instances(classes);
        EntityFinder forwardPass = new EntityFinder(plan, branches, graph, view, candidates, progress);
        return view.withInverses(triple -> !forwardPass.explains(triple))
                .map(withInverses -> new EntityFinder(plan, branches, graph, withInverses, candidates, progress))
                .orElse(forwardPass);
    }

    /** Finds the entities without a base, so that their ids are full IRIs. */
    public static EntityFinder in(StoredGraph graph, ReferenceModel model, boolean exactClass, GraphProgress progress) {
        return in(graph, new Plan(model, new Iris(NO_BASE, model.prefixes())), new Branches(), exactClass, progress);
    }

    public StoredRecords records() {
        return records;
    }

    public boolean explains(int triple) {
        return explained.get(triple);
    }

    /** Whether a node is a value or an inner node of some entity, and not an entity itself. */
    public boolean isOnlyPartOfEntity(int node) {
        return !entities.get(node) && (reached.get(node) || texts.isInnerNode(graph.vertex(node)));
    }

    /**
     * Accepts entities in three rounds: (1) nodes that nothing links to, or that have minted inner nodes; (2) linked
     * nodes with values that no entity explains yet; (3) linked nodes with a label that no entity has reached or points
     * to. Only the first round is independent of order. Linked blank nodes take part only in the third.
     */
    private void find(GraphProgress progress) {
        ParallelNodes.map(
                candidates,
                id -> isStandalone(id) ? walk(id).map(this::withRecord) : Optional.<WalkResult>empty(),
                found -> found.ifPresent(this::accept),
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
                    .ifPresent(this::accept);
            progress.walked(i + 1, (i + 1.0) / inOrder.size());
        }
        linked.andNot(entities);
        linked.andNot(reached);
        IntGroups referrers = graph.byObject(triple -> linked.get(graph.object(triple)));
        inOrder.stream()
                .filter(id -> !isAccountedFor(id))
                .forEach(id -> walk(id).filter(match -> !isBareReference(match, referrers.members(id)))
                        .map(this::withRecord)
                        .ifPresent(this::accept));
    }

    /** Blank nodes have no stable order, so one is accepted only if no other blank candidate reaches it. */
    private void findAmongBlank(BitSet blank) {
        IntGroups referrers = graph.byObject(triple -> blank.get(graph.object(triple)));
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
        described.stream().forEach(id -> walk(id).map(this::withRecord).ifPresent(this::accept));
    }

    private boolean isStandalone(int id) {
        return !graph.isLinkedTo(id) || hasInnerNodes(graph.vertex(id));
    }

    private boolean mayBeValue(int id) {
        return !isStandalone(id) && !texts.isInnerNode(graph.vertex(id));
    }

    private boolean isAccountedFor(int id) {
        return entities.get(id) || reached.get(id);
    }

    /**
     * Whether the node has no values, or only a label that came with a reference from an entity, as an equivalent does.
     */
    private boolean isBareReference(NodeBinding match, int[] references) {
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

    private boolean hasUnexplainedValues(NodeBinding match) {
        return match.children.stream()
                        .anyMatch(below -> !explains(below.triples.get(0).triple()))
                || match.triples.stream()
                        .anyMatch(link -> link.object().isLiteral()
                                && !link.predicate().equals(RDFS.Nodes.label)
                                && graph.subject(link.triple()) == match.vertex.id()
                                && !explains(link.triple()));
    }

    private Optional<NodeBinding> walk(int id) {
        Vertex entity = graph.vertex(id);
        try {
            return new EntityWalk(view, branches, texts, entity).from(plan.entity());
        } catch (UnlocatedProblem limit) {
            throw limit.fatalAt(Position.of("graph").inRecord(entity.node().toString()));
        }
    }

    private WalkResult withRecord(NodeBinding entity) {
        List<RecordBuilder.Cell> cells = RecordBuilder.cells(plan, entity, keyCache);
        List<NodeBinding.FoundValue> found = new ArrayList<>();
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
        return new WalkResult(
                entity.vertex.id(),
                records.prepare(id, cells, found),
                triples.build().toArray(),
                nodes.build().toArray());
    }

    /** The value as {@code count} shows it: for a node with a label, that label instead of the IRI. */
    private static NodeBinding.FoundValue readable(NodeBinding.FoundValue value, NodeBinding match) {
        if (value.slot().type().namesNode()) {
            for (NodeBinding.FoundValue other : match.values) {
                if (other.slot().equals(value.slot().subfields().label())) {
                    return new NodeBinding.FoundValue(value.slot(), other.text(), value.isSet());
                }
            }
        }
        return value;
    }

    private void accept(WalkResult walked) {
        IntStream.of(walked.triples).forEach(explained::set);
        IntStream.of(walked.nodes).forEach(reached::set);
        entities.set(walked.entity);
        records.add(walked.record);
    }
}
