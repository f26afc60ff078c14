package io.crmpath.internal.value.date;

import static io.crmpath.internal.base.text.MessageText.quote;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.crmpath.diagnostic.Diagnostic;
import io.crmpath.internal.base.option.Options;
import io.crmpath.internal.base.problem.UnlocatedProblem;
import io.crmpath.internal.value.cell.TextCell;
import io.crmpath.testing.Fixtures;
import io.crmpath.testing.Graphs;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.jena.graph.Graph;
import org.apache.jena.riot.system.StreamRDFLib;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class DatesTest {
    private final List<String> warnings = new ArrayList<>();

    /** The bounds, without the parts that only fill a year, a month or a day. */
    static String brief(Interval interval) {
        return (interval.first() == null ? ".." : interval.first().toString().replaceFirst("(-01-01)?T00:00:00Z$", ""))
                + " to "
                + (interval.last() == null
                        ? ".."
                        : interval.last().toString().replaceFirst("(-12-31)?T23:59:59Z$", ""));
    }

    private String read(String text, Options options) {
        try {
            return brief(Dates.read(
                    new TextCell(text),
                    options,
                    warning -> warnings.add(warning.code().toString())));
        } catch (UnlocatedProblem problem) {
            assertThat(problem.problem()).startsWith(quote(text));
            return problem.code().toString();
        }
    }

    private static Options options(String patterns, boolean historical, int circa) {
        return Options.NONE
                .with(DateOptions.DATES, Stream.ofNullable(patterns).toArray(String[]::new))
                .with(DateOptions.YEARS, historical ? "historical" : "iso")
                .with(DateOptions.CIRCA, Integer.toString(circa));
    }

    /** The documentation is the test: every example in a table of docs/dates.md must give the bounds and the warning beside it. */
    @TestFactory
    Stream<DynamicTest> documentedForms() {
        List<MatchResult> rows = Pattern.compile(
                        "(?m)^\\| (`.*?`) \\| (\\S+ to \\S+|[a-z-]+) \\|(?: `([a-z]+(?:-[a-z]+)+)`:)?")
                .matcher(Fixtures.read(Path.of("docs/dates.md")))
                .results()
                .toList();
        assertThat(rows).hasSizeGreaterThan(90);
        return rows.stream()
                .flatMap(row -> Pattern.compile("`(.+?)`")
                        .matcher(row.group(1))
                        .results()
                        .map(example -> DynamicTest.dynamicTest(example.group(1), () -> {
                            warnings.clear();
                            assertThat(read(example.group(1), Options.NONE))
                                    .as(example.group(1))
                                    .isEqualTo(row.group(2));
                            assertThat(warnings)
                                    .as(example.group(1))
                                    .isEqualTo(Stream.ofNullable(row.group(3)).toList());
                        })));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            dd/MM/yyyy          | 05/04/1900             | 1900-04-05 to 1900-04-05
            dd/MM/yyyy          | 5/4/1900               | 1900-04-05 to 1900-04-05
            MM/dd/yyyy          | 05/04/1900             | 1900-05-04 to 1900-05-04
            dd/MM/yyyy          | 05/13/1900             | impossible-date
            dd/MM/yyyy          | 05.04.1900             | bad-date
            dd/MM/yyyy          | 05/04/19               | bad-date
            dd/MM/yyyy          | 1919                   | 1919 to 1919
            dd/MM/yyyy          | c. 05/04/1900 - 1/2/1901 | 1900-04-05 to 1901-02-01
            yyyyMMdd            | 19190401               | 1919-04-01 to 1919-04-01
            yyyy-dd-MM          | 1919-01-13             | impossible-date
            d MMMM yyyy         | 3 März 1850            | 1850-03-03 to 1850-03-03
            M/d/yyyy h:mm a     | 4/5/1900 1:30 PM       | 1900-04-05T13:30:00Z to 1900-04-05T13:30:59Z
            dd.MM.yyyy HH:mm:ssX | 05.04.1900 10:30:15-04 | 1900-04-05T10:30:15-04:00 to 1900-04-05T10:30:15-04:00
            """)
    void patterns(String pattern, String text, String expected) {
        assertThat(read(text, options(pattern, false, 0))).isEqualTo(expected);
    }

    @ParameterizedTest
    @ValueSource(strings = {"dd/MM/yy", "dd/mm/yyyy", "DD/MM/YYYY", "dd/MM", "yyyy-MM-dd hh:mm", "yyyy '"})
    void refusesPatternsThatWouldMisread(String pattern) {
        assertThatThrownBy(() -> DatePattern.of(pattern)).hasMessageContaining("is not a date pattern");
    }

    @ParameterizedTest
    @CsvSource({
        "-500, -0499 to -0499",
        "-800/43, -0799 to 0043",
        "500 BC, -0499 to -0499",
        "-2600000, -2599999 to -2599999",
        "0, impossible-date",
        "0000, impossible-date"
    })
    void historicalYears(String text, String expected) {
        assertThat(read(text, options(null, true, 0))).isEqualTo(expected);
    }

    @ParameterizedTest
    @CsvSource({
        "c. 1920, 1915 to 1925",
        "1920~, 1915 to 1925",
        "1920?, 1920 to 1920",
        "1900 - ca. 1920, 1900 to 1925",
        "c. 500-400 BC, -0504 to -0399"
    })
    void circaWidensOnlyOnRequest(String text, String expected) {
        assertThat(read(text, options(null, false, 5))).isEqualTo(expected);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            1911-12     | 1911-12-01 to 1911       | 1911 to 1912
            1998-02     | 1998-02-01 to 1998-02-28 | 1998 to 2002
            2001-21     | 2001-03-01 to 2001-05-31 | 2001 to 2021
            2001-34     | 2001-04-01 to 2001-06-30 | 2001 to 2034
            c. 1901-02? | 1901-02-01 to 1901-02-28 | 1901 to 1902
            540-30 BC   | -0539 to -0029           | -0539 to -0529
            195?        | 0195 to 0195             | 1950 to 1959
            192-        | 0192 to ..               | 1920 to 1929
            1911/12     | ambiguous-date           | 1911 to 1912
            1919-04     | 1919-04-01 to 1919-04-30 | 1919-04-01 to 1919-04-30
            1914-18     | 1914 to 1918             | 1914 to 1918
            """)
    void aStyleSettlesWhatHasTwoReadings(String text, String iso, String catalogue) {
        assertThat(read(text, Options.NONE.with(DateOptions.DATE_STYLE, "iso"))).isEqualTo(iso);
        assertThat(read(text, Options.NONE.with(DateOptions.DATE_STYLE, "catalogue")))
                .isEqualTo(catalogue);
        assertThat(warnings).isEmpty();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            25 October 1917    | 1917-11-07 to 1917-11-07
            1917-10-25         | 1917-11-07 to 1917-11-07
            29 February 1700   | 1700-03-11 to 1700-03-11
            October 1917       | 1917-10-14 to 1917-11-13
            15 Jan 1743/44     | 1744-01-26 to 1744-01-26
            15 March 44 BC     | -0043-03-13 to -0043-03-13
            1917               | 1917 to 1917
            1916 - 1 June 1917 | 1916 to 1917-06-14
            """)
    void julianDaysAndMonthsAreConverted(String text, String expected) {
        assertThat(read(text, Options.NONE.with(DateOptions.CALENDAR, "julian")))
                .isEqualTo(expected);
    }

    @ParameterizedTest
    @ValueSource(strings = {"1825, reprinted 1874", "05/04/1900", "1900-02-30", "1933/1919"})
    void whatWouldBeRefusedCanBeKeptAsWords(String text) {
        Graph graph = Graphs.empty();
        List<Diagnostic> warnings = Fixtures.mapperBuilder("period")
                .option("unreadableDates", "keep")
                .build()
                .expand(Map.of("id", "p", "timespan", text), StreamRDFLib.graph(graph));
        assertThat(Fixtures.brief(warnings)).containsExactly("0 unreadable-date timespan");
        Graphs.assertShape(graph, "<period/p> a E4 ; P4 [ a E52 ; rdfs:label '" + text + "' ] .");
    }

    @Test
    void aWarningNamesTheOtherReadingAndItsSetting() {
        List<String> messages = new ArrayList<>();
        Dates.read(new TextCell("1911-12"), Options.NONE, warning -> messages.add(warning.getMessage()));
        assertThat(messages)
                .singleElement()
                .asString()
                .contains(
                        "\"1911-12\" is read as 1911-12-01",
                        "could be 1911 to 1912",
                        "`dateStyle: iso`",
                        "`dateStyle: catalogue`");
    }

    @Test
    void aFarYearGetsAWarningBesideADeclaredPatternToo() {
        read("7339", options("dd/MM/yyyy", false, 0));
        assertThat(warnings).containsExactly("far-year");
    }

    @Test
    void aMonthInDigitsIsNoRangeBesideADeclaredPattern() {
        for (String text : List.of("04/1919", "4/1919", "04-1919", "c. 04/1919")) {
            assertThat(Dates.read(new TextCell(text), options("dd/MM/yyyy", false, 0), warning -> {}))
                    .hasToString("1919-04-01 to 1919-04-30");
        }
    }

    @Test
    void theAmbiguousMessageSaysWhatSettlesIt() {
        assertThatThrownBy(() -> Dates.read(new TextCell("05/04/1900"), Options.NONE, warning -> {}))
                .hasMessageContaining("\"05/04/1900\" could be 5 April or 4 May")
                .hasMessageContaining("`dates: dd/MM/yyyy` or `dates: MM/dd/yyyy`");
    }

    @Test
    void aCachedDateKeepsItsWarningsAndItsOptions() {
        List<UnlocatedProblem> warnings = new ArrayList<>();
        Options catalogue = Options.NONE.with(DateOptions.DATE_STYLE, "catalogue");

        List<Interval> read = Stream.of(Options.NONE, catalogue, Options.NONE, catalogue)
                .map(options -> Dates.read(new TextCell("1909-10"), options, warnings::add))
                .toList();

        assertThat(read).extracting(interval -> interval.last().year()).containsExactly(1909L, 1910L, 1909L, 1910L);
        assertThat(warnings).hasSize(2);
    }
}
