package io.crmpath.internal.value.date;

import static io.crmpath.internal.value.date.Rule.NOTHING;
import static io.crmpath.internal.value.date.Rule.NO_SPACE;
import static io.crmpath.internal.value.date.Rule.SPACE_OR_DOT;
import static io.crmpath.internal.value.date.Rule.capture;
import static io.crmpath.internal.value.date.Rule.characters;
import static io.crmpath.internal.value.date.Rule.digits;
import static io.crmpath.internal.value.date.Rule.joined;
import static io.crmpath.internal.value.date.Rule.oneOf;
import static io.crmpath.internal.value.date.Rule.sequence;
import static io.crmpath.internal.value.date.Rule.symbol;
import static io.crmpath.internal.value.date.Rule.token;
import static io.crmpath.internal.value.date.Rule.when;
import static io.crmpath.internal.value.date.Rule.word;

import io.crmpath.internal.value.date.DateWords.Meaning;
import io.crmpath.internal.value.date.Part.Form;
import io.crmpath.internal.value.date.Reading.Precedence;
import java.util.List;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The grammar of one date, without its qualifiers and its era. docs/dates.md has examples of each form. */
final class DateForms {
    private static final List<String> ROMAN =
            List.of("i ii iii iv v vi vii viii ix x xi xii xiii xiv xv xvi xvii xviii xix xx xxi".split(" ", -1));
    private static final Pattern ROMAN_ORDINAL = Pattern.compile("([ivx]+?)(?:e|er|eme|ieme|o|th)?");

    private static final Pattern SIZE = Pattern.compile("\\d+ x \\d{1,3}");

    private static final Rule CALENDAR = capture(Part.FORM, Form.CALENDAR);
    private static final Rule CERTAIN = capture(Part.PRECEDENCE, Precedence.CERTAIN);
    private static final Rule POSSIBLE = capture(Part.PRECEDENCE, Precedence.POSSIBLE);
    private static final Rule SUFFIX = sequence(NO_SPACE, word(Meaning.SUFFIX));
    private static final Rule OF = word(Meaning.OF).optional();

    /** The hyphen in "mid-1850" is not a minus sign. */
    private static final Rule SIGN = sequence(
            when(at -> at.hasToken(0, DateToken::spaced) || !at.hasToken(-1, last -> last.isWord() && !last.dotted())),
            symbol("-+").as(Part.SIGN),
            NO_SPACE);

    // 10:30, 10:30:15.25, 1:30 pm, and what may follow: Z, -04, +05:30.

    private static final Rule MINUTES = joined(
            symbol(":"),
            digits(2, 2).as(Part.MINUTE),
            sequence(
                            symbol(":"),
                            digits(2, 2).as(Part.SECOND),
                            sequence(symbol(".,"), digits(1, 12).as(Part.FRACTION))
                                    .optional())
                    .optional());
    private static final Rule HOUR = digits(1, 2).as(Part.HOUR);
    private static final Rule MERIDIEM = word(Meaning.MERIDIEM, Part.MERIDIEM).optional();
    private static final Rule CLOCK = sequence(HOUR, NO_SPACE, MINUTES, MERIDIEM);
    private static final Rule LONG_OFFSET = joined(
            symbol("-+").as(Part.OFFSET_SIGN),
            digits(2, 2).as(Part.OFFSET_HOURS),
            symbol(":"),
            digits(2, 2).as(Part.OFFSET_MINUTES));
    private static final Rule OFFSET = oneOf(
            LONG_OFFSET,
            joined(
                    symbol("-+").as(Part.OFFSET_SIGN),
                    oneOf(
                            digits(2, 2).as(Part.OFFSET_HOURS),
                            digits(4, 4)
                                    .as(Part.OFFSET_HOURS, text -> text.substring(0, 2))
                                    .as(Part.OFFSET_MINUTES, text -> text.substring(2)))));
    private static final Rule ZONE = sequence(word(Meaning.UTC).optional(), OFFSET.optional());
    private static final Rule TIME = sequence(
                    symbol(",").optional(), word(Meaning.AT).optional(), SPACE_OR_DOT, CLOCK, ZONE)
            .optional();

    // ISO 8601 and EDTF. A mark before a month or a day qualifies that part alone, and so widens nothing.

