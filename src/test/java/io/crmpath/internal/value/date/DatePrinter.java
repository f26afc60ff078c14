package io.crmpath.internal.value.date;

import static java.util.stream.Collectors.joining;

import io.crmpath.internal.ontology.TermTable;
import java.time.LocalDate;
import java.time.Year;
import java.time.YearMonth;
import java.time.format.DateTimeFormatter;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import java.util.random.RandomGenerator;

/** Prints random intervals in every form of docs/dates.md, in one language. The bounds come from java.time, not from the parser. */
final class DatePrinter {
    static final List<String> LANGUAGES = List.of("en", "de", "fr", "it", "nl", "es", "pt");

    private static final List<List<String>> WORDS = TermTable.read("date-words");

    /** A text with its first and last day; null for an open side. */
    record Printed(String text, LocalDate first, LocalDate last) {
        Printed as(String other) {
            return new Printed(other, first, last);
        }

        String bounds() {
            return (first == null ? ".." : day(first) + "T00:00:00Z") + " "
                    + (last == null ? ".." : day(last) + "T23:59:59Z");
        }

        private static String day(LocalDate date) {
            return date.toString().replace("+", "");
        }
    }

    private final RandomGenerator random;
    private final int language;

    DatePrinter(RandomGenerator random, String language) {
        this.random = random;
        this.language = LANGUAGES.indexOf(language);
    }

    /** Each form by its name. */
    Map<String, Supplier<Printed>> forms() {
        Map<String, Supplier<Printed>> forms = new LinkedHashMap<>();
        List<IntFunction<Printed>> singles = List.of(
                this::year,
                this::isoDay,
                this::namedDay,
                this::numericDay,
                this::month,
                this::season,
                this::decade,
                this::century,
                this::share,
                this::unknownDigits);
        for (int i = 0; i < singles.size(); i++) {
            IntFunction<Printed> form = singles.get(i);
            forms.put("single " + i, () -> qualified(form.apply(between(1001, 2020))));
            forms.put("open " + i, () -> open(form.apply(between(1001, 2020))));
            forms.put(
                    "range from " + i,
                    () -> range(form.apply(between(1001, 1500)), pick(singles).apply(between(1701, 2020))));
        }
        forms.put("short end", this::shortEnd);
        forms.put("shared month", this::sharedMonth);
        forms.put("shared year", this::sharedYear);
        forms.put("shared unit", this::sharedUnit);
        forms.put("shared era", this::sharedEra);
        forms.put("across eras", () -> range(beforeChrist(between(1, 3000)), annoDomini(between(1, 900))));
        forms.put("split year", this::splitYear);
        forms.put("old style", this::oldStyle);
        forms.put("geological", this::geological);
        forms.put("other digits", () -> inOtherDigits(namedDay(between(1001, 2020))));
        return forms;
    }

    private Printed year(int year) {
        return span("" + year, year, year);
    }

    private Printed isoDay(int year) {
        LocalDate day = dayIn(year);
        return new Printed(day.toString(), day, day);
    }

    private Printed namedDay(int year) {
        LocalDate day = dayIn(year);
        String month = word("month", day.getMonthValue());
        int number = day.getDayOfMonth();
        String of = language >= 5 ? " de " : " ";
        return new Printed(
                pick(
                        number + of + month + of + year,
                        number + ". " + month + " " + year,
                        month + " " + number + ", " + year,
                        number + "-" + month + "-" + year,
                        year + " " + month + " " + number,
                        number + "." + roman(day.getMonthValue()) + "." + year),
                day,
                day);
    }

    private Printed numericDay(int year) {
        LocalDate day = LocalDate.of(year, between(1, 12), between(13, 28));
        return new Printed(
                DateTimeFormatter.ofPattern(
                                pick("dd/MM/uuuu", "M/d/uuuu", "d.M.uuuu", "d. M. uuuu", "uuuu/MM/dd", "dd-MM-uuuu"),
                                Locale.ROOT)
                        .format(day),
                day,
                day);
    }

    private Printed month(int year) {
        YearMonth month = YearMonth.of(year, between(1, 12));
        return new Printed(
                pick(
                        word("month", month.getMonthValue()) + " " + year,
                        month.getMonthValue() + "." + year,
                        month + "-XX",
                        month.toString()),
                month.atDay(1),
                month.atEndOfMonth());
    }

