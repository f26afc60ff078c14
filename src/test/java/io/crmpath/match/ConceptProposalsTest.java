package io.crmpath.match;

import static io.crmpath.testing.Fixtures.convert;
import static io.crmpath.testing.Fixtures.input;
import static io.crmpath.testing.Fixtures.problemsOf;
import static io.crmpath.testing.Fixtures.shared;
import static io.crmpath.testing.Fixtures.write;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;

import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.CsvRecord;
import io.crmpath.Mapper;
import io.crmpath.diagnostic.Diagnostic;
import io.crmpath.file.FileSource;
import io.crmpath.input.Input;
import io.crmpath.mapping.Mapping;
import io.crmpath.testing.Fixtures;
import io.crmpath.testing.Graphs;
import io.crmpath.testing.PublicFiles;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.PrintStream;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ConceptProposalsTest {
    private static final FileSource TYPES = FileSource.classpath("vocabulary/types.ttl");
    private static final String V = "https://v.example/";
    private static final String DATA = "id,t\na,CHOR;Band\nb,Chior;CHOR\nc,=1+1;NULL\nd,\n";

    @TempDir
    Path folder;

    private static String csv(ConceptProposals proposals) throws IOException {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        proposals.writeCsv(out);
        return out.toString(UTF_8);
    }

    private static List<List<String>> rows(ConceptProposals proposals) throws IOException {
        try (CsvReader<CsvRecord> reader = CsvReader.builder().ofCsvRecord(csv(proposals))) {
            return reader.stream()
                    .skip(1)
                    .map(row -> row.getFields().subList(0, 5))
                    .toList();
        }
    }

    private static ConceptProposals proposals() {
        return ConceptProposals.of(TYPES, input("t.csv", DATA), "t", ";");
    }

    private Mapper withLookup(String table) {
        write(folder, "l.csv", table);
        String yaml = "{model: period, base: 'https://example.org/', id: id,"
                + " fields: [{type: {column: t, split: ';', lookup: l.csv}}]}";
        return Mapper.builder(Mapping.load(write(folder, "m.yaml", yaml))).build();
    }

    @Test
    void aPrintStreamThatFailsIsReported() throws IOException {
        ConceptProposals proposals = proposals();
        OutputStream closed = OutputStream.nullOutputStream();
        closed.close();
        assertThatThrownBy(() -> proposals.writeCsv(new PrintStream(closed, false, UTF_8)))
                .isInstanceOf(IOException.class);
    }

    @Test
    void eachDistinctLabelHasARowInWhichTextStaysText() throws IOException {
        assertThat(rows(proposals()))
                .containsExactly(
                        List.of("'=1+1", "", "review", "1", "not found"),
                        List.of("Band", "", "review", "1", "several concepts"),
                        List.of("CHOR", V + "choir", "match", "2", "one concept"),
                        List.of("Chior", V + "choir", "review", "1", "near spelling"),
                        List.of("'NULL", "", "review", "1", "not found"));
        assertThat(proposals().labels()).isEqualTo(5);
        assertThat(proposals().toReview()).isEqualTo(4);
    }

    @Test
    void aRowForReviewIsNeverTaken() throws IOException {
        Mapper mapper = withLookup(csv(proposals()));
        assertThat(problemsOf(() -> mapper.toModel(Map.of("id", "b", "t", "CHOR;Chior"))))
                .singleElement()
                .satisfies(problem -> {
                    assertThat(problem.code()).isEqualTo("unreviewed-label");
                    assertThat(problem.message()).contains("l.csv:5");
                });
    }

    @Test
    void theReviewedTableIsALookup() throws IOException {
        String reviewed = csv(proposals())
                .replace("Band,,review", "Band," + V + "band2,Match")
                .replace("choir,review", "choir,match")
                .replace("1+1,,review", "1+1,,keep")
                .replace("NULL,,review", "NULL,,drop");
        Graphs.assertSame(
                convert(withLookup(reviewed), input("t.csv", DATA)),
                convert(
                        Fixtures.mapperBuilder("period").split(";").build(),
                        input("t.csv", "id,type\na,%1$schoir;%1$sband2\nb,%1$schoir\nc,=1+1\nd,\n".formatted(V))));
    }

    @Test
    void faultyDecisionsNameTheirRows() {
        assertThat(problemsOf(() -> withLookup("decision,label,concept\nyes,A,v:1\nmatch,B,\n,C,v:1\n")))
                .extracting(Diagnostic::code, problem -> problem.position().line())
                .containsExactly(tuple("wrong-lookup", 2L), tuple("wrong-lookup", 3L), tuple("wrong-lookup", 4L));
    }

    @Test
    void columnsAreNamedAsInAMapping() throws IOException {
        Map<String, Input> inputs = Map.of(
                "/kinds/*/text", input("t.json", "[{\"kinds\": [{\"text\": \"Chor\"}]}]"),
                "kind/@text",
                        input("t.xml", "<all><g><kind text='Chor'/></g></all>").records("/all/g"),
                "group type", input("t.csv", "id,Group_Type\na,Chor\n"));
        List<List<String>> expected = rows(ConceptProposals.of(TYPES, input("t.csv", "t\nChor\n"), null, null));
        assertThat(expected).hasSize(1);
        for (Map.Entry<String, Input> input : inputs.entrySet()) {
            assertThat(rows(ConceptProposals.of(TYPES, input.getValue(), input.getKey(), null)))
                    .isEqualTo(expected);
        }
    }

    @Test
    void aFaultyInputIsRefused() {
        assertThat(problemsOf(() -> ConceptProposals.of(TYPES, input("t.csv", DATA), null, null)))
                .extracting(Diagnostic::code)
                .containsExactly("missing-setting");
        assertThat(problemsOf(() -> ConceptProposals.of(TYPES, input("t.csv", DATA), "kind", null)))
                .extracting(Diagnostic::code)
                .containsExactly("unknown-column");
        assertThat(problemsOf(() -> ConceptProposals.of(TYPES, input("t.csv", DATA + "e,x,y\n"), "t", null)))
                .extracting(problem -> problem.position().line())
                .containsExactly(6L);
    }

    @Test
    @PublicFiles
    void theFishThesaurusOfObjects() throws IOException {
        Path fish = shared("real/fish/FISH_Archaeological_Objects_20260204_Full.rdf");
        assertThat(rows(ConceptProposals.of(fish, input("t.csv", "t\nBROOCH\nBroch\nPIPE (MUSIC)\n"), "t")))
                .extracting(row -> row.get(4))
                .containsExactly("one concept", "near spelling", "several concepts");
    }
}
