package io.crmpath.internal.match;

/** A name, or the part of a longer text that names the institution. */
final class Name {
    final String text;
    final Word[] words;
    final boolean isPart;

    Name(String text, Word[] words, boolean isPart) {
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

    /** The first letters of its words, without the fillers. */
    String initials() {
        StringBuilder initials = new StringBuilder();
        for (Word word : words) {
            if (word.sort != Word.Sort.FILLER) {
                initials.append(word.text.charAt(0));
            }
        }
        return initials.toString();
    }
}
