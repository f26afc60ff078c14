package io.crmpath.internal.value.iri;

import static io.crmpath.internal.base.text.MessageText.quote;
import static java.nio.charset.StandardCharsets.UTF_8;

import io.crmpath.diagnostic.Code;
import io.crmpath.internal.base.problem.UnlocatedProblem;
import io.crmpath.internal.base.text.InvisibleChars;
import io.crmpath.internal.value.cell.Cells;
import java.net.URLDecoder;
import java.text.Normalizer;
import java.util.HexFormat;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.regex.Pattern;

/** Validates IRIs, and percent-encodes text for use in them. */
public final class IriSyntax {
    /**
     * Schemes that make an IRI without {@code //}. Like the known prefixes, this list is part of the compatibility
     * promise and cannot grow.
     */
    private static final Set<String> SCHEMES = Set.of(
            "http", "https", "ftp", "file", "urn", "ark", "doi", "hdl", "info", "mailto", "tel", "tag", "did", "oai");

    private static final String UNRESERVED = "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789-._~";
    private static final boolean[] SAFE_IN_ID = asciiSet(UNRESERVED);
    private static final boolean[] SAFE_IN_PATH = asciiSet(UNRESERVED + "!$&'()*+,;=:@/");
    private static final Pattern HOST =
            Pattern.compile("(?:[^@\\[\\]]*@)?(?:\\[[0-9A-Fa-f:.]+]|[^:@\\[\\]]+)(?::\\d*)?");
    private static final HexFormat HEX = HexFormat.of().withUpperCase();

    private IriSyntax() {}

    /** Whether the text starts with a real scheme, or with any scheme and {@code //}. */
    public static boolean isAbsolute(String text) {
        int colon = schemeLength(text);
        if (colon == 0 || colon + 1 == text.length()) {
            return false;
        }
        // "Info: see below" is prose.
        return text.startsWith("//", colon + 1)
                || (SCHEMES.contains(text.substring(0, colon).toLowerCase(Locale.ROOT))
                        && text.charAt(colon + 1) != ' ');
    }

    /** Whether the text starts with any scheme. That is enough where it can only be meant as an IRI. */
    public static boolean hasScheme(String text) {
        return schemeLength(text) > 0;
    }

    /** Returns an absolute IRI unchanged, or throws if an RDF parser would reject or rewrite it. */
    public static String checked(String iri) {
        return checkedByParsers(wellFormed(iri));
    }

    /** The second half of {@link #checked}: the rules of the IRI's own scheme. */
    static String checkedByParsers(String iri) {
        String reason = ParserCheck.rejectionReason(iri);
        if (reason != null) {
            throw bad(
                    iri,
                    reason,
                    "correct it, as in https://example.org/a or urn:uuid:6e8bc430-9c3a-11d9-9669-0800200c9a66");
        }
        return iri;
    }

    /** Whether a word in lower case is a scheme that makes an IRI without {@code //}. */
    public static boolean isScheme(String word) {
        return SCHEMES.contains(word) || word.equals(GeoUri.SCHEME);
    }

    /** The first half of {@link #checked}: the rules for all schemes. */
    static String wellFormed(String iri) {
        int colon = schemeLength(iri);
        int path = checkAuthority(iri, colon);
        boolean inPath = true;
        boolean inFragment = false;
        for (int i = path; i < iri.length(); i++) {
            char c = iri.charAt(i);
            if (c == '?' || (c == '#' && !inFragment)) {
                inPath = false;
                inFragment |= c == '#';
            } else if (c == '.' && inPath && isDotSegment(iri, i)) {
                throw bad(
                        iri,
                        "its path has a segment of dots, which parsers remove",
                        "write the IRI without /./ and /../");
            } else if (!isUnreserved(c)) {
                checkCharacter(iri, i);
            }
        }
        return iri;
    }

    private static void checkCharacter(String iri, int i) {
        if (InvisibleChars.isInvisibleAt(iri, i)) {
            throw bad(
                    iri, "it holds the invisible character " + quote(iri.substring(i, i + 1)), "remove that character");
        }
        if (!isSafe(iri, i)) {
            throw badCharacter(iri, i);
        }
    }

    /** Encodes an id as one path segment. Different texts never give the same segment. */
    public static String encodeId(String id) {
        if (id.equals(".") || id.equals("..")) {
            return "%2E".repeat(id.length());
        }
        return encode(id, i -> isUnreserved(id.charAt(i)));
    }

    /** Percent-encodes only the characters that a path does not allow, so nothing is encoded twice. */
    public static String encodeInPath(String text) {
        return encode(text, i -> isSafe(text, i));
    }

