package io.crmpath.internal.map.expand;

import static io.crmpath.internal.map.graph.RecordGraph.NONE;
import static java.util.Objects.requireNonNull;

import io.crmpath.internal.map.graph.NodeTable;
import io.crmpath.internal.map.graph.RecordGraph;
import io.crmpath.internal.model.plan.PlanNode;
import io.crmpath.internal.model.plan.PlanStep;
import io.crmpath.internal.model.plan.Scope;
import io.crmpath.internal.model.plan.Slot;
import io.crmpath.internal.ontology.NodeType;
import io.crmpath.internal.ontology.SchemaTerm;
import io.crmpath.internal.value.Value;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Writes the paths of a tree of occurrences. A node is created when a path first passes it, so no node is empty. */
final class PathWriter {
    private final ExpandedRecord record;
    private final RecordGraph graph;
    private final RecordDiagnostics diagnostics;

    PathWriter(ExpandedRecord record, RecordDiagnostics diagnostics) {
        this.record = record;
        this.graph = record.graph();
        this.diagnostics = diagnostics;
    }

    void write(Occurrence root, int entity) {
        PlanNode node = requireNonNull(root.scope.node());
        graph.addClasses(entity, node.classes());
        root.setNode(node, entity);
        for (int i = 0; i < record.occurrences.size(); i++) {
            for (WrittenValue value = record.occurrences.get(i).firstValue; value != null; value = value.next) {
                writePath(value, 0);
                record.given.add(value);
            }
        }
        complete(root);
    }

    /** Writes what depends on which nodes exist. An occurrence gets its set values after all its descendants. */
    private void complete(Occurrence occurrence) {
        writeAlong(occurrence, occurrence.scope.along());
        for (WrittenValue value = occurrence.firstValue; value != null; value = value.next) {
            writeAlong(occurrence, value.slot().along());
        }
        for (Occurrence child = occurrence.firstChild; child != null; child = child.nextSibling) {
            complete(child);
        }
        List<Slot> setValues = occurrence.scope.setValues();
        for (int i = 0; i < setValues.size(); i++) {
            Slot slot = setValues.get(i);
            if (occurrence.node(slot.path().get(slot.firstStepOfSetValue()).from()) != NONE
                    && (slot.fixed() || !occurrence.has(slot))) {
                writeSetValue(occurrence, slot);
            }
        }
    }

    private void writePath(WrittenValue value, int firstStep) {
        List<PlanStep> path = value.slot().path();
        int from = subject(value.occurrence, path.get(firstStep).from());
        for (int i = firstStep; i < path.size(); i++) {
            PlanStep step = path.get(i);
            if (step.addedClass() != null) {
                graph.addClasses(from, step.addedClass());
            }
            int to = step.to() == null ? value.node : subject(value.occurrence, step.to());
            value.statement = graph.add(from, step.term().id(), to);
            from = to;
        }
        if (value.slot().single() && !value.value().isIri()) {
            checkSingle(value);
        }
    }

    private void checkSingle(WrittenValue value) {
        int predicate = graph.predicate(value.statement);
        for (int s = graph.first(graph.subject(value.statement)); s != NONE; s = graph.next(s)) {
            if (s != value.statement
                    && graph.predicate(s) == predicate
                    && graph.origin(s) instanceof WrittenValue first) {
                diagnostics.error(value.source(), value.conflictWith(first));
                return;
            }
        }
        graph.addOrigin(value.statement, value);
    }

    private void writeSetValue(Occurrence occurrence, Slot slot) {
        Value set = requireNonNull(slot.setValue());
        Slot target = slot.form() == Slot.Form.NODE_OR_LABEL && !set.isIri()
                ? slot.subfields().label()
                : slot;
        Occurrence own = detached(occurrence, slot.scope());
        WrittenValue value = record.newValue(target, set, null, own);
        if (!own.equals(occurrence)) {
            own.named = set.isIri() ? value : null;
            own.addValue(value);
        }
        writePath(value, slot.firstStepOfSetValue());
        if (slot.ownsScope()) {
            complete(own);
        }
    }

    /**
     * An occurrence for a set value. It is not among its parent's children, so the set value does not change the
     * parent's hash.
     */
    private Occurrence detached(Occurrence outer, Scope scope) {
        return scope.equals(outer.scope)
                ? outer
                : record.newOccurrence(scope, detached(outer, requireNonNull(scope.parent())));
    }

    /**
     * Writes each {@code along} path up to its last node that is a constant or exists already. Steps beyond that would
     * only make empty nodes.
     */
    private void writeAlong(Occurrence occurrence, List<List<PlanStep>> paths) {
        for (int p = 0; p < paths.size(); p++) {
            List<PlanStep> path = paths.get(p);
            int end = path.size();
            while (end > 0 && !isReached(occurrence, path.get(end - 1).to())) {
                end--;
            }
            int[] from = subjects(occurrence, path.get(0).from());
            for (int i = 0; i < end && from.length > 0; i++) {
                int[] to = subjects(occurrence, requireNonNull(path.get(i).to()));
                for (int subject : from) {
                    for (int object : to) {
                        graph.add(subject, path.get(i).term().id(), object);
                    }
                }
                from = to;
            }
        }
    }

    private static boolean isReached(Occurrence occurrence, @Nullable PlanNode node) {
        return node != null && (node.constant() != null || existing(occurrence, node).length > 0);
    }

    /**
     * The subjects for a node of the plan. Only a constant or a node of this occurrence or an ancestor is created.
     * Others are looked up: a member's leaving event links to the member that the joining event names.
     */
    private int[] subjects(Occurrence occurrence, PlanNode node) {
        return node.constant() != null || occurrence.enclosing(node.scope()) != null
                ? new int[] {subject(occurrence, node)}
                : existing(occurrence, node);
    }

    private static int[] existing(Occurrence occurrence, PlanNode node) {
        List<Occurrence> related = occurrence.related(node.scope());
        int[] found = new int[related.size()];
        int count = 0;
        for (Occurrence other : related) {
            if (other.node(node) != NONE) {
                found[count++] = other.node(node);
            }
        }
        return Arrays.copyOf(found, count);
    }

    private int subject(Occurrence occurrence, PlanNode node) {
        Occurrence owner = occurrence.enclosing(node.scope());
        int known = owner == null ? NONE : owner.node(node);
        return known != NONE ? known : create(owner, node);
    }

    /** Creates a node with its classes and label. Only a constant has no owner. */
    private int create(@Nullable Occurrence owner, PlanNode node) {
        Occurrence own = owner != null && node.equals(owner.scope.node()) ? owner : null;
        WrittenValue named = own == null ? null : own.named;
        Value value = named != null ? named.value() : node.constant();
        NodeTable nodes = graph.nodes();
        int number;
        if (value == null) {
            nodes.writeTo(record.stem, nodes.nextText());
            node.writeName(nodes.nextText());
            record.hashes.writeSuffix(owner, nodes.nextText());
            number = nodes.finish(NodeType.IRI);
        } else {
            number = named != null ? named.node : nodes.add(value);
        }
        graph.addClasses(number, own != null && own.kind != null ? own.kind.classes() : node.classes());
        if (value != null && value.labelValue() != null) {
            graph.add(number, SchemaTerm.LABEL.id(), nodes.add(value.labelValue()));
        }
        if (owner != null) {
            owner.setNode(node, number);
        }
        return number;
    }
}
