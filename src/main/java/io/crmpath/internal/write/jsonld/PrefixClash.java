package io.crmpath.internal.write.jsonld;

import static io.crmpath.internal.base.text.MessageText.quote;

import io.crmpath.diagnostic.Code;
import io.crmpath.internal.base.problem.UnlocatedProblem;
import java.util.function.Predicate;

/** JSON-LD cannot tell the IRI {@code geo:1,2} from a prefixed name, if its context defines {@code geo}. */
final class PrefixClash {
    private PrefixClash() {}

    /** Rejects an IRI that would be read back as a different IRI. */
    static void check(String iri, Predicate<String> isPrefix) {
        int colon = iri.indexOf(':');
        if (colon > 0 && !iri.startsWith("//", colon + 1) && isPrefix.test(iri.substring(0, colon))) {
            throw problem(iri, iri.substring(0, colon));
        }
    }

    static UnlocatedProblem problem(String iri, String prefix) {
        return new UnlocatedProblem(
                Code.BAD_CONTEXT,
                quote(iri) + " would be read back as another IRI, since the context defines " + quote(prefix),
                "choose another format, or a context without that name");
    }
}
