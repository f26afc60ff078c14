package io.crmpath.internal.value;

import static io.crmpath.internal.base.text.MessageText.quote;

import io.crmpath.diagnostic.Code;
import io.crmpath.internal.base.problem.UnlocatedProblem;
import io.crmpath.internal.base.text.Nfc;
import io.crmpath.internal.ontology.NodeType;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Reads text, which is written as given even if it is not in Unicode's composed form (NFC). */
public final class Texts {
    private Texts() {}

    public static Value read(String text, Consumer<UnlocatedProblem> warnings) {
        if (Nfc.isLatin(text)) {
            // Such text is already NFC and has no unpaired surrogates, so one pass over it is enough.
            return Value.literal(NodeType.STRING, text);
        }
        UnlocatedProblem warning = warningFor(text);
        if (warning != null) {
            warnings.accept(warning);
        }
        return Value.string(text);
    }

    public static @Nullable UnlocatedProblem warningFor(String text) {
        return Nfc.isNormalized(text)
                ? null
                : UnlocatedProblem.warning(
                        Code.NOT_NFC,
                        quote(text) + " is not in Unicode's composed form, so a query for the same text may miss it",
                        "to compose it, set `transform: nfc` on its source in a mapping");
    }
}
