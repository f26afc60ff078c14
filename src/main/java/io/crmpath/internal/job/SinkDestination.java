package io.crmpath.internal.job;

import static java.util.Objects.requireNonNull;

import io.crmpath.internal.expand.RecordGraph;
import io.crmpath.internal.write.RecordWriter;
import io.crmpath.internal.write.TextBuffer;
import org.apache.jena.riot.system.StreamRDF;
import org.jspecify.annotations.Nullable;

/** Sends the records to a Jena sink. */
final class SinkDestination extends Destination {
    private final StreamRDF sink;
    private final boolean namedGraphs;

    SinkDestination(StreamRDF sink, boolean namedGraphs) {
        this.sink = sink;
        this.namedGraphs = namedGraphs;
    }

    @Override
    @Nullable
    RecordWriter newWriter(TextBuffer buffer) {
        return null;
    }

    @Override
    void accept(RowTask record, TextBuffer text) {
        RecordGraph graph = requireNonNull(record.graph);
        if (namedGraphs) {
            graph.sendQuads(sink);
        } else {
            graph.sendTriples(sink);
        }
    }
}
