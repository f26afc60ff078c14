package io.crmpath.internal.model.load;

import static io.crmpath.internal.base.text.MessageText.quote;

import io.crmpath.diagnostic.Code;
import io.crmpath.internal.base.problem.UnlocatedProblem;

/** Validates the names in a model file that end up in record keys and IRIs. */
final class NameSyntax {
    private NameSyntax() {}

    static String key(String text) {
        return matching(
                text,
                "[\\p{Ll}\\p{Lo}][\\p{Ll}\\p{Lo}\\d_]*",
                "a key",
                "lower-case letters, digits and _, starting with a letter");
    }

    static String segment(String text) {
        return matching(
                text,
                "[A-Za-z0-9][A-Za-z0-9._-]*",
                "part of an IRI",
                "ASCII letters, digits, -, _ and ., as in digital-resource");
    }

    private static String matching(String text, String regex, String what, String allowed) {
        if (!text.matches(regex)) {
            throw new UnlocatedProblem(Code.WRONG_SETTING, quote(text) + " cannot be " + what, "use " + allowed);
        }
        return text;
    }
}
