package io.crmpath.input;

import static io.crmpath.testing.Fixtures.brief;
import static io.crmpath.testing.Fixtures.convert;
import static io.crmpath.testing.Fixtures.input;
import static io.crmpath.testing.Fixtures.mapper;
import static io.crmpath.testing.Fixtures.mapperBuilder;
import static io.crmpath.testing.Fixtures.problemsOf;
import static io.crmpath.testing.Fixtures.report;
import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.crmpath.Mapper;
import io.crmpath.testing.Graphs;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.zip.GZIPOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** One sample, saved in all the ordinary ways, gives one graph; where it cannot, the message names the cause. */
class TablesAsSavedTest {
    private static final String CLEAN = "id,name,timespan\n1,Gründerzeit – “spät”,1871\n2,\"Âge, du; fer\",-800\n";

    private final Mapper periods = mapper("period");

    private void assertClean(Input input) {
        Graphs.assertSame(convert(periods, input), convert(periods, input("clean.csv", CLEAN)));
    }

    private List<String> problems(String csv) {
        return brief(report(periods, input("t.csv", csv)).problems());
    }

    private List<String> names(String csv) {
        return Graphs.values(convert(periods, input("t.csv", csv)), "P190");
    }

    static Stream<String> layouts() {
        return Stream.of(
                CLEAN.replace("\n", "\r\n"),
                CLEAN.replace("\n", "\r"),
                CLEAN.strip(),
                CLEAN + "\u001A",
                "ID; Period Name ;LAF.177\n1;Gründerzeit – “spät”;1871\n2;\"Âge, du; fer\";-800\n",
                "id\tname\ttimespan\n1\tGründerzeit – “spät”\t1871\n2\tÂge, du; fer\t-800\n",
                "id|name|timespan\n1|Gründerzeit – “spät”|1871\n2|Âge, du; fer|-800\n",
                "sep=,\n" + CLEAN,
                "Periods; a list,,\nExported today\n\n,,\n" + CLEAN,
                "# name\n" + CLEAN.replace("\n2", "\n\n,,\n  \n2"),
                CLEAN.replace("\n", ",,\n"),
                CLEAN.replace("\n2", "\nid,name,timespan\n2"),
                CLEAN.replace(",\"Âge", ", \"Âge").replace("1,G", " 1 ,\u00A0G"),
                CLEAN.replace("-800", "'-800"),
                "\"id\",\"name\",\"timespan\"\n\"1\",\"Gründerzeit – “spät”\",\"1871\"\n\"2\",\"Âge, du; fer\",\"-800\"");
    }

    @ParameterizedTest
    @MethodSource
    void layouts(String saved) {
        assertClean(input("t.txt", saved));
    }

    @ParameterizedTest
    @CsvSource({
        "UTF-8, true",
        "UTF-16LE, true",
        "UTF-16BE, true",
        "UTF-32LE, true",
        "UTF-16LE, false",
        "UTF-16BE, false",
        "windows-1252, false"
    })
    void encodings(String encoding, boolean mark) {
        assertClean(input("t.csv", ((mark ? "\uFEFF" : "") + CLEAN).getBytes(Charset.forName(encoding))));
    }

    @Test
    void gzip() throws IOException {
        ByteArrayOutputStream packed = new ByteArrayOutputStream();
        try (OutputStream out = new GZIPOutputStream(packed)) {
            out.write(CLEAN.getBytes(UTF_8));
        }
        assertClean(input("stdin", packed.toByteArray()));
        assertThatThrownBy(() -> convert(periods, input("t.gz", Arrays.copyOf(packed.toByteArray(), 40))))
                .isInstanceOf(UncheckedIOException.class)
                .hasMessageContaining("cut off");
    }

    private static String manyRows() {
        return IntStream.range(0, 30_000).mapToObj(i -> "r" + i + ",plain\r\n").collect(joining());
    }

    @Test
    void aLateByteStillDecidesTheEncoding() {
        byte[] saved = ("id,name\n" + manyRows() + "x,Zürich\n").getBytes(Charset.forName("windows-1252"));
        assertThat(Graphs.values(convert(periods, input("t.csv", saved)), "P190"))
                .contains("Zürich");
        assertThat(brief(report(periods, input("t.csv", saved)).problems())).containsExactly("30002 assumed-encoding");
    }

