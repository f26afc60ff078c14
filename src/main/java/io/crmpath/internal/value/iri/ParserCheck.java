package io.crmpath.internal.value.iri;

import java.net.URI;
import java.net.URISyntaxException;
import java.util.regex.Pattern;
import org.apache.jena.irix.IRIException;
import org.apache.jena.irix.IRIx;
import org.jspecify.annotations.Nullable;

/**
 * Validates an IRI with the RDF parsers' own code, which knows rules for each scheme. That is slow, so common forms
 * skip the check.
 */
final class ParserCheck {
    private static final Pattern UUID = Pattern.compile("urn:uuid:[0-9a-f]{8}(?:-[0-9a-f]{4}){3}-[0-9a-f]{12}");

    private ParserCheck() {}

    /** Why a parser would reject, drop or rewrite an IRI whose characters are all allowed; null if none would. */
    static @Nullable String rejectionReason(String iri) {
        if (hasUsualHost(iri) || UUID.matcher(iri).matches()) {
            return null;
        }
        if (iri.regionMatches(true, 0, "file:", 0, 5) && !iri.startsWith("file:")) {
            // Whether Jena does so depends on the locale.
            return "parsers would put its scheme into lower case";
        }
        try {
            // JSON-LD processors go by java.net.URI, and the others resolve even an absolute IRI against their base.
            boolean unchanged = new URI(iri).isAbsolute()
                    && IRIx.create("file:///").resolve(IRIx.create(iri)).str().equals(iri);
            return unchanged ? null : "parsers would rewrite it";
        } catch (IRIException | URISyntaxException e) {
            return "it breaks the rules for its scheme or its host";
        }
    }

    /** Whether the IRI is an HTTP(S) URL whose host has only ASCII labels, and whose last label is not a number. */
    private static boolean hasUsualHost(String iri) {
        int start = iri.startsWith("https://") ? 8 : iri.startsWith("http://") ? 7 : -1;
        if (start < 0) {
            return false;
        }
        char previous = '.';
        boolean named = false;
        for (int i = start; i < iri.length() && iri.charAt(i) != '/'; i++) {
            char c = iri.charAt(i);
            boolean letter = c >= 'a' && c <= 'z';
            boolean joins = (c == '.' || c == '-') && previous != '.' && previous != '-';
            if (!letter && !joins && (c < '0' || c > '9')) {
                return false;
            }
            named = previous == '.' ? letter : named;
            previous = c;
        }
        return named && previous != '.' && previous != '-';
    }
}
