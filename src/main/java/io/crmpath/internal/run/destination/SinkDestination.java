package io.crmpath.internal.run.destination;

import io.crmpath.internal.map.graph.JenaTriples;
import java.util.List;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.Triple;
import org.apache.jena.riot.system.StreamRDF;
import org.apache.jena.sparql.core.Quad;

/** Sends the records to a Jena sink, on the calling thread. The workers make the nodes. */
record SinkDestination(StreamRDF sink, boolean namedGraphs) implements Destination {
    @Override
    public Part newPart() {
        return (record, warnings) -> {
            List<Triple> triples = JenaTriples.of(record.graph());
            return () -> send(triples);
        };
    }

    private void send(List<Triple> triples) {
        Node entity = triples.get(0).getSubject();
        for (Triple triple : triples) {
            if (namedGraphs) {
                sink.quad(Quad.create(entity, triple));
            } else {
                sink.triple(triple);
            }
        }
    }
}