    private Printed season(int year) {
        int season = between(0, 3);
        LocalDate first = LocalDate.of(year, 3 + 3 * season, 1);
        return new Printed(
                word("season", 21 + season) + " " + year + (season == 3 ? "/" + (year + 1) : ""),
                first,
                first.plusMonths(3).minusDays(1));
    }

    private Printed decade(int year) {
        int start = year / 100 * 100 + 10 * between(1, 9);
        return span(
                has("decade-first") ? word("decade-first", "") + " " + start : start + word("decade-last", ""),
                start,
                start + 9);
    }

    private Printed century(int year) {
        return span(centuryName(year / 100 + 1), year / 100 * 100 + 1, year / 100 * 100 + 100);
    }

    private String centuryName(int number) {
        return has("unit-first") && random.nextBoolean()
                ? word("unit-first", 100) + " " + roman(number)
                : ordinal(number) + " " + word("unit", 100);
    }

    private Printed share(int year) {
        int shares = pick(2, 4);
        int share = between(1, shares);
        int start = year / 100 * 100 + 1 + (share - 1) * 100 / shares;
        String which = share == shares && random.nextBoolean()
                ? word("last", "")
                : pick(word("ordinal", share), share + word("suffix", ""));
        return span(
                which + " " + word("share", shares) + " " + word("of", "") + " " + centuryName(year / 100 + 1),
                start,
                start + 100 / shares - 1);
    }

    private Printed unknownDigits(int year) {
        return random.nextBoolean()
                ? span(year / 100 + pick("XX", "uu", "??", "--", "__"), year / 100 * 100, year / 100 * 100 + 99)
                : span(
                        pick(year / 10 + "X", "[" + year / 10 + "-]", year / 10 + "_"),
                        year / 10 * 10,
                        year / 10 * 10 + 9);
    }

    private Printed qualified(Printed date) {
        String text = date.text();
        return date.as(pick(
                text,
                text.toUpperCase(Locale.ROOT),
                word("circa", "") + " " + text,
                word("filler", "") + " " + text,
                word("vague", "") + " " + text,
                "?" + text,
                text + " (?)",
                text.startsWith("[") ? text : "[" + text + "]"));
    }

    private Printed open(Printed date) {
        String text = date.text();
        return random.nextBoolean()
                ? new Printed(
                        pick(word("before", "") + " " + text, text + " " + word("or-before", ""), "../" + text),
                        null,
                        date.last())
                : new Printed(
                        pick(
                                word("after", "") + " " + text,
                                word("since", "") + " " + text,
                                text + " " + word("or-after", ""),
                                text + "/..",
                                text + " - " + word("present", "")),
                        date.first(),
                        null);
    }

    private Printed range(Printed start, Printed end) {
        return new Printed(joined(start.text(), end.text()), start.first(), end.last());
    }

    private String joined(String start, String end) {
        return pick(
                start + " - " + end,
                start + "–" + end,
                start + " — " + end,
                start + " " + word("to", "") + " " + end,
                word("from", "") + " " + start + " " + word("to", "") + " " + end,
                word("between", "") + " " + start + " " + word("and", "") + " " + end);
    }

    private Printed shortEnd() {
        int start = between(1001, 2020);
        int end = start + between(1, 15);
        return span(
                start + "–" + ("" + end).substring(start / 10 == end / 10 && random.nextBoolean() ? 3 : 2), start, end);
    }

    private Printed sharedMonth() {
        LocalDate first = LocalDate.of(between(1001, 2020), between(1, 12), between(1, 14));
        LocalDate last = first.plusDays(between(1, 14));
        String month = word("month", first.getMonthValue());
        return new Printed(
                pick(
                        joined("" + first.getDayOfMonth(), last.getDayOfMonth() + " " + month + " " + first.getYear()),
                        month + " " + first.getDayOfMonth() + "-" + last.getDayOfMonth() + ", " + first.getYear(),
                        first + "/" + last.toString().substring(pick(5, 8))),
                first,
                last);
    }

    private Printed sharedYear() {
        YearMonth first = YearMonth.of(between(1001, 2020), between(1, 6));
        YearMonth last = first.plusMonths(between(1, 6));
        return new Printed(
                joined(
                        word("month", first.getMonthValue()),
                        word("month", last.getMonthValue()) + " " + last.getYear()),
                first.atDay(1),
                last.atEndOfMonth());
    }

