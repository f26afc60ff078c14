package io.crmpath.internal.map.expand;

import static java.util.Objects.requireNonNull;

import io.crmpath.internal.base.option.Options;
import io.crmpath.internal.base.problem.UnlocatedProblem;
import io.crmpath.internal.model.plan.Plan;
import io.crmpath.internal.model.plan.PlanNode;
import io.crmpath.internal.model.plan.PlanStep;
import io.crmpath.internal.model.plan.Scope;
import io.crmpath.internal.model.plan.Slot;
import io.crmpath.internal.ontology.Namespaces;
import io.crmpath.internal.value.Value;
import io.crmpath.internal.value.cell.TextCell;
import io.crmpath.ontology.Term;
import java.util.List;
import java.util.Objects;
import org.apache.jena.graph.Node;
import org.jspecify.annotations.Nullable;

/** Writes the paths of a tree of occurrences. A node is created when a path first passes it, so no node is empty. */
final class PathWriter {
    private static final Node LABEL = Plan.node(new Term("rdfs", Namespaces.RDFS, "label"));

    private final String stem;
    private final RecordDiagnostics diagnostics;
    private final Subjects subjects = new Subjects();

    /**
     * The passes over all occurrences, in order. The JIT compiler compiles each of these separately. It would inline
     * plain calls into each other, which takes seconds with the default JVM options.
     */
    private enum Pass {
        HASHES {
            @Override
            void visit(PathWriter writer, Occurrence occurrence) {
                occurrence.prepareHash();
            }
        },
        VALUES {
            @Override
            void visit(PathWriter writer, Occurrence occurrence) {
                for (SlotValue slotValue : occurrence.values) {
                    writer.writePath(occurrence, 0, slotValue);
                }
            }
        },
        /**
         * Writes what depends on which nodes exist. An occurrence gets its set values after all its descendants are
         * written.
         */
        REST {
            @Override
            void visit(PathWriter writer, Occurrence occurrence) {
                writer.writeAlong(occurrence);
                for (Occurrence done = occurrence.children.isEmpty() ? occurrence : null;
                        done != null;
                        done = done.isLastChild() ? done.parent : null) {
                    writer.writeSetValues(done);
                }
            }
        };

        static final List<Pass> ALL = List.of(values());

        abstract void visit(PathWriter writer, Occurrence occurrence);
    }

    /** @param stem the prefix of the IRIs of inner nodes */
    PathWriter(String stem, RecordDiagnostics diagnostics) {
        this.stem = stem;
        this.diagnostics = diagnostics;
    }

    /** @param occurrences in pre-order, starting with the root */
    List<Subject> write(List<Occurrence> occurrences, Value entity) {
        Occurrence root = occurrences.get(0);
        PlanNode node = requireNonNull(root.scope.node());
        root.setSubject(node, typed(entity, node.types()));
        for (Pass pass : Pass.ALL) {
            for (Occurrence occurrence : occurrences) {
                pass.visit(this, occurrence);
            }
        }
        return subjects.all;
    }

    private void writeAlong(Occurrence occurrence) {
        for (List<PlanStep> path : occurrence.scope.along()) {
            writeAlong(occurrence, path);
        }
        for (SlotValue slotValue : occurrence.values) {
            for (List<PlanStep> path : slotValue.slot().along()) {
                writeAlong(occurrence, path);
            }
        }
    }

    private void writeSetValues(Occurrence occurrence) {
        for (Slot slot : occurrence.scope.setValues()) {
            if (slot.fixed() || !occurrence.has(slot)) {
                writeSetValue(occurrence, slot);
            }
        }
    }

    private void writePath(Occurrence occurrence, int firstStep, SlotValue slotValue) {
        List<PlanStep> path = slotValue.slot().path();
        Subject from = subject(occurrence, path.get(firstStep).from());
        for (int i = firstStep; i < path.size(); i++) {
            PlanStep step = path.get(i);
            if (step.addedType() != null) {
                from.addType(step.addedType());
            }
            if (step.to() == null) {
                writeLiteral(from, step.predicate(), slotValue);
            } else {
                Subject to = subject(occurrence, step.to());
                from.link(step.predicate(), to);
                from = to;
            }
        }
    }

