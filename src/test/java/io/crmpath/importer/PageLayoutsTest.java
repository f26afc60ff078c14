package io.crmpath.importer;

import static io.crmpath.testing.Fixtures.BASE;
import static io.crmpath.testing.Fixtures.brief;
import static io.crmpath.testing.Fixtures.write;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import io.crmpath.Mapper;
import io.crmpath.Models;
import io.crmpath.diagnostic.Diagnostic;
import io.crmpath.generate.Generator;
import io.crmpath.model.Field;
import io.crmpath.model.ReferenceModel;
import io.crmpath.model.ValueType;
import io.crmpath.output.Format;
import io.crmpath.testing.Graphs;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.apache.jena.graph.Graph;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Invented models, in each of the layouts in which models are published or come out of a browser. */
class PageLayoutsTest {
    /** Attributes are on the line after their names, and a row has lost its empty cells. */
    private static final String COPIED = """
            Ferry Company
            Identifier
            FER.1
            Version
            0.3
            Author
            Ida Wren, Tom Reed
            Funder
            N/A
            Ontology Scope
            E74 Group
            Fields
            [CAT.1] Naming
            Field Collection\tIdentifier\tName\tDescription\tPath\tExpected Value Type\tSet Value\tExpected Collection\tExpected Model
            Flag\tFE.1\tFlag Text\tThe words on its flag.\t->P1->E33_E41[1]->P190->rdf:literal\tString
            Flag\tFE.2\tFlag Kind\tWhich flag that is.\t->P1->E33_E41[1]->P2->E55[2]\tConcept\thttps://flags.example/house
            [CAT.2] Sailing
            Field Collection\tIdentifier\tName\tDescription\tPath\tExpected Value Type\tSet Value\tExpected Collection\tExpected Model
            FE.3\tHome Port\tWhere it ties up.\t->P74->E53[3]\tReference Model\t[PLA.4] Harbour Basin
            FE.4\tFirst Crossing\t->P95i->E66[4]->P4->E52[5]\tCollection\tTime Span
            """;

    @TempDir
    Path folder;

    private Importer.Result read(String name, String text) {
        return Importer.read(List.of(write(folder, name, text)));
    }

    private static Graph graph(ReferenceModel model, Map<String, ?> record) {
        return Mapper.builder(model).base(BASE).build().toModel(record).getGraph();
    }

    @Test
    void aCopiedPageKeepsItsAttributes() {
        ReferenceModel model = read("p.txt", COPIED).model();
        assertThat(List.of(model.name(), model.metadata().id(), model.metadata().version()))
                .containsExactly("ferry-company", "FER.1", "0.3");
        assertThat(model.metadata().authors()).containsExactly("Ida Wren", "Tom Reed");
    }

    @Test
    void cellsAreFoundThoughEmptyOnesAreGone() {
        Importer.Result result = read("p.txt", COPIED);
        assertThat(result.model().fields())
                .extracting(
                        field -> field.id().orElseThrow(),
                        Field::key,
                        Field::category,
                        Field::description,
                        field -> field.setValue().map(Field.SetValue::value).orElse(""),
                        field -> field.collection().orElse(""))
                .containsExactly(
                        tuple("FE.1", "flag_text", "Naming", "The words on its flag.", "", ""),
                        tuple("FE.2", "flag_kind", "Naming", "Which flag that is.", "https://flags.example/house", ""),
                        tuple("FE.3", "home_port", "Sailing", "Where it ties up.", "", ""),
                        tuple("FE.4", "first_crossing", "Sailing", "", "", "timespan"));
        assertThat(result.model().field("FE.3").orElseThrow().refersTo()).containsExactly("harbour-basin");
        assertThat(result.warnings()).isEmpty();
        assertThat(Models.check(result.model())).isEmpty();
    }

    @Test
    void theSampleOfAnImportedModelFollowsItsPaths() {
        String sample = Generator.of(read("p.txt", COPIED).model()).sample(Format.TURTLE);
        Graphs.assertShape(Graphs.parse(sample, Format.TURTLE), """
                <ferry-company/example> a E74 ;
                  P1 [ a E33_E41 ; P190 "Example flag text" ; P2 <https://flags.example/house> ] ;
                  P74 <harbour-basin/home-port> ;
                  P95i [ a E66 ; P4 [ a E52 ; rdfs:label "1919/1933" ;
                    P82a "1919-01-01T00:00:00Z"^^xsd:dateTime ; P82b "1933-12-31T23:59:59Z"^^xsd:dateTime ] ] .
                <https://flags.example/house> a E55 .
                <harbour-basin/home-port> a E53 .""");
    }

