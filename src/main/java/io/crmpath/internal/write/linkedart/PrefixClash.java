package io.crmpath.internal.write.linkedart;

import static io.crmpath.internal.base.text.MessageText.quote;
import static java.nio.charset.StandardCharsets.UTF_8;

import io.crmpath.diagnostic.Code;
import io.crmpath.internal.base.problem.UnlocatedProblem;
import io.crmpath.internal.map.graph.NodeTable;
import java.util.function.Predicate;

/** JSON-LD cannot tell the IRI {@code geo:1,2} from a prefixed name, if its context defines {@code geo}. */
public final class PrefixClash {
    private static final byte[] HTTP = "http".getBytes(UTF_8);

    private PrefixClash() {}

    /** Rejects a record with an IRI that the Linked Art context would expand to a different IRI. */
    public static void checkForLinkedArt(NodeTable nodes) {
        for (int node = 0; node < nodes.size(); node++) {
            if (!nodes.startsWith(node, HTTP, 0, HTTP.length)
                    && !nodes.type(node).isLiteral()) {
                check(nodes.text(node), LinkedArtContext.bundled()::isPrefix);
            }
        }
    }

    /** Rejects an IRI that would be read back as a different IRI. */
    public static void check(String iri, Predicate<String> isPrefix) {
        int colon = iri.indexOf(':');
        if (colon > 0 && !iri.startsWith("//", colon + 1) && isPrefix.test(iri.substring(0, colon))) {
            throw problem(iri, iri.substring(0, colon));
        }
    }

    public static UnlocatedProblem problem(String iri, String prefix) {
        return new UnlocatedProblem(
                Code.BAD_CONTEXT,
                quote(iri) + " would be read back as another IRI, since the context defines " + quote(prefix),
                "choose another format, or a context without that name");
    }
}
