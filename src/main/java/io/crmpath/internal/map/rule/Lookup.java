package io.crmpath.internal.map.rule;

import static io.crmpath.internal.base.text.MessageText.quote;

import io.crmpath.diagnostic.Code;
import io.crmpath.diagnostic.Position;
import io.crmpath.internal.base.problem.UnlocatedProblem;
import io.crmpath.internal.base.text.Nfc;
import io.crmpath.internal.base.text.Spelling;
import java.util.Map;

/**
 * A source's table of replacements.
 *
 * @param unreviewed the values that are still marked {@code review} in a table of proposals, with their rows
 */
public record Lookup(Map<String, String> replacements, Map<String, Position> unreviewed) {
    public static final Lookup NONE = new Lookup(Map.of(), Map.of());

    public boolean contains(String text) {
        return replacements.containsKey(text) || unreviewed.containsKey(text);
    }

    /** Throws an {@link UnlocatedProblem} for a value that has no replacement. */
    public String replace(String text) {
        String listed = contains(text) ? text : Nfc.of(text);
        Position row = unreviewed.get(listed);
        if (row != null) {
            throw new UnlocatedProblem(
                    Code.UNREVIEWED_LABEL,
                    quote(text) + " is still marked `review` at " + row,
                    "there, give its concept and set its decision to `match`, or else to `keep` or `drop`");
        }
        String found = replacements.get(listed);
        if (found == null) {
            String similar = replacements.size() > 1_000 ? "" : Spelling.hint(text, replacements.keySet(), "");
            String add = "add it to `lookup`, with an empty replacement if it means nothing";
            throw new UnlocatedProblem(
                    Code.NOT_IN_LOOKUP,
                    quote(text) + " is not in the lookup table",
                    add + (similar.isEmpty() ? "" : "; if it is a typo, " + similar));
        }
        return found;
    }
}
