package io.crmpath.internal.write.linkedart;

import io.crmpath.internal.map.graph.NodeTable;
import io.crmpath.internal.map.graph.RecordGraph;
import io.crmpath.internal.value.iri.InnerIris;

/** Tells the nodes that were minted inside an entity from those that a value names. */
public final class InnerNodes {
    private InnerNodes() {}

    /** As {@link InnerIris#within}, without decoding the IRIs in the common cases. */
    public static boolean isInner(RecordGraph graph, int node) {
        NodeTable nodes = graph.nodes();
        int entity = graph.entity();
        int after = nodes.start(node) + nodes.end(entity) - nodes.start(entity);
        if (after >= nodes.end(node)) {
            return false;
        }
        return (nodes.bytes()[after] == '/' && nodes.startsWith(node, entity))
                || InnerIris.within(nodes.text(entity), nodes.text(node)) != null;
    }
}
