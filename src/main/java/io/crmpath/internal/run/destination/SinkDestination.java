package io.crmpath.internal.run.destination;

import static java.util.Objects.requireNonNull;

import io.crmpath.internal.map.expand.RecordGraph;
import io.crmpath.internal.write.RecordEncoder;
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
    public @Nullable RecordEncoder newWriter(TextBuffer buffer) {
        return null;
    }

    @Override
    public void accept(AcceptedRecord record) {
        RecordGraph graph = requireNonNull(record.graph());
        if (namedGraphs) {
            graph.sendQuads(sink);
        } else {
            graph.sendTriples(sink);
        }
    }
}
