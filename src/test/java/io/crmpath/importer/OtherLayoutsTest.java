package io.crmpath.importer;

import static io.crmpath.testing.Fixtures.BASE;
import static io.crmpath.testing.Fixtures.brief;
import static io.crmpath.testing.Fixtures.input;
import static io.crmpath.testing.Fixtures.problemsOf;
import static io.crmpath.testing.Fixtures.record;
import static io.crmpath.testing.Fixtures.report;
import static io.crmpath.testing.Fixtures.write;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.ObjectMapper;
import io.crmpath.Mapper;
import io.crmpath.Models;
import io.crmpath.diagnostic.Code;
import io.crmpath.extract.Extractor;
import io.crmpath.model.Field;
import io.crmpath.model.ReferenceModel;
import io.crmpath.ontology.Term;
import io.crmpath.testing.Graphs;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import org.apache.jena.graph.Graph;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class OtherLayoutsTest {
    @TempDir
    Path folder;

    private ReferenceModel model(String root, String... pages) {
        return Importer.of(IntStream.range(0, pages.length)
                        .mapToObj(i -> write(folder, "page" + i + ".md", pages[i]))
                        .toList())
                .root(root)
                .name("m")
                .run()
                .model();
    }

    private static Graph graph(ReferenceModel model, String json) {
        return Mapper.builder(model)
                .base(BASE)
                .build()
                .toModel(record(json.replace('\'', '"')))
                .getGraph();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '#', quoteCharacter = '~', textBlock = """
  ->P100i->E69_E7[1] -- >P14->E39                        # ->P100i->E69/E7[1]->P14->E39
  P100i -> E69_Death_E7_Activity - > P14 => E39          # ->P100i->E69/E7->P14->E39
  P1 &rarr; E41 + E33 &rarr; rdfs:label                  # ->P1->E41/E33->rdfs:label->rdf:literal
  P1 -&gt; E33_E41 &rarr; P190                          # ->P1->E33_E41->P190->rdf:literal
  crm:E21\\_Person -\\> crm:P3\\_has\\_note -\\> **xsd:string** # ->P3->rdf:literal
  _P2_ -> <b>E55</b>                                     # ->P2->E55
  [P2](https://example.org/p2) -> [E55](./e55.html)       # ->P2->E55
  ecrm:P3_has_note -> E62_String                         # ->P3->rdf:literal
  <http://erlangen-crm.org/current/P2_has_type> -> E55   # ->P2->E55
  """)
    void otherNotationsAreRead(String published, String path) {
        assertThat(model("E21", "| Name | Path |\n|--|--|\n| A | " + published + " |\n")
                        .fields())
                .singleElement()
                .satisfies(field -> assertThat(field.route()).hasToString(path));
    }

    @Test
    void aStrayBarShiftsNoCell() {
        ReferenceModel model = model("E21", """
   | ID | Name | Description | Path | Type |
   | 1 | Sex | male | female | ->P2->E55[1] | Concept |
   | 2 | Note || any | ->P3->rdf:literal | String |
   """);
        assertThat(model.fields())
                .map(field -> field.key() + ":" + field.description() + ":" + field.type())
                .containsExactly("sex:male | female:concept", "note:any:string");
    }

    @Test
    void aTableForEachFieldWithBranchesAndStartingClasses() {
        String card = "## %s\n\n|---|---|\n|**Scope**|Some words.|\n|**Full Path**|%s|\n\n";
        ReferenceModel model = model(
                "",
                card.formatted("Life", "E39 -> P67i -> E33 (*-> P2 -> E55[\"Life\"]*) -> P190 -> xsd:string")
                        + card.formatted(
                                "Remark", "E39 -> P67i -> E33 (*-> P2 -> E55[\"Remark\"]*) -> P190 -> xsd:string")
                        + card.formatted("Birth place", "E21 -> P98i -> E67 -> P7 -> E53")
                        + card.formatted("Family joined", "E39 -> P143i -> E85 -> P4 -> E52 -> P82a")
                        + card.formatted("Guild joined", "E39 -> P143i -> E85 -> P4 -> E52 -> P82a"));
        assertThat(model.graph().root()).hasToString("E39");
        assertThat(model.field("birth_place").orElseThrow().entityClass())
                .map(Term::code)
                .hasValue("E21");
        Graph graph = graph(model, "{'id':'a','life':'L','remark':'R','family_joined':'1900','guild_joined':'1920'}");
        assertThat(Graphs.values(graph, "P82a")).hasSize(2);
        assertThat(Extractor.of(model, BASE)
                        .extract(Graphs.blank(graph, Graphs::isInner))
                        .records()
                        .get(0))
                .containsEntry("life", "L")
                .containsEntry("remark", "R");
    }

    @Test
    void aPagesOwnCollectionsWinOverTheBundledOnes() {
        ReferenceModel model =
                model("E74", "| Name | Type | Path |\n| Title | Collection [Name] | ->P1->E33_E41[1] |\n", """
   # Collections

   ## Collection **Name**

   | Name | Path |
   | Name Content | ->P1->E33_E41[4]->P190->rdf:literal |
   | Name Remark | ->P1->E33_E41[4]->P3->rdf:literal |
   """);
        assertThat(model.fields()).hasSize(1);
        assertThat(model.collections().get("name").table().fields())
                .map(Field::key)
                .containsExactly("content", "remark");
        assertThat(Graphs.values(graph(model, "{'id':'a','title':['A','B'],'title/remark':[null,'R']}"), "P190"))
                .containsExactlyInAnyOrder("A", "B");
    }

    @ParameterizedTest
    @CsvSource({
        "Then type,, P2",
        "Type at the time,, P2",
        "Type - start date,, P82a",
        "Type - end date,, P82b",
        "Then, Concept, P2",
        "Then, Date, P82a"
    })
    void theValueGoesWhereTheTypeOrNameSays(String name, String type, String property) {
        ReferenceModel model = model(
                "E53",
                "| Name | Type | Path |\n| " + name + " | " + Objects.toString(type, "")
                        + " | P161i->E4[1]->P4->E52[2]->P82a<br>P161i->E4[1]->P4->E52[2]->P82b<br>P161i->E4[1]->P2->E55 |\n");
        assertThat(model.fields().get(0).route().last().property().code()).isEqualTo(property);
    }

    @Test
    void aDigitisationOccursOnceAndThePagesFactsAreKept() {
        ReferenceModel model = model("", """
   Root: D1
   Funder: A Trust
   Version Date: 2020-02-03
   Ontology: crm_7.1.3, crmdig_3.2.1

   | Name | Path |
   | Scanned by | L11i->D2[1]->P14->E39 |
   | Scanned at | L11i->D2[1]->P7->E53 |
   """);
        assertThat(model.table().groups()).isEmpty();
        assertThat(model.about())
                .isEqualTo(Map.of(
                        "funder", "A Trust", "version date", "2020-02-03", "ontologies", "crm_7.1.3, crmdig_3.2.1"));
    }

    /** Each node is its alias, parent, property, class, datatype and cardinality. */
    private Path arches(String... nodes) throws IOException {
        String crm = "http://erlangen-crm.org/current/";
        List<Object> all = new ArrayList<>(List.of(Map.of(
                "nodeid",
                "top",
                "istopnode",
                true,
                "ontologyclass",
                crm + "E22_Man-Made_Object",
                "datatype",
                "semantic")));
        List<Object> edges = new ArrayList<>();
        List<Object> groups = new ArrayList<>();
        for (String node : nodes) {
            String[] part = node.split(" +", -1);
            all.add(Map.of(
                    "nodeid",
                    part[0],
                    "alias",
                    part[0],
                    "name",
                    Map.of("en", part[0]),
                    "datatype",
                    part[4],
                    "ontologyclass",
                    part[3].equals("-") ? "http://www.w3.org/2000/01/rdf-schema#Literal" : crm + part[3]));
            edges.add(Map.of("domainnode_id", part[1], "rangenode_id", part[0], "ontologyproperty", crm + part[2]));
            groups.add(Map.of("nodegroupid", part[0], "cardinality", part[5]));
        }
        return write(
                folder,
                "model.json",
                new ObjectMapper()
                        .writeValueAsString(Map.of(
                                "graph",
                                List.of(Map.of("name", "Thing", "nodes", all, "edges", edges, "nodegroups", groups)))));
    }

    @Test
    void anArchesModelKeepsRepetitionInsideRepetition() throws IOException {
        ReferenceModel model = Importer.read(List.of(arches(
                        "note      top  P67i E33     semantic n",
                        "text      note P190 -       string   1",
                        "title     note P1   E33_E41 semantic n",
                        "words     title P190 -      string   1",
                        "language title P72 E56 concept 1",
                        "picture   top  P138i E36    file-list n",
                        "caption  picture P1 E33_E41 semantic n",
                        "caption_text caption P190 - string 1")))
                .model();
        assertThat(Models.check(model)).isEmpty();
        Graph graph = graph(
                model,
                "{'id':'a','text':['N','M'],'words':[['A','B'],'C'],'language':[[null,'fr'],'de'],'picture':['p.jpg','q.jpg'],'caption_text':[['X','Y'],null]}");
        assertThat(Extractor.of(model, BASE)
                        .extract(Graphs.blank(graph, iri -> Graphs.isInner(iri) && !iri.endsWith(".jpg")))
                        .records()
                        .get(0))
                .containsEntry("text", "M")
                .containsEntry("words", "C")
                .containsEntry("language", "de")
                .containsEntry("text[2]", "N")
                .containsEntry("words[2]", "A")
                .containsEntry("words[2][2]", "B")
                .containsEntry("language[2][2]", "fr")
                .containsEntry("caption_text", "X")
                .containsEntry("caption_text[1][2]", "Y");
    }

    @Test
    void anArchesFileThatIsNoTreeIsRefused() throws IOException {
        Path file = arches("a top P67i E33 semantic n", "a a P67i E33 semantic n");
        assertThat(problemsOf(() -> Importer.read(List.of(file))))
                .singleElement()
                .matches(problem -> problem.is(Code.MALFORMED_FILE));
    }

    @Test
    void mergedCellsOfHtmlLoseNoRow() {
        Path page = write(folder, "p.html", """
   <table><tr><th>Category<th>Name<th>Path<tr><td rowspan=2>Kinds<td>A<td>P2->E55[1]<tr><td>B<td>P45->E57
   <tr><td colspan=3>More<tr><td>Notes<td>C<td>P3</table>""");
        assertThat(Importer.read(List.of(page), "E22").model().fields())
                .map(field -> field.category() + " " + field.key())
                .containsExactly("Kinds a", "Kinds b", "Notes c");
    }

    @Test
    void wordsThatContradictTheirCodeAreNotCorrectedAway() {
        ReferenceModel model = model(
                "E21",
                "| Name | Path |\n| A | P152 is parent of -> E21 |\n| B | P152 (has parent) -> E21[1] |\n| C | P3 -> E62 (if public) |\n");
        assertThat(Models.check(model))
                .singleElement()
                .satisfies(finding -> assertThat(finding.message()).contains("P152_is_parent_of"));
        assertThat(model.fields()).hasSize(3);
    }

    @Test
    void aConstantAfterATypeIsThatTypesType() {
        ReferenceModel model = model(
                "E21",
                "| Name | Path | Set Value |\n| Job | P2 -> E55 | smith (aat:300025313) |\n| Gender | P2 -> E55 -> P2 -> E55 \"Gender\" | |\n");
        Graphs.assertIsomorphic(graph(model, "{'id':'urn:x:a','gender':'urn:x:f'}"), Graphs.turtle("""
   <urn:x:a> a crm:E21_Person ; crm:P2_has_type <urn:x:f>, aat:300025313 . aat:300025313 a crm:E55_Type .
   <urn:x:f> a crm:E55_Type ; crm:P2_has_type <https://example.org/concept/type/gender> .
   <https://example.org/concept/type/gender> a crm:E55_Type ; rdfs:label 'Gender' ."""));
    }

    @Test
    void aCollectionsPathsMayStartAtItsOwnNode() {
        ReferenceModel model = model(
                "E22",
                "| Name | Type | Path |\n| Refit | Collection [Refit] | P31i->E11 |\n",
                "## Collection Refit\n\n| Name | Path |\n| By | P14->E39 |\n| At | P7->E53 |\n");
        assertThat(Models.check(model)).isEmpty();
        assertThat(model.collections().get("refit").table().fields())
                .map(Field::key)
                .containsExactly("by", "at");
    }

    @Test
    void aRangeForAPropertyWithOneDateWarns() {
        Mapper mapper = Mapper.builder(model("E5", "| Name | Path |\n| When | P4 -> E52 -> P82 |\n"))
                .base(BASE)
                .build();
        assertThat(brief(report(mapper, input("t.csv", "id,when\na,1900\nb,1900/1950\n"))
                        .problems()))
                .containsExactly("3 doubtful-date when");
    }
}
