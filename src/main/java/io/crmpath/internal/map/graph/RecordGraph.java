package io.crmpath.internal.map.graph;

import io.crmpath.internal.base.IntTable;
import io.crmpath.internal.ontology.ClassList;
import io.crmpath.internal.ontology.SchemaTerm;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The distinct triples about one entity, grouped by subject with the entity first. Nodes are numbers in a {@link
 * NodeTable}. A subject has its classes, and a list of statements for all its other triples:
 *
 * <pre>{@code
 * for (int s = graph.first(subject); s != NONE; s = graph.next(s)) { … graph.predicate(s), graph.object(s) … }
 * }</pre>
 */
public final class RecordGraph {
    public static final int NONE = -1;

    private static final int CLASSES = 0;
    private static final int FIRST = 1;
    private static final int LAST = 2;

    private static final int SUBJECT = 0;
    private static final int PREDICATE = 1;
    private static final int OBJECT = 2;
    private static final int NEXT = 3;
    private static final int ORIGIN = 4;

    private final NodeTable nodes;
    private final IntTable subjects = new IntTable(1);
    private final IntTable byNode = new IntTable(3);
    private final IntTable statements = new IntTable(5);
    private final HashIndex index = new HashIndex();
    private final List<ValueOrigin> origins = new ArrayList<>();

    /** An empty graph. Several graphs may share their nodes. */
    public RecordGraph(NodeTable nodes) {
        this.nodes = nodes;
    }

    /** Removes all triples, but not the nodes. */
    public void clear() {
        subjects.truncate(0);
        byNode.truncate(0);
        statements.truncate(0);
        index.clear();
        origins.clear();
    }

    /** Gives a node the classes that it lacks, and makes it a subject if it is none yet. */
    public void addClasses(int node, ClassList classes) {
        byNode.fillTo(node + 1, NONE);
        int known = byNode.get(node, CLASSES);
        if (known == NONE) {
            subjects.add(node);
            byNode.set(node, CLASSES, classes.id());
        } else if (known != classes.id()) {
            byNode.set(node, CLASSES, ClassList.withId(known).union(classes).id());
        }
    }

    /**
     * Adds a statement unless the graph has it, and returns its number.
     *
     * @param subject a node that {@link #addClasses} has made a subject
     * @param predicate the id of a {@link SchemaTerm}
     */
    public int add(int subject, int predicate, int object) {
        int mixed = ((subject * 0x10003 + predicate) * 0x10003 + object) * 0x9E3779B9;
        int hash = mixed ^ mixed >>> 16;
        int slot = index.first(hash);
        for (; index.row(slot) != HashIndex.EMPTY; slot = index.next(slot, hash)) {
            int known = index.row(slot);
            if (subject(known) == subject && predicate(known) == predicate && object(known) == object) {
                return known;
            }
        }
        int statement = statements.addRow();
        statements.set(statement, SUBJECT, subject);
        statements.set(statement, PREDICATE, predicate);
        statements.set(statement, OBJECT, object);
        statements.set(statement, NEXT, NONE);
        statements.set(statement, ORIGIN, NONE);
        index.put(slot, hash, statement);
        int last = byNode.get(subject, LAST);
        if (last == NONE) {
            byNode.set(subject, FIRST, statement);
        } else {
            statements.set(last, NEXT, statement);
        }
        byNode.set(subject, LAST, statement);
        return statement;
    }

    /** Records where a statement's value came from, unless that is known already. */
    public void addOrigin(int statement, ValueOrigin origin) {
        if (statements.get(statement, ORIGIN) == NONE) {
            statements.set(statement, ORIGIN, origins.size());
            origins.add(origin);
        }
    }

    public NodeTable nodes() {
        return nodes;
    }

    public int entity() {
        return subjectAt(0);
    }

    public int subjectCount() {
        return subjects.rows();
    }

    public int subjectAt(int position) {
        return subjects.get(position, 0);
    }

    public boolean isSubject(int node) {
        return node < byNode.rows() && byNode.get(node, CLASSES) != NONE;
    }

    /** The id of the node's {@link ClassList}. */
    public int classesId(int node) {
        return isSubject(node) ? byNode.get(node, CLASSES) : ClassList.EMPTY.id();
    }

    public ClassList classes(int node) {
        return ClassList.withId(classesId(node));
    }

    /** The first statement about a node, or {@link #NONE}. */
    public int first(int node) {
        return node < byNode.rows() ? byNode.get(node, FIRST) : NONE;
    }

    /** The next statement with the same subject, or {@link #NONE}. */
    public int next(int statement) {
        return statements.get(statement, NEXT);
    }

    /** This or the next statement of its subject that has the predicate, or {@link #NONE}. */
    public int seek(int statement, int predicate) {
        int found = statement;
        while (found != NONE && predicate(found) != predicate) {
            found = next(found);
        }
        return found;
    }

    /** Statements are numbered from 0 in the order in which they were added. */
    public int statementCount() {
        return statements.rows();
    }

    public int subject(int statement) {
        return statements.get(statement, SUBJECT);
    }

    public int predicate(int statement) {
        return statements.get(statement, PREDICATE);
    }

    public int object(int statement) {
        return statements.get(statement, OBJECT);
    }

    public @Nullable ValueOrigin origin(int statement) {
        int origin = statements.get(statement, ORIGIN);
        return origin == NONE ? null : origins.get(origin);
    }

    public int tripleCount() {
        int count = statementCount();
        for (int i = 0; i < subjectCount(); i++) {
            count += classes(subjectAt(i)).terms().size();
        }
        return count;
    }
}
