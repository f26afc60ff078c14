package io.crmpath.internal.value.iri;

import java.util.Locale;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * The start of another IRI inside one, as when a list was not split.
 *
 * @param start its position in the text
 * @param certain false if the whole may well be one IRI
 */
record SecondIri(int start, boolean certain) {
    /**
     * After one of these characters, an IRI is embedded in another, as the argument of an archive, a resolver or a
     * query.
     */
    private static final String EMBEDS = "/=?#:";

    /** Weak delimiters: these separate the words of a query or a name as often as the items of a list. */
    private static final String WEAK_DELIMITERS = "+&('!*$@~_.-";

    /**
     * Finds the second IRI in a text; null if there is none.
     *
     * @param text an IRI or a prefixed name, as it was given
     * @param iri the text with its prefix expanded
     */
    static @Nullable SecondIri in(String text, String iri, Set<String> prefixes) {
        int first = text.indexOf(':');
        for (int colon = text.indexOf(':', first + 1); colon > 0; colon = text.indexOf(':', colon + 1)) {
            int start = nameStart(text, colon, prefixes);
            if (start <= first + 1 || colon + 1 == text.length()) {
                continue;
            }
            char before = text.charAt(start - 1);
            boolean address = text.startsWith("//", colon + 1);
            boolean repeats = address
                    ? text.regionMatches(start, text, 0, siteEnd(text, first))
                    : text.regionMatches(true, start, text, 0, first + 1);
            if (Authorities.owns(iri)) {
                return new SecondIri(start, true);
            }
            if (EMBEDS.indexOf(before) < 0) {
                boolean delimited = WEAK_DELIMITERS.indexOf(before) < 0 && !Character.isLetterOrDigit(before);
                boolean inQuery = text.lastIndexOf('?', start) >= 0;
                if (address || repeats || delimited || !inQuery) {
                    return new SecondIri(start, delimited && (address || repeats || !text.startsWith("//", first + 1)));
                }
            } else if (repeats && before == '/') {
                return new SecondIri(start, false);
            } else if (before == '=' && address) {
                // A query may list IRIs, but if the query's own site comes again, that starts a second IRI.
                int again = text.indexOf(text.substring(0, siteEnd(text, first)), colon);
                return again < 0 || EMBEDS.indexOf(text.charAt(again - 1)) >= 0 ? null : new SecondIri(again, false);
            }
        }
        return null;
    }

    /** How many IRIs and prefixed names stand anywhere in a text. */
    static int count(String text, Set<String> prefixes) {
        int count = 0;
        for (int colon = text.indexOf(':'); colon >= 0; colon = text.indexOf(':', colon + 1)) {
            int start = nameStart(text, colon, prefixes);
            boolean followed = colon + 1 < text.length() && text.charAt(colon + 1) != ' ';
            count += start >= 0 && followed && (start == 0 || text.charAt(start - 1) != ':') ? 1 : 0;
        }
        return count;
    }

    /** Where the scheme or known prefix before this colon starts; -1 if there is none. */
    private static int nameStart(String text, int colon, Set<String> prefixes) {
        int letters = colon;
        while (letters > 0 && isLetter(text.charAt(letters - 1))) {
            letters--;
        }
        String word = text.substring(letters, colon).toLowerCase(Locale.ROOT);
        if (text.startsWith("//", colon + 1) && !word.isEmpty()) {
            return colon - (word.endsWith("https") ? 5 : word.endsWith("http") ? 4 : word.length());
        }
        if (IriSyntax.isScheme(word) || prefixes.contains(word)) {
            return letters;
        }
        // A user's prefix may hold digits, hyphens and underscores.
        for (String prefix : prefixes) {
            if (prefix.length() > word.length() && text.startsWith(prefix, colon - prefix.length())) {
                return colon - prefix.length();
            }
        }
        return -1;
    }

    private static int siteEnd(String text, int colon) {
        int slash = text.indexOf('/', colon + 3);
        return slash < 0 ? text.length() : slash;
    }

    private static boolean isLetter(char c) {
        return (c >= 'a' && c <= 'z') || (c >= 'A' && c <= 'Z');
    }
}