    private static final Rule MARK_BEFORE = symbol("?~%").optional();
    private static final Rule HYPHEN = sequence(
            oneOf(NOTHING, symbol("?"), sequence(symbol("~%"), capture(Part.CIRCA))), symbol("-"), MARK_BEFORE);
    private static final Rule ISO_START =
            sequence(CALENDAR, capture(Part.ISO), capture(Part.YEAR_FIRST), SIGN.optional());
    /** The last digit in 1920-03-1? may be the first digit of a two-digit day. */
    private static final Predicate<Cursor> IN_UNKNOWN_DAY =
            at -> at.token(-1).text().length() == 1
                    && at.hasToken(0, next -> next.text().equals("?"));

    private static final Rule ISO_TIME = oneOf(
            when(IN_UNKNOWN_DAY),
            sequence(when(IN_UNKNOWN_DAY.negate()), CERTAIN),
            sequence(
                    NO_SPACE,
                    symbol("t"),
                    NO_SPACE,
                    HOUR,
                    sequence(NO_SPACE, MINUTES).optional(),
                    MERIDIEM,
                    ZONE,
                    CERTAIN),
            sequence(SPACE_OR_DOT, CLOCK, ZONE),
            sequence(NO_SPACE, oneOf(symbol("z"), LONG_OFFSET)));
    private static final Rule ISO_DAY = sequence(
            joined(
                    ISO_START,
                    digits(4, 12).as(Part.YEAR),
                    HYPHEN,
                    digits(1, 2).as(Part.MONTH),
                    HYPHEN,
                    digits(1, 2).as(Part.DAY)),
            ISO_TIME);
    private static final Rule ISO_MONTH =
            joined(ISO_START, digits(4, 12).as(Part.YEAR), HYPHEN, digits(2, 2).as(Part.MONTH));
    private static final Rule SIGNIFICANT = sequence(symbol("s"), digits(1, 2).as(Part.SIGNIFICANT_DIGITS));
    private static final Rule LONG_YEAR = oneOf(
            joined(
                    CALENDAR,
                    capture(Part.ISO),
                    symbol("y"),
                    capture(Part.LONG),
                    symbol("-+").as(Part.SIGN).optional(),
                    digits(1, 12).as(Part.YEAR),
                    sequence(symbol("e"), digits(1, 2).as(Part.EXPONENT)).optional(),
                    SIGNIFICANT.optional()),
            joined(ISO_START, digits(4, 4).as(Part.YEAR), SIGNIFICANT));
    private static final Rule ISO_MASKED = joined(
                    ISO_START,
                    capture(Part.FORM, Form.MASKED),
                    CERTAIN,
                    masked(4, Part.YEAR),
                    sequence(
                                    HYPHEN,
                                    masked(2, Part.MONTH),
                                    sequence(HYPHEN, masked(2, Part.DAY)).optional())
                            .optional())
            .where(text -> text.indexOf('x') >= 0 || text.indexOf('u') >= 0);

    /** What an EDTF set holds. */
    static final Rule ISO =
            oneOf(joined(ISO_START, digits(4, 4).as(Part.YEAR)), ISO_MONTH, ISO_DAY, ISO_MASKED, LONG_YEAR);

    // 1919, -500, 12 000, 451/50, and unknown digits as catalogues write them: 19??, [192-], 18..

    private static final Rule GROUPED = oneOf(Stream.of(symbol(","), symbol("."), symbol("'"), SPACE_OR_DOT)
            .map(DateForms::groupedBy)
            .toArray(Rule[]::new));
    private static final Rule NEXT_YEAR =
            sequence(NO_SPACE, symbol("/"), NO_SPACE, digits(1, 4).as(Part.NEXT_YEAR));
    private static final Rule YEAR = sequence(
            CALENDAR,
            oneOf(
                    sequence(SIGN.optional(), digits(1, 12).as(Part.YEAR)),
                    sequence(GROUPED.as(Part.YEAR, text -> text.replaceAll("\\D", "")), capture(Part.GROUPED)),
                    sequence(digits(1, 4).as(Part.YEAR), NEXT_YEAR)));

