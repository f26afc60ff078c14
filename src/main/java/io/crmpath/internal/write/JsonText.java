package io.crmpath.internal.write;

import io.crmpath.internal.base.io.ByteWriter;
import io.crmpath.internal.map.graph.NodeTable;

/** Writes the nodes of a record as JSON strings. */
public final class JsonText {
    private JsonText() {}

    public static String quoted(String text) {
        return '"' + Escapes.JSON.escape(text) + '"';
    }

    public static void write(NodeTable nodes, int node, ByteWriter out) {
        out.write('"');
        if (nodes.isCheckedIri(node)) {
            nodes.writeTo(node, out);
        } else {
            Escapes.JSON.write(nodes, node, out);
        }
        out.write('"');
    }
}