    private void writeLiteral(Subject from, Node predicate, SlotValue slotValue) {
        if (!slotValue.slot().single()) {
            from.add(predicate, slotValue.value().node());
            return;
        }
        try {
            from.addSingle(predicate, slotValue);
        } catch (UnlocatedProblem problem) {
            diagnostics.error(slotValue.column(), slotValue.cell(), problem);
        }
    }

    private void writeSetValue(Occurrence occurrence, Slot slot) {
        List<PlanStep> path = slot.path();
        int start = slot.firstStepOfSetValue();
        if (occurrence.subject(path.get(start).from()) == null) {
            return;
        }
        Value value = requireNonNull(slot.setValue());
        Slot target = slot.form() == Slot.Form.NODE_OR_LABEL && value.node().isLiteral()
                ? slot.subfields().label()
                : slot;
        SlotValue slotValue =
                new SlotValue(target, value, new Column(target.ownKey(), Options.NONE), new TextCell(value.text()));
        Occurrence own = detached(occurrence, slot.scope());
        if (!own.equals(occurrence)) {
            own.named = value.node().isURI() ? slotValue : null;
            own.values.add(slotValue);
        }
        writePath(own, start, slotValue);
        if (slot.ownsScope()) {
            writeAlong(own);
            if (!own.scope.setValues().isEmpty()) {
                writeSetValues(own);
            }
        }
    }

    /**
     * An occurrence for a set value. It is not among its parent's children, so the set value does not change the
     * parent's hash.
     */
    private static Occurrence detached(Occurrence outer, Scope scope) {
        return scope.equals(outer.scope)
                ? outer
                : new Occurrence(scope, detached(outer, requireNonNull(scope.parent())));
    }

    /**
     * Writes an {@code along} path up to its last node that is a constant or exists already. Steps beyond that would
     * only make empty nodes.
     */
    private void writeAlong(Occurrence occurrence, List<PlanStep> path) {
        int end = path.size();
        while (end > 0 && !isReached(occurrence, path.get(end - 1).to())) {
            end--;
        }
        List<Subject> from = subjects(occurrence, path.get(0).from(), true);
        for (int i = 0; i < end && !from.isEmpty(); i++) {
            PlanStep step = path.get(i);
            List<Subject> to = subjects(occurrence, requireNonNull(step.to()), true);
            from.forEach(subject -> to.forEach(object -> subject.link(step.predicate(), object)));
            from = to;
        }
    }

    private boolean isReached(Occurrence occurrence, @Nullable PlanNode node) {
        return node != null
                && (node.constant() != null
                        || !subjects(occurrence, node, false).isEmpty());
    }

    /**
     * The subjects for a node of the plan. They are created only if {@code create} is set, and only for a constant or a
     * node of this occurrence or an ancestor. Others are looked up: a member's leaving event links to the member that
     * the joining event names.
     */
    private List<Subject> subjects(Occurrence occurrence, PlanNode node, boolean create) {
        if (create && (node.constant() != null || occurrence.enclosing(node.scope()) != null)) {
            return List.of(subject(occurrence, node));
        }
        return occurrence
                .related(node.scope())
                .map(related -> related.subject(node))
                .filter(Objects::nonNull)
                .toList();
    }

    private Subject subject(Occurrence occurrence, PlanNode node) {
        Occurrence owner = occurrence.enclosing(node.scope());
        if (owner == null) {
            return typed(requireNonNull(node.constant()), node.types());
        }
        Subject subject = owner.subject(node);
        if (subject == null) {
            Value name = owner.named != null && node.equals(owner.scope.node()) ? owner.named.value() : node.constant();
            List<Node> types =
                    owner.kind != null && node.equals(owner.scope.node()) ? owner.kind.types() : node.types();
            subject = typed(name != null ? name : Value.iri(stem + node.name() + owner.hash()), types);
            owner.setSubject(node, subject);
        }
        return subject;
    }

    private Subject typed(Value name, List<Node> types) {
        Subject subject = subjects.getOrCreate(name);
        // An iterator over these immutable lists costs 3% of a run.
        for (int i = 0; i < types.size(); i++) {
            subject.addType(types.get(i));
        }
        if (name.labelNode() != null) {
            subject.add(LABEL, name.labelNode());
        }
        return subject;
    }
}
