package io.crmpath.internal.map.expand;

import static io.crmpath.internal.base.text.MessageText.quote;

import io.crmpath.diagnostic.Code;
import io.crmpath.internal.base.problem.UnlocatedProblem;
import io.crmpath.internal.value.Value;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.apache.jena.graph.Node;
import org.apache.jena.vocabulary.RDF;
import org.jspecify.annotations.Nullable;

/** A node of one record's graph, with its distinct statements. */
final class Subject {
    /** Beyond this many statements a set is quicker than a scan. */
    private static final int MAX_LINEAR_SCAN = 32;

    final Node node;
    final String iri;
    final List<Statement> statements = new ArrayList<>(4);

    /** The dates among the statements that are bounds of a time-span. */
    List<SlotValue> bounds = List.of();

    private int types;
    private @Nullable Set<List<Node>> index;
    private int indexed;

    /**
     * The subject of the first link to this node. Most nodes have only one, which then needs no search for duplicates.
     */
    private @Nullable Subject parent;

    private @Nullable Node predicateFromParent;

    /**
     * @param single for a single-valued property, the value with its cell, so that an error about a second value can
     *     name the first
     */
    record Statement(Node predicate, Node object, @Nullable SlotValue single) {}

    Subject(Value name) {
        this.node = name.node();
        this.iri = name.text();
    }

    /** Classes come before all other statements. */
    void addType(Node type) {
        for (int i = 0; i < types; i++) {
            if (statements.get(i).object.equals(type)) {
                return;
            }
        }
        statements.add(types++, new Statement(RDF.Nodes.type, type, null));
        indexed = 0;
    }

    void add(Node predicate, Node object) {
        if (isNew(predicate, object)) {
            statements.add(new Statement(predicate, object, null));
        }
    }

    void link(Node predicate, Subject object) {
        if (object.parent == null && !predicate.equals(RDF.Nodes.type)) {
            object.parent = this;
            object.predicateFromParent = predicate;
            statements.add(new Statement(predicate, object.node, null));
        } else if (!equals(object.parent) || !predicate.equals(object.predicateFromParent)) {
            add(predicate, object.node);
        }
    }

    /** Adds a single-valued literal, or throws an {@link UnlocatedProblem} if the node has a different one already. */
    void addSingle(Node predicate, SlotValue slotValue) {
        for (Statement earlier : statements) {
            if (earlier.single != null
                    && earlier.predicate.equals(predicate)
                    && !earlier.object.equals(slotValue.value().node())) {
                throw secondValue(earlier.single, slotValue);
            }
        }
        if (isNew(predicate, slotValue.value().node())) {
            statements.add(new Statement(predicate, slotValue.value().node(), slotValue));
            if (slotValue.slot().bound() != null) {
                bounds = bounds.isEmpty() ? new ArrayList<>(2) : bounds;
                bounds.add(slotValue);
            }
        }
    }

    static UnlocatedProblem secondValue(SlotValue first, SlotValue second) {
        return new UnlocatedProblem(
                Code.SECOND_VALUE,
                quote(second.cell().toString()) + " is a second value where there can be only one: "
                        + first.column().describe() + " gives "
                        + quote(first.cell().toString()),
                "keep one of the two; where the field repeats, give each value its own position in a list or its own index, as in name[2]");
    }

    private boolean isNew(Node predicate, Node object) {
        if (statements.size() < MAX_LINEAR_SCAN) {
            for (Statement statement : statements) {
                // Predicates are shared constants, so this mostly ends at the first comparison.
                if (statement.predicate.equals(predicate) && statement.object.equals(object)) {
                    return false;
                }
            }
            return true;
        }
        index = index == null ? new HashSet<>() : index;
        for (; indexed < statements.size(); indexed++) {
            index.add(List.of(statements.get(indexed).predicate, statements.get(indexed).object));
        }
        return !index.contains(List.of(predicate, object));
    }
}