    private static final Rule UNKNOWN_DIGITS = sequence(
            capture(Part.FORM, Form.MASKED),
            oneOf(
                    sequence(unknown(4, "\\d\\d?([-?._*])\\1+|\\d{3}[_*]"), CERTAIN),
                    sequence(
                            unknown(4, "(1\\d|20)\\d-"),
                            when(at -> at.hasToken(0, next -> "]?".contains(next.text()))),
                            CERTAIN),
                    // These could also be a year: an uncertain one, one that starts a range, or one before a full stop.
                    sequence(
                            oneOf(
                                    unknown(4, "(1\\d|20)(\\d[-?.]|-\\?)"),
                                    unknown(6, "(1\\d|20)\\d[(\\[]\\?[)\\]]"),
                                    unknown(5, "(1\\d|20)[(\\[]\\?[)\\]]"),
                                    sequence(when(at -> at.tokens().size() == 2), unknown(3, "(1\\d|20)[-?]"))),
                            POSSIBLE,
                            capture(Part.STYLE, DateStyle.CATALOGUE))));

    /** 1920-03-1? could also be an uncertain 1 March. */
    private static final Rule UNKNOWN_DAY = joined(
            ISO_MONTH,
            capture(Part.FORM, Form.MASKED),
            symbol("-"),
            characters(2, "[0-3]\\?").as(Part.DAY, text -> text.replace('?', 'x')),
            POSSIBLE);

    // 3 March 1850, March 3rd, 1850, 1850-Mar-03, 14.XI.1979, 15 Jan 1743/44, spring 1920.

    private static final Rule GAP = sequence(NO_SPACE, symbol("-./,")).upTo(2);
    private static final Rule DAY = sequence(digits(1, 2).as(Part.DAY), SUFFIX.optional());
    private static final Rule MONTH = word(Meaning.MONTH, Part.MONTH);
    private static final Rule ROMAN_MONTH = sequence(
            token(word -> roman(word.text()) > 0 && roman(word.text()) <= 12)
                    .as(Part.MONTH, text -> Integer.toString(roman(text.replace(".", "")))),
            oneOf(SPACE_OR_DOT, sequence(NO_SPACE, symbol("-/"))));
    private static final Rule SEASON = sequence(word(Meaning.SEASON, Part.MONTH), capture(Part.SEASON_NAME));
    private static final Rule LAST_YEAR = sequence(
            word(Meaning.ERA, Part.ERA).optional(),
            digits(1, 4).as(Part.YEAR),
            oneOf(
                    NOTHING,
                    NEXT_YEAR,
                    sequence(NO_SPACE, symbol("-–"), NO_SPACE, digits(1, 2).as(Part.NEXT_YEAR), POSSIBLE)));
    private static final Rule COMMA = oneOf(SPACE_OR_DOT, symbol(","));
    private static final Rule NAMED = sequence(
            CALENDAR,
            oneOf(
                    sequence(DAY, GAP, OF, MONTH, GAP, OF, LAST_YEAR, TIME),
                    // "10 x 150" is a size.
                    sequence(DAY, GAP, ROMAN_MONTH, LAST_YEAR, TIME)
                            .where(SIZE.asMatchPredicate().negate()),
                    sequence(oneOf(MONTH, SEASON), GAP, OF, LAST_YEAR),
                    sequence(
                            SEASON,
                            GAP,
                            OF,
                            joined(
                                    digits(3, 4).as(Part.YEAR),
                                    symbol("-–"),
                                    digits(1, 4).as(Part.NEXT_YEAR))),
                    // One letter is too little for a month: "v. 1850" is French for circa.
                    sequence(when(at -> at.hasToken(0, word -> word.text().length() > 1)), ROMAN_MONTH, LAST_YEAR),
                    sequence(MONTH, GAP, DAY, COMMA, LAST_YEAR, TIME),
                    // "5000 ago" is not August in Spanish.
                    sequence(
                            capture(Part.YEAR_FIRST),
                            digits(4, 4).as(Part.YEAR),
                            GAP,
                            oneOf(
                                    MONTH.where(name -> !name.startsWith("ago") || name.length() > 4),
                                    SEASON,
                                    sequence(oneOf(sequence(MONTH, GAP), ROMAN_MONTH), DAY, TIME)))));

    // 25/04/1900, 1900/04/25, 3/1850. If a column declares patterns, only those patterns parse its numeric days.

