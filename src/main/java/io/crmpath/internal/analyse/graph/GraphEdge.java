package io.crmpath.internal.analyse.graph;

import org.apache.jena.graph.Node;
import org.apache.jena.vocabulary.RDF;

/**
 * A triple of a {@link StoredGraph}, read from one of its ends.
 *
 * @param triple the triple's id
 */
public record GraphEdge(Node predicate, Vertex target, int triple) {
    public Node object() {
        return target.node();
    }

    public boolean isRdfType() {
        return predicate.equals(RDF.Nodes.type);
    }
}
