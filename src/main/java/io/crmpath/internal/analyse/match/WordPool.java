package io.crmpath.internal.analyse.match;

import com.anyascii.AnyAscii;
import io.crmpath.internal.ontology.TermTable;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;

/** Tokenises texts into interned {@link Word}s, and counts how many records contain each. */
final class WordPool {
    /** A small dataset cannot show which words are rare, so frequencies assume at least this many records. */
    private static final int MIN_RECORDS = 3_000;

    private static final int MAX_WORDS = 40;

    private final Map<String, Word> words = new HashMap<>();
    private final Map<String, Word> stems = new HashMap<>();

    WordPool() {
        for (List<String> row : TermTable.read("match-words")) {
            String[] spellings = row.get(1).split(" ", -1);
            Word word = new Word(
                    spellings[0].replace("*", ""),
                    Word.Category.valueOf(row.get(0).toUpperCase(Locale.ROOT)));
            for (String spelling : spellings) {
                (spelling.endsWith("*") ? stems : words).put(spelling.replace("*", ""), word);
            }
        }
    }

    /** Each Chinese character is a word, which transliteration starts with a capital. */
    Name name(String text, boolean isPart) {
        StringBuilder initials = new StringBuilder();
        String latin = AnyAscii.transliterate(text);
        boolean hasSyllables = !latin.equals(text) && text.codePoints().anyMatch(Character::isIdeographic);
        List<Word> found = new ArrayList<>();
        StringBuilder word = new StringBuilder();
        for (int i = 0; i <= latin.length() && found.size() < MAX_WORDS; i++) {
            char c = i < latin.length() ? latin.charAt(i) : ' ';
            if (!word.isEmpty() && endsWord(latin.charAt(i - 1), c, word, hasSyllables)) {
                found.add(word(word.toString()));
                initials.append(word.charAt(0));
                word.setLength(0);
            }
            if (Character.isLetterOrDigit(c)) {
                word.append(Character.toLowerCase(c));
            }
        }
        return new Name(text, found.toArray(Word[]::new), initials.toString(), isPart);
    }

    Word[] tokenise(String text) {
        return name(text, false).words;
    }

    /** An apostrophe ends an article, as in d'Art, but not a word such as Xi'an. */
    private boolean endsWord(char before, char c, CharSequence word, boolean hasSyllables) {
        if (c == '\'' || c == '`') {
            return word.length() == 1;
        }
        if (Character.isUpperCase(c) && Character.isLowerCase(before)) {
            Word known = words.get(word.toString());
            return hasSyllables || (known != null && known.category != Word.Category.OTHER && word.length() > 2);
        }
        return !Character.isLetterOrDigit(c) || Character.isDigit(c) != Character.isDigit(before);
    }

    private Word word(String text) {
        return words.computeIfAbsent(
                text,
                absent -> IntStream.rangeClosed(6, text.length())
                        .mapToObj(length -> stems.get(text.substring(0, length)))
                        .filter(Objects::nonNull)
                        .findFirst()
                        .orElseGet(() -> new Word(text, Word.Category.OTHER)));
    }

    static void count(Word[] all, int record) {
        for (Word word : all) {
            word.recordCount += word.lastRecord == record ? 0 : 1;
            word.lastRecord = record;
        }
    }

    /** A word is weighted by inverse document frequency, with a cap for short and generic words. */
    void computeWeights(int records) {
        for (Word word : words.values()) {
            double cap =
                    switch (word.category) {
                        case FILLER -> Weights.STOP_WORD;
                        case OTHER -> word.isNumber() ? Weights.NUMBER : Weights.PER_LETTER * word.text.length();
                        default -> Weights.KNOWN_WORD;
                    };
            word.weight = (float) Math.max(
                    Weights.STOP_WORD,
                    Math.min(cap, Math.log(Math.max(records, MIN_RECORDS) / (double) Math.max(1, word.recordCount))));
        }
    }
}
