package io.crmpath.internal.value.date;

import io.crmpath.internal.ontology.TermTable;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * The words of dates in all languages, from the table {@code date-words.tsv}. Languages may be mixed, as in "ca. 3 März
 * 1850".
 */
final class DateWords {
    enum Meaning {
        /** The value is the month's number. */
        MONTH,
        /** The value is the season's number in EDTF. */
        SEASON,
        /** The value names an {@link Era}. */
        ERA,
        /** A unit of geological time. Its value is its power of ten. */
        AGO,
        /** A century or millennium after its number. Its value is its length in years. */
        UNIT,
        /** A century or millennium before its number, as in "siglo XVIII". */
        UNIT_FIRST,
        DECADE_LAST,
        DECADE_FIRST,
        /** An ordinal suffix, such as "th". */
        SUFFIX,
        ORDINAL,
        LAST,
        /** A half, a third or a quarter. Its value is how many make the whole. */
        SHARE,
        OF,
        CIRCA,
        CIRCA_LAST,
        /** A word that does not change the bounds, such as "in". */
        FILLER,
        /** Such as "early". These have no agreed length, so they keep the bounds of the whole. */
        VAGUE,
        BEFORE,
        AFTER,
        /** A short form of "after" that is also the abbreviation of a month. */
        PERHAPS_AFTER,
        SINCE,
        OR_BEFORE,
        OR_AFTER,
        FROM,
        TO,
        BETWEEN,
        AND,
        PRESENT,
        AT,
        UTC,
        MERIDIEM
    }

    record Phrase(Meaning meaning, String value, List<String> tokens) {}

    private static final Map<String, List<Phrase>> BY_FIRST_TOKEN = TermTable.read("date-words").stream()
            .flatMap(DateWords::phrases)
            .distinct()
            .collect(Collectors.groupingBy(phrase -> phrase.tokens().get(0)));

    private DateWords() {}

    static List<Phrase> startingWith(String token) {
        return BY_FIRST_TOKEN.getOrDefault(token, List.of());
    }

    private static Stream<Phrase> phrases(List<String> row) {
        Meaning meaning = Meaning.valueOf(row.get(0).toUpperCase(Locale.ROOT).replace('-', '_'));
        return row.stream()
                .skip(2)
                .flatMap(words -> Arrays.stream(words.split("\\|", -1)))
                .filter(words -> !words.isEmpty())
                .map(words -> new Phrase(
                        meaning,
                        row.get(1),
                        DateToken.of(DateToken.normalise(words)).stream()
                                .map(DateToken::text)
                                .toList()));
    }
}