    @Test
    void columnsPartedOnlyBySpacesAreToldApartByTheId() {
        Importer.Result result = read("p.txt", """
                Orchard
                Root: E27 Site
                Identifier Name Description CRM Path
                orchard_1_old_name Old name What the deeds call it. --> P1 --> E33_E41[1] --> P190 --> rdf:literal
                orchard_2 Soil kind This field gives the ground. --> P2 --> E55[2]
                orchard_3_remark Remark --> P3 --> rdf:literal
                orchard_3_remark Remark --> P3 --> rdf:literal
                orchard_4_keeper Keeper Who prunes it. --> P49 --> --> E39[3] --> E21
                That is all.
                """);
        assertThat(result.model().fields())
                .extracting(field -> field.id().orElseThrow(), Field::name, Field::description)
                .containsExactly(
                        tuple("orchard_1_old_name", "Old name", "What the deeds call it."),
                        tuple("orchard_2", "Soil kind", "This field gives the ground."),
                        tuple("orchard_3_remark", "Remark", ""));
        assertThat(brief(result.warnings())).containsExactlyInAnyOrder("7 repeated-row", "8 unreadable-row");
    }

    @Test
    void aPathOnALineOfItsOwnBelongsToTheRowAbove() {
        ReferenceModel model = read("p.md", """
                # Bell

                | Root Class | E22 |

                | ID | Name | Path |
                |---|---|---|
                | B.1 | Founder | ->P108i->E12[1]->P14->E39[2] |
                | ->P108i->E12[1]->P2->E55["casting"] | | |
                """).model();
        Graphs.assertShape(graph(model, Map.of("id", "b", "founder", "wren")), """
                <bell/b> a E22 ; P108i [ a E12 ; P14 <actor/wren> ; P2 <concept/type/casting> ] .
                <actor/wren> a E39 . <concept/type/casting> a E55 ; rdfs:label "casting" .""");
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
            | Ontology Scope | E22 → P2 → E55["aat:7"] |
            | Ontology Scope | crm:E22_Human-Made_Object |\\n| Type Differentiator | bells | http://vocab.getty.edu/aat/7 |
            | Ontology Scope | Human-Made Object |\\n| Type Differentiator | aat:7 |
            """)
    void whatMarksTheEntitiesIsWrittenForEach(String attributes) {
        ReferenceModel model = read(
                        "p.md",
                        "# Bell\n" + attributes.replace("\\n", "\n")
                                + "\n\n| Name | Path |\n| Note | ->P3->rdf:literal |\n")
                .model();
        Graphs.assertShape(graph(model, Map.of("id", "b")), "<bell/b> a E22 ; P2 aat:7 . aat:7 a E55 .");
    }

    @Test
    void aSavedPageAgreesWithItsMarkdown() {
        ReferenceModel markdown = read("p.md", """
                # Kite
                Author: Ida Wren

                | Root Ontology Node | E22 |

                ## Kite Making
                | Field ID | Name | Data Type | CRM Path |
                |---|---|---|---|
                | K.1 | Kite **Maker** | Reference Model [Person, Group] | -&gt;P108i-&gt;E12[1]-&gt;P14-&gt;E39[2]<br>->P108i->E12[1]->P2->E55["sewing"] |

                ```
                | K.9 | Not a field | String | ->P3->rdf:literal |
                ```

                ## Kite Size
                | Field ID | Name | Data Type | CRM Path |
                |---|---|---|---|
                | K.2 | Span | Collection [Dimension] | ->P43->E54[3] |
                """).model();
        ReferenceModel html = read("p.html", """
                <!doctype html><nav><h1>Menu</h1></nav>
                <h1>Kite<a>¶</a></h1><p>Author: Ida Wren</p>
                <table><tr><td>Root Ontology Node<td>E22</table>
                <h2>Kite Making<a>¶</a></h2>
                <table><tr><th>Field ID<th>Name<th>Data Type<th>CRM Path
                <tr><td>K.1<td><p>Kite <b>Maker</b><td>Reference Model [Person, Group]
                <td>-&gt;P108i-&gt;E12[1]-&gt;P14-&gt;E39[2]<br>-&gt;P108i-&gt;E12[1]-&gt;P2-&gt;E55["sewing"]</table>
                <pre>| K.9 | Not a field | String | -&gt;P3-&gt;rdf:literal |</pre>
                <h2>Kite Size</h2>
                <table><tr><th>Field ID<th>Name<th>Data Type<th>CRM Path
                <tr><td>K.2<td>Span<td>Collection [Dimension]<td>-&gt;P43-&gt;E54[3]</table>
                """).model();
        assertThat(List.of(markdown, html)).allSatisfy(model -> {
            assertThat(model.fields())
                    .extracting(Field::key, Field::category, Field::type)
                    .containsExactly(
                            tuple("maker", "Making", ValueType.REFERENCE), tuple("span", "Size", ValueType.COLLECTION));
            assertThat(model.field("maker").orElseThrow().refersTo()).containsExactly("person", "group");
            assertThat(model.metadata().authors()).containsExactly("Ida Wren");
        });
        assertThat(html.graph()).isEqualTo(markdown.graph());
    }

    @Test
    void aTableNamesItsModelAndRootInColumns() {
        ReferenceModel model = read("t.tsv", """
                model\troot class\tid\tname\tpath
                Tide Mill\tE24\tM.1\tMill Kind\t->P2->E55[1]
                Tide Mill\tE24\tM.2\tWheel Width\t->P43->E54[2]
                """).model();
        Graphs.assertShape(
                graph(model, Map.of("id", "m", "mill_kind", "aat:1", "wheel_width", 4)),
                "<tide-mill/m> a E24 ; P2 aat:1 ; P43 [ a E54 ; P90 4 ] . aat:1 a E55 .");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            String              | ->P1->E33_E41[1]              | text-at-class      |
            String              | ->P2->E55[1]                  | text-at-class      |
            Collection          | ->P95i->E66[1]->P4->E52[2]    | unnamed-collection |
            Riddle              | ->P2->E55[1]                  | unknown-type       |
            Collection [Voyage] | ->P14i->E7[1]                 |                    | unknown-collection
            Concept             | ->P3->rdf:literal             |                    | type-mismatch
            Reference Model     | ->P95i->E66[1]->P7i->E53[2]   |                    | wrong-domain
            """)
    void aSuspiciousRowIsImportedAndReported(String type, String path, String warning, String finding) {
        Importer.Result result = read("t.tsv", "root\tname\ttype\tpath\nE74\tField\t" + type + "\t" + path + "\n");
        assertThat(result.model().fields()).hasSize(1);
        assertThat(result.warnings()).map(Diagnostic::code).isEqualTo(warning == null ? List.of() : List.of(warning));
        assertThat(Models.check(result.model()))
                .map(Diagnostic::code)
                .isEqualTo(finding == null ? List.of() : List.of(finding));
    }

