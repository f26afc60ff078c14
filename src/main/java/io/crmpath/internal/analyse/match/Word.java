package io.crmpath.internal.analyse.match;

/** A word of a name, in small Latin letters. There is one for each spelling, and one for all the words that mean the same. */
final class Word {
    /** What the table of words says of it. */
    enum Sort {
        /** An article, a preposition or a legal form. */
        FILLER,
        /** A kind of institution that is not another of the same name: a university is not its hospital. */
        KIND,
        /** Another word for an institution, which names have or lack more freely. */
        BODY,
        /** A part of an institution. */
        UNIT,
        /** A word that makes another thing of any name: its friends, its workshop, a study for it. */
        DERIVED,
        /** It tells namesakes apart, as a number does. */
        ORDINAL,
        COMMON,
        OTHER
    }

    final String text;
    final Sort sort;
    /** The text without the differences that transcription makes. */
    final String sound;
    /** A bit for each letter that the sound has, to tell unlike words quickly. */
    final int letters;

    /** How many records have it. */
    int records;

    int lastRecord = -1;
    /** How much it says of a record, in nats. */
    float weight;

    Word(String text, Sort sort) {
        this.text = text;
        this.sort = sort;
        this.sound = sound(text);
        int bits = 0;
        for (int i = 0; i < sound.length(); i++) {
            bits |= 1 << (sound.charAt(i) & 31);
        }
        this.letters = bits;
    }

    boolean isNumber() {
        return Character.isDigit(text.charAt(0));
    }

    boolean isOrdinal() {
        return sort == Sort.ORDINAL || isNumber();
    }

    private static String sound(String text) {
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
        StringBuilder sound = new StringBuilder(plain.length());
        for (int i = 0; i < plain.length(); i++) {
            char letter =
                    switch (plain.charAt(i)) {
                        case 'c', 'q' -> 'k';
                        case 'y', 'j' -> 'i';
                        case 'w' -> 'v';
                        case 'z' -> 's';
                        default -> plain.charAt(i);
                    };
            if (sound.isEmpty() || (letter != 'h' && letter != sound.charAt(sound.length() - 1))) {
                sound.append(letter);
            }
        }
        return sound.toString();
    }

    @Override
    public String toString() {
        return text;
    }
}
