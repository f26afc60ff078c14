package io.crmpath.internal.analyse.match;

import org.apache.commons.text.similarity.DamerauLevenshteinDistance;

/** The similarity of two words, from 0 to 1. */
final class WordSimilarity {
    private static final int MIN_LENGTH_FOR_EDITS = 5;
    private static final int MIN_LENGTH_FOR_FIRST_LETTER_EDIT = 7;
    private static final int MAX_EDITS = 3;

    private WordSimilarity() {}

    static double similarity(Word one, Word other) {
        if (one.equals(other)) {
            return 1;
        }
        Word shorter = one.text.length() <= other.text.length() ? one : other;
        Word longer = shorter.equals(one) ? other : one;
        if (one.isNumber()
                || other.isNumber()
                || longer.category == Word.Category.FILLER
                || (one.category != Word.Category.OTHER && other.category != Word.Category.OTHER)) {
            return 0;
        }
        if (one.phoneticKey.equals(other.phoneticKey) && shorter.text.length() > 2) {
            return Weights.SAME_SOUND;
        }
        boolean isPrefix = longer.text.startsWith(shorter.text);
        if (shorter.text.length() == 1) {
            return isPrefix ? Weights.INITIAL : 0;
        }
        double prefixSimilarity =
                isPrefix && shorter.text.length() > 2 && shorter.category != Word.Category.FILLER ? Weights.PREFIX : 0;
        int longest = Math.max(one.phoneticKey.length(), other.phoneticKey.length());
        // Short words with different first letters are different words, not typos.
        int allowed = longest < MIN_LENGTH_FOR_EDITS
                        || (longest < MIN_LENGTH_FOR_FIRST_LETTER_EDIT
                                && one.phoneticKey.charAt(0) != other.phoneticKey.charAt(0))
                ? 0
                : Math.min(MAX_EDITS, (int) (longest * Weights.MAX_EDIT_FRACTION));
        if (allowed == 0
                || Math.abs(one.phoneticKey.length() - other.phoneticKey.length()) > allowed
                || Integer.bitCount(one.letterMask ^ other.letterMask) > 2 * allowed) {
            return prefixSimilarity;
        }
        int edits = new DamerauLevenshteinDistance(allowed).apply(one.phoneticKey, other.phoneticKey);
        return edits < 0
                ? prefixSimilarity
                : Math.max(prefixSimilarity, Weights.SAME_SOUND - Weights.PER_EDIT_FRACTION * edits / longest);
    }
}
