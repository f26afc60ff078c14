package io.crmpath.internal.analyse.match;

/** A name, or the part of a longer text that names the institution. */
final class Name {
    final String text;
    final Word[] words;
    /**
     * The first letter of each word as it was written, before synonyms are normalised, as "Bibliothèque" is to
     * "library".
     */
    final String firstLetters;

    final boolean isPart;

    Name(String text, Word[] words, String firstLetters, boolean isPart) {
        this.firstLetters = firstLetters;
        this.text = text;
        this.words = words;
        this.isPart = isPart;
    }

    boolean has(Word.Category sort) {
        for (Word word : words) {
            if (word.category == sort) {
                return true;
            }
        }
        return false;
    }

    boolean startsWithKind() {
        return words[words.length > 1 && words[0].category == Word.Category.FILLER ? 1 : 0].category
                == Word.Category.KIND;
    }

    /** The first letters of its words, without stop words. */
    String initials() {
        StringBuilder initials = new StringBuilder();
        for (int i = 0; i < words.length; i++) {
            if (words[i].category != Word.Category.FILLER) {
                initials.append(firstLetters.charAt(i));
            }
        }
        return initials.toString();
    }
}
