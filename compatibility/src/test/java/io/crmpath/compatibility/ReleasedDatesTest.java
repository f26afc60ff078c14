package io.crmpath.compatibility;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Every date that a release read has the same bounds today. For 0.1.0, docs/upgrading.md lists the exceptions. */
class ReleasedDatesTest {
    private static final Pattern BOUND =
            Pattern.compile("(?m)^<urn:x:period/(\\d+)/\\S+ \\S+(P82[ab])\\S+ \"([^\"]+)\"");
    private static final Map<String, String> PUBLIC_DATES = Map.of(
            "tate/artworks.jsonl", "\"dateText\": ?\"([^\"\\\\]+)\"",
            "tate/artist_data.csv", ",([^,\"]*\\d{4}[^,\"]*),",
            "periodo/initial-data.json", "\"label\": ?\"([^\"\\\\]+)\"");

    private final Random random = new Random(10);

    @TempDir
    Path folder;

    @ParameterizedTest
    @MethodSource("io.crmpath.compatibility.Build#releases")
    void keepTheirBounds(Build release) throws IOException {
        List<String> texts = new ArrayList<>(found(release.tree().resolve("docs/dates.md"), "`([^`\\n]+)`"));
        Stream.generate(() -> text(release)).limit(20_000).forEach(texts::add);
        if (!Corrections.applyTo(release)) {
            texts.addAll(correctedKinds());
        }
        for (Map.Entry<String, String> file : PUBLIC_DATES.entrySet()) {
            Path path = PublicFile.FOLDER.resolve(file.getKey());
            texts.addAll(Files.exists(path) ? found(path, file.getValue()) : List.of());
        }
        Map<String, String> then = bounds(release, texts);
        Map<String, String> now = bounds(Build.today(), texts);
        assertThat(then).hasSizeGreaterThan(10_000);
        assertThat(then.keySet().stream()
                        .filter(text -> !then.get(text).equals(now.get(text)))
                        .map(text -> text + ": " + then.get(text) + ", now " + now.get(text))
                        .sorted()
                        .limit(30))
                .isEmpty();
        if (Comparison.demandsBytes(release)) {
            assertThat(now.keySet().stream().filter(text -> !then.containsKey(text)))
                    .as("the dates that %s refused", release)
                    .isEmpty();
        }
    }

    @ParameterizedTest
    @MethodSource("io.crmpath.compatibility.Corrections#releases")
    void theListedKindsDoDiffer(Build release) throws IOException {
        List<String> examples = correctedKinds();
        Map<String, String> then = bounds(release, examples);
        Map<String, String> now = bounds(Build.today(), examples);
        assertThat(examples)
                .isNotEmpty()
                .allSatisfy(
                        text -> assertThat(then.get(text)).as(text).isNotNull().isNotEqualTo(now.get(text)));
    }

    /** The examples in the table that follows the words "kinds of date" in docs/upgrading.md. */
    private static List<String> correctedKinds() throws IOException {
        return found(Path.of("docs/upgrading.md"), "(?s)kinds of date(.*?)\\n#").stream()
                .flatMap(table -> Pattern.compile("`(.+?)`").matcher(table).results())
                .map(example -> example.group(1))
                .toList();
    }

