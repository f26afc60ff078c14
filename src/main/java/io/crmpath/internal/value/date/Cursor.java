package io.crmpath.internal.value.date;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.EnumMap;
import java.util.List;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * A position in the tokens of a date, with the parts captured so far. Immutable, so that the parser can backtrack.
 *
 * @param lowerCase whether the text was written without any capital
 * @param patterns the forms that the column declares
 */
record Cursor(
        String text,
        boolean lowerCase,
        List<DateToken> tokens,
        List<DatePattern> patterns,
        int index,
        @Nullable Capture captures) {
    record Capture(Part part, String value, @Nullable Capture earlier) {}

    static Cursor start(String text, List<DatePattern> patterns) {
        String plain = DateToken.normalise(text);
        return new Cursor(
                plain, text.chars().noneMatch(Character::isUpperCase), DateToken.of(plain), patterns, 0, null);
    }

    /** Whether the token at this offset from the cursor exists and passes the test. A negative offset looks behind. */
    boolean hasToken(int offset, Predicate<DateToken> test) {
        return index + offset >= 0 && index + offset < tokens.size() && test.test(token(offset));
    }

    DateToken token(int offset) {
        return tokens.get(index + offset);
    }

    boolean isAtEnd() {
        return index == tokens.size();
    }

    Cursor skip(int count) {
        return new Cursor(text, lowerCase, tokens, patterns, index + count, captures);
    }

    Cursor capture(Part part, String value) {
        return new Cursor(text, lowerCase, tokens, patterns, index, new Capture(part, value, captures));
    }

    /** The text from here to a later cursor. */
    String textUpTo(Cursor later) {
        return later.index == index
                ? ""
                : text.substring(
                        tokens.get(index).start(), tokens.get(later.index - 1).end());
    }

    /**
     * The captured dates; each {@link Part#SEPARATOR} starts a new one. Empty if a date has two eras or two
     * {@link Part#OPEN} qualifiers.
     */
    List<DateParts> dates() {
        Deque<DateParts> dates = new ArrayDeque<>();
        EnumMap<Part, String> parts = new EnumMap<>(Part.class);
        for (Capture note = captures; note != null; note = note.earlier()) {
            if (parts.putIfAbsent(note.part(), note.value()) != null
                    && (note.part() == Part.ERA || note.part() == Part.OPEN)) {
                return List.of();
            }
            if (note.part() == Part.SEPARATOR || note.earlier() == null) {
                dates.push(new DateParts(parts));
                parts = new EnumMap<>(Part.class);
            }
        }
        return List.copyOf(dates);
    }
}
