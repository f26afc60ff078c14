package io.crmpath.internal.analyse.graph;

import io.crmpath.internal.base.spool.IntList;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.Triple;

/**
 * An off-heap graph with integer ids for terms and triples, so that a set of either is a bit set. Immutable and
 * thread-safe.
 */
public final class StoredGraph {
    private final TermIndex terms = new TermIndex();
    private final IntList subjects = new IntList();
    private final IntList predicates = new IntList();
    private final IntList objects = new IntList();

    /** For each term, the id of its first triple as a subject. The triples of one subject are contiguous. */
    private final IntList starts = new IntList();

    private final BitSet linkedTo = new BitSet();

    /** Calls {@code source} with a sink, and stores all triples sent to that sink. */
    public StoredGraph(Consumer<Consumer<Triple>> source) {
        try (terms;
                subjects;
                predicates;
                objects;
                starts;
                TripleLog log = new TripleLog(terms);
                AsyncTripleSink sink = new AsyncTripleSink(log::add)) {
            source.accept(sink);
            sink.finish();
            log.visitBySubject(this::add);
            startUpTo(terms.size());
        }
    }

    private void add(int subject, int predicate, int object) {
        startUpTo(subject);
        subjects.add(subject);
        predicates.add(predicate);
        objects.add(object);
        linkedTo.set(object);
    }

    private void startUpTo(int term) {
        while (starts.size() <= term) {
            starts.add(size());
        }
    }

    /** The number of triples. */
    public int size() {
        return subjects.size();
    }

    public int subject(int triple) {
        return subjects.get(triple);
    }

    public int predicate(int triple) {
        return predicates.get(triple);
    }

    public int object(int triple) {
        return objects.get(triple);
    }

    public Vertex vertex(int id) {
        return terms.get(id);
    }

    public Node node(int id) {
        return terms.get(id).node();
    }

    /** Empty if no triple has the term. */
    public Optional<Vertex> find(Node term) {
        int id = terms.find(term);
        return id == TermIndex.ABSENT ? Optional.empty() : Optional.of(new Vertex(id, term));
    }

    public boolean isLiteral(int id) {
        return terms.isLiteral(id);
    }

    public boolean hasLanguage(int id) {
        return terms.hasLanguage(id);
    }

    public boolean isLinkedTo(int id) {
        return linkedTo.get(id);
    }

    /** A new list of a subject's triples. If the subject has many, only those with wanted predicates are included. */
    public List<GraphEdge> links(int subject, Predicate<Node> wanted) {
        List<GraphEdge> links = new ArrayList<>();
        SortedRuns.visit(
                starts.get(subject),
                starts.get(subject + 1),
                this::predicate,
                id -> wanted.test(node(id)),
                triple -> links.add(new GraphEdge(node(predicate(triple)), vertex(object(triple)), triple)));
        return links;
    }

    /** Whether {@link #links} ignores its filter and returns all of the subject's triples. */
    public boolean hasFewLinks(int subject) {
        return starts.get(subject + 1) - starts.get(subject) <= SortedRuns.HUB_THRESHOLD;
    }

    /** The triples with a predicate. This scans the whole graph. */
    public IntStream triples(Node predicate) {
        return find(predicate)
                .map(wanted -> IntStream.range(0, size()).filter(triple -> predicate(triple) == wanted.id()))
                .orElseGet(IntStream::empty);
    }

    /** The selected triples, grouped by object and sorted by predicate within each group. */
    public IntGroups byObject(IntPredicate triples) {
        return new IntGroups(
                        size(), triple -> triple, terms.size(), triple -> triples.test(triple) ? predicate(triple) : -1)
                .regrouped(this::object);
    }

    /** The term ids, sorted by the terms' text. */
    public IntList sorted(BitSet ids) {
        return IntList.sorted(ids.stream(), id -> node(id).toString());
    }
}