    private static final Rule NUMERIC = sequence(
            CALENDAR,
            oneOf(
                    sequence(
                            when(at -> at.patterns().isEmpty()),
                            oneOf(yearLast("-"), yearLast("/"), yearLast("."), yearFirst("/"), yearFirst(".")),
                            TIME),
                    joined(
                            monthNumber(),
                            symbol("/.").as(Part.MONTH_SEPARATOR),
                            digits(4, 4).as(Part.YEAR),
                            CERTAIN),
                    joined(
                            monthNumber(),
                            symbol("-").as(Part.MONTH_SEPARATOR),
                            digits(4, 4).as(Part.YEAR),
                            oneOf(sequence(when(at -> at.token(-3).text().startsWith("0")), CERTAIN), POSSIBLE)),
                    joined(
                            capture(Part.YEAR_FIRST),
                            digits(4, 4).as(Part.YEAR),
                            symbol("/"),
                            monthNumber(),
                            POSSIBLE)));

    // 1920s, années 1920; 19th century, XIXe siècle, siglo XVIII, C19th, second half of the 19th century; 2.6 Ma.

    private static final Rule TENS =
            digits(2, 4).where(text -> text.endsWith("0")).as(Part.YEAR);
    private static final Rule DECADE = sequence(
            capture(Part.FORM, Form.DECADE),
            oneOf(sequence(TENS, NO_SPACE, word(Meaning.DECADE_LAST)), sequence(word(Meaning.DECADE_FIRST), TENS)));

    private static final Rule ORDINAL = oneOf(
            sequence(digits(1, 2).as(Part.NUMBER), SUFFIX),
            word(Meaning.ORDINAL, Part.NUMBER),
            sequence(
                    token(word -> romanOrdinal(word.text()) > 0)
                            .as(Part.NUMBER, text -> Integer.toString(romanOrdinal(text.replace(".", "")))),
                    sequence(NO_SPACE, symbol("°")).optional()));
    private static final Rule COUNT = oneOf(ORDINAL, digits(1, 2).as(Part.NUMBER));
    private static final Rule SUBDIVISION = sequence(
            oneOf(
                    word(Meaning.LAST, Part.SUBDIVISION),
                    word(Meaning.ORDINAL, Part.SUBDIVISION),
                    sequence(digits(1, 1).as(Part.SUBDIVISION), SUFFIX)),
            word(Meaning.SHARE, Part.SUBDIVISION_COUNT),
            OF);
    private static final Rule COUNTED_START = sequence(capture(Part.FORM, Form.COUNTED), SUBDIVISION.optional());
    private static final Rule COUNTED = sequence(
            COUNTED_START,
            oneOf(
                    sequence(
                            COUNT,
                            oneOf(
                                    SPACE_OR_DOT,
                                    sequence(NO_SPACE, symbol("-"), NO_SPACE),
                                    when(at ->
                                            at.hasToken(-1, last -> last.text().equals(".")))),
                            word(Meaning.UNIT, Part.UNIT)),
                    sequence(word(Meaning.UNIT_FIRST, Part.UNIT), capture(Part.UNIT_FIRST), COUNT),
                    // A c before the number may be circa too.
                    sequence(
                            symbol("c"),
                            capture(Part.UNIT, 100),
                            capture(Part.UNIT_FIRST),
                            oneOf(
                                    sequence(
                                            when(at -> !at.token(-1).dotted()),
                                            NO_SPACE,
                                            digits(1, 2)
                                                    .where(text -> Integer.parseInt(text) <= ROMAN.size())
                                                    .as(Part.NUMBER),
                                            SUFFIX.optional()),
                                    sequence(
                                            SPACE_OR_DOT,
                                            characters(2, "1\\d|2[01]").as(Part.NUMBER),
                                            when(Cursor::isAtEnd),
                                            POSSIBLE)))));

    private static final Rule AMOUNT = sequence(
            capture(Part.FORM, Form.AGO),
            oneOf(
                    joined(digits(1, 6), sequence(symbol("."), digits(1, 9)).optional())
                            .as(Part.NUMBER),
                    sequence(
                            joined(digits(1, 6), symbol(","), digits(1, 9))
                                    .as(Part.NUMBER, text -> text.replace(',', '.')),
                            POSSIBLE),
                    sequence(GROUPED.as(Part.NUMBER, text -> text.replaceAll("\\D", "")), POSSIBLE)));

    private static final Rule BUILT_IN = oneOf(
            YEAR,
            ISO_MONTH,
            ISO_DAY,
            ISO_MASKED,
            LONG_YEAR,
            UNKNOWN_DIGITS,
            UNKNOWN_DAY,
            NAMED,
            NUMERIC,
            DECADE,
            COUNTED,
            sequence(AMOUNT, word(Meaning.AGO, Part.UNIT)));

