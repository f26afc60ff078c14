package io.crmpath.internal.expand;

import static java.util.Objects.requireNonNull;

import io.crmpath.internal.ontology.Namespaces;
import io.crmpath.internal.option.Options;
import io.crmpath.internal.plan.Plan;
import io.crmpath.internal.plan.PlanNode;
import io.crmpath.internal.plan.PlanStep;
import io.crmpath.internal.plan.Scope;
import io.crmpath.internal.plan.Slot;
import io.crmpath.internal.problem.UnlocatedProblem;
import io.crmpath.internal.value.Value;
import io.crmpath.ontology.Term;
import java.util.List;
import java.util.Objects;
import org.apache.jena.graph.Node;
import org.jspecify.annotations.Nullable;

/** Writes the paths of a tree of occurrences, making each node as a path first passes it, and so none that is empty. */
final class PathWriter {
    private static final Node LABEL = Plan.node(new Term("rdfs", Namespaces.RDFS, "label"));

    private final String stem;
    private final RecordDiagnostics diagnostics;
    private final Subjects subjects = new Subjects();

    /** The stem is what the IRIs of inner nodes start with. */
    PathWriter(String stem, RecordDiagnostics diagnostics) {
        this.stem = stem;
        this.diagnostics = diagnostics;
    }

    List<Subject> write(Occurrence root, Value entity) {
        PlanNode node = requireNonNull(root.scope.node());
        root.setSubject(node, typed(entity, node));
        writeValues(root);
        writeRest(root);
        return subjects.all;
    }

    private void writeValues(Occurrence occurrence) {
        for (SlotValue given : occurrence.values) {
            writePath(occurrence, 0, given);
        }
        for (Occurrence child : occurrence.children) {
            writeValues(child);
        }
    }

    /** Writes what depends on which nodes exist: the paths that go along with values, and then the set values. */
    private void writeRest(Occurrence occurrence) {
        for (List<PlanStep> path : occurrence.scope.along()) {
            writeAlong(occurrence, path);
        }
        for (SlotValue given : occurrence.values) {
            for (List<PlanStep> path : given.slot().along()) {
                writeAlong(occurrence, path);
            }
        }
        for (Occurrence child : occurrence.children) {
            writeRest(child);
        }
        for (Slot slot : occurrence.scope.setValues()) {
            if (slot.fixed() || !occurrence.has(slot)) {
                writeSetValue(occurrence, slot);
            }
        }
    }

    private void writePath(Occurrence occurrence, int firstHop, SlotValue given) {
        List<PlanStep> path = given.slot().path();
        for (int i = firstHop; i < path.size(); i++) {
            write(occurrence, path.get(i), given);
        }
    }

    private void write(Occurrence occurrence, PlanStep hop, SlotValue given) {
        Subject from = subject(occurrence, hop.from());
        if (hop.addedType() != null) {
            from.addType(hop.addedType());
        }
        if (hop.to() != null) {
            from.add(hop.predicate(), subject(occurrence, hop.to()).node);
        } else if (given.slot().single()) {
            try {
                from.addSingle(hop.predicate(), given);
            } catch (UnlocatedProblem problem) {
                diagnostics.error(given.column(), given.cell(), problem);
            }
        } else {
            from.add(hop.predicate(), given.value().node());
        }
    }

    private void writeSetValue(Occurrence occurrence, Slot slot) {
        List<PlanStep> path = slot.path();
        boolean textOnOwnNode = slot.ownsScope() && slot.last().to() == null;
        int start = path.size() - (textOnOwnNode ? 2 : 1);
        if (occurrence.subject(path.get(start).from()) == null) {
            return;
        }
        Value value = requireNonNull(slot.setValue());
        Slot taker = slot.form() == Slot.Form.NODE_OR_LABEL && value.node().isLiteral()
                ? slot.subfields().label()
                : slot;
        SlotValue given = new SlotValue(taker, value, new Column(taker.ownKey(), Options.NONE), value.text());
        Occurrence own = detached(occurrence, slot.scope());
        if (!own.equals(occurrence)) {
            own.named = value.node().isURI() ? given : null;
            own.values.add(given);
        }
        writePath(own, start, given);
        if (slot.ownsScope()) {
            writeRest(own);
        }
    }

    /** An occurrence that its parents do not list, so that it has no part in their hashes. */
    private static Occurrence detached(Occurrence outer, Scope scope) {
        return scope.equals(outer.scope)
                ? outer
                : new Occurrence(scope, detached(outer, requireNonNull(scope.parent())));
    }

    /** Writes a path as far as its last node that is a constant or exists anyway; the rest would lead to nothing. */
    private void writeAlong(Occurrence occurrence, List<PlanStep> path) {
        int end = path.size();
        while (end > 0 && !isReached(occurrence, path.get(end - 1).to())) {
            end--;
        }
        List<Subject> from = subjects(occurrence, path.get(0).from(), true);
        for (int i = 0; i < end && !from.isEmpty(); i++) {
            PlanStep hop = path.get(i);
            List<Subject> to = subjects(occurrence, requireNonNull(hop.to()), true);
            from.forEach(subject -> to.forEach(object -> subject.add(hop.predicate(), object.node)));
            from = to;
        }
    }

    private boolean isReached(Occurrence occurrence, @Nullable PlanNode node) {
        return node != null
                && (node.constant() != null
                        || !subjects(occurrence, node, false).isEmpty());
    }

    /** A node outside the occurrence's own line, such as the member who leaves, is never made, only found. */
    private List<Subject> subjects(Occurrence occurrence, PlanNode node, boolean make) {
        if (make && (node.constant() != null || occurrence.within(node.scope()) != null)) {
            return List.of(subject(occurrence, node));
        }
        return occurrence
                .related(node.scope())
                .map(related -> related.subject(node))
                .filter(Objects::nonNull)
                .toList();
    }

    private Subject subject(Occurrence occurrence, PlanNode node) {
        Occurrence owner = occurrence.within(node.scope());
        if (owner == null) {
            return typed(requireNonNull(node.constant()), node);
        }
        Subject subject = owner.subject(node);
        if (subject == null) {
            Value name = owner.named != null && node.equals(owner.scope.node()) ? owner.named.value() : node.constant();
            subject = typed(name != null ? name : Value.iri(stem + node.name() + owner.hash()), node);
            owner.setSubject(node, subject);
        }
        return subject;
    }

    private Subject typed(Value name, PlanNode node) {
        Subject subject = subjects.named(name);
        for (Node type : node.types()) {
            subject.addType(type);
        }
        if (name.label() != null) {
            subject.add(LABEL, Value.string(name.label()).node());
        }
        return subject;
    }
}
