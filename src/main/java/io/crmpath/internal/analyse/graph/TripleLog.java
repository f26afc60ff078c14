package io.crmpath.internal.analyse.graph;

import io.crmpath.internal.base.problem.Limit;
import io.crmpath.internal.base.spool.IntList;
import io.crmpath.internal.base.spool.Spool;
import java.util.Arrays;
import org.apache.jena.graph.Triple;

/** The triples of a graph as they arrive, in any order and perhaps twice, as the numbers of their terms. */
final class TripleLog implements AutoCloseable {
    private static final int RECENT = 1 << 12;

    private final TermIndex terms;
    private final IntList subjects = new IntList();
    private final Spool links = new Spool();

    /** Triples that were lately added. A file of records says again and again what a concept's class is. */
    private final int[] recent = new int[RECENT];

    TripleLog(TermIndex terms) {
        this.terms = terms;
    }

    void add(Triple triple) {
        int subject = terms.add(triple.getSubject());
        long link = ((long) terms.add(triple.getPredicate()) << Integer.SIZE) | terms.add(triple.getObject());
        int place = (subject * 31 + Long.hashCode(link)) & (RECENT - 1);
        int earlier = recent[place] - 1;
        if (earlier < 0 || subjects.get(earlier) != subject || link(earlier) != link) {
            subjects.add(subject);
            links.putLong(links.reserve(Long.BYTES), link);
            recent[place] = subjects.size();
            Limit.GRAPH.check(subjects.size());
        }
    }

    /** Hears of a triple. */
    @FunctionalInterface
    interface Visitor {
        void visit(int subject, int predicate, int object);
    }

    /** Visits each triple once, in the order of the subjects' numbers. */
    void visitBySubject(Visitor visitor) {
        Grouping bySubject = new Grouping(subjects.size(), triple -> triple, terms.size(), subjects::get);
        for (int subject = 0; subject < terms.size(); subject++) {
            int[] triples = bySubject.members(subject);
            long[] own = new long[triples.length];
            Arrays.setAll(own, i -> link(triples[i]));
            Arrays.sort(own);
            for (int i = 0; i < own.length; i++) {
                if (i == 0 || own[i] != own[i - 1]) {
                    visitor.visit(subject, (int) (own[i] >>> Integer.SIZE), (int) own[i]);
                }
            }
        }
    }

    private long link(int triple) {
        return links.getLong((long) triple * Long.BYTES);
    }

    @Override
    public void close() {
        try (subjects) {
            links.close();
        }
    }
}
