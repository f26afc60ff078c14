package io.crmpath.internal.analyse.match;

/**
 * A word of a name, in lower-case Latin letters. Words are interned: there is one instance for each spelling, and
 * synonyms share an instance.
 */
final class Word {
    /** The word's category in the {@code match-words} table. */
    enum Category {
        /** A stop word: an article, a preposition or a legal form. */
        FILLER,
        /** A kind of institution, which distinguishes namesakes: a university is not its hospital. */
        KIND,
        /** A generic word for an institution, which variants of a name often add or omit. */
        BODY,
        /** A part of an institution. */
        UNIT,
        /** A word that turns a name into that of a related thing, as in "Friends of", "Workshop of" or "Study for". */
        DERIVED,
        /** A word that distinguishes namesakes, as a number does. */
        ORDINAL,
        COMMON,
        OTHER
    }

    final String text;
    final Category category;
    /** A phonetic key: the text without the differences that transcription causes. */
    final String phoneticKey;
    /** A bit mask of the letters in the phonetic key, to reject dissimilar words quickly. */
    final int letterMask;

    /** The number of records that contain the word. */
    int recordCount;

    int lastRecord = -1;
    /** The word's information content, in nats. */
    float weight;

    Word(String text, Category category) {
        this.text = text;
        this.category = category;
        this.phoneticKey = toPhoneticKey(text);
        int bits = 0;
        for (int i = 0; i < phoneticKey.length(); i++) {
            bits |= 1 << (phoneticKey.charAt(i) & 31);
        }
        this.letterMask = bits;
    }

    boolean isNumber() {
        return Character.isDigit(text.charAt(0));
    }

    boolean isOrdinal() {
        return category == Category.ORDINAL || isNumber();
    }

    private static String toPhoneticKey(String text) {
        if (Character.isDigit(text.charAt(0))) {
            return text;
        }
        String plain = text.replace("ph", "f")
                .replace("ae", "e")
                .replace("ai", "e")
                .replace("oe", "o")
                .replace("ue", "u")
                .replace("ou", "u")
                .replace("ei", "i")
                .replace("x", "ks");
        StringBuilder key = new StringBuilder(plain.length());
        for (int i = 0; i < plain.length(); i++) {
            char letter =
                    switch (plain.charAt(i)) {
                        case 'c', 'q' -> 'k';
                        case 'y', 'j' -> 'i';
                        case 'w' -> 'v';
                        case 'z' -> 's';
                        default -> plain.charAt(i);
                    };
            if (key.isEmpty() || (letter != 'h' && letter != key.charAt(key.length() - 1))) {
                key.append(letter);
            }
        }
        return key.toString();
    }

    @Override
    public String toString() {
        return text;
    }
}
