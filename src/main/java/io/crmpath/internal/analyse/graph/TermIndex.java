package io.crmpath.internal.analyse.graph;

import io.crmpath.internal.base.io.ByteReader;
import io.crmpath.internal.base.io.ByteWriter;
import io.crmpath.internal.base.problem.Limit;
import io.crmpath.internal.base.spool.BlockList;
import io.crmpath.internal.base.spool.IntList;
import io.crmpath.internal.base.spool.Spool;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.apache.commons.codec.digest.MurmurHash3;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.NodeFactory;
import org.jspecify.annotations.Nullable;

/**
 * A dictionary of a graph's terms, with ids from 0 and texts stored off-heap. Reading is thread-safe once all terms are
 * added.
 */
final class TermIndex implements AutoCloseable {
    static final int ABSENT = -1;

    private static final int IRI = 0;
    private static final int CACHE_SIZE = 1 << 12;
    private static final int MAX_CACHED_LENGTH = 1_000;

    private final Map<Object, Integer> formIds = new HashMap<>();
    private final List<Function<String, Node>> factories = new ArrayList<>(List.of(NodeFactory::createURI));
    private final IntList forms = new IntList();
    private final BlockList texts = new BlockList();
    private final BitSet literals = new BitSet();
    private final BitSet tagged = new BitSet();
    private final ByteWriter buffer = new ByteWriter();

    // Races on these two caches are benign, since a Vertex is immutable.
    private final @Nullable Vertex[] addCache = new Vertex[CACHE_SIZE];
    private final @Nullable Vertex[] readCache = new Vertex[CACHE_SIZE];

    /** An open-addressing hash table. A slot has a term's hash in its upper half and its id plus one in the lower. */
    private Spool slots = new Spool();

    private long capacity = 1 << 10;

    TermIndex() {
        slots.reserve(capacity * Long.BYTES);
    }

    int size() {
        return texts.size();
    }

    boolean isLiteral(int id) {
        return literals.get(id);
    }

    boolean hasLanguage(int id) {
        return tagged.get(id);
    }

    /** Adds the term if it is new, and returns its id. */
    int add(Node term) {
        if (!isCacheable(term)) {
            return store(term);
        }
        int cacheIndex = term.hashCode() & (CACHE_SIZE - 1);
        Vertex cached = addCache[cacheIndex];
        if (cached == null || !cached.node().equals(term)) {
            cached = new Vertex(store(term), term);
            addCache[cacheIndex] = cached;
        }
        return cached.id();
    }

    /** The term's id, or {@link #ABSENT}. */
    int find(Node term) {
        Integer form = term.isURI() ? Integer.valueOf(IRI) : formIds.get(form(term));
        if (form == null) {
            return ABSENT;
        }
        ByteBuffer text = encode(term, new ByteWriter());
        return idIn(slots.getLong(slot(form, text, hash(form, text))));
    }

    Vertex get(int id) {
        Vertex vertex = readCache[id & (CACHE_SIZE - 1)];
        if (vertex == null || vertex.id() != id) {
            String text = new ByteReader(texts.get(id).array()).readText();
            vertex = new Vertex(id, factories.get(forms.get(id)).apply(text));
            if (isCacheable(vertex.node())) {
                readCache[id & (CACHE_SIZE - 1)] = vertex;
            }
        }
        return vertex;
    }

    private static boolean isCacheable(Node term) {
        return term.isURI() && term.getURI().length() <= MAX_CACHED_LENGTH;
    }

    private int store(Node term) {
        int form = term.isURI()
                ? IRI
                : formIds.computeIfAbsent(form(term), absent -> {
                    factories.add(factory(term));
                    return factories.size() - 1;
                });
        ByteBuffer text = encode(term, buffer);
        int hash = hash(form, text);
        long slot = slot(form, text, hash);
        int id = idIn(slots.getLong(slot));
        if (id == ABSENT) {
            id = texts.add(text);
            Limit.GRAPH.check(size());
            forms.add(form);
            if (term.isLiteral()) {
                literals.set(id);
                tagged.set(id, !term.getLiteralLanguage().isEmpty());
            }
            slots.putLong(slot, ((long) hash << Integer.SIZE) | (id + 1));
            if (size() > capacity / 2) {
                grow();
            }
        }
        return id;
    }

    /** The address of the slot that has this term, or else of the free slot where it belongs. */
    private static ByteBuffer encode(Node term, ByteWriter out) {
        out.truncate(0);
        out.writeText(text(term));
        return out.asBuffer();
    }

    private long slot(int form, ByteBuffer text, int hash) {
        for (long slot = firstSlot(hash); ; slot = next(slot)) {
            long entry = slots.getLong(slot);
            int id = idIn(entry);
            if (id == ABSENT
                    || (hashIn(entry) == hash
                            && forms.get(id) == form
                            && texts.get(id).equals(text))) {
                return slot;
            }
        }
    }

    private void grow() {
        try (Spool old = slots) {
            capacity *= 2;
            slots = new Spool();
            slots.reserve(capacity * Long.BYTES);
            for (long from = 0; from < old.end(); from += Long.BYTES) {
                long entry = old.getLong(from);
                if (entry != 0) {
                    long slot = firstSlot(hashIn(entry));
                    while (slots.getLong(slot) != 0) {
                        slot = next(slot);
                    }
                    slots.putLong(slot, entry);
                }
            }
        }
    }

    private long firstSlot(int hash) {
        return (hash & (capacity - 1)) * Long.BYTES;
    }

    private long next(long slot) {
        return (slot + Long.BYTES) & (capacity * Long.BYTES - 1);
    }

    private static int idIn(long entry) {
        return (int) entry - 1;
    }

    private static int hashIn(long entry) {
        return (int) (entry >>> Integer.SIZE);
    }

    private static int hash(int form, ByteBuffer text) {
        return MurmurHash3.hash32x86(text.array(), text.arrayOffset(), text.limit(), form);
    }

    /**
     * Everything about a term except its text, such as its datatype or language. A rare kind of term, such as a triple
     * term, is its own form and has no text.
     */
    private static Object form(Node term) {
        if (term.isLiteral()) {
            return term.getLiteralLanguage().isEmpty()
                    ? term.getLiteralDatatypeURI()
                    : Arrays.asList(term.getLiteralLanguage(), term.getLiteralBaseDirection());
        }
        return term.isBlank() ? term.getClass() : term;
    }

    private static String text(Node term) {
        return term.isURI()
                ? term.getURI()
                : term.isLiteral() ? term.getLiteralLexicalForm() : term.isBlank() ? term.getBlankNodeLabel() : "";
    }

    private static Function<String, Node> factory(Node example) {
        if (example.isLiteral()) {
            return text -> NodeFactory.createLiteral(
                    text,
                    example.getLiteralLanguage(),
                    example.getLiteralBaseDirection(),
                    example.getLiteralDatatype());
        }
        return example.isBlank() ? NodeFactory::createBlankNode : text -> example;
    }

    @Override
    public void close() {
        try (forms;
                texts) {
            slots.close();
        }
    }
}
