package io.crmpath.internal.value.date;

import static io.crmpath.internal.value.date.Rule.NOTHING;
import static io.crmpath.internal.value.date.Rule.NO_SPACE;
import static io.crmpath.internal.value.date.Rule.SPACE_OR_DOT;
import static io.crmpath.internal.value.date.Rule.capture;
import static io.crmpath.internal.value.date.Rule.characters;
import static io.crmpath.internal.value.date.Rule.joined;
import static io.crmpath.internal.value.date.Rule.oneOf;
import static io.crmpath.internal.value.date.Rule.sequence;
import static io.crmpath.internal.value.date.Rule.symbol;
import static io.crmpath.internal.value.date.Rule.when;
import static io.crmpath.internal.value.date.Rule.word;

import io.crmpath.internal.value.date.DateWords.Meaning;
import io.crmpath.internal.value.date.Part.Form;
import java.util.ArrayList;
import java.util.List;

/** The grammar of a date expression: one date with its qualifiers and era, a range of two, or an EDTF set. */
final class DateGrammar {
    private static final int MAX_QUALIFIERS = 5;
    private static final int MAX_SET_MEMBERS = 30;

    private static final Rule CIRCA = capture(Part.CIRCA);
    private static final Rule HYPHEN = sequence(NO_SPACE, symbol("-"), NO_SPACE).optional();

    /** The marks in "19??" stand for digits. */
    private static final Rule NO_UNKNOWN_DIGITS =
            when(at -> !(at.hasToken(-1, last -> last.isNumber() && last.text().length() <= 2)
                    && at.hasToken(1, next -> next.text().equals("?"))));

    private static final Rule UNCERTAINTY_MARK = oneOf(
            sequence(NO_UNKNOWN_DIGITS, symbol("?")),
            sequence(symbol("("), symbol("?"), symbol(")")),
            sequence(symbol("["), symbol("?"), symbol("]")));

    private static final Rule QUALIFIERS_BEFORE = oneOf(
                    sequence(oneOf(word(Meaning.CIRCA), symbol("~%")), CIRCA),
                    // "?-1900" is a range without a beginning.
                    sequence(
                            symbol("?"),
                            when(at -> !at.hasToken(0, next -> next.text().equals("-")))),
                    sequence(word(Meaning.FILLER), HYPHEN),
                    sequence(symbol("<"), capture(Part.OPEN, Meaning.BEFORE), capture(Part.COMPARED)),
                    sequence(symbol(">"), capture(Part.OPEN, Meaning.AFTER), capture(Part.COMPARED)),
                    // A month's name has a capital in English, and the French "apr." has none.
                    sequence(
                            when(Cursor::lowerCase),
                            word(Meaning.PERHAPS_AFTER),
                            when(at -> at.token(-1).dotted()),
                            capture(Part.OPEN, Meaning.AFTER),
                            capture(Part.PRECEDENCE, Reading.Precedence.POSSIBLE)),
                    sequence(
                            word(Meaning.VAGUE),
                            capture(Part.LIKE_CENTURY),
                            oneOf(
                                    HYPHEN,
                                    symbol("/"),
                                    word(Meaning.OF),
                                    sequence(oneOf(word(Meaning.TO), symbol("-–")), word(Meaning.VAGUE), HYPHEN))),
                    sequence(
                            oneOf(open(Meaning.BEFORE), open(Meaning.AFTER), open(Meaning.SINCE)),
                            sequence(when(at -> at.hasToken(-1, DateToken::isWord)), NO_SPACE, symbol("-"), NO_SPACE)
                                    .optional()))
            .upTo(MAX_QUALIFIERS);

    private static final Rule QUALIFIERS_AFTER = oneOf(
                    UNCERTAINTY_MARK,
                    sequence(
                            oneOf(
                                    word(Meaning.CIRCA_LAST),
                                    sequence(symbol("("), word(Meaning.CIRCA), symbol(")")),
                                    symbol("~"),
                                    symbol("%").as(Part.PERCENT)),
                            CIRCA),
                    sequence(
                            NO_SPACE,
                            symbol("."),
                            capture(Part.LIKE_CENTURY),
                            when(at -> !at.hasToken(
                                            0, next -> next.text().equals(".") || (next.isNumber() && !next.spaced()))
                                    && !at.hasToken(-2, last -> last.text().equals(".")))),
                    sequence(word(Meaning.OR_BEFORE), capture(Part.OPEN, Meaning.BEFORE)),
                    sequence(word(Meaning.OR_AFTER), capture(Part.OPEN, Meaning.SINCE)))
            .upTo(3);

    private static final Rule DATE = qualified(DateForms.WHOLE);
    private static final Rule START = qualified(oneOf(DateForms.WHOLE, DateForms.SHORT_START));
    private static final Rule END = qualified(oneOf(DateForms.WHOLE, DateForms.SHORT_END));

