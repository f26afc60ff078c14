package io.crmpath.internal.base.text;

/**
 * Bidirectional marks and zero-width characters, which text picks up when it is copied from a web page or a
 * right-to-left sheet.
 */
public final class InvisibleChars {
    private static final char SOFT_HYPHEN = '\u00AD';
    private static final char NON_JOINER = '\u200C';
    private static final char JOINER = '\u200D';

    /** The start of the Hebrew block. Scripts from here on may use joiners as part of their spelling. */
    private static final char FIRST_JOINING = '\u0590';

    private InvisibleChars() {}

    /** Strips invisible characters from both ends, along with any white space that they hid. */
    public static String strip(String text) {
        int start = 0;
        int end = text.length();
        if (end == 0 || !(isInvisibleAt(text, 0) || isInvisibleAt(text, end - 1))) {
            return text;
        }
        while (start < end && isBlankAt(text, start)) {
            start++;
        }
        while (start < end && isBlankAt(text, end - 1)) {
            end--;
        }
        return text.substring(start, end);
    }

    /** The first code point that is invisible or has no glyph of its own, such as a variation selector; or -1. */
    public static int firstIn(String text) {
        for (int i = 0; i < text.length(); i++) {
            if (text.charAt(i) >= SOFT_HYPHEN && (isInvisibleAt(text, i) || hasNoGlyph(text.codePointAt(i)))) {
                return text.codePointAt(i);
            }
        }
        return -1;
    }

    /**
     * Variation selectors, tags and fillers. They may select a glyph, so they are never removed. Mongolian variation
     * selectors are part of spelling, and are not included.
     */
    private static boolean hasNoGlyph(int c) {
        return (c >= 0xFE00 && c <= 0xFE0F)
                || (c >= 0xE0000 && c <= 0xE0FFF)
                || (c >= 0xFFF9 && c <= 0xFFFC)
                || c == 0x034F
                || c == 0x115F
                || c == 0x1160
                || c == 0x17B4
                || c == 0x17B5
                || c == 0x2800
                || c == 0xFFA0;
    }

    /**
     * Whether the character at this index is invisible. A joiner does not count where it is part of a word's spelling,
     * as in Persian or Malayalam.
     */
    public static boolean isInvisibleAt(String text, int i) {
        char c = text.charAt(i);
        if (c < SOFT_HYPHEN) {
            return false;
        }
        if (c == NON_JOINER || c == JOINER) {
            return i == 0 || text.charAt(i - 1) < FIRST_JOINING || isGeneralPunctuation(text.charAt(i - 1));
        }
        return c == SOFT_HYPHEN
                || c == '\u061C'
                || c == '\uFEFF'
                || c == '\u3164'
                || (isGeneralPunctuation(c) && Character.getType(c) == Character.FORMAT);
    }

    private static boolean isGeneralPunctuation(char c) {
        return c >= '\u2000' && c <= '\u206F';
    }

    private static boolean isBlankAt(String text, int i) {
        return isInvisibleAt(text, i)
                || Character.isWhitespace(text.charAt(i))
                || Character.isSpaceChar(text.charAt(i));
    }
}
