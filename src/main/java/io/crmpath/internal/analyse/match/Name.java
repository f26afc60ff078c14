package io.crmpath.internal.analyse.match;

/** A name, or the part of a longer text that names the institution. */
final class Name {
    final String text;
    final Word[] words;
    /**
     * The first letter of each word as it was written, before synonyms are normalised, as "Bibliothèque" is to
     * "library".
     */
    final String letters;

    final boolean isPart;

    Name(String text, Word[] words, String letters, boolean isPart) {
        this.letters = letters;
        this.text = text;
        this.words = words;
        this.isPart = isPart;
    }

    boolean has(Word.Sort sort) {
        for (Word word : words) {
            if (word.sort == sort) {
                return true;
            }
        }
        return false;
    }

    boolean startsWithKind() {
        return words[words.length > 1 && words[0].sort == Word.Sort.FILLER ? 1 : 0].sort == Word.Sort.KIND;
    }

    /** The first letters of its words, without stop words. */
    String initials() {
        StringBuilder initials = new StringBuilder();
        for (int i = 0; i < words.length; i++) {
            if (words[i].sort != Word.Sort.FILLER) {
                initials.append(letters.charAt(i));
            }
        }
        return initials.toString();
    }
}
