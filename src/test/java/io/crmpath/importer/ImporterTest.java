package io.crmpath.importer;

import static io.crmpath.testing.Fixtures.BASE;
import static io.crmpath.testing.Fixtures.brief;
import static io.crmpath.testing.Fixtures.problemsOf;
import static io.crmpath.testing.Fixtures.write;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import io.crmpath.Mapper;
import io.crmpath.Models;
import io.crmpath.diagnostic.Diagnostic;
import io.crmpath.generate.Generator;
import io.crmpath.internal.write.RowText;
import io.crmpath.model.Field;
import io.crmpath.model.ReferenceModel;
import io.crmpath.model.ValueType;
import io.crmpath.testing.Graphs;
import io.crmpath.testing.Workbooks;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ImporterTest {
    private static final List<String> HEADER = List.of("Filed ID", "Name", "Description", "Data Type", "CRM Path");
    private static final List<List<String>> ROWS = List.of(
            List.of("X.1", "Name", "What it is called.", "String", "->p1->E33_E41[1]->p190->rdf:literal"),
            List.of("X.2", "Name Language", "", "", "->P1->E33_E41[1]->P72->E56[2]"),
            List.of("X.3", "Founded", "When.", "Collection [Time Span]", "->P95i->E66[3]->P4->E52[4]"));

    @TempDir
    Path folder;

    private static String rows(String start, String separator, String end) {
        return Stream.concat(Stream.of(HEADER), ROWS.stream())
                .map(row -> start + String.join(separator, row) + end + "\n")
                .collect(joining());
    }

    private Importer.Result path(String cell) {
        return Importer.read(List.of(write(folder, "t.tsv", "id\tname\tpath\nX.1\tField\t" + cell + "\n")), "E74");
    }

    @Test
    void everyFormGivesTheSameModel() throws IOException {
        String html = rows("<tr><td>", "</td><td>", "</td></tr>").replace("->", "-&gt;");
        String sheet = Stream.concat(Stream.of(HEADER), ROWS.stream())
                .map(row -> Workbooks.row(row.toArray(String[]::new)))
                .collect(joining());
        List<Path> pages = List.of(
                write(
                        folder,
                        "a.md",
                        "# Band\n\n"
                                + rows("| ", " | ", " |")
                                        .replaceFirst("\n", "\n|---|---|\n")
                                        .replace("E33_E41", "E33\\_E41")),
                write(folder, "a.txt", "Band\n" + rows("", "\t", "")),
                write(folder, "a.html", "<html><h1>Band</h1><table>" + html + "</table><script>a | b</script>"),
                write(folder, "a.csv", "A title\n" + rows("", ";", "")),
                Files.write(
                        folder.resolve("wide.txt"),
                        ("\uFEFF" + rows("", " | ", " |").replace("\n", "\r\n")).getBytes(StandardCharsets.UTF_16LE)),
                Files.write(folder.resolve("a.xlsx"), Workbooks.of(false, sheet)));
        for (Path page : pages) {
            ReferenceModel model = Importer.read(List.of(page), "E74 Group").model();
            assertThat(model.fields())
                    .as("%s", page)
                    .extracting(
                            Field::key,
                            field -> field.id().orElseThrow(),
                            Field::type,
                            field -> field.group().orElse(""),
                            field -> field.collection().orElse(""))
                    .containsExactly(
                            tuple("name", "X.1", ValueType.STRING, "name", ""),
                            tuple("name_language", "X.2", ValueType.CONCEPT, "name", ""),
                            tuple("founded", "X.3", ValueType.COLLECTION, "", "timespan"));
            assertThat(Models.check(model)).isEmpty();
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            ->P1->E33_41[1]                                 | ->P1->E33_E41[1]
            ->P1->E42[1->P2->E55[2}                         | ->P1->E42[1]->P2->E55[2]
            ->P14i->E7[1]>-P7>E53                           | ->P14i->E7[1]->P7->E53
            ->p14i-E7[P1-A1]-p16_E22                        | ->P14i->E7[P1-A1]->P16->E22
            → 129i → E73 [from the library]                 | ->P129i->E73
            → P95i was formed by → E66 → P3 → rdf:literal   | ->P95i->E66->P3->rdf:literal
            ->P95i->E66->P4->crm:E52_Time-span              | ->P95i->E66->P4->E52
            ->P95i->E66->P4->E52->P82a->xsd:dateTimeTime    | ->P95i->E66->P4->E52->P82a->rdf:literal
            """)
    void typosAreCorrectedAndReported(String published, String corrected) {
        Importer.Result result = path(published);
        assertThat(result.model().fields().get(0).route()).hasToString(corrected);
        assertThat(result.model().fields().get(0).erratum())
                .map(Field.Erratum::published)
                .hasValue(published);
        assertThat(result.warnings())
                .isNotEmpty()
                .allMatch(warning -> warning.code().equals("mended-path"));
    }

    @Test
    void meaningIsLeftForCheck() {
        Importer.Result result = path("->P02->PC144->P999->E55[\"E33_41 > x\"]->P2->E55");
        assertThat(result.warnings()).isEmpty();
        assertThat(result.yaml()).contains("->P02->PC144->P999->E55[\"E33_41 > x\"]->P2->E55");
        assertThat(Models.check(result.model()))
                .extracting(Diagnostic::code)
                .containsExactly("wrong-domain", "unknown-term");
    }

    @Test
    void aPathToAnotherFieldsValueOnlyGoesAlong() {
        Path table = write(
                folder,
                "t.tsv",
                "name\tpath\nBy\t->P41i->E17[2]->P42->E55[1]<br>->P41i->E17[2]->P14->E39[3]\nType\t->P2->E55[1]\n");
        Mapper mapper = Mapper.builder(Importer.read(List.of(table), "E74").model())
                .base(BASE)
                .build();
        Graphs.assertShape(
                mapper.toModel(Map.of("id", "g", "type", "aat:1", "by", "me")).getGraph(),
                "<t/g> a E74 ; P2 aat:1 ; P41i [ a E17 ; P42 aat:1 ; P14 <actor/me> ] . aat:1 a E55 . <actor/me> a E39 .");
    }

    @Test
    void aPathThatReturnsHasShapes() {
        assertThat(Generator.of(path("->P74->E53[1]->P89->E53[2]->P89i->E53[1]->P2->E55")
                                .model())
                        .shapes())
                .contains("P89i_contains");
    }

    @Test
    void anUnreadableRowStaysAsAComment() {
        Importer.Result result = Importer.read(
                List.of(write(folder, "t.tsv", "ID\tName\tPath\nX.1\tField\t->P107i->E74->E55\nX.2\tNote\t->P3\n")),
                "E74");
        assertThat(result.model().fields()).hasSize(1);
        assertThat(result.yaml()).contains("# X.1 | Field | ->P107i->E74->E55");
        assertThat(brief(result.warnings())).containsExactly("2 unreadable-row");
    }

    @Test
    void anyTextSurvivesAndAnyNameGivesAKey() {
        List<String> texts = List.of(
                "id",
                "Label",
                "42",
                "null",
                "a: b #c",
                "- [x] {y}",
                "\"q\" \\ 'r'",
                "x\u0085y\u2028z\nw",
                "Größe",
                "江戸",
                "*&!",
                "Größe",
                "no");
        String table = texts.stream()
                .map(text ->
                        RowText.csv(List.of(text, text, text, text, "->P14i->E7[" + text.length() + "]->P2->E55"), ','))
                .collect(joining());
        ReferenceModel model = Importer.read(
                        List.of(write(folder, "t.csv", "name,description,category,field collection,path\n" + table)),
                        "E74")
                .model();
        assertThat(model.fields()).extracting(Field::description).isEqualTo(texts);
        assertThat(Models.check(model)).noneMatch(Diagnostic::isError);
    }

    @Test
    void severalFilesMakeOneModel() {
        Importer.Result result = Importer.read(List.of(
                Path.of("examples/published/choir.md"),
                write(
                        folder,
                        "more.csv",
                        "id,name,path\nCH.3,Again,->P95i->E66[3]->P4->E52[4]\nCH.9,Singer,->P107->E21\n")));
        assertThat(result.model().fields())
                .extracting(Field::key)
                .containsExactly("name", "name_language", "founded", "home_town", "singer");
        assertThat(result.model().fields())
                .extracting(Field::category)
                .containsExactly("Names", "Names", "History", "History", "");
        assertThat(result.warnings()).extracting(Diagnostic::code).contains("repeated-row");
    }

    @Test
    void saysWhatItLookedFor() {
        assertThat(problemsOf(() -> Importer.read(List.of(write(folder, "a.md", "| a | b |\n| 1 | 2 |")))))
                .singleElement()
                .asString()
                .contains("no-field-table", "CRM Path");
        assertThat(problemsOf(() -> Importer.read(List.of(write(folder, "b.md", rows("|", "|", "|"))))))
                .singleElement()
                .asString()
                .contains("no-root", "Ontology Scope", "Importer.read(pages, root)", "E74");
    }
}
