package io.crmpath.internal.value.date;

import java.util.Arrays;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * A parser combinator for the date grammar. It calls its continuation for every possible match, so no reading hides
 * another.
 */
@FunctionalInterface
interface Rule {
    Rule NOTHING = (at, next) -> next.accept(at);

    /** No space comes next. */
    Rule NO_SPACE = when(at -> at.hasToken(0, token -> !token.spaced()));

    /** A space or the dot of an abbreviation has just been passed. */
    Rule SPACE_OR_DOT = when(at -> at.hasToken(0, DateToken::spaced) || at.hasToken(-1, DateToken::dotted));

    void match(Cursor at, Consumer<Cursor> next);

    /** This rule or nothing. */
    default Rule optional() {
        return oneOf(NOTHING, this);
    }

    /** This rule, repeated zero to {@code times} times. */
    default Rule upTo(int times) {
        return times == 0 ? NOTHING : sequence(this, upTo(times - 1)).optional();
    }

    /** This rule, capturing the text that it matches. */
    default Rule as(Part part) {
        return as(part, text -> text);
    }

    default Rule as(Part part, UnaryOperator<String> value) {
        return (at, next) -> match(at, after -> next.accept(after.capture(part, value.apply(at.textUpTo(after)))));
    }

    /** This rule, where the text that it matches passes a test. */
    default Rule where(Predicate<String> test) {
        return (at, next) -> match(at, after -> {
            if (test.test(at.textUpTo(after))) {
                next.accept(after);
            }
        });
    }

    static Rule sequence(Rule... rules) {
        return Arrays.stream(rules)
                .reduce((first, second) -> (at, next) -> first.match(at, after -> second.match(after, next)))
                .orElseThrow();
    }

    /** A sequence without any space inside. */
    static Rule joined(Rule... rules) {
        return sequence(rules).where(text -> text.indexOf(' ') < 0);
    }

    static Rule oneOf(Rule... rules) {
        return (at, next) -> {
            for (Rule rule : rules) {
                rule.match(at, next);
            }
        };
    }

    /** Matches no token, and continues only if the test holds. */
    static Rule when(Predicate<Cursor> test) {
        return (at, next) -> {
            if (test.test(at)) {
                next.accept(at);
            }
        };
    }

    /** Matches no token, and sets a flag. */
    static Rule capture(Part part) {
        return capture(part, "");
    }

    static Rule capture(Part part, Object value) {
        String text = value instanceof Enum<?> constant ? constant.name() : value.toString();
        return (at, next) -> next.accept(at.capture(part, text));
    }

    static Rule token(Predicate<DateToken> test) {
        return (at, next) -> {
            if (at.hasToken(0, test)) {
                next.accept(at.skip(1));
            }
        };
    }

    /** One of these characters. */
    static Rule symbol(String characters) {
        return token(token -> token.text().length() == 1 && characters.contains(token.text()));
    }

    static Rule digits(int min, int max) {
        return token(token ->
                token.isNumber() && token.text().length() >= min && token.text().length() <= max);
    }

    /** Adjacent tokens that have {@code count} characters in total and match a regular expression. */
    static Rule characters(int count, String regex) {
        Predicate<String> fits = Pattern.compile(regex).asMatchPredicate();
        return (at, next) -> {
            int taken = 0;
            int length = 0;
            while (length < count && at.hasToken(taken, taken == 0 ? token -> true : token -> !token.spaced())) {
                length += at.token(taken++).text().length();
            }
            if (length == count && fits.test(at.textUpTo(at.skip(taken)).substring(0, count))) {
                next.accept(at.skip(taken));
            }
        };
    }

    static Rule word(DateWords.Meaning meaning) {
        return word(meaning, null);
    }

    /** A word or phrase with this meaning, capturing its value. */
    static Rule word(DateWords.Meaning meaning, @Nullable Part part) {
        return (at, next) -> {
            for (DateWords.Phrase phrase :
                    DateWords.startingWith(at.isAtEnd() ? "" : at.token(0).text())) {
                if (phrase.meaning() == meaning
                        && IntStream.range(1, phrase.tokens().size())
                                .allMatch(i -> at.hasToken(
                                        i,
                                        token -> token.text()
                                                .equals(phrase.tokens().get(i))))) {
                    Cursor after = at.skip(phrase.tokens().size());
                    next.accept(part == null ? after : after.capture(part, phrase.value()));
                }
            }
        };
    }
}
