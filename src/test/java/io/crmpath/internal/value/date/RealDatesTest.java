package io.crmpath.internal.value.date;

import static java.util.Map.entry;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.NamedCsvRecord;
import io.crmpath.internal.base.option.Options;
import io.crmpath.internal.base.problem.UnlocatedProblem;
import io.crmpath.internal.value.cell.TextCell;
import io.crmpath.testing.Fixtures;
import io.crmpath.testing.PublicFiles;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Measures the figures in docs/dates.md, on files that give each label's numeric years beside it. */
@PublicFiles
class RealDatesTest {

    private static Optional<Interval> parse(String text) {
        try {
            return Optional.of(Dates.read(new TextCell(text.strip()), Options.NONE, warning -> {}));
        } catch (UnlocatedProblem problem) {
            return Optional.empty();
        }
    }

    @Test
    void periodoBounds() throws IOException {
        JsonNode file = new ObjectMapper()
                .readTree(Fixtures.shared("real/periodo/initial-data.json").toFile());
        List<JsonNode> bounds = Stream.of("start", "stop")
                .flatMap(end -> file.findValues(end).stream())
                .filter(bound -> bound.has("label"))
                .toList();
        Map<String, Long> outcomes = bounds.stream()
                .collect(Collectors.groupingBy(RealDatesTest::outcome, TreeMap::new, Collectors.counting()));
        assertThat(outcomes)
                .isEqualTo(Map.of(
                        "parsed: agrees",
                        664L,
                        "parsed: no years to compare",
                        7L,
                        "parsed: counts back from 2000",
                        286L,
                        "refused: counts back from 2000",
                        66L,
                        "refused: 586 or 539 BCE",
                        1L));
    }

    private static String outcome(JsonNode bound) {
        String label = bound.get("label").asText();
        List<Long> years = bound.path("in")
                .valueStream()
                .map(year -> Long.parseLong(year.asText()))
                .sorted()
                .toList();
        Interval interval = parse(label).orElse(null);
        boolean before2000 =
                label.matches("\\d+") && years.equals(List.of(2000 - Long.parseLong(label))) && !label.equals("1000");
        if (interval == null) {
            return before2000 ? "refused: counts back from 2000" : "refused: " + label;
        }
        if (years.isEmpty()) {
            return "parsed: no years to compare";
        }
        if (years.get(0) == interval.first().year()
                && years.get(years.size() - 1) == interval.last().year()) {
            return "parsed: agrees";
        }
        return before2000 ? "parsed: counts back from 2000" : "parsed: " + label + " against " + years;
    }

    @Test
    void ngaDisplayDates() throws IOException {
        List<NamedCsvRecord> rows;
        try (CsvReader<NamedCsvRecord> csv = CsvReader.builder()
                .ofNamedCsvRecord(Fixtures.shared("real/nga-constituents/constituents.corporate.csv"))) {
            rows = csv.stream()
                    .filter(row -> !row.getField("displaydate").isEmpty())
                    .toList();
        }
        List<String> texts =
                rows.stream().map(row -> row.getField("displaydate")).toList();
        List<String> different = new ArrayList<>();
        int parsed = 0;
        for (NamedCsvRecord row : rows) {
            // What a mapping's `match` strips: the nationality, and the words that say which event is dated.
            String date = row.getField("displaydate")
                    .replaceFirst("^\\P{L}?\\p{L}+, +", "")
                    .replaceAll("(?i), closed", " -")
                    .replaceAll("(?i)(est\\.|established|founded|built|closed|firm|workshop|extant|existed|born) ", "");
            Interval interval = parse(date).orElse(null);
            parsed += interval == null ? 0 : 1;
            long begin =
                    row.getField("beginyear").isEmpty() ? Long.MIN_VALUE : Long.parseLong(row.getField("beginyear"));
            long end = row.getField("endyear").isEmpty() ? Long.MAX_VALUE : Long.parseLong(row.getField("endyear"));
            if (interval != null
                    && ((interval.last() != null && interval.last().year() < begin)
                            || (interval.first() != null && interval.first().year() > end))) {
                different.add(
                        row.getField("displaydate") + " " + row.getField("beginyear") + "/" + row.getField("endyear"));
            }
        }
        assertThat(List.of(
                        texts.size(),
                        texts.stream().filter(text -> text.matches(".*\\d.*")).count(),
                        texts.stream().filter(text -> parse(text).isPresent()).count(),
                        parsed))
                .map(Number::intValue)
                .containsExactly(548, 386, 98, 378);
        assertThat(different).isEmpty();
    }

    @Test
    void tateDisplayDates() throws IOException {
        List<JsonNode> works = new ObjectMapper()
                .readerFor(JsonNode.class)
                .<JsonNode>readValues(
                        Fixtures.shared("real/tate/artworks.jsonl").toFile())
                .readAll();
        Map<String, Long> outcomes = works.stream()
                .collect(Collectors.groupingBy(RealDatesTest::againstTate, TreeMap::new, Collectors.counting()));
        assertThat(outcomes)
                .containsOnly(
                        entry("agrees", 2625L),
                        entry("no date", 266L),
                        entry("refused", 96L),
                        entry("1778–9 against 1778 to 1778", 1L),
                        entry("1803–5 against 1803 to 1803", 2L),
                        entry("1914–15 against 1914 to 1914", 1L),
                        entry("1977–9 against 1979 to 1979", 1L),
                        entry("c.1950 against 1945 to 1955", 1L),
                        entry("c.1992 against 1987 to 1997", 1L),
                        entry("late 18th C against 1750 to 1799", 1L),
                        entry("1966 against 1966 to 1969", 1L),
                        entry("1970–1 against 1970 to 1972", 1L),
                        entry("1974–6 against 1970 to 1970", 1L),
                        entry("c.1837–40 against 1833 to 1833", 1L),
                        entry("c.1856 against 1844 to 1844", 1L));
    }

    private static String againstTate(JsonNode work) {
        String text = work.get("dateText").asText();
        Interval interval = parse(text).orElse(null);
        if (interval == null) {
            return text.matches(".*\\d.*") ? "refused" : "no date";
        }
        long start = work.at("/dateRange/startYear").asLong();
        long end = work.at("/dateRange/endYear").asLong(start);
        boolean agrees = interval.first().year() == start
                && (interval.last() == null || interval.last().year() == end);
        return agrees ? "agrees" : text + " against " + start + " to " + end;
    }
}
