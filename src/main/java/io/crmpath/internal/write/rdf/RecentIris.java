package io.crmpath.internal.write.rdf;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.function.UnaryOperator;
import org.apache.jena.graph.Node;
import org.jspecify.annotations.Nullable;

/** The encoded form of the IRIs that were written last. A record names each node as an object and again as a subject. */
final class RecentIris {
    private static final int PLACES = 64;

    private final @Nullable Node[] nodes = new Node[PLACES];
    private final byte[][] encoded = new byte[PLACES][];
    private final UnaryOperator<String> spelling;

    RecentIris(UnaryOperator<String> spelling) {
        this.spelling = spelling;
    }

    @SuppressWarnings("ReferenceEquality") // An equal node that is another object is only encoded again.
    byte[] get(Node node) {
        String iri = node.getURI();
        // Hashing all of the IRI would cost more than encoding it.
        int place = iri.isEmpty() ? 0 : (iri.length() * 5 + iri.charAt(iri.length() - 1)) & (PLACES - 1);
        if (nodes[place] != node) {
            nodes[place] = node;
            encoded[place] = spelling.apply(iri).getBytes(UTF_8);
        }
        return encoded[place];
    }
}
