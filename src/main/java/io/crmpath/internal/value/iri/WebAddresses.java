package io.crmpath.internal.value.iri;

import java.util.regex.Pattern;

/** Web addresses whose scheme was left out or mistyped. */
public final class WebAddresses {
    /** The letters of http or https, with one too many, too few or out of place. */
    private static final String HTTP = "(?=[htps]{3})h{0,2}t{1,3}p{1,2}t?s{0,2}";

    private static final String HOST = "[a-z\\d][a-z\\d.-]{0,250}\\.";

    /** A short word before two letters is more often a shelf mark, as in inv.no/12, than a host. */
    private static final Pattern BROKEN = Pattern.compile("[<\"'(\\[]?(?:"
            + "(?i:www\\d?\\.[^\\s.]+\\.\\p{L}"
            + "|(?:" + HTTP + "|ftp) ?(?:[:;.]* ?[/\\\\]|[:;] ?" + HOST + "[a-z]{2}))"
            + "|:?//" + HOST + "[a-z]{2}"
            + "|(?![a-z]{1,4}\\.[a-z]{2}/)" + HOST + "(?:com|org|net|edu|gov|int|info|museum|[a-z]{2})(?::\\d+)?/)");

    private static final Pattern MISTYPED = Pattern.compile("(?i)(?!https?:)" + HTTP + "://");

    private WebAddresses() {}

    /**
     * Whether a text that is not an IRI was probably meant as one, as {@code www.example.org} or
     * {@code http//example.org}.
     */
    public static boolean resembles(String text) {
        return (hasDotBeforeLetter(text) || text.contains("//"))
                && BROKEN.matcher(text).lookingAt();
    }

    /** A quick check that lets accession numbers such as 1985.12/a skip the regular expression. */
    private static boolean hasDotBeforeLetter(String text) {
        for (int dot = text.indexOf('.'); dot >= 0 && dot + 1 < text.length(); dot = text.indexOf('.', dot + 1)) {
            if (Character.isLetter(text.charAt(dot + 1))) {
                return true;
            }
        }
        return false;
    }

    static boolean startsWithWww(String text) {
        return text.regionMatches(true, 0, "www", 0, 3);
    }

    static boolean hasMistypedScheme(String iri) {
        return !iri.startsWith("http:")
                && !iri.startsWith("https:")
                && MISTYPED.matcher(iri).lookingAt();
    }
}
