package io.crmpath.extract;

import static io.crmpath.testing.Fixtures.BASE;
import static io.crmpath.testing.Fixtures.convert;
import static io.crmpath.testing.Fixtures.input;
import static io.crmpath.testing.Fixtures.mapper;
import static io.crmpath.testing.Fixtures.problemsOf;
import static io.crmpath.testing.Fixtures.record;
import static io.crmpath.testing.Fixtures.shared;
import static io.crmpath.testing.Fixtures.write;
import static org.assertj.core.api.Assertions.assertThat;

import com.sun.net.httpserver.HttpServer;
import io.crmpath.Models;
import io.crmpath.diagnostic.Diagnostic;
import io.crmpath.input.Input;
import io.crmpath.internal.ontology.Namespaces;
import io.crmpath.testing.Graphs;
import io.crmpath.testing.PublicFiles;
import java.io.IOException;
import java.math.BigDecimal;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.jena.graph.Graph;
import org.apache.jena.graph.Triple;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ExtractionTest {
    @TempDir
    Path folder;

    private static Extraction extract(String model, String turtle) {
        return Extractor.of(Models.bundled(model), BASE).extract(Graphs.turtle(turtle));
    }

    private static void assertRecords(Extraction extraction, String... json) {
        assertThat(extraction.records())
                .containsExactlyElementsOf(Arrays.stream(json)
                        .map(text -> record(text.replace('\'', '"')))
                        .toList());
    }

    @Test
    void recordsComeBackAsPeopleWriteThem() {
        Graph graph = convert(
                mapper("group"),
                input(
                        "t.csv",
                        "id,name,name_language,name[2],formation_timespan,formation_location,nationality,member_of\ng,A,German,B,c. 1919,weimar,Swiss,h\n"));
        assertRecords(
                Extractor.of(Models.bundled("group"), BASE).extract(graph),
                "{'id':'g','name':'A','name_language':'de','name[2]':'B','nationality':'Swiss','formation_location':'weimar','formation_timespan':'c. 1919','member_of':'h'}");
    }

    @Test
    void fieldsWithOnePathAreToldApartByTheirSetValues() {
        assertRecords(
                extract("group-v1", """
                        <group/g> a E74 ; P1 [ a E33_E41 ; P190 "Main" ; P2 aat:300404670 ], [ a E33_E41 ; P190 "Other" ] ;
                          P14i [ a F51 ; P2 [ rdfs:label "floruit" ] ; P7 <place/a> ], [ a F51 ; P4 [ P82a "1919"^^xsd:gYear ] ] .
                        """),
                "{'id':'g','name':'Main','alternative_name':'Other','floruit_location':'a','activity_earliest':'1919'}");
        assertRecords(
                extract(
                        "group",
                        "<group/g> a E74 ; P67i [ a E33 ; P190 \"p. 1\" ; P2 aat:300445022 ], [ a E33 ; P190 \"Text\" ] ."),
                "{'id':'g','statement':'Text','citation':'p. 1'}");
    }

    @Test
    void aLeavingFindsItsMemberByThePerson() {
        Extraction extraction = extract("group-v1", """
                <group/g> a E74 ; P02i [ a PC144 ; P01 [ a E85 ; P143 <person/a> ] ], [ a PC144 ; P01 [ a E85 ; P143 <person/b> ] ] ;
                  P146i [ a E86 ; P145 <person/b> ; P4 [ a E52 ; P82b "1931-12-31T23:59:59Z"^^xsd:dateTime ] ] .
                """);
        assertRecords(
                extraction, "{'id':'g','member':'a','member[2]':'b','member_end_latest[2]':'1931-12-31T23:59:59Z'}");
        assertThat(extraction.unaccountedTriples()).isZero();
    }

    @Test
    void readsInversesSubclassesAndForeignIris() {
        Extraction extraction = extract("digital-resource", """
                <https://other.example/d> a D9 ; P2 [ a E55 ; rdfs:label "scan" ] ; P3 "a note" .
                <https://other.example/name> a E33_E41 ; P190 "Titel"@de ; P1i <https://other.example/d> .
                [] a D7 ; P94 <https://other.example/d> ; P14 <https://other.example/me> . <https://other.example/me> a E21 .
                """);
        assertRecords(
                extraction,
                "{'id':'https://other.example/d','name':'Titel','type':'scan','creator':'https://other.example/me','creator/kind':'person'}");
        assertThat(extraction.unaccountedByProperty()).containsExactly(Map.entry(Namespaces.CRM + "P3_has_note", 1L));
        assertThat(extraction.warnings()).extracting(Diagnostic::code).containsExactly("language-tag");
    }

    @Test
    void aTripleIsNotReadFromBothEnds() {
        assertRecords(
                extract(
                        "group-v1",
                        "<group/a> a E74 ; P107i <group/b> . <group/b> a E74 ; P1 [ a E42 ; P190 \"B\" ] ."),
                "{'id':'a','member_of':'b'}",
                "{'id':'b','identifier':'B'}");
    }

    @Test
    void whatNoRecordCanHoldIsCounted() {
        Extraction extraction =
                extract("period", "[] a E4 ; P4 [ P82a \"1900\", \"1901\" ; P82b \"soon\" ], [ P82a \"1950\" ] .");
        assertRecords(extraction, "{'id':'_:entity1','timespan/begin_of_the_begin':'1900'}");
        assertThat(extraction.unaccountedTriples()).isEqualTo(4);
        assertThat(extraction.warnings()).extracting(Diagnostic::code).containsExactly("blank-entity");
    }

    @Test
    void cyclesEnd() {
        assertThat(extract(
                                "period",
                                "<period/p> a E4 ; P4 [ P1 _:a ] . _:a P190 \"A\" ; P106 _:b . _:b P190 \"B\" ; P106 _:a .")
                        .records()
                        .get(0))
                .containsValues("A", "B");
    }

    @Test
    void countsEntitiesAndGivesSamples() {
        Map<String, Extraction.FieldCount> counts = Extractor.of(Models.bundled("group"), BASE)
                .extract(convert(mapper("group"), Input.of(Path.of("examples/group.csv"))))
                .counts()
                .stream()
                .collect(Collectors.toMap(Extraction.FieldCount::key, count -> count));
        assertThat(counts.get("nationality"))
                .isEqualTo(new Extraction.FieldCount(
                        "nationality", "Ascribed Nationality", 3, List.of("German", "Dutch")));
        assertThat(Stream.of("name_type", "external_uri", "formation_timespan", "identifier")
                        .map(key -> counts.get(key).entities()))
                .containsExactly(3L, 1L, 3L, 0L);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            a.ttl    | <a:a> <a:b> <a:c> .~<a:a> <a:b> ; .                                                   | 2:13 broken-rdf
            a.nt     | <a:a> <a:b> <a:c> .~<a:a> "x" <a:c> .                                                 | 2:7 broken-rdf
            a.rdf    | <rdf:RDF xmlns:rdf="http://www.w3.org/1999/02/22-rdf-syntax-ns#">~<a></rdf:RDF>       | 2:4 broken-rdf
            a.jsonld | {~"@id" 1}                                                                            | 2:7 broken-rdf
            a.jsonl  | {}~{"@id" 1}                                                                          | 2:8 broken-rdf
            a.txt    | x                                                                                     | 0:0 unknown-format
            """)
    void brokenRdfGivesItsPlace(String name, String text, String problem) {
        Path file = write(folder, name, text.replace('~', '\n'));
        assertThat(problemsOf(() -> RdfFiles.read(List.of(file))).stream()
                        .map(found ->
                                found.position().line() + ":" + found.position().character() + " " + found.code()))
                .containsExactly(problem);
    }

    @Test
    void noContextOrEntityIsFetched() throws IOException {
        AtomicInteger requests = new AtomicInteger();
        HttpServer server = HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
        server.createContext("/", exchange -> {
            requests.incrementAndGet();
            exchange.close();
        });
        server.start();
        try {
            String url = "http://localhost:" + server.getAddress().getPort() + "/c";
            Path json = write(folder, "a.jsonld", "{\"@context\":\"" + url + "\",\"@id\":\"a:a\"}");
            assertThat(problemsOf(() -> RdfFiles.read(List.of(json))))
                    .extracting(Diagnostic::code)
                    .containsExactly("remote-context");
            assertThat(problemsOf(() -> mapper("period").read(List.of()).context(json)))
                    .extracting(Diagnostic::code)
                    .containsExactly("remote-context");

            Path local = write(folder, "local.txt", "local text");
            Path xml = write(folder, "a.rdf", """
                    <!DOCTYPE r SYSTEM "%1$s" [<!ENTITY far SYSTEM "%1$s"><!ENTITY near SYSTEM "%2$s">]>
                    <rdf:RDF xmlns:rdf="http://www.w3.org/1999/02/22-rdf-syntax-ns#"><rdf:Description rdf:about="a:a">
                    <rdf:value>&far;&near;</rdf:value></rdf:Description></rdf:RDF>""".formatted(url, local.toUri()));
            assertThat(RdfFiles.read(List.of(xml)).stream().map(Triple::toString))
                    .noneMatch(triple -> triple.contains("local text"));
            assertThat(requests).hasValue(0);
        } finally {
            server.stop(0);
        }
    }

    @PublicFiles
    @Test
    void readsTheLinkedArtExamples() {
        Graph graph = RdfFiles.read(List.of(shared("vocab/linked-art/examples")));
        assertThat(Extractor.of(Models.bundled("group")).extract(graph).records())
                .anySatisfy(museum -> assertThat(museum)
                        .containsEntry("contact_point", "+31-20-520-0400")
                        .containsEntry("contact_point_type", "aat:300435688"))
                .anySatisfy(museum -> assertThat(museum)
                        .containsEntry("formation_timespan/begin_of_the_begin", "1911-06-10T00:00:00Z"));
        assertThat(Extractor.of(Models.bundled("digital-resource"))
                        .extract(graph)
                        .records())
                .anySatisfy(page -> assertThat(page)
                        .containsEntry("dimension", new BigDecimal(220))
                        .containsEntry("dimension_unit", "kilobytes")
                        .containsEntry("creator/label", "Rijksmuseum"));
    }
}
