package io.crmpath.internal.write.rdf;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.IdentityHashMap;
import java.util.function.Function;
import org.apache.jena.graph.Node;

/** Caches the encoding of each property, class and datatype, of which a model has few. */
final class TermCache {
    private final IdentityHashMap<Node, byte[]> encoded = new IdentityHashMap<>();
    private final Function<String, String> formatter;

    /** @param formatter turns a term's IRI into its text in the output */
    TermCache(Function<String, String> formatter) {
        this.formatter = formatter;
    }

    byte[] get(Node term) {
        byte[] known = encoded.get(term);
        if (known == null) {
            known = formatter.apply(term.getURI()).getBytes(UTF_8);
            encoded.put(term, known);
        }
        return known;
    }
}
