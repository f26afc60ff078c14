package io.crmpath.internal.value.date;

import static io.crmpath.internal.value.date.Rule.APART;
import static io.crmpath.internal.value.date.Rule.GLUED;
import static io.crmpath.internal.value.date.Rule.NOTHING;
import static io.crmpath.internal.value.date.Rule.characters;
import static io.crmpath.internal.value.date.Rule.joined;
import static io.crmpath.internal.value.date.Rule.note;
import static io.crmpath.internal.value.date.Rule.oneOf;
import static io.crmpath.internal.value.date.Rule.sequence;
import static io.crmpath.internal.value.date.Rule.sign;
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

    private static final Rule CIRCA = note(Part.CIRCA);
    private static final Rule HYPHEN = sequence(GLUED, sign("-"), GLUED).optional();

    /** The marks in "19??" stand for digits. */
    private static final Rule NO_UNKNOWN_DIGITS =
            when(at -> !(at.sees(-1, last -> last.isNumber() && last.text().length() <= 2)
                    && at.sees(1, next -> next.text().equals("?"))));

    private static final Rule UNCERTAINTY_MARK = oneOf(
            sequence(NO_UNKNOWN_DIGITS, sign("?")),
            sequence(sign("("), sign("?"), sign(")")),
            sequence(sign("["), sign("?"), sign("]")));

    private static final Rule QUALIFIERS_BEFORE = oneOf(
                    sequence(oneOf(word(Meaning.CIRCA), sign("~%")), CIRCA),
                    // "?-1900" is a range without a beginning.
                    sequence(
                            sign("?"),
                            when(at -> !at.sees(0, next -> next.text().equals("-")))),
                    sequence(word(Meaning.FILLER), HYPHEN),
                    sequence(sign("<"), note(Part.OPEN, Meaning.BEFORE), note(Part.COMPARED)),
                    sequence(sign(">"), note(Part.OPEN, Meaning.AFTER), note(Part.COMPARED)),
                    // A month's name has a capital in English, and the French "apr." has none.
                    sequence(
                            when(Cursor::lowerCase),
                            word(Meaning.PERHAPS_AFTER),
                            when(at -> at.token(-1).dotted()),
                            note(Part.OPEN, Meaning.AFTER),
                            note(Part.STANDING, Reading.Standing.POSSIBLE)),
                    sequence(
                            word(Meaning.VAGUE),
                            note(Part.LIKE_CENTURY),
                            oneOf(
                                    HYPHEN,
                                    sign("/"),
                                    word(Meaning.OF),
                                    sequence(oneOf(word(Meaning.TO), sign("-–")), word(Meaning.VAGUE), HYPHEN))),
                    sequence(
                            oneOf(open(Meaning.BEFORE), open(Meaning.AFTER), open(Meaning.SINCE)),
                            sequence(when(at -> at.sees(-1, DateToken::isWord)), GLUED, sign("-"), GLUED)
                                    .optional()))
            .upTo(MAX_QUALIFIERS);

    private static final Rule QUALIFIERS_AFTER = oneOf(
                    UNCERTAINTY_MARK,
                    sequence(
                            oneOf(
                                    word(Meaning.CIRCA_LAST),
                                    sequence(sign("("), word(Meaning.CIRCA), sign(")")),
                                    sign("~"),
                                    sign("%").as(Part.PERCENT)),
                            CIRCA),
                    sequence(
                            GLUED,
                            sign("."),
                            note(Part.LIKE_CENTURY),
                            when(at ->
                                    !at.sees(0, next -> next.text().equals(".") || (next.isNumber() && !next.spaced()))
                                            && !at.sees(-2, last -> last.text().equals(".")))),
                    sequence(word(Meaning.OR_BEFORE), note(Part.OPEN, Meaning.BEFORE)),
                    sequence(word(Meaning.OR_AFTER), note(Part.OPEN, Meaning.SINCE)))
            .upTo(3);

    private static final Rule DATE = qualified(DateForms.WHOLE);
    private static final Rule START = qualified(oneOf(DateForms.WHOLE, DateForms.SHORT_START));
    private static final Rule END = qualified(oneOf(DateForms.WHOLE, DateForms.SHORT_END));

    private static final Rule DOTS = joined(sign("."), sign("."));
    private static final Rule UNBOUNDED = note(Part.FORM, Form.UNBOUNDED);
    private static final Rule UNKNOWN = sequence(
            UNBOUNDED,
            oneOf(DOTS, joined(DOTS, sign(".")), sign("?"), characters(4, "\\?+|\\.+|x+|u+"))
                    .as(Part.TEXT));
    private static final Rule SYMBOL_SEPARATOR = (at, next) -> oneOf(sign("-–/"), DOTS, joined(DOTS, sign(".")))
            .match(
                    at,
                    after -> next.accept(after.note(
                            Part.JOINT,
                            (at.sees(0, DateToken::spaced) ? " " : "")
                                    + at.textUpTo(after)
                                    + (after.sees(0, DateToken::spaced) ? " " : ""))));
    private static final Rule WORD_SEPARATOR =
            sequence(APART, word(Meaning.TO), when(at -> !at.token(-1).dotted()), note(Part.JOINT, "to"));
    private static final Rule ARROW = sequence(
            joined(sign("-"), sign(">")), note(Part.JOINT, "to"), note(Part.STANDING, Reading.Standing.POSSIBLE));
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
                    oneOf(word(Meaning.FILLER), sign("?")).upTo(2),
                    word(Meaning.BETWEEN),
                    START,
                    oneOf(word(Meaning.AND), sign("-–")),
                    note(Part.JOINT, "to"),
                    END));

    /** A set's outer bounds are those of its members, so "1670..1672" in a set counts as two members. */
    private static final Rule MEMBER =
            sequence(sign("?~%").optional(), DateForms.ISO, sign("?~%").optional());

    private static final Rule NEXT_MEMBER = note(Part.JOINT, DateSet.JOINT);
    private static final Rule MEMBERS = sequence(
            sequence(UNBOUNDED, note(Part.OPEN, Meaning.BEFORE), DOTS, NEXT_MEMBER)
                    .optional(),
            MEMBER,
            sequence(oneOf(sign(","), DOTS), NEXT_MEMBER, MEMBER).upTo(MAX_SET_MEMBERS),
            sequence(DOTS, NEXT_MEMBER, UNBOUNDED, note(Part.OPEN, Meaning.SINCE))
                    .optional());

    private static final Rule EXPRESSION = oneOf(
            DATE,
            RANGE,
            sequence(bracketed(RANGE), oneOf(NOTHING, UNCERTAINTY_MARK, sign("."))),
            sequence(sign("["), MEMBERS.where(text -> text.contains(",")), sign("]")),
            sequence(sign("{"), MEMBERS, sign("}")));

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
        return sequence(word(side), note(Part.OPEN, side));
    }

    private static Rule qualified(Rule form) {
        Rule era = word(Meaning.ERA, Part.ERA);
        Rule dated = sequence(
                QUALIFIERS_BEFORE,
                oneOf(
                        sequence(form, sequence(UNCERTAINTY_MARK.optional(), era).optional()),
                        sequence(
                                era,
                                note(Part.ERA_FIRST),
                                sequence(word(Meaning.CIRCA), CIRCA).optional(),
                                form)),
                QUALIFIERS_AFTER);
        return oneOf(dated, sequence(QUALIFIERS_BEFORE, bracketed(dated), note(Part.BRACKETED), QUALIFIERS_AFTER));
    }

    private static Rule bracketed(Rule inside) {
        return oneOf(sequence(sign("["), inside, sign("]")), sequence(sign("("), inside, sign(")")));
    }
}
