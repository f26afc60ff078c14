package io.crmpath.internal.analyse.graph;

import java.util.function.Consumer;
import org.apache.jena.graph.Graph;
import org.apache.jena.graph.Triple;

/** Triples that can be read once, such as those of some files. */
public record TripleInput(Consumer<Consumer<Triple>> triples, GraphProgress progress) {
    public static TripleInput of(Graph graph) {
        return new TripleInput(graph.find()::forEach, GraphProgress.NONE);
    }
}
