package io.crmpath.internal.analyse.match;

import org.apache.commons.text.similarity.DamerauLevenshteinDistance;

/** The similarity of two words, from 0 to 1. */
final class Spellings {
    private static final int MIN_LENGTH_FOR_EDITS = 5;
    private static final int MIN_LENGTH_FOR_FIRST_LETTER_EDIT = 7;
    private static final int MAX_EDITS = 3;

    private Spellings() {}

    static double likeness(Word one, Word other) {
        if (one.equals(other)) {
            return 1;
        }
        Word shorter = one.text.length() <= other.text.length() ? one : other;
        Word longer = shorter.equals(one) ? other : one;
        if (one.isNumber()
                || other.isNumber()
                || longer.sort == Word.Sort.FILLER
                || (one.sort != Word.Sort.OTHER && other.sort != Word.Sort.OTHER)) {
            return 0;
        }
        if (one.sound.equals(other.sound) && shorter.text.length() > 2) {
            return Weights.SAME_SOUND;
        }
        boolean isPrefix = longer.text.startsWith(shorter.text);
        if (shorter.text.length() == 1) {
            return isPrefix ? Weights.INITIAL : 0;
        }
        double prefixSimilarity =
                isPrefix && shorter.text.length() > 2 && shorter.sort != Word.Sort.FILLER ? Weights.CUT_SHORT : 0;
        int longest = Math.max(one.sound.length(), other.sound.length());
        // Short words with different first letters are different words, not typos.
        int allowed = longest < MIN_LENGTH_FOR_EDITS || (longest < MIN_LENGTH_FOR_FIRST_LETTER_EDIT && one.sound.charAt(0) != other.sound.charAt(0))
                ? 0
                : Math.min(MAX_EDITS, (int) (longest * Weights.MOST_EDITS));
        if (allowed == 0
                || Math.abs(one.sound.length() - other.sound.length()) > allowed
                || Integer.bitCount(one.letters ^ other.letters) > 2 * allowed) {
            return prefixSimilarity;
        }
        int edits = new DamerauLevenshteinDistance(allowed).apply(one.sound, other.sound);
        return edits < 0
                ? prefixSimilarity
                : Math.max(prefixSimilarity, Weights.SAME_SOUND - Weights.PER_EDITED_SHARE * edits / longest);
    }
}
