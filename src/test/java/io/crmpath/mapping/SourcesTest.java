package io.crmpath.mapping;

import static io.crmpath.testing.Fixtures.brief;
import static io.crmpath.testing.Fixtures.convert;
import static io.crmpath.testing.Fixtures.input;
import static io.crmpath.testing.Fixtures.mapping;
import static io.crmpath.testing.Fixtures.report;
import static io.crmpath.testing.Graphs.values;
import static org.assertj.core.api.Assertions.assertThat;

import io.crmpath.Mapper;
import io.crmpath.diagnostic.Diagnostic;
import io.crmpath.input.Input;
import io.crmpath.run.OnError;
import io.crmpath.run.Report;
import io.crmpath.testing.Fixtures;
import io.crmpath.testing.Graphs;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.apache.jena.graph.Graph;
import org.apache.jena.riot.system.StreamRDFLib;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Points, coordinate systems, quotes and the built-in transforms. */
class SourcesTest {
    private static final String CRS = "'crs':{'type':'name','properties':{'name':'urn:ogc:def:crs:EPSG::4301'}}";
    private static final String FEATURE = "'id':'a','geometry':{'type':'Point','coordinates':[139.7,35.7]}";

    private static Mapper places(String settings, String geometry) {
        return mapping(
                        "{model: place-historical-parthood, id: id, %s fields: [{part_of: {template: 'in-{id}'}, part_of_geometry: %s}]}"
                                .formatted(settings, geometry))
                .build();
    }

    private static Mapper.Builder names(String options) {
        return mapping("{model: group, id: id, fields: [{name: {column: n, " + options + "}}]}");
    }

    private static Input named(String name) {
        return Input.of(List.of(Map.of("id", "a", "n", name)));
    }

    private static Input json(String text) {
        return input("t.json", text.replace('\'', '"'));
    }

    private static List<String> codes(Mapper mapper, Input input) {
        return report(mapper, input).problems().stream().map(Diagnostic::code).toList();
    }

    @Test
    void aPointComesFromTwoColumnsThatAreNotSplit() {
        Mapper mapper = places("split: ',', missing: ['?'],", "{point: {lat: y, lon: x}}");
        assertThat(values(convert(mapper, input("t.csv", "id;y;x\n1;52,500;4,75\n2;52°30′S;4°45′W\n3;?;\n")), "P168"))
                .containsExactly("POINT (-4.75 -52.5)", "POINT (4.75 52.5)");
    }

