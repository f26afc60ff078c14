package io.crmpath.internal.value.vocabulary;

import io.crmpath.internal.base.text.InvisibleChars;
import io.crmpath.internal.base.text.Nfc;
import io.crmpath.internal.base.text.Slug;
import java.text.Normalizer;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Normalises labels for comparison. */
final class LabelForms {
    private static final Pattern SPACES = Pattern.compile("[\\s\\p{Z}]+");
    private static final Pattern MARKS = Pattern.compile("\\p{M}+");
    private static final Pattern QUALIFIER = Pattern.compile("(?<=.)\\([^()]*+\\)$");

    private LabelForms() {}

    /** The form for exact matches. It normalises case, Unicode composition and white space, and nothing else. */
    static String exact(String label) {
        String spaced =
                SPACES.matcher(InvisibleChars.strip(label)).replaceAll(" ").strip();
        // Converting through upper case makes ß equal to SS. The Turkish İ is replaced first, or it would keep a
        // combining dot.
        return Nfc.of(Nfc.of(spaced)
                .replace('İ', 'i')
                .toLowerCase(Locale.ROOT)
                .toUpperCase(Locale.ROOT)
                .toLowerCase(Locale.ROOT));
    }

    /**
     * The forms for fuzzy matches: the exact form without accents, punctuation and spaces, once with its words in the
     * given order and once with them sorted.
     */
    static List<String> loose(String exact) {
        String plain =
                MARKS.matcher(Normalizer.normalize(exact, Normalizer.Form.NFKD)).replaceAll("");
        String[] words = Slug.of(plain, " ").split(" ", -1);
        String given = String.join("", words);
        Arrays.sort(words);
        return Stream.of(given, String.join("", words))
                .filter(form -> !form.isEmpty())
                .distinct()
                .toList();
    }

    /** {@code axe} for {@code axe (tool)}; a label without a qualifier stays as it is. */
    static String unqualified(String exact) {
        return QUALIFIER.matcher(exact).replaceFirst("").strip();
    }
}
