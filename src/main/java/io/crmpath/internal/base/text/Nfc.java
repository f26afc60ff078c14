package io.crmpath.internal.base.text;

import java.text.Normalizer;

/** Unicode normalisation to NFC, with a fast path for Latin text. */
public final class Nfc {
    /** Text below the first combining mark is always composed. */
    private static final char FIRST_MARK = '\u0300';

    private Nfc() {}

    public static String of(String text) {
        return isNormalized(text) ? text : Normalizer.normalize(text, Normalizer.Form.NFC);
    }

    public static boolean isNormalized(String text) {
        return isLatin(text) || Normalizer.isNormalized(text, Normalizer.Form.NFC);
    }

    /** Whether every character is below the first combining mark. */
    public static boolean isLatin(String text) {
        for (int i = 0; i < text.length(); i++) {
            if (text.charAt(i) >= FIRST_MARK) {
                return false;
            }
        }
        return true;
    }
}
