package io.crmpath.internal.value.iri;

import static io.crmpath.testing.Fixtures.BASE;
import static org.assertj.core.api.Assertions.assertThat;

import io.crmpath.Mapper;
import io.crmpath.diagnostic.Diagnostic;
import io.crmpath.input.Input;
import io.crmpath.testing.Fixtures;
import io.crmpath.testing.Graphs;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.apache.jena.graph.Graph;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class IriValuesTest {
    private static final Mapper GROUPS = Fixtures.mapper("group");

    private static Input record(String key, String value) {
        return Input.of(List.of(key.equals("id") ? Map.of("id", value) : Map.of("id", "a", key, value)));
    }

    private static List<Diagnostic> problems(String key, String value) {
        return Fixtures.report(GROUPS, record(key, value)).problems();
    }

    private static Graph graph(String key, String value) {
        return Fixtures.convert(GROUPS, record(key, value));
    }

    /** An id, a reference and a concept. */
    private static Stream<String> nodeKeys() {
        return Stream.of("id", "formation_location", "nationality");
    }

    @ParameterizedTest
    @ValueSource(
            chars = {0x200E, 0x200F, 0x202A, 0x202C, 0x202E, 0x2066, 0x2069, 0x061C, 0x200C, 0x200D, 0x2060, 0x00AD})
    void invisibleCharactersAtTheEndsChangeNothing(char mark) {
        for (String value : List.of("A17", "aat:300025948", "https://a.example/1", "<https://a.example/1>")) {
            nodeKeys()
                    .forEach(key ->
                            Graphs.assertSame(graph(key, mark + " " + value + mark + " " + mark), graph(key, value)));
        }
        assertThat(problems("id", "" + mark)).extracting(Diagnostic::code).containsExactly("missing-id");
        assertThat(problems("id", "A" + mark + "17"))
                .extracting(Diagnostic::code)
                .containsExactly("doubtful-iri");
        assertThat(problems("id", "aat:" + mark + "17"))
                .extracting(Diagnostic::code)
                .containsExactly("bad-iri");
    }

    @ParameterizedTest
    @ValueSource(ints = {0xFE0F, 0xFE00, 0xE0100, 0xE0067, 0x034F, 0x2800})
    void selectorsAndFillersAreKeptWithAWarning(int mark) {
        for (String value : List.of("A17", "art school")) {
            nodeKeys()
                    .forEach(key -> assertThat(problems(key, value + Character.toString(mark)))
                            .singleElement()
                            .satisfies(problem -> assertThat(problem.message()).contains("U+%04X".formatted(mark))));
        }
        assertThat(problems("id", "https://a.example/1" + Character.toString(mark)))
                .hasSize(1);
        assertThat(Graphs.values(graph("formation_location", "A\uFE0F"), "P7"))
                .containsExactly(BASE + "place/A%EF%B8%8F");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "www.wikidata.org/wiki/Q1",
                "WWW.a.org",
                "http//a.org/1",
                "http;//a.org",
                "http ://a.org",
                "//a.org/1",
                "://a.org",
                "viaf.org/viaf/1",
                "d-nb.info/gnd/1",
                "data.bnf.fr/1",
                "<www.a.org>",
                "\"https://a.org/1\""
            })
    void aBrokenWebAddressIsALocalIdWithAWarning(String value) {
        for (String key : List.of("id", "formation_location")) {
            assertThat(problems(key, value)).extracting(Diagnostic::code).containsExactly("doubtful-iri");
        }
        assertThat(problems("nationality", value)).extracting(Diagnostic::code).containsExactly("id-as-label");
        assertThat(Graphs.values(graph("formation_location", value), "P7"))
                .containsExactly(BASE + "place/" + IriSyntax.encodeId(value));
    }

    @ParameterizedTest
    @ValueSource(strings = {"1985.12/3", "inv.no/12", "Ms.fr/12", "www", "WWW.12", "photo.jpg", "a/b.tif", "TP/1.2"})
    void theseAreLocalIds(String value) {
        nodeKeys().forEach(key -> assertThat(problems(key, value)).isEmpty());
    }

    @Test
    void marksThatBelongToTheWritingStay() {
        String persian = "https://a.example/\u0645\u06CC\u200C\u0634";
        assertThat(Graphs.values(graph("formation_location", persian), "P7")).containsExactly(persian);
        assertThat(Graphs.values(graph("formation_location", "\u0D28\u0D4D\u200D"), "P7"))
                .containsExactly(BASE + "place/%E0%B4%A8%E0%B5%8D%E2%80%8D");
        assertThat(Graphs.values(graph("name", "A!\u200F"), "P190")).containsExactly("A!\u200F");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {";", ",", "|", " ", "; ", "\n", "\t", "+", "&", "/", "~", "*", "$", "", "-", "；", "、", "•", "¦"})
    void twoIrisInOneCellAreNoticed(String separator) {
        for (String first :
                List.of("aat:300025948", "https://a.example/1", "urn:isbn:1", "https://sws.geonames.org/1/")) {
            nodeKeys()
                    .forEach(key -> assertThat(problems(key, first + separator + first))
                            .as(first + separator + first)
                            .singleElement()
                            .satisfies(problem -> assertThat(problem.hint()).contains("split")));
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            aat:300025948;wd:Q1                             | bad-iri
            aat:300025948;300025950                         | doubtful-iri
            http://www.wikidata.org/entity/Q1,Q2            | doubtful-iri
            https://sws.geonames.org/1;%202/                | doubtful-iri
            https://a.example/?id=1,https://b.example/?id=2 | bad-iri
            aat:300025948/300025950                         | doubtful-iri
            aat:300025948_300025950                         | doubtful-iri
            aat:300025948.300025950                         | doubtful-iri
            http://vocab.getty.edu/aat/300025948-300025950  | doubtful-iri
            http://www.wikidata.org/entity/Q1Q2             | doubtful-iri
            wd:Q1/Q2                                        | doubtful-iri
            https://d-nb.info/gnd/4065105-8/11854246X       | doubtful-iri
            https://d-nb.info/gnd/118542460-118542461       | doubtful-iri
            https://ror.org/01r6gjy48,02r6gjy49             | doubtful-iri
            http://id.loc.gov/authorities/names/n791/n802   | doubtful-iri
            http:/a.org                                     | bad-iri
            https:a.org                                     | bad-iri
            htp://a.example/1                               | doubtful-iri
            htttps://a.example/1                            | doubtful-iri
            doi:10.1/a,ark:/1/b                             | bad-iri
            geo:1,2;geo:3,4                                 | bad-iri
            https://a.example/1;aat:300025948               | doubtful-iri
            ['https://a.example/1', 'https://a.example/2']  | doubtful-iri
            urn:uuid:zz                                     | bad-iri
            FILE:///a                                       | bad-iri
            http://1.2.3.999/                               | bad-iri
            geo:91,0                                        | bad-iri
            geo:50.97                                       | bad-iri
            geo:50.97, 11.33                                | bad-iri
            """)
    void oddValuesAreNoticed(String value, String code) {
        nodeKeys()
                .forEach(key -> assertThat(problems(key, value))
                        .extracting(Diagnostic::code)
                        .containsExactly(code));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "https://web.archive.org/web/2020/https://a.example/",
                "https://web.archive.org/web/2020id_/http://a.example:80/",
                "https://a.example/?url=https://b.example/,https://c.example/",
                "https://a.example/?q=a+dc:title",
                "http://n2t.net/ark:/99152/p0",
                "https://nbn-resolving.org/urn:nbn:de:1",
                "https://a.example/iiif/1/0,0,9,9/full;v=1",
                "https://commons.wikimedia.org/wiki/File:A,_b.jpg",
                "https://a.example/wiki/Category:File:A",
                "oai:a.example:info:1",
                "tag:a.example,2005:b",
                "urn:uuid:6E8BC430-9C3A-11D9-9669-0800200C9A66",
                "geo:50.97,11.33",
                "GEO:-50,-11,200;u=35",
                "http://vocab.getty.edu/tgn/7012886-place",
                "https://d-nb.info/gnd/4065105-8",
                "https://d-nb.info/gnd/11854246X",
                "https://orcid.org/0000-0002-1825-0097",
                "https://ror.org/01r6gjy48",
                "ftp://a.example/1",
                "https://sws.geonames.org/2812482/",
                "http://id.loc.gov/authorities/names/n79021164",
                "http://dbpedia.org/resource/Weimar,_Texas"
            })
    void theseAreOneIri(String iri) {
        assertThat(problems("formation_location", iri)).isEmpty();
        assertThat(Graphs.values(graph("formation_location", iri), "P7")).containsExactly(iri);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            https://www.wikidata.org/wiki/Q1                               | http://www.wikidata.org/entity/Q1
            https://www.wikidata.org/entity/Q1                             | http://www.wikidata.org/entity/Q1
            https://m.wikidata.org/wiki/Special:EntityData/Q1.json         | http://www.wikidata.org/entity/Q1
            https://vocab.getty.edu/aat/300025948                          | http://vocab.getty.edu/aat/300025948
            http://vocab.getty.edu/page/ulan/500010879                     | http://vocab.getty.edu/ulan/500010879
            https://www.getty.edu/vow/TGNFullDisplay?find=&subjectid=70128 | http://vocab.getty.edu/tgn/70128
            https://viaf.org/en/viaf/24604287/#Gropius                     | http://viaf.org/viaf/24604287
            http://viaf.org/viaf/24604287/                                 | http://viaf.org/viaf/24604287
            http://d-nb.info/gnd/11854246X                                 | https://d-nb.info/gnd/11854246X
            https://www.geonames.org/2812482/weimar.html                   | https://sws.geonames.org/2812482/
            https://sws.geonames.org/2812482                               | https://sws.geonames.org/2812482/
            https://id.loc.gov/authorities/names/n79021164.html            | http://id.loc.gov/authorities/names/n79021164
            http://orcid.org/0000-0002-1825-0097                           | https://orcid.org/0000-0002-1825-0097
            """)
    void anotherAddressOfAnAuthorityIsKeptWithAWarning(String given, String proper) {
        nodeKeys().forEach(key -> {
            assertThat(problems(key, given))
                    .singleElement()
                    .satisfies(problem -> assertThat(problem.message()).endsWith(" " + proper));
            assertThat(problems(key, proper)).isEmpty();
        });
        assertThat(Graphs.values(graph("formation_location", given), "P7")).containsExactly(given);
    }

    @Test
    void decomposedTextIsKeptWithAWarning() {
        for (String key : List.of("name", "nationality")) {
            assertThat(problems(key, "Gru\u0308n")).extracting(Diagnostic::code).containsExactly("not-nfc");
            assertThat(problems(key, "Grün 東京")).isEmpty();
        }
        assertThat(Graphs.values(graph("name", "Gru\u0308n"), "P190")).containsExactly("Gru\u0308n");
    }
}
