package io.crmpath.internal.write.rdf;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.function.UnaryOperator;
import org.apache.jena.graph.Node;
import org.jspecify.annotations.Nullable;

/** Caches the encoding of recently written IRIs. A record names each node as an object and again as a subject. */
final class RecentIriCache {
    private static final int CAPACITY = 64;

    private final @Nullable Node[] nodes = new Node[CAPACITY];
    private final byte[][] encoded = new byte[CAPACITY][];
    private final UnaryOperator<String> formatter;

    RecentIriCache(UnaryOperator<String> formatter) {
        this.formatter = formatter;
    }

    @SuppressWarnings("ReferenceEquality") // An equal node that is another object is only encoded again.
    byte[] get(Node node) {
        String iri = node.getURI();
        // Hashing all of the IRI would cost more than encoding it.
        int index = iri.isEmpty() ? 0 : (iri.length() * 5 + iri.charAt(iri.length() - 1)) & (CAPACITY - 1);
        if (nodes[index] != node) {
            nodes[index] = node;
            encoded[index] = formatter.apply(iri).getBytes(UTF_8);
        }
        return encoded[index];
    }
}
