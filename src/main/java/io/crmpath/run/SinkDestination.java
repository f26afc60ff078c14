package io.crmpath.run;

import static java.util.Objects.requireNonNull;

import io.crmpath.expand.RecordGraph;
import io.crmpath.output.RecordWriter;
import io.crmpath.output.TextBuffer;
import org.apache.jena.riot.system.StreamRDF;
import org.jspecify.annotations.Nullable;

/** Sends the records to a Jena sink. */
record SinkDestination(StreamRDF sink, boolean namedGraphs) implements Destination {

    @Override
    public @Nullable RecordWriter newWriter(TextBuffer buffer) {
        return null;
    }

    @Override
    public void accept(Task record, TextBuffer text) {
        RecordGraph graph = requireNonNull(record.graph);
        if (namedGraphs) {
            graph.sendQuads(sink);
        } else {
            graph.sendTriples(sink);
        }
    }

    @Override
    public void commit() {
        // The sink is the caller's to finish.
    }

    @Override
    public boolean isAtomic() {
        return false;
    }
}
