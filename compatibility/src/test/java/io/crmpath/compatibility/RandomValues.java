package io.crmpath.compatibility;

import java.math.BigDecimal;
import java.util.List;
import java.util.Random;

/** Seeded, awkward values for each type of field. The pools are small, so that values and IRIs often recur within a record. */
final class RandomValues {
    /** U+FF21 sorts after the surrogates of U+1D518 in UTF-16, but before them in UTF-8 and by code point. */
    private static final List<String> EQUALLY_LONG = List.of(
            "x\uD835\uDD18", "x\uFF21\uFF22", "x\uE000a", "x\uD83C\uDFA8", "x\uFFFDa", "x\uD7FBa", "xéa", "xyz");

    private static final List<String> TEXTS = List.of(
            "Zürich",
            "zürich",
            "  Der   Sturm ",
            "a \"b\" \\n c\\",
            "\"\"\"",
            "line\nbreak\r\nand\ttab",
            "bell\u0007 form\f back\b unit\u001F del\u007F.",
            "next\u0085line\u2028and\u2029so",
            "\u00A0no-break\u2003",
            "\u200Emarked\u200B",
            "<b>&amp;</b> ]]>",
            "江戸 اسكى",
            "e\u0301",
            "ISTANBUL İı Straße",
            "a|b;c,d",
            "(name=1:A)",
            "50% #1?",
            "..",
            "a/b",
            "fr:region:82@1970",
            "0",
            "9 letters",
            "ten letter",
            "long ".repeat(60) + "é");
    private static final List<String> IRIS = List.of(
            "https://other.example/1",
            "https://other.example/a%20b?c=d&e#f",
            "https://other.example/x\uD840\uDC00",
            "https://other.example/x\uFF21\uFF22",
            "urn:x-test:é",
            "aat:300404670",
            "http://vocab.getty.edu/aat/300404670",
            "https://www.wikidata.org/wiki/Q1",
            "https://example.org/place/r1",
            "https://example.org/group/r1/formation",
            "https://example.org/concept/type/xyz");
    private static final List<String> CONCEPTS = List.of("de", "German", "fr", "cm", "pixels", "300404670");
    private static final List<String> EXPRESSIONS = List.of(
            "1919",
            "1600/1750",
            "500-400 BC",
            "c. 1920",
            "1920s",
            "-2600000/43",
            "1985/..",
            "../1985",
            "3 March 1850",
            "2021-09-22T10:30-04",
            "9999");
    private static final List<Object> NUMBERS = List.of(
            "0", "-7", "4.50", "23.0", "7 1/2", "1e3", "123456789012345678901234567890", 42, new BigDecimal("1.50"));
    private static final List<String> SHAPES = List.of(
            "POINT (8.5 47.4)", "geo:50.97,11.33", "{\"type\":\"LineString\",\"coordinates\":[[0,0],[1.5,-2]]}");
    private static final List<Object> FAULTS = List.of(
            "https://other.example/a b",
            "https://other.example/%zz",
            "aat:1;aat:2",
            "1911-02-30",
            "08/11/1948",
            "1950/1900",
            "1,234",
            "POINT (200 100)",
            "nul\u0000here",
            "half\uD800",
            "x\uFFFF",
            "rdf:nil",
            true,
            1919);

    private final Random random;
    private double faultRate;

    RandomValues(long seed) {
        random = new Random(seed);
    }

    /** Most records get no faulty value, so that large ones are written too. */
    void startRecord() {
        faultRate = chance(0.2) ? 0.1 : 0;
    }

    boolean isFaulty() {
        return chance(faultRate);
    }

    boolean chance(double probability) {
        return random.nextDouble() < probability;
    }

    int between(int least, int most) {
        return random.nextInt(least, most + 1);
    }

    <T> T pick(List<? extends T> choices) {
        return choices.get(random.nextInt(choices.size()));
    }

    /** One in eight repeats a recent id, or one from far back. */
    String id(int record) {
        int number =
                record > 0 && chance(0.125) ? between(chance(0.7) ? Math.max(0, record - 3) : 0, record - 1) : record;
        return switch (number % 9) {
            case 2 -> "https://other.example/entity/" + number;
            case 5 -> TEXTS.get(number % TEXTS.size()) + number;
            default -> "r" + number;
        };
    }

    String text() {
        return pick(chance(0.4) ? EQUALLY_LONG : TEXTS);
    }

    /** A value that may also be absent, faulty, or the field's set value. */
    Object any(ModelField field) {
        if (isFaulty()) {
            return pick(FAULTS);
        }
        if (chance(0.03)) {
            return pick(List.of("", " "));
        }
        if (!field.setValue().isEmpty() && chance(0.4)) {
            String value = field.setValue();
            return pick(List.of(value, value.replace("aat:", "http://vocab.getty.edu/aat/"), "rdf:nil"));
        }
        return valid(field);
    }

    Object valid(ModelField field) {
        return switch (field.type()) {
            case "string" -> chance(0.05) ? pick(IRIS) : text();
            case "concept" -> chance(0.3) ? pick(CONCEPTS) : chance(0.4) ? pick(IRIS) : text();
            case "reference", "file" -> chance(0.3) ? "r" + between(0, 9) : chance(0.5) ? pick(IRIS) : text();
            case "uri" -> pick(IRIS);
            case "integer" -> pick(NUMBERS);
            case "geometry" -> pick(SHAPES);
            case "date" -> bound(field.key());
            case "collection" -> pick(EXPRESSIONS);
            default -> throw new IllegalArgumentException("no values for " + field);
        };
    }

    private String bound(String key) {
        return switch (key) {
            case "begin_of_the_begin" -> pick(List.of("500 BC", "-2600000", "1600-02-29", "1500-01-01T00:00:00Z"));
            case "end_of_the_end" -> pick(List.of("1933", "2021-09-22T10:30:00.25+05:30", "1999-12-31T23:59:59Z"));
            default -> pick(List.of("1700", "1800-05"));
        };
    }
}