    private Printed sharedUnit() {
        int first = between(1, 15);
        int last = first + between(1, 5);
        if (random.nextBoolean()) {
            return span(
                    ordinal(last) + "-" + ordinal(first) + " " + word("unit", 100) + " " + word("era", "BC"),
                    1 - 100 * last,
                    100 - 100 * first);
        }
        return span(
                has("unit-first")
                        ? word("unit-first", 100) + " " + roman(first) + "-" + roman(last)
                        : joined(ordinal(first), ordinal(last) + " " + word("unit", 100)),
                100 * first - 99,
                100 * last);
    }

    private Printed sharedEra() {
        int last = between(100, 90_000);
        int first = last + between(1, 20_000);
        String mark = pick("", ",", ".", " ", "'");
        String era = pick("BC", "BP", "B2K");
        int zero = Map.of("BC", 1, "BP", 1950, "B2K", 2000).get(era);
        return span(
                pick(
                        joined(grouped(first, mark), grouped(last, mark) + " " + word("era", era)),
                        word("era", era) + " " + grouped(first, mark) + "-" + grouped(last, mark)),
                zero - first,
                zero - last);
    }

    private Printed beforeChrist(int number) {
        return span(number + " " + word("era", "BC"), 1 - number, 1 - number);
    }

    private Printed annoDomini(int year) {
        return span(pick(year + " " + word("era", "AD"), word("era", "AD") + " " + year), year, year);
    }

    private Printed splitYear() {
        int number = between(102, 3000);
        String next = "" + (number - 1);
        return span(
                number + "/" + next.substring(between(0, next.length() - 1)) + " " + word("era", "BC"),
                1 - number,
                2 - number);
    }

    private Printed oldStyle() {
        LocalDate day = LocalDate.of(between(1200, 1752), 1, 1).plusDays(between(0, 81));
        return new Printed(
                day.getDayOfMonth() + " " + word("month", day.getMonthValue()) + " " + (day.getYear() - 1) + "/"
                        + ("" + day.getYear()).substring(pick(0, 2, 3)),
                day,
                day);
    }

    private Printed geological() {
        int last = between(1, 500);
        int first = last + between(1, 500);
        boolean millions = random.nextBoolean();
        int scale = millions ? 100_000 : 100;
        String point = pick(".", ",");
        return span(
                joined(
                        first / 10 + point + first % 10,
                        last / 10 + point + last % 10 + " " + word("ago", millions ? 6 : 3)),
                1950 - first * scale,
                1950 - last * scale);
    }

    private Printed inOtherDigits(Printed date) {
        char zero = pick('٠', '۰', '०', '๐', '０');
        return date.as(date.text()
                .chars()
                .mapToObj(c -> Character.toString(c >= '0' && c <= '9' ? zero + c - '0' : c))
                .collect(joining()));
    }

    private static Printed span(String text, int first, int last) {
        return new Printed(text, LocalDate.of(first, 1, 1), LocalDate.of(last, 12, 31));
    }

    private static String grouped(int number, String mark) {
        return String.format(Locale.ROOT, "%,d", number).replace(",", mark);
    }

    private String ordinal(int number) {
        return pick(
                number + word("suffix", ""),
                language == 0 || language == 4 ? word("ordinal", number) : roman(number) + (language == 2 ? "e" : ""));
    }

    private static String roman(int number) {
        return "X".repeat(number / 10)
                + List.of("", "I", "II", "III", "IV", "V", "VI", "VII", "VIII", "IX")
                        .get(number % 10);
    }

    private LocalDate dayIn(int year) {
        return LocalDate.ofYearDay(year, between(1, Year.of(year).length()));
    }

    private boolean has(String meaning) {
        return WORDS.stream()
                .anyMatch(row ->
                        row.get(0).equals(meaning) && !cell(row, language).isEmpty());
    }

    /** A word of this language, or an English one if it has none. */
    private String word(String meaning, Object value) {
        List<String> row = WORDS.stream()
                .filter(other -> other.get(0).equals(meaning) && other.get(1).equals(value.toString()))
                .findFirst()
                .orElseThrow();
        return pick(cell(row, cell(row, language).isEmpty() ? 0 : language).split("\\|", -1));
    }

    private static String cell(List<String> row, int column) {
        return column + 2 < row.size() ? row.get(column + 2) : "";
    }

    private int between(int least, int most) {
        return random.nextInt(least, most + 1);
    }

    @SafeVarargs
    private <T> T pick(T... choices) {
        return choices[random.nextInt(choices.length)];
    }

    private <T> T pick(List<T> choices) {
        return choices.get(random.nextInt(choices.size()));
    }
}