    /** A date or a range in the released forms. The ends are in order, and of no kind that the release read wrongly. */
    private String text(Build release) {
        int year = random.nextInt(300, 1800);
        int later = year + random.nextInt(201, 400);
        String separator = pick("-", "–", " - ", "/", " to ", " bis ", "..", " – ", " à ");
        String era = pick(" BC", " B.C.E.", " AD", " v. Chr.", " av. J.-C.", " d.C.");
        return pick(
                qualified(date(year)),
                date(year) + era,
                qualified(years(year) + era),
                qualified(date(year)) + separator + qualified(date(later)),
                "between " + date(year) + " and " + date(later),
                Corrections.dateRange(
                        release, qualified(years(later)) + separator + years(year) + pick(" BC", " BP", " BCE")),
                date(year) + " BC" + separator + pick("AD ", "n. Chr. ") + date(later),
                pick("", "c. ", "from ", "?")
                        + year
                        + pick("-", "–", "/", " to ")
                        + digits((year + random.nextInt(1, 40)) % 100, 2).substring(random.nextInt(2)),
                pick(
                        qualified(date(year)) + separator + pick("", "..", "?", "present"),
                        pick("", "..", "?") + separator + date(year)),
                "-" + later + pick("/", "-", " to ") + pick("-", "") + year,
                random.nextInt(20, 90) + "." + random.nextInt(10) + pick(" Ma", "", " Ga") + separator
                        + random.nextInt(1, 20) + pick(" Ma", " ka"),
                digits(year, 4) + "-03-" + random.nextInt(10, 29) + pick("T", " ")
                        + pick("10:30", "10:30:15Z", "10:30:15.25+01:00", "23:59:59-04", "1:30 pm"));
    }

    private String date(int year) {
        int month = random.nextInt(1, 13);
        int day = random.nextInt(13, 29);
        String name = pick("March", "Jan", "mars", "Okt.", "août", "dicembre");
        String mark = pick(".", "/", "-");
        return pick(
                "" + year,
                "" + year,
                digits(year, 4) + "-" + digits(month, 2),
                digits(year, 4) + "-" + digits(month, 2) + "-" + day,
                day + " " + name + " " + year,
                name + " " + day + ", " + year,
                name + " " + year,
                day + mark + month + mark + year,
                month + "." + digits(year, 4),
                years(year),
                years(year));
    }

    private String years(int year) {
        int century = year / 100 + 1;
        return pick(
                "" + year,
                year / 10 + "0s",
                digits(year / 10, 3) + "X",
                century + pick("th century", "th c.", ". Jh.", "e siècle"),
                "second half of the " + century + "th century");
    }

    private String qualified(String date) {
        String before = pick(
                "c. ", "ca. ", "circa ", "c.", "um ", "before ", "after ", "from ", "since ", "by ", "early ", "mid-",
                "fl. ", "the ", "in ", "<", "~", "vers ", "Ende ");
        return pick(
                date,
                date,
                date,
                before + date,
                before + date,
                date + pick("?", "~", " (?)", " ca.", "%"),
                "[" + date + "]");
    }

    private static String digits(int number, int width) {
        return String.format(Locale.ROOT, "%0" + width + "d", number);
    }

    private String pick(String... choices) {
        return choices[random.nextInt(choices.length)];
    }

    private static List<String> found(Path file, String regex) throws IOException {
        return Pattern.compile(regex)
                .matcher(Files.readString(file))
                .results()
                .map(match -> match.group(1))
                .distinct()
                .toList();
    }

    /** The bounds of each text that the build reads. */
    private Map<String, String> bounds(Build build, List<String> texts) throws IOException {
        Path rows = Files.writeString(
                folder.resolve("dates.jsonl"),
                IntStream.range(0, texts.size())
                        .mapToObj(id -> "{\"id\": " + id + ", \"timespan\": \""
                                + texts.get(id).replaceAll("[\"\\\\]", "\\\\$0") + "\"}\n")
                        .collect(joining()));
        Map<Integer, String> byId = new HashMap<>();
        BOUND.matcher(build.run("map", "--model=period", "--base=urn:x:", "--on-error=skip", "--format=ntriples", rows)
                        .out())
                .results()
                .forEach(bound -> byId.merge(
                        Integer.valueOf(bound.group(1)),
                        bound.group(2) + " " + bound.group(3),
                        (first, last) -> first + " " + last));
        Map<String, String> bounds = new HashMap<>();
        byId.forEach((id, both) -> bounds.put(texts.get(id), both));
        return bounds;
    }
}
