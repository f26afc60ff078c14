package io.crmpath.internal.write.rdf;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.IdentityHashMap;
import java.util.function.Function;
import org.apache.jena.graph.Node;

/** The encoded form of each property, class and datatype, of which a model has few. */
final class TermCache {
    private final IdentityHashMap<Node, byte[]> encoded = new IdentityHashMap<>();
    private final Function<String, String> spelling;

    /** The spelling is given a term's IRI. */
    TermCache(Function<String, String> spelling) {
        this.spelling = spelling;
    }

    byte[] get(Node term) {
        byte[] known = encoded.get(term);
        if (known == null) {
            known = spelling.apply(term.getURI()).getBytes(UTF_8);
            encoded.put(term, known);
        }
        return known;
    }
}
