package io.crmpath.internal.map.expand;

import static java.util.Objects.requireNonNull;

import io.crmpath.diagnostic.Position;
import io.crmpath.internal.model.plan.Kind;
import io.crmpath.internal.model.plan.Kinds;
import io.crmpath.internal.model.plan.Plan;
import io.crmpath.internal.model.plan.PlanNode;
import io.crmpath.internal.model.plan.PlanStep;
import io.crmpath.internal.model.plan.Slot;
import io.crmpath.internal.value.Value;
import io.crmpath.internal.value.iri.IriSyntax;
import io.crmpath.model.Field;
import io.crmpath.model.PathEdge;
import io.crmpath.model.PathNode;
import io.crmpath.model.Route;
import io.crmpath.ontology.Term;
import java.util.ArrayList;
import java.util.List;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.NodeFactory;
import org.apache.jena.graph.Triple;
import org.apache.jena.vocabulary.RDF;

/**
 * A value of a record, with the triple that holds it. A date for a whole time-span is three: its two bounds and its
 * label.
 */
public final class WrittenValue {
    private final SlotValue given;
    private final Occurrence occurrence;
    private final String stem;
    private final RecordDiagnostics diagnostics;

    WrittenValue(SlotValue given, Occurrence occurrence, String stem, RecordDiagnostics diagnostics) {
        this.given = given;
        this.occurrence = occurrence;
        this.stem = stem;
        this.diagnostics = diagnostics;
    }

    /** The slot whose path ends at the value. */
    public Slot slot() {
        return given.slot();
    }

    /** The slot that the record's key names. For a bound that a date expression gave, that is the time-span's. */
    public Slot keySlot() {
        return given.column().key().slot();
    }

    public Value value() {
        return given.value();
    }

    /** The cell as the record had it. */
    public String cell() {
        return given.cell().toString();
    }

    public String column() {
        return given.column().name();
    }

    /** The cell's position, which may be in a joined file. Each call searches for it. */
    public Position position() {
        return diagnostics.position(given.column(), given.cell());
    }

    public Triple triple() {
        return Triple.create(node(slot().last().from()), slot().last().predicate(), value().node());
    }

    /** The classes that the record gives to the referenced node. */
    public List<Node> types() {
        return occurrence.kind != null
                ? occurrence.kind.types()
                : requireNonNull(slot().last().to()).types();
    }

    /**
     * The classes of a reference without a kind, inferred from its IRI if that is under one of the field's segments.
     */
    public List<Node> impliedTypes() {
        Kinds kinds = slot().kinds();
        return kinds == null || occurrence.kind != null
                ? List.of()
                : kinds.ofIri(value().text()).map(Kind::types).orElse(List.of());
    }

    /**
     * The triples of the field's Linked Art path, ending with the one that holds the value; empty if the field has no
     * such path. A node that has the same label as a node of the regular path is that same node.
     */
    public List<Triple> forLinkedArt() {
        Field field = slot().field();
        Route route = field == null ? null : field.linkedArt().orElse(null);
        if (field == null
                || route == null
                || (route.last().to() == null) != value().node().isLiteral()) {
            return List.of();
        }
        List<PlanStep> regularPath = slot().ownPath();
        List<Triple> triples = new ArrayList<>();
        Node from = node(regularPath.get(0).from());
        for (PathEdge edge : route.edges()) {
            PathNode step = edge.to();
            Node to = step == null || edge.equals(route.last()) ? value().node() : intermediateNode(step, regularPath);
            for (Term type : step == null || (edge.equals(route.last()) && occurrence.kind != null)
                    ? List.<Term>of()
                    : step.classes()) {
                triples.add(Triple.create(to, RDF.Nodes.type, Plan.node(type)));
            }
            triples.add(Triple.create(from, Plan.node(edge.property()), to));
            from = to;
        }
        return triples;
    }

    private Node intermediateNode(PathNode step, List<PlanStep> regularPath) {
        Occurrence owner = slot().ownsScope() ? requireNonNull(occurrence.parent) : occurrence;
        return regularPath.stream()
                .map(PlanStep::from)
                .filter(node -> step.label() != null
                        && step.label().equals(node.source().label()))
                .findFirst()
                .map(this::node)
                .orElseGet(() -> NodeFactory.createURI(stem
                        + regularPath.get(0).from().name() + "/" + IriSyntax.encodeInPath(step.name()) + owner.hash()));
    }

    private Node node(PlanNode node) {
        Occurrence owner = occurrence.enclosing(node.scope());
        return owner == null ? requireNonNull(node.constant()).node() : requireNonNull(owner.subject(node)).node;
    }
}