    /**
     * A complete date, which takes no parts from the other end of a range. Text in a declared pattern is read by that
     * pattern alone.
     */
    static final Rule WHOLE = (at, next) -> {
        BUILT_IN.match(at, after -> {
            if (!isDeclared(at, after)) {
                next.accept(after);
            }
        });
        for (int count = 1; !at.patterns().isEmpty() && at.hasToken(count - 1, token -> true); count++) {
            if (isDeclared(at, at.skip(count))) {
                next.accept(at.skip(count)
                        .capture(Part.FORM, Form.DECLARED.name())
                        .capture(Part.TEXT, at.textUpTo(at.skip(count))));
            }
        }
    };

    /**
     * The start of a range that takes its missing parts from the end: "19th" and "3rd", "first half", "March", "3
     * March", "2.6".
     */
    static final Rule SHORT_START = oneOf(
            sequence(COUNTED_START, ORDINAL),
            sequence(capture(Part.FORM, Form.COUNTED), SUBDIVISION),
            AMOUNT,
            sequence(CALENDAR, oneOf(MONTH, SEASON, sequence(DAY, GAP, OF, MONTH), sequence(MONTH, GAP, DAY))));

    /**
     * The end of a range that takes its missing parts from the start: "XIX", "5, 1850", "03-14", "11:30", the "3?" of
     * the 1930s.
     */
    static final Rule SHORT_END = oneOf(
            sequence(
                    capture(Part.FORM, Form.MASKED),
                    characters(2, "\\d\\?").as(Part.YEAR, text -> text.replace('?', 'x')),
                    POSSIBLE),
            sequence(COUNTED_START, ORDINAL),
            sequence(
                    CALENDAR,
                    oneOf(
                            sequence(DAY, COMMA, digits(3, 4).as(Part.YEAR)),
                            joined(
                                    capture(Part.ISO),
                                    digits(2, 2).as(Part.MONTH),
                                    symbol("-"),
                                    digits(2, 2).as(Part.DAY)),
                            sequence(CLOCK, ZONE))));

    private DateForms() {}

    private static boolean isDeclared(Cursor from, Cursor to) {
        return !from.patterns().isEmpty()
                && from.patterns().stream().anyMatch(pattern -> pattern.matches(from.textUpTo(to)));
    }

    private static Rule masked(int length, Part part) {
        return characters(length, "[\\dxu]+")
                .as(part, text -> text.replace('u', 'x').replace(".", ""));
    }

    private static Rule unknown(int length, String form) {
        return characters(length, form).as(Part.YEAR, text -> (text.replaceAll("\\D", "") + "xxx").substring(0, 4));
    }

    private static Rule groupedBy(Rule mark) {
        Rule group = mark.equals(SPACE_OR_DOT)
                ? sequence(SPACE_OR_DOT, digits(3, 3))
                : sequence(NO_SPACE, mark, NO_SPACE, digits(3, 3));
        return sequence(digits(1, 3).where(text -> !text.startsWith("0")), group, group.upTo(2));
    }

    private static Rule monthNumber() {
        return digits(1, 2)
                .where(text -> Integer.parseInt(text) >= 1 && Integer.parseInt(text) <= 12)
                .as(Part.MONTH);
    }

    /** Only a dot may have a space after it. */
    private static Rule yearLast(String mark) {
        Rule gap = sequence(NO_SPACE, symbol(mark), mark.equals(".") ? NOTHING : NO_SPACE);
        return sequence(
                capture(Part.SWAPPABLE, mark),
                digits(1, 2).as(Part.DAY),
                gap,
                digits(1, 2).as(Part.MONTH),
                gap,
                digits(2, 4).as(Part.YEAR),
                mark.equals("/") ? NOTHING : NEXT_YEAR.optional());
    }

    private static Rule yearFirst(String mark) {
        return joined(
                capture(Part.YEAR_FIRST),
                digits(4, 4).as(Part.YEAR),
                symbol(mark),
                digits(1, 2).as(Part.MONTH),
                symbol(mark),
                digits(1, 2).as(Part.DAY));
    }

    /** 0 if the text is not a Roman numeral up to XXI. */
    private static int roman(String text) {
        return ROMAN.indexOf(text) + 1;
    }

    private static int romanOrdinal(String text) {
        Matcher parts = ROMAN_ORDINAL.matcher(text);
        return parts.matches() ? roman(parts.group(1)) : 0;
    }
}
