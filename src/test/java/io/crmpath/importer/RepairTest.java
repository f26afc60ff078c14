package io.crmpath.importer;

import static io.crmpath.testing.Fixtures.BASE;
import static io.crmpath.testing.Fixtures.brief;
import static io.crmpath.testing.Fixtures.convert;
import static io.crmpath.testing.Fixtures.input;
import static io.crmpath.testing.Fixtures.problemsOf;
import static io.crmpath.testing.Fixtures.report;
import static io.crmpath.testing.Fixtures.write;
import static org.assertj.core.api.Assertions.assertThat;

import io.crmpath.Mapper;
import io.crmpath.Models;
import io.crmpath.cli.Run;
import io.crmpath.diagnostic.Code;
import io.crmpath.internal.ontology.Namespaces;
import io.crmpath.model.ReferenceModel;
import io.crmpath.run.OnError;
import io.crmpath.run.Report;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.NodeFactory;
import org.apache.jena.graph.Triple;
import org.apache.jena.vocabulary.RDF;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RepairTest {
    @TempDir
    Path folder;

    /** Rows are separated by semicolons, and are a name, a type and a path. */
    private Importer importer(String root, String rows) {
        String table = Stream.of(rows.split(";", -1))
                .map(row -> "| " + row.strip().replaceFirst(",", " | ").replaceFirst(",", " | ") + " |\n")
                .collect(Collectors.joining());
        return Importer.of(List.of(write(folder, "page.md", "| Name | Type | Path |\n|--|--|--|\n" + table)))
                .root(root);
    }

    private static List<String> paths(ReferenceModel model) {
        return model.fields().stream().map(field -> field.route().toString()).toList();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '#', textBlock = """
  E33 # A,,P94i->E65[1]->P14->E39[2]; B,,P94i->E65[1]->P7->E53[2]                # ->P94i->E65[1]->P7->E53[2b]
  E74 # A,,P1->E41[1]->P2->E55; B,,P1->E33_E41[1]->P72->E56; C,,P1->E41[1]->P190 # ->P1->E33_E41[1]->P190->rdf:literal
  E74 # A,,P95i->E66[1]->P7->E53[2]; B,,P74->E53[2]                              # ->P74->E53[2b]
  E21 # A,,P98i->E67[1]->P7->E53; B,,P98i->E67[2]->P96->E21                      # ->P98i->E67[1]->P96->E21
  E21 # A,,P143->E85[1]->P144->E74                                               # ->P143i->E85[1]->P144->E74
  E74 # A,,P02->PC144[1]->P14.1->E55                                             # ->P02i->PC144[1]->P144.1->E55
  E22 # A,,P67i->E73[1]->P72->E56                                                # ->P67i->E33[1]->P72->E56
  E22 # A,,P1->E41[1]->P72->E56 # ->P1->E33_E41[1]->P72->E56
  D1  # A,,P39i->E16[1]->P14->E39                                                # ->P140i->E16[1]->P14->E39
  E22 # A,,P16i_was_used_in->E7                                                  # ->P16i->E7
  E7  # A,,P4_took_place_at->E53  # ->P7->E53
  E21 # A,,P2->E55[1]->P2->E55[1]->P2->E55[2]                                    # ->P2->E55[1]->P2->E55[2]
  """)
    void aFaultWithOneRemedyIsRepairedAndNoted(String root, String rows, String lastPath) {
        Importer.Result result = importer(root, rows).repair().run();
        assertThat(paths(result.model())).last().isEqualTo(lastPath);
        assertThat(result.model().disabledFields()).isEmpty();
        assertThat(result.model().fields())
                .last()
                .satisfies(field -> assertThat(field.erratum()).isPresent());
        assertThat(result.warnings())
                .anyMatch(note -> note.is(Code.REPAIRED) && note.position().line() > 2);
        assertThat(Models.check(result.model())).isEmpty();
        assertThat(Models.check(importer(root, rows).run().model()))
                .as("without repair")
                .isNotEmpty();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '#', textBlock = """
  E74 # P108i->E12->P14->E39      # P108i
  E7  # P20i->E5                  # P20i
  E74 # X1_unheard_of->E55        # X1_unheard_of

  E74 # P107i->E74->E55           # expected
  """)
    void anyOtherDisablesItsFieldAlone(String root, String path, String reason) {
        ReferenceModel model = importer(root, "Note,,P3->rdf:literal; Odd,," + path)
                .repair()
                .run()
                .model();
        assertThat(model.disabledFields()).containsOnlyKeys("odd");
        assertThat(Models.check(model)).isEmpty();
        Report report = report(
                Mapper.builder(model).base(BASE).onError(OnError.SKIP).build(),
                input("t.csv", "id,note,odd\na,N,\nb,N,x\n"));
        assertThat(report.written()).isOne();
        assertThat(brief(report.problems())).containsExactly("3 disabled-field odd");
        assertThat(report.problems().get(0).message()).contains(reason);
    }

    @Test
    void twoProductionsWithTheSameStepsStayTwo() {
        assertThat(paths(importer("E22", "Designer,,P108i->E12[1]->P14->E39; Printer,,P108i->E12[2]->P14->E39")
                        .repair()
                        .run()
                        .model()))
                .containsExactly("->P108i->E12[1]->P14->E39", "->P108i->E12[2]->P14->E39");
    }

    @Test
    void aTypeFollowsItsPath() {
        ReferenceModel model = importer(
                        "E7", "When,Date,P4->E52; Who,Concept,P14->E39; Source,Collection [Textual Work],P67i->E33")
                .repair()
                .run()
                .model();
        assertThat(model.fields())
                .map(field -> field.type() + " " + field.collection().orElse("") + field.refersTo())
                .containsExactly("collection timespan[]", "reference []", "reference [textual-work]");
    }

    @Test
    void aStepForANarrowerEntityGivesItThatClassOnlyWithAValue() {
        Mapper mapper = Mapper.builder(importer("E39", "Note,,P3; Born in,,P98i->E67->P7->E53")
                        .repair()
                        .run()
                        .model())
                .base(BASE)
                .build();
        Node person = NodeFactory.createURI(Namespaces.CRM + "E21_Person");
        assertThat(convert(mapper, input("t.csv", "id,note,born_in\na,N,\nb,,bern\n")).stream(
                                Node.ANY, RDF.Nodes.type, person)
                        .map(Triple::getSubject))
                .containsExactly(NodeFactory.createURI(BASE + "page/b"));
    }

    @Test
    void anImportOfNoFieldFails() {
        assertThat(problemsOf(() -> importer("E74", "A,,see the diagram").run()))
                .anyMatch(problem -> problem.is(Code.NO_FIELD_TABLE));
        assertThat(problemsOf(() -> importer("E74", "A,,P108i->E12").repair().run()))
                .anyMatch(problem -> problem.is(Code.NO_FIELD_TABLE));
    }

    @Test
    void theCommandSaysWhatRepairWouldDo() {
        importer("", "A,,P143->E85[1]->P144->E74; B,,P108i->E12");
        assertThat(Run.of("import " + folder.resolve("page.md") + " --root E21 --name people")
                        .err())
                .contains("1 repair and 1 field disabled");
    }
}