    @Test
    void ofTwoColumnsWithOneMeaningTheFirstThatIsFilledCounts() {
        ReferenceModel model = read("p.md", """
                # Bell
                Root: E22

                ## Sound
                | Name | Field Name | Path |
                | | Pitch | ->P3->rdf:literal |
                | Metal | Alloy | ->P45->E57 |
                | Shown As | | ->rdfs:label->rdf:literal |
                """).model();
        assertThat(model.fields())
                .extracting(Field::key, Field::category)
                .containsExactly(tuple("pitch", "Sound"), tuple("metal", "Sound"), tuple("label", "Sound"));
    }

    @Test
    void aCollectionLeadsTheFieldsThatGoOnFromItsNode() {
        ReferenceModel model = read("t.tsv", """
                root\tname\ttype\tpath
                E22\tMark Reader\tReference\t->P1->E42[1]->P37i->E15[2]->P14->E39[3]
                E22\tMark\tCollection [Identifier]\t->P1->E42[1]
                """).model();
        assertThat(model.table().groups())
                .singleElement()
                .satisfies(group -> assertThat(group.primary()).isEqualTo("mark"));
        assertThat(model.fields()).map(field -> field.group().orElse("")).containsExactly("mark", "mark");
    }

    @Test
    void theSampleFillsATimespanThroughTheBoundsThatATableLists() {
        ReferenceModel model = read("t.tsv", """
                root\tname\ttype\tpath
                E4\tWhen\tCollection [Timespan]\t->P4->E52[1]
                E4\tOver From\tDate\t->P4->E52[1]->P81b->xsd:dateTime
                """).model();
        Graphs.assertShape(
                Graphs.parse(Generator.of(model).sample(Format.TURTLE), Format.TURTLE),
                "<t/example> a E4 ; P4 [ a E52 ; P81b \"1933-01-01T00:00:00Z\"^^xsd:dateTime ] .");
    }
}
