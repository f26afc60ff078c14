package io.crmpath.internal.graph;

import java.util.function.Consumer;
import org.apache.jena.graph.Graph;
import org.apache.jena.graph.Triple;

/** Triples that can be read once, such as those of some files. */
public record TripleSource(Consumer<Consumer<Triple>> triples, GraphProgress progress) {
    public static TripleSource of(Graph graph) {
        return new TripleSource(graph.find()::forEach, GraphProgress.NONE);
    }
}