    private static final Rule DOTS = joined(symbol("."), symbol("."));
    private static final Rule UNBOUNDED = capture(Part.FORM, Form.UNBOUNDED);
    private static final Rule UNKNOWN = sequence(
            UNBOUNDED,
            oneOf(DOTS, joined(DOTS, symbol(".")), symbol("?"), characters(4, "\\?+|\\.+|x+|u+"))
                    .as(Part.TEXT));
    private static final Rule SYMBOL_SEPARATOR = (at, next) -> oneOf(symbol("-–/"), DOTS, joined(DOTS, symbol(".")))
            .match(
                    at,
                    after -> next.accept(after.capture(
                            Part.SEPARATOR,
                            (at.hasToken(0, DateToken::spaced) ? " " : "")
                                    + at.textUpTo(after)
                                    + (after.hasToken(0, DateToken::spaced) ? " " : ""))));
    private static final Rule WORD_SEPARATOR =
            sequence(SPACE_OR_DOT, word(Meaning.TO), when(at -> !at.token(-1).dotted()), capture(Part.SEPARATOR, "to"));
    private static final Rule ARROW = sequence(
            joined(symbol("-"), symbol(">")),
            capture(Part.SEPARATOR, "to"),
            capture(Part.PRECEDENCE, Reading.Precedence.POSSIBLE));
    private static final Rule SEPARATOR = oneOf(SYMBOL_SEPARATOR, WORD_SEPARATOR, ARROW);

    private static final Rule RANGE = oneOf(
            sequence(
                    word(Meaning.FROM).optional(),
                    oneOf(START, UNKNOWN),
                    oneOf(
                            sequence(SEPARATOR, oneOf(END, UNKNOWN, sequence(UNBOUNDED, word(Meaning.PRESENT)))),
                            sequence(SYMBOL_SEPARATOR, UNBOUNDED))),
            sequence(UNBOUNDED, SYMBOL_SEPARATOR, DATE),
            sequence(
                    oneOf(word(Meaning.FILLER), symbol("?")).upTo(2),
                    word(Meaning.BETWEEN),
                    START,
                    oneOf(word(Meaning.AND), symbol("-–")),
                    capture(Part.SEPARATOR, "to"),
                    END));

    /** A set's outer bounds are those of its members, so "1670..1672" in a set counts as two members. */
    private static final Rule MEMBER =
            sequence(symbol("?~%").optional(), DateForms.ISO, symbol("?~%").optional());

    private static final Rule NEXT_MEMBER = capture(Part.SEPARATOR, DateSet.SEPARATOR);
    private static final Rule MEMBERS = sequence(
            sequence(UNBOUNDED, capture(Part.OPEN, Meaning.BEFORE), DOTS, NEXT_MEMBER)
                    .optional(),
            MEMBER,
            sequence(oneOf(symbol(","), DOTS), NEXT_MEMBER, MEMBER).upTo(MAX_SET_MEMBERS),
            sequence(DOTS, NEXT_MEMBER, UNBOUNDED, capture(Part.OPEN, Meaning.SINCE))
                    .optional());

    private static final Rule EXPRESSION = oneOf(
            DATE,
            RANGE,
            sequence(bracketed(RANGE), oneOf(NOTHING, UNCERTAINTY_MARK, symbol("."))),
            sequence(symbol("["), MEMBERS.where(text -> text.contains(",")), symbol("]")),
            sequence(symbol("{"), MEMBERS, symbol("}")));

    private DateGrammar() {}

    /** Every way to parse a text so that all its tokens are used. Each has one date, or the dates of a range or set. */
    static List<List<DateParts>> parses(String text, List<DatePattern> patterns) {
        List<List<DateParts>> parses = new ArrayList<>();
        EXPRESSION.match(Cursor.start(text, patterns), end -> {
            if (end.isAtEnd()) {
                parses.add(end.dates());
            }
        });
        parses.removeIf(List::isEmpty);
        return parses;
    }

    private static Rule open(Meaning side) {
        return sequence(word(side), capture(Part.OPEN, side));
    }

    private static Rule qualified(Rule form) {
        Rule era = word(Meaning.ERA, Part.ERA);
        Rule dated = sequence(
                QUALIFIERS_BEFORE,
                oneOf(
                        sequence(
                                form, sequence(UNCERTAINTY_MARK.optional(), era).optional()),
                        sequence(
                                era,
                                capture(Part.ERA_FIRST),
                                sequence(word(Meaning.CIRCA), CIRCA).optional(),
                                form)),
                QUALIFIERS_AFTER);
        return oneOf(dated, sequence(QUALIFIERS_BEFORE, bracketed(dated), capture(Part.BRACKETED), QUALIFIERS_AFTER));
    }

    private static Rule bracketed(Rule inside) {
        return oneOf(sequence(symbol("["), inside, symbol("]")), sequence(symbol("("), inside, symbol(")")));
    }
}