    @Test
    void halfAPointIsRejectedAndZeroGetsAWarning() {
        assertThat(brief(report(places("", "{point: {lat: y, lon: x}}"), input("t.csv", "id,y,x\n1,52,\n2,0,0.0\n"))
                        .problems()))
                .containsExactlyInAnyOrder("2 bad-geometry y, x", "3 possible-placeholder y, x");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "part_of: {point: {lat: y, lon: x}}",
                "part_of_geometry: {point: {lat: y}}",
                "part_of_geometry: {point: y}"
            })
    void aFaultyPointIsFoundOnLoading(String field) {
        assertThat(Fixtures.problemsOf(
                        () -> mapping("{model: place-historical-parthood, id: id, fields: [{" + field + "}]}")))
                .extracting(Diagnostic::code)
                .isNotEmpty()
                .isSubsetOf("wrong-setting", "missing-setting");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            {CRS,'features':[{FEATURE}]}          | /features/*   | /geometry
            {'features':[{FEATURE}],CRS}          | /features/*   | /geometry
            {'features':[{FEATURE}],CRS}          | /features     | geometry
            {'a':{'features':[{FEATURE}]},CRS}    | /a/features/* | /geometry
            {'features':[{FEATURE,CRS}]}          | /features/*   | /geometry
            {'id':'a','features':[{FEATURE}],CRS} | ``            | /features/*/geometry
            {'id':'a','g':{'f':[{FEATURE}],CRS}}  | ``            | /g/f/0
            {CRS,'features':[{FEATURE}]}          | /features/*   | {point: {lat: /geometry/coordinates/1, lon: /geometry/coordinates/0}}
            """)
    void theCrsOfAnEnclosingObjectCounts(String document, String records, String geometry) {
        Mapper mapper = places("input: {records: '" + records + "'},", geometry);
        String text = document.replace("FEATURE", "'type':'Feature'," + FEATURE).replace("CRS", CRS);
        List<Diagnostic> problems = Fixtures.problemsOf(() -> convert(mapper, json(text)));
        assertThat(problems)
                .singleElement()
                .satisfies(problem -> assertThat(problem.message()).contains("4301"));
        assertThat(values(convert(mapper, json(text.replace("4301", "4326"))), "P168"))
                .containsExactly("POINT (139.7 35.7)");
    }

    @Test
    void aCrsCountsOnlyForTheGeometriesInsideItThatAreRead() {
        String layers = "[{'f':[{" + FEATURE + "}]},{" + CRS + ",'f':[]},{'f':[]," + CRS + "},{'f':[{"
                + FEATURE.replace("'a'", "'b'") + "}]}]";
        assertThat(values(convert(places("input: {records: /*/f/*},", "geometry"), json(layers)), "P168"))
                .hasSize(2);
        Mapper idsOnly =
                mapping("{model: group, id: id, input: {records: /f/*}}").build();
        assertThat(report(idsOnly, json("{'f':[{" + FEATURE + "}]," + CRS + "}"))
                        .written())
                .isEqualTo(1);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            "a, b",c            | a, b/c           |
            "a, b"              | a, b             |
            a , "b,""c""\" , "d" | a/b,"c"/d        |
            "Der Sturm",b       | "Der Sturm"/b    |
            12" disc,7" disc    | 12" disc/7" disc |
            "a","b"             | "a"/"b"          | quoted-item
            “a,b”,c             | “a/b”/c          | quoted-item
            a (x,y),b           | a (x/y)/b        | quoted-item
            "a, b               | "a/b             | quoted-item
            """)
    void quotesProtectASeparator(String cell, String items, @Nullable String code) {
        Mapper mapper = names("split: ','").build();
        assertThat(values(convert(mapper, named(cell)), "P190")).containsExactlyInAnyOrder(items.split("/", -1));
        assertThat(codes(mapper, named(cell))).isEqualTo(code == null ? List.of() : List.of(code));
    }

    @Test
    void quotesCanBeOrdinaryCharactersAlsoInTheRejects(@TempDir Path folder) {
        Mapper mapper = mapping(
                        "{model: group, id: id, input: {quote: none}, fields: [{name: n, formation_timespan: d}]}")
                .onError(OnError.SKIP)
                .build();
        Path rejects = folder.resolve("rejects.tsv");
        Input table = input("t.tsv", "id\tn\td\r\n1\t\"Open\t\r\n\r\n2\t\"A \"\"B\"\tsoon\r\n3\tC\"\t");
        Graph graph = Graphs.empty();
        Report report = mapper.read(table).rejects(rejects).writeTo(StreamRDFLib.graph(graph));
        assertThat(values(graph, "P190")).containsExactly("\"Open", "C\"");
        assertThat(brief(report.problems())).containsExactly("4 bad-date d");
        Input corrected = input("t.tsv", Fixtures.read(rejects).replace("soon", "1919"));
        assertThat(values(convert(mapper, corrected), "P190")).containsExactly("\"A \"\"B\"");
    }

    @ParameterizedTest
    @CsvSource({
        "ger,de",
        "DEU,de",
        "de-CH-1901,de",
        "en_GB,en",
        "zh-Hant-TW,zh",
        "chi,zh",
        "heb,he",
        "iw,he",
        "yid,yi",
        "ind,id",
        "nob,nb",
        "nor,no",
        "no-nyn,nn",
        "lat,la",
        "Norwegian Nynorsk,nn",
        "German,de",
        "grc,grc",
        "zh-yue,zh-yue",
        "de-en,de-en",
        "eng-fre,eng-fre",
        "en-french,en-french",
        "en-FR,en",
        "de-de,de",
        "pt-br,pt",
        "en-us,en",
        "aat:1,aat:1"
    })
    void languageCodesAndTagsNameTheirLanguage(String given, String plain) {
        String yaml = "{model: group, id: id, fields: [{name: id, name_language: {column: n%s}}]}";
        Mapper coded = mapping(yaml.formatted(", transform: language")).build();
        Mapper direct = mapping(yaml.formatted("")).build();
        Graphs.assertSame(convert(coded, named(given)), convert(direct, named(plain)));
        assertThat(codes(coded, named(given))).isEqualTo(codes(direct, named(plain)));
    }

    @ParameterizedTest
    @CsvSource({"en-fr,en", "DE_IT,de"})
    void aTagThatMayBeTwoLanguagesWarns(String given, String first) {
        Mapper coded = mapping(
                        "{model: group, id: id, fields: [{name: id, name_language: {column: n, transform: language}}]}")
                .build();
        Graphs.assertSame(convert(coded, named(given)), convert(coded, named(first)));
        assertThat(report(coded, named(given)).problems()).singleElement().satisfies(problem -> {
            assertThat(problem.code()).isEqualTo("language-tag");
            assertThat(problem.hint()).contains("split");
        });
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            <p>A  <i>b</i>c</p> <p> d<br>e<br><br>f</p>          | A bc/d/e//f
            <ul><li>a<li>b</ul><script>x()</script><!-- y -->    | a/b
            <table><tr><td>1<td>2<tr><td>3</table>               | 1 2/3
            <td>1</td><td>2</td> <b hidden>0</b><ins>1851</ins>  | 1 2 1851
            10<sup>2</sup> H<sub>2</sub>O 1<sup>st</sup>         | 10² H₂O 1st
            <font><u>a</u><o:p></o:p></font> &lt;b&gt; &eacute;  | a <b> é
            R&D &amp; a < b, x&copy=1                            | R&D & a < b, x&copy=1
            """)
    void plainTextIsWhatABrowserShows(String html, String lines) {
        assertThat(values(convert(names("transform: plain-text").build(), named(html)), "P190"))
                .containsExactly(lines.replace('/', '\n'));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "signed <illegible>",
                "if a<b then c",
                "see <https://a.example/>",
                "Letter <title unknown> to her",
                "<link broken>",
                "<head missing>",
                "<A> and <B>",
                "<s>18</s>19",
                "1<sup>1/2</sup> in."
            })
    void plainTextRefusesTextThatWouldVanish(String text) {
        assertThat(codes(names("transform: plain-text").build(), named(text))).containsExactly("transform-failed");
    }

    @Test
    void nfcComposesUnlessTheProgramReplacesIt() {
        Mapper builtIn = names("transform: nfc").build();
        assertThat(values(convert(builtIn, named("Gru\u0308n")), "P190")).containsExactly("Grün");
        assertThat(codes(builtIn, named("Gru\u0308n"))).isEmpty();
        Mapper own = names("transform: nfc").transform("nfc", text -> "own").build();
        assertThat(values(convert(own, named("Gru\u0308n")), "P190")).containsExactly("own");
    }
}