    @Test
    void mixedEncodingsAreRefusedAtTheirLine() throws IOException {
        ByteArrayOutputStream saved = new ByteArrayOutputStream();
        saved.write(("id,name\ny,Zürich\n" + manyRows()).getBytes(UTF_8));
        saved.write("x,Zürich\n".getBytes(StandardCharsets.ISO_8859_1));
        assertThat(brief(report(periods, input("t.csv", saved.toByteArray())).problems()))
                .containsExactly("30003 bad-encoding");
    }

    @ParameterizedTest
    @CsvSource({
        "windows-1251, Бронзовый век",
        "windows-1250, Młodsza epoka",
        "x-MacRoman, Gründerzeit",
        "IBM850, Spätantike",
        "Shift_JIS, 江戸時代",
        "x-windows-949, 연똬되 롬음"
    })
    void otherCodePagesNeedTheSetting(String encoding, String name) {
        byte[] saved = ("id,name\n1," + name).getBytes(Charset.forName(encoding));
        assertThat(problemsOf(() -> convert(periods, input("t.csv", saved))))
                .singleElement()
                .satisfies(problem -> {
                    assertThat(problem.position().line()).isEqualTo(2);
                    assertThat(problem.hint()).contains("Input.encoding");
                });
        assertThat(Graphs.values(convert(periods, input("t.csv", saved).encoding(Charset.forName(encoding))), "P190"))
                .containsExactly(name);
    }

    @Test
    void strayQuotesAreText() {
        assertThat(names("id,name\n1,The 12\" era\n2,\"Die Brücke\" years\n3,\"two\nlines\"\n4,\"a\" b\n5,Last"))
                .containsExactly("\"Die Brücke\" years", "\"a\" b", "Last", "The 12\" era", "two\nlines");
    }

    @Test
    void linesAreCountedOnAfterAStrayQuote() {
        assertThat(problems("id,name\n" + manyRows() + "1,\"a\" b\n2,\"two\r\nlines\"\n,none\n"))
                .containsExactly("30005 missing-id id");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            id,name/1,"Roman/2,Later/                 | 2 unclosed-quote
            id,name/1,"Roman/2,"Later"/               | 2 unclosed-quote
            id,name/1,"The "Big" one"/2,B             | 2 stray-quote
            id,name/1,"Roman/2,Later 12"/             | 2 rows-in-quotes
            id,name/1,Smith, Jones                    | 2 extra-cells
            id,name,type/1,A                          | 2 short-row
            id,name/1,A/Source: us                    | 3 short-row
            id,name/1,A/Total,1                       | 3 possible-total
            id,name/1,A/Total: 5,                     | 3 possible-total
            id,name/1,A/Total 5 objects,              | 3 possible-total
            id,name,/1,A,x                            | 2 unheaded-value
            id,name,name/1,A,B                        | 1 repeated-column name
            name/A                                    | 1 missing-id
            id,nmae/name,label                        | 1 unknown-key nmae
            id,name/1,NULL                            | 2 placeholder name
            id,name/1,None                            | 2 possible-placeholder name
            /                                         | 0 empty-input
            """)
    void whatIsUnclearIsSaid(String csv, String problem) {
        assertThat(problems(csv.replace('/', '\n'))).containsExactly(problem);
    }

    @Test
    void theUserSaysWhatNullMeans() {
        String csv = "id,name\n1,NULL\n";
        assertThat(Graphs.values(convert(mapperBuilder("period").missing("NULL").build(), input("t.csv", csv)), "P190"))
                .isEmpty();
        assertThat(Graphs.values(convert(mapperBuilder("period").missing().build(), input("t.csv", csv)), "P190"))
                .containsExactly("NULL");
    }

    @Test
    void decimalCommas() {
        Mapper resources = mapper("digital-resource");
        assertThat(Graphs.values(convert(resources, input("t.csv", "id;dimension\n1;4,5\n2;23\n")), "P90"))
                .containsExactly("23", "4.5");
        assertThat(brief(report(resources, input("t.csv", "id;dimension\n1;1.234\n"))
                        .problems()))
                .containsExactly("2 ambiguous-number dimension");
        assertThat(Graphs.values(
                        convert(
                                mapperBuilder("digital-resource")
                                        .decimalComma(true)
                                        .build(),
                                input("t.csv", "id;dimension\n1;1.234\n")),
                        "P90"))
                .containsExactly("1234");
    }

    @Test
    void settingsOverruleDetection() {
        assertClean(
                input("t.csv", "id,name,type,label\n" + CLEAN.replace(",", "~").replace("Âge~", "Âge,"))
                        .skip(1)
                        .separator('~'));
    }
}
