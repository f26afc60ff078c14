package io.crmpath.output;

import static org.assertj.core.api.Assertions.assertThat;

import io.crmpath.Mapper;
import io.crmpath.extract.Extraction;
import io.crmpath.extract.Extractor;
import io.crmpath.file.FileSource;
import io.crmpath.input.Input;
import io.crmpath.internal.ontology.rdf.RdfFile;
import io.crmpath.run.Conversion;
import io.crmpath.run.OnError;
import io.crmpath.testing.Fixtures;
import io.crmpath.testing.Graphs;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.apache.jena.graph.Graph;
import org.apache.jena.riot.RDFLanguages;
import org.apache.jena.riot.RDFParser;
import org.apache.jena.riot.system.ErrorHandlerFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Whatever IRI is written, in whatever format, is read back as it was. */
class OddIrisTest {
    private static final List<String> STARTS = List.of(
            "http://",
            "https://",
            "http://a.example",
            "https://a.example/",
            "https://a.example/",
            "HTTP://A.example/",
            "ftp://",
            "ftp:",
            "file:///",
            "file://",
            "FILE:///",
            "urn:",
            "urn:uuid:",
            "URN:UUID:",
            "urn:isbn:",
            "urn:oid:",
            "uuid://",
            "ark:",
            "doi:",
            "hdl:",
            "info:",
            "mailto:",
            "tel:",
            "tag:",
            "did:",
            "oai:",
            "geo:",
            "geo:1,2",
            "geo:-1.5,2;u=",
            "geo://",
            "crm://",
            "schema://",
            "aat://",
            "aat:",
            "la:",
            "x+y://",
            "");
    private static final List<String> PIECES = List.of(
            "a",
            "b",
            "Z",
            "zz",
            "0",
            "1",
            "999",
            "1.2.3.4",
            ".",
            "..",
            "-",
            "_",
            "~",
            "/",
            "/",
            "//",
            ":",
            "@",
            "?",
            "#",
            "=",
            "&",
            "+",
            ",",
            ";",
            "'",
            "(",
            "*",
            "!",
            "$",
            "%41",
            "%2e",
            "%e9",
            "%",
            "[::1]",
            "[1]",
            ":80",
            "xn--",
            "é",
            "e\u0301",
            "ß",
            "東",
            "\u05D0",
            "\uFB01",
            "\uD83D\uDE00",
            "\u200E",
            "\u0645\u200C",
            "\u0378",
            "\u2100",
            "\uFF0F",
            "6e8bc430-9c3a-11d9-9669-0800200c9a66");

    private static final Mapper MAPPER = Fixtures.mapperBuilder("place-historical-parthood")
            .onError(OnError.SKIP)
            .build();
    private static final List<Map<String, String>> RECORDS = records(Integer.getInteger("crmpath.oddIris", 1_500));

    private static List<Map<String, String>> records(int count) {
        Random random = new Random(5870);
        List<Map<String, String>> records = new ArrayList<>();
        for (int i = 0; i < count; i++) {
            StringBuilder iri = new StringBuilder(STARTS.get(random.nextInt(STARTS.size())));
            random.ints(random.nextInt(5), 0, PIECES.size()).forEach(piece -> iri.append(PIECES.get(piece)));
            records.add(i % 2 == 0 ? Map.of("id", iri.toString()) : Map.of("id", "r" + i, "part_of", iri.toString()));
        }
        return records;
    }

    @ParameterizedTest
    @MethodSource("io.crmpath.testing.Graphs#wholeFormats")
    void everyFormatGivesTheSameGraphBack(Format format) {
        Graph expected = Fixtures.convert(MAPPER, Input.of(RECORDS));
        String text = Fixtures.text(MAPPER.read(Input.of(RECORDS)), format);
        assertSameTriples(Graphs.parse(text, format), expected);
        if (format != Format.JSONLD && format != Format.LINKED_ART) {
            Graph byJena = Graphs.empty();
            RDFParser.fromString(text, RDFLanguages.fileExtToLang(format.extension()))
                    .errorHandler(ErrorHandlerFactory.errorHandlerExceptionOnError())
                    .parse(RdfFile.into(byJena));
            assertSameTriples(byJena, expected);
        }
    }

    @Test
    void extractedRecordsGiveTheSameGraph() {
        assertThat(Fixtures.report(MAPPER, Input.of(RECORDS)).written()).isGreaterThan(RECORDS.size() / 3);
        Graph graph = Fixtures.convert(
                MAPPER,
                Input.of(RECORDS.stream().filter(record -> record.size() == 2).toList()));
        Extraction extraction = Extractor.of(MAPPER.model(), Fixtures.BASE).extract(graph);
        assertSameTriples(Fixtures.convert(MAPPER, Input.of(extraction.records())), graph);
    }

    @Test
    void aContextThatDefinesASchemeRefusesItsIris() {
        List<Map<String, String>> records = List.of(Map.of("id", "geo:1,2"), Map.of("id", "b"));
        Conversion conversion = MAPPER.read(Input.of(records))
                .context(FileSource.text("{\"geo\": \"https://a.example/\"}", "context.json"));
        Graphs.assertSame(
                Graphs.parse(Fixtures.text(conversion, Format.JSONLD_1_0), Format.JSONLD_1_0),
                Fixtures.convert(MAPPER, Input.of(records.subList(1, 2))));
    }

    @Test
    void theLinkedArtContextRefusesIrisThatStartWithItsPrefixes() {
        Mapper mapper = Fixtures.mapping("{model: group, id: id, prefixes: {own: 'schema:x/'}}")
                .onError(OnError.SKIP)
                .build();
        List<Map<String, String>> records = List.of(Map.of("id", "own:a"), Map.of("id", "b"));
        for (Format format : List.of(Format.JSONLD, Format.LINKED_ART)) {
            Graphs.assertSame(
                    Graphs.parse(Fixtures.text(mapper.read(Input.of(records)), format), format),
                    Fixtures.convert(mapper, Input.of(records.subList(1, 2))));
        }
    }

    private static void assertSameTriples(Graph actual, Graph expected) {
        assertThat(expected.stream().filter(triple -> !actual.contains(triple)))
                .as("lost")
                .isEmpty();
        assertThat(actual.stream().filter(triple -> !expected.contains(triple)))
                .as("added")
                .isEmpty();
    }
}
