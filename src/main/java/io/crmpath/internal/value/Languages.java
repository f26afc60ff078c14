package io.crmpath.internal.value;

import static io.crmpath.internal.base.text.MessageText.quote;

import io.crmpath.diagnostic.Code;
import io.crmpath.internal.base.problem.UnlocatedProblem;
import io.crmpath.internal.base.text.InvisibleChars;
import java.util.HashMap;
import java.util.IllformedLocaleException;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Finds the AAT's language for an ISO 639 code or a BCP 47 tag. */
public final class Languages {
    /**
     * The bibliographic codes of ISO 639-2, and withdrawn codes that catalogues still have, each with its ISO 639-1
     * code.
     */
    private static final String OTHER_CODES =
            "alb sq arm hy baq eu bur my chi zh cze cs dut nl fre fr geo ka ger de gre el ice is mac mk mao mi may ms per fa"
                    + " rum ro slo sk tib bo wel cy scc sr scr hr mol ro mo ro iw he in id ji yi";

    private static final Map<String, String> TWO_LETTERS = twoLetters();

    private static final Set<String> COUNTRIES = Locale.getISOCountries(Locale.IsoCountryCode.PART1_ALPHA2);

    private static final Pattern PAIR = Pattern.compile("[A-Za-z]{2}[-_][a-z]{2}|[A-Z]{2}[-_][A-Z]{2}");

    /** Common tags whose region is spelt like a language that is seldom paired with theirs. */
    private static final Set<String> USUAL_TAGS = Set.of(
            "de-ch fr-ch it-ch rm-ch de-be fr-be nl-be en-ca fr-ca pt-br zh-tw sv-se nb-no nn-no sl-si".split(" ", -1));

    private Languages() {}

    /** The language's IRI. Any other text is returned unchanged, for its field to validate. */
    public static String iriOf(String text) {
        String code = language(InvisibleChars.strip(text));
        String iri = Concepts.language(TWO_LETTERS.getOrDefault(code, code));
        return iri == null ? text : iri;
    }

    /** A warning if a tag such as en-fr may mean two languages, or null. Capitals, as in en-FR, mark a region. */
    public static @Nullable UnlocatedProblem warningFor(String text) {
        String tag = InvisibleChars.strip(text);
        if (tag.length() != "en-fr".length() || !PAIR.matcher(tag).matches()) {
            return null;
        }
        String first = tag.substring(0, 2).toLowerCase(Locale.ROOT);
        String second = tag.substring(3).toLowerCase(Locale.ROOT);
        if (first.equals(second)
                || USUAL_TAGS.contains(first + "-" + second)
                || Concepts.language(second) == null
                || iriOf(text).equals(text)) {
            return null;
        }
        String region = second.toUpperCase(Locale.ROOT);
        return UnlocatedProblem.warning(
                Code.LANGUAGE_TAG,
                quote(tag) + " is read as the language " + first + " of the region " + region
                        + ", but may be the two languages " + first + " and " + second,
                "for two languages, set `split` in the mapping; for one, write " + first + "-" + region);
    }

    private static String language(String tag) {
        // The parser would take the "fre" of eng-fre for a dialect, and the "french" of en-french for a variant.
        String[] parts = tag.toLowerCase(Locale.ROOT).replace('_', '-').split("-", 3);
        if (parts.length > 1
                && (parts[1].length() == 3
                        ? TWO_LETTERS.containsKey(parts[1])
                        : parts[1].length() > 4 && Concepts.language(parts[1]) != null)) {
            return tag;
        }
        try {
            Locale locale =
                    new Locale.Builder().setLanguageTag(tag.replace('_', '-')).build();
            // "de-en" is two languages, since EN is not a country.
            return locale.getCountry().length() == 2 && !COUNTRIES.contains(locale.getCountry())
                    ? tag
                    : locale.getLanguage();
        } catch (IllformedLocaleException e) {
            return tag.toLowerCase(Locale.ROOT);
        }
    }

    private static Map<String, String> twoLetters() {
        Map<String, String> codes = new HashMap<>();
        for (String code : Locale.getISOLanguages()) {
            if (Concepts.language(code) != null) {
                codes.put(Locale.forLanguageTag(code).getISO3Language(), code);
            }
        }
        String[] others = OTHER_CODES.split(" ", -1);
        for (int i = 0; i < others.length; i += 2) {
            codes.put(others[i], others[i + 1]);
        }
        return Map.copyOf(codes);
    }
}
