package io.crmpath.internal.analyse.graph;

import io.crmpath.internal.base.problem.Limit;
import io.crmpath.internal.base.spool.IntList;
import io.crmpath.internal.base.spool.Spool;
import java.util.Arrays;
import org.apache.jena.graph.Triple;

/** A graph's triples as term ids, in order of arrival and possibly with duplicates. */
final class TripleLog implements AutoCloseable {
    private static final int CACHE_SIZE = 1 << 12;

    private final TermIndex terms;
    private final IntList subjects = new IntList();
    private final Spool links = new Spool();

    /** A cache of recent triples, to drop duplicates early. A file of records repeats a concept's class many times. */
    private final int[] cache = new int[CACHE_SIZE];

    TripleLog(TermIndex terms) {
        this.terms = terms;
    }

    void add(Triple triple) {
        int subject = terms.add(triple.getSubject());
        long link = ((long) terms.add(triple.getPredicate()) << Integer.SIZE) | terms.add(triple.getObject());
        int cacheIndex = (subject * 31 + Long.hashCode(link)) & (CACHE_SIZE - 1);
        int earlier = cache[cacheIndex] - 1;
        if (earlier < 0 || subjects.get(earlier) != subject || link(earlier) != link) {
            subjects.add(subject);
            links.putLong(links.reserve(Long.BYTES), link);
            cache[cacheIndex] = subjects.size();
            Limit.GRAPH.check(subjects.size());
        }
    }

    /** Callback for each triple. */
    @FunctionalInterface
    interface Visitor {
        void visit(int subject, int predicate, int object);
    }

    /** Visits each triple once, in the order of the subjects' ids. */
    void visitBySubject(Visitor visitor) {
        IntGroups bySubject = new IntGroups(subjects.size(), triple -> triple, terms.size(), subjects::get);
        for (int subject = 0; subject < terms.size(); subject++) {
            int[] triples = bySubject.members(subject);
            long[] subjectLinks = new long[triples.length];
            Arrays.setAll(subjectLinks, i -> link(triples[i]));
            Arrays.sort(subjectLinks);
            for (int i = 0; i < subjectLinks.length; i++) {
                if (i == 0 || subjectLinks[i] != subjectLinks[i - 1]) {
                    visitor.visit(subject, (int) (subjectLinks[i] >>> Integer.SIZE), (int) subjectLinks[i]);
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
