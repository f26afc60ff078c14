package io.crmpath.internal.value.vocabulary;

import io.crmpath.internal.base.text.Invisible;
import io.crmpath.internal.base.text.Nfc;
import io.crmpath.internal.base.text.Slug;
import java.text.Normalizer;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The forms in which labels are compared. */
final class LabelForms {
    private static final Pattern SPACES = Pattern.compile("[\\s\\p{Z}]+");
    private static final Pattern MARKS = Pattern.compile("\\p{M}+");
    private static final Pattern QUALIFIER = Pattern.compile("(?<=.)\\([^()]*+\\)$");

    private LabelForms() {}

    /** Labels are the same if this form is. It evens out case, Unicode composition and white space, and nothing else. */
    static String exact(String label) {
        String spaced = SPACES.matcher(Invisible.strip(label)).replaceAll(" ").strip();
        // The way through upper case joins ß with SS. The Turkish İ would keep a dot of its own.
        return Nfc.of(Nfc.of(spaced)
                .replace('İ', 'i')
                .toLowerCase(Locale.ROOT)
                .toUpperCase(Locale.ROOT)
                .toLowerCase(Locale.ROOT));
    }

    /** For suggestions: an exact form without accents, punctuation and spaces, with its words as given and sorted. */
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
