package io.crmpath.internal.write;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.crmpath.internal.base.io.ByteWriter;
import io.crmpath.internal.map.graph.NodeTable;
import io.crmpath.internal.value.Value;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Shortens IRIs with prefixes, but only to names that every syntax and every parser accepts. */
public final class Abbreviations {
    private final byte[][] prefixes;
    private final byte[][] namespaces;

    public Abbreviations(Map<String, String> prefixes) {
        this.prefixes = prefixes.keySet().stream()
                .map(prefix -> (prefix + ":").getBytes(UTF_8))
                .toArray(byte[][]::new);
        this.namespaces =
                prefixes.values().stream().map(iri -> iri.getBytes(UTF_8)).toArray(byte[][]::new);
    }

    /** The prefixed name, or null if there is none. */
    public @Nullable String of(String iri) {
        NodeTable nodes = new NodeTable();
        ByteWriter name = new ByteWriter();
        return write(nodes, nodes.add(Value.iri(iri)), name) ? name.toString() : null;
    }

    /** Writes the prefixed name of a node, or returns false if there is none. */
    public boolean write(NodeTable nodes, int node, ByteWriter out) {
        for (int i = 0; i < namespaces.length; i++) {
            int local = nodes.start(node) + namespaces[i].length;
            if (nodes.startsWith(node, namespaces[i], 0, namespaces[i].length)
                    && isName(nodes.bytes(), local, nodes.end(node))) {
                out.write(prefixes[i]);
                out.write(nodes.bytes(), local, nodes.end(node));
                return true;
            }
        }
        return false;
    }

    private static boolean isName(byte[] text, int start, int end) {
        for (int i = start; i < end; i++) {
            byte c = text[i];
            boolean inside = i > start && (c == '-' || (c == '.' && i + 1 < end));
            if (!inside && c != '_' && !(c > 0 && Character.isLetterOrDigit(c))) {
                return false;
            }
        }
        return start < end;
    }
}