    /** The inverse of {@link #encodeId}; empty if no id gives this segment. */
    public static Optional<String> decodeId(String segment) {
        try {
            String id = Normalizer.normalize(URLDecoder.decode(segment, UTF_8), Normalizer.Form.NFC);
            return Optional.of(id)
                    .filter(decoded -> !decoded.isEmpty() && encodeId(decoded).equals(segment));
        } catch (IllegalArgumentException e) {
            return Optional.empty();
        }
    }

    private static String encode(String text, IntPredicate keep) {
        int i = 0;
        while (i < text.length() && keep.test(i)) {
            i++;
        }
        if (i == text.length()) {
            return text;
        }
        StringBuilder encoded = new StringBuilder(Cells.wellFormed(text).length() + 16).append(text, 0, i);
        while (i < text.length()) {
            int c = text.codePointAt(i);
            if (keep.test(i)) {
                encoded.appendCodePoint(c);
            } else {
                for (byte b : Character.toString(c).getBytes(UTF_8)) {
                    HEX.toHexDigits(encoded.append('%'), b);
                }
            }
            i += Character.charCount(c);
        }
        return encoded.toString();
    }

    /** Checks the authority, between {@code //} and the path, and returns the index at which the path starts. */
    private static int checkAuthority(String iri, int colon) {
        boolean file = iri.regionMatches(true, 0, "file:", 0, 5);
        if (!iri.startsWith("//", colon + 1)) {
            if (file || iri.regionMatches(true, 0, "http", 0, colon) || iri.regionMatches(true, 0, "https", 0, colon)) {
                throw bad(
                        iri,
                        "// is missing after its scheme",
                        "write it as in https://example.org/a or file:///data/a");
            }
            return colon + 1;
        }
        int start = colon + 3;
        int end = start;
        boolean plain = true;
        for (; end < iri.length() && !endsSegment(iri.charAt(end)); end++) {
            char c = iri.charAt(end);
            if (!isUnreserved(c)) {
                plain = false;
                if (c != '[' && c != ']') {
                    checkCharacter(iri, end);
                }
            }
        }
        if (start == end
                ? !file
                : !plain && !HOST.matcher(iri).region(start, end).matches()) {
            throw bad(iri, "its host is missing or malformed", "write it as in https://example.org/a");
        }
        return end;
    }

    private static boolean isSafe(String text, int i) {
        char c = text.charAt(i);
        if (c == '%') {
            return i + 2 < text.length()
                    && HexFormat.isHexDigit(text.charAt(i + 1))
                    && HexFormat.isHexDigit(text.charAt(i + 2));
        }
        if (c < 0x80) {
            return SAFE_IN_PATH[c];
        }
        int point = Character.isLowSurrogate(c) && i > 0 && Character.isHighSurrogate(text.charAt(i - 1))
                ? text.codePointBefore(i + 1)
                : text.codePointAt(i);
        return switch (Character.getType(point)) {
            case Character.CONTROL, Character.SURROGATE, Character.PRIVATE_USE -> false;
            default ->
                !Character.isSpaceChar(point)
                        && (point & 0xFFFF) < 0xFFF0
                        && (point < 0xFDD0 || point > 0xFDEF)
                        && point < 0xE0000;
        };
    }

    private static boolean isDotSegment(String iri, int i) {
        int end = iri.startsWith("..", i) ? i + 2 : i + 1;
        return (iri.charAt(i - 1) == '/' || i == schemeLength(iri) + 1)
                && (end == iri.length() || endsSegment(iri.charAt(end)));
    }

    private static boolean isUnreserved(char c) {
        return c < 0x80 && SAFE_IN_ID[c];
    }

    private static boolean endsSegment(char c) {
        return c == '/' || c == '?' || c == '#';
    }

    private static int schemeLength(String text) {
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            if (c == ':') {
                return i;
            }
            boolean letter = (c >= 'a' && c <= 'z') || (c >= 'A' && c <= 'Z');
            if (!letter && (i == 0 || !((c >= '0' && c <= '9') || c == '+' || c == '-' || c == '.'))) {
                break;
            }
        }
        return 0;
    }

    private static UnlocatedProblem badCharacter(String iri, int i) {
        String character = Character.toString(Cells.wellFormed(iri).codePointAt(i));
        return bad(
                iri,
                "it holds " + quote(character),
                "write that as " + encode(character, at -> false) + ", or split the cell if it holds several IRIs");
    }

    private static UnlocatedProblem bad(String iri, String reason, String hint) {
        return new UnlocatedProblem(Code.BAD_IRI, quote(iri) + " is not a valid IRI: " + reason, hint);
    }

    private static boolean[] asciiSet(String characters) {
        boolean[] set = new boolean[0x80];
        characters.chars().forEach(c -> set[c] = true);
        return set;
    }
}
