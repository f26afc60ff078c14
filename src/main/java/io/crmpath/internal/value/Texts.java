package io.crmpath.internal.value;

import static io.crmpath.internal.base.text.Words.quote;

import io.crmpath.diagnostic.Code;
import io.crmpath.internal.base.problem.UnlocatedProblem;
import io.crmpath.internal.base.text.Nfc;
import java.util.function.Consumer;
import org.apache.jena.graph.NodeFactory;
import org.jspecify.annotations.Nullable;

/** Reads text, which is written as given even if it is not in Unicode's composed form. */
public final class Texts {
    private Texts() {}

    public static Value read(String text, Consumer<UnlocatedProblem> doubts) {
        if (Nfc.isLatin(text)) {
            // Such text is composed and has no half characters, so one pass over it is enough.
            return new Value(NodeFactory.createLiteralString(text), text, null, null);
        }
        UnlocatedProblem doubt = doubtAbout(text);
        if (doubt != null) {
            doubts.accept(doubt);
        }
        return Value.string(text);
    }

    public static @Nullable UnlocatedProblem doubtAbout(String text) {
        return Nfc.holds(text)
                ? null
                : UnlocatedProblem.doubt(
                        Code.NOT_NFC,
                        quote(text) + " is not in Unicode's composed form, so a query for the same text may miss it",
                        "to compose it, set `transform: nfc` on its source in a mapping");
    }
}
