package io.crmpath.internal.value;

import io.crmpath.internal.text.Invisible;
import java.util.HashMap;
import java.util.IllformedLocaleException;
import java.util.Locale;
import java.util.Map;
import java.util.Set;

/** Finds the AAT's language for an ISO 639 code or a BCP 47 tag. */
public final class Languages {
    /** The bibliographic codes of ISO 639-2, and withdrawn codes that catalogues still have, each with its ISO 639-1 code. */
    private static final String OTHER_CODES =
            "alb sq arm hy baq eu bur my chi zh cze cs dut nl fre fr geo ka ger de gre el ice is mac mk mao mi may ms per fa"
                    + " rum ro slo sk tib bo wel cy scc sr scr hr mol ro mo ro iw he in id ji yi";

    private static final Map<String, String> TWO_LETTERS = twoLetters();

    private static final Set<String> COUNTRIES = Locale.getISOCountries(Locale.IsoCountryCode.PART1_ALPHA2);

    private Languages() {}

    /** The language's IRI. Any other text comes back as it is, for its field to judge. */
    public static String iriOf(String text) {
        String code = language(Invisible.strip(text));
        String iri = Concepts.language(TWO_LETTERS.getOrDefault(code, code));
        return iri == null ? text : iri;
    }

    private static String language(String tag) {
        try {
            Locale locale =
                    new Locale.Builder().setLanguageTag(tag.replace('_', '-')).build();
            // "de-en" is two languages, since EN is no country.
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
