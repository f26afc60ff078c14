package io.crmpath.internal.value.date;

import static java.util.Objects.requireNonNullElse;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A run of digits, a run of letters, or one other character.
 *
 * @param start where it starts in the {@linkplain #normalise plain} text
 * @param spaced whether a space or the start of the text comes before it
 * @param dotted whether it is a word with the dot of an abbreviation, which is not a separate token
 */
record DateToken(String text, int start, boolean spaced, boolean dotted) {
    private static final Pattern TOKEN = Pattern.compile("(\\p{L}+)(\\.(?!\\.))?|[0-9]+|\\S");
    private static final Pattern MARKS_AND_FORMAT_CHARACTERS = Pattern.compile("[\\p{M}\\p{Cf}]");
    private static final Pattern SPACES = Pattern.compile("[\\s\\p{Z}]+");

    /**
     * Normalises text to lower case without accents, with ASCII digits and single spaces, and with two dashes only: the
     * hyphen and the en dash.
     */
    static String normalise(String text) {
        StringBuilder normalised = new StringBuilder(text.length());
        text.codePoints().forEach(c -> normalised.appendCodePoint(normalised(c)));
        String bare = MARKS_AND_FORMAT_CHARACTERS
                .matcher(Normalizer.normalize(normalised, Normalizer.Form.NFKD))
                .replaceAll("");
        return SPACES.matcher(bare).replaceAll(" ").strip().toLowerCase(Locale.ROOT);
    }

    private static int normalised(int c) {
        if (Character.isDigit(c)) {
            return '0' + Character.digit(c, 10);
        }
        return switch (c) {
            case '−', '‐', '‑' -> '-';
            case '‒', '—', '―' -> '–';
            case '’' -> '\'';
            // Normalising would make a footnote's ² or the 1 of ½ a digit of the year.
            default -> Character.getType(c) == Character.OTHER_NUMBER ? '#' : c;
        };
    }

    static List<DateToken> of(String plain) {
        List<DateToken> tokens = new ArrayList<>();
        for (Matcher token = TOKEN.matcher(plain); token.find(); ) {
            int start = token.start();
            tokens.add(new DateToken(
                    requireNonNullElse(token.group(1), token.group()),
                    start,
                    start == 0 || plain.charAt(start - 1) == ' ',
                    token.group(2) != null));
        }
        return tokens;
    }

    boolean isNumber() {
        return text.charAt(0) >= '0' && text.charAt(0) <= '9';
    }

    boolean isWord() {
        return Character.isLetter(text.codePointAt(0));
    }

    int end() {
        return start + text.length() + (dotted ? 1 : 0);
    }
}
