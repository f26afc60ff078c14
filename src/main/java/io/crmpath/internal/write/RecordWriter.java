package io.crmpath.internal.write;

import io.crmpath.internal.expand.RecordGraph;
import io.crmpath.internal.problem.UnlocatedProblem;
import org.apache.jena.riot.system.StreamRDF;
import org.apache.jena.sparql.core.Quad;

/**
 * A Jena sink that writes text. What it writes for one record does not depend on the records before, so records can be
 * written on several threads and joined afterwards. {@link #start} writes the document's head, {@link #finish} its foot,
 * and {@link #separator} goes between two records.
 *
 * <p>Jena's own writers format every term anew. These encode each property and class once, which is most of the text.
 */
public abstract class RecordWriter implements StreamRDF {
    protected final TextBuffer out;

    protected RecordWriter(TextBuffer out) {
        this.out = out;
    }

    /** Writes a record, or throws a {@link UnlocatedProblem} if the syntax cannot hold it. */
    public final void write(RecordGraph record) {
        try {
            if (namesGraphs()) {
                record.sendQuads(this);
            } else {
                record.sendTriples(this);
            }
        } finally {
            endRecord();
        }
    }

    /** What stands between two records. */
    public String separator() {
        return "";
    }

    /** Completes the text of the triples sent since the last call. */
    public void endRecord() {}

    /** Whether the format has a named graph for each record. */
    protected boolean namesGraphs() {
        return false;
    }

    @Override
    public void start() {}

    @Override
    public void quad(Quad quad) {
        triple(quad.asTriple());
    }

    @Override
    public final void base(String base) {
        // IRIs are always written absolute.
    }

    @Override
    public final void prefix(String prefix, String namespace) {
        // The prefixes are fixed beforehand, since the head is written once for all threads.
    }

    @Override
    public void finish() {}
}
