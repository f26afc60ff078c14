package io.crmpath.internal.map.expand;

import static java.util.Objects.requireNonNull;

import io.crmpath.internal.map.graph.NodeTable;
import io.crmpath.internal.map.graph.RecordGraph;
import io.crmpath.internal.model.plan.Kinds;
import io.crmpath.internal.model.plan.PlanNode;
import io.crmpath.internal.model.plan.PlanStep;
import io.crmpath.internal.model.plan.Slot;
import io.crmpath.internal.ontology.ClassList;
import io.crmpath.internal.ontology.NodeType;
import io.crmpath.internal.ontology.SchemaTerm;
import io.crmpath.internal.value.iri.IriSyntax;
import io.crmpath.model.PathEdge;
import io.crmpath.model.PathNode;
import io.crmpath.model.Route;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.IdentityHashMap;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Rewrites a record's triples for the Linked Art API, where some fields have another path than in the graph. */
final class LinkedArtPaths {
    /**
     * A step of a field's Linked Art path.
     *
     * @param regular the node of the regular path that has the same label, and so is the same node
     * @param name what follows the stem in the IRI of any other inner node
     */
    private record Step(
            SchemaTerm property,
            ClassList classes,
            @Nullable PlanNode regular,
            String name) {}

    /** A path from the node at which the field's regular path starts. It has no steps if the field has no such path. */
    private record ApiPath(PlanNode start, List<Step> steps, boolean endsAtIri) {}

    private final ExpandedRecord record;
    private final RecordGraph graph;
    private final IdentityHashMap<Slot, ApiPath> paths = new IdentityHashMap<>();
    private final BitSet replaced = new BitSet();

    LinkedArtPaths(ExpandedRecord record) {
        this.record = record;
        this.graph = new RecordGraph(record.graph().nodes());
    }

    RecordGraph rewrite() {
        RecordGraph regular = record.graph();
        graph.clear();
        replaced.clear();
        for (WrittenValue value : record.given) {
            if (pathOf(value) != null) {
                replaced.set(value.statement);
            }
        }
        for (int i = 0; i < regular.subjectCount(); i++) {
            int subject = regular.subjectAt(i);
            graph.addClasses(subject, regular.classes(subject));
            for (int s = regular.first(subject); s != RecordGraph.NONE; s = regular.next(s)) {
                if (!replaced.get(s)) {
                    graph.add(subject, regular.predicate(s), regular.object(s));
                }
            }
        }
        for (WrittenValue value : record.given) {
            ApiPath path = pathOf(value);
            int statement = path != null
                    ? write(value, path)
                    : graph.add(regular.subject(value.statement), regular.predicate(value.statement), value.node);
            addImpliedClasses(value);
            // Of a whole time-span, only the label gets an origin, so that the date is reported once.
            if (value.keySlot().form() != Slot.Form.TIMESPAN || value.slot().bound() == null) {
                graph.addOrigin(statement, value);
            }
        }
        return graph;
    }

    private @Nullable ApiPath pathOf(WrittenValue value) {
        Route route = value.slot().linkedArtRoute();
        ApiPath path = route == null ? null : paths.computeIfAbsent(value.slot(), slot -> compile(slot, route));
        return path != null && path.endsAtIri == value.value().isIri() ? path : null;
    }

    private static ApiPath compile(Slot slot, Route route) {
        List<PlanNode> regular = slot.ownPath().stream().map(PlanStep::from).toList();
        List<Step> steps = new ArrayList<>();
        for (PathEdge edge : route.edges()) {
            PathNode to = edge.to();
            steps.add(new Step(
                    SchemaTerm.of(edge.property()),
                    to == null ? ClassList.EMPTY : ClassList.of(to.classes()),
                    regular.stream()
                            .filter(node -> to != null
                                    && to.label() != null
                                    && to.label().equals(node.source().label()))
                            .findFirst()
                            .orElse(null),
                    to == null ? "" : regular.get(0).name() + "/" + IriSyntax.encodeInPath(to.name())));
        }
        return new ApiPath(regular.get(0), steps, route.last().to() != null);
    }

    /** Writes a path, and returns the statement that holds the value. */
    private int write(WrittenValue value, ApiPath path) {
        int from = regularNode(value, path.start);
        int statement = RecordGraph.NONE;
        for (int i = 0; i < path.steps.size(); i++) {
            Step step = path.steps.get(i);
            boolean isLast = i == path.steps.size() - 1;
            int to = isLast ? value.node : step.regular != null ? regularNode(value, step.regular) : mint(value, step);
            if (!isLast || (path.endsAtIri && value.occurrence.kind == null)) {
                graph.addClasses(to, step.classes);
            }
            statement = graph.add(from, step.property.id(), to);
            from = to;
        }
        return statement;
    }

    private int regularNode(WrittenValue value, PlanNode node) {
        Occurrence owner = value.occurrence.enclosing(node.scope());
        return owner == null ? graph.nodes().add(requireNonNull(node.constant())) : owner.node(node);
    }

    private int mint(WrittenValue value, Step step) {
        NodeTable nodes = graph.nodes();
        nodes.writeTo(record.stem, nodes.nextText());
        nodes.nextText().write(step.name);
        record.hashes.writeSuffix(
                value.slot().ownsScope() ? value.occurrence.parent : value.occurrence, nodes.nextText());
        return nodes.finish(NodeType.IRI);
    }

    /** A reference without a kind gets the classes that its IRI implies, if that is under one of the field's segments. */
    private void addImpliedClasses(WrittenValue value) {
        Kinds kinds = value.slot().kinds();
        if (kinds != null && value.occurrence.kind == null) {
            kinds.ofIri(value.value().text()).ifPresent(kind -> graph.addClasses(value.node, kind.classes()));
        }
    }
}
