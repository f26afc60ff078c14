package io.crmpath.internal.write;

import io.crmpath.diagnostic.Diagnostic;
import io.crmpath.internal.base.problem.UnlocatedProblem;
import io.crmpath.internal.map.expand.RecordGraph;
import java.util.function.Consumer;
import org.apache.jena.riot.system.StreamRDF;
import org.apache.jena.sparql.core.Quad;

/**
 * An encoder that is a Jena sink too, and so writes every triple.
 *
 * <p>Jena's own writers format every term each time. These writers cache the encoding of each property and class, which
 * make up most of the text.
 */
public abstract class RecordWriter implements StreamRDF, RecordEncoder {
    protected final TextBuffer out;

    protected RecordWriter(TextBuffer out) {
        this.out = out;
    }

    /** Writes a record, or throws an {@link UnlocatedProblem} if the syntax cannot hold it. */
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

    @Override
    public final void write(RecordGraph record, Consumer<Diagnostic> warnings) {
        write(record);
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
        // The prefixes are fixed beforehand, since the header is written once for all threads.
    }

    @Override
    public void finish() {}
}
