package io.crmpath.mapping;

import static io.crmpath.testing.Fixtures.BASE;
import static io.crmpath.testing.Fixtures.convert;
import static io.crmpath.testing.Fixtures.input;
import static io.crmpath.testing.Fixtures.problemsOf;
import static io.crmpath.testing.Fixtures.read;
import static io.crmpath.testing.Fixtures.write;
import static org.assertj.core.api.Assertions.assertThat;

import io.crmpath.Mapper;
import io.crmpath.cli.Run;
import io.crmpath.diagnostic.Diagnostic;
import io.crmpath.file.FileSource;
import io.crmpath.run.OnError;
import io.crmpath.testing.Fixtures;
import io.crmpath.testing.Graphs;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.apache.jena.graph.Graph;
import org.apache.jena.graph.NodeFactory;
import org.apache.jena.riot.Lang;
import org.apache.jena.riot.RDFLanguages;
import org.apache.jena.riot.RDFWriter;
import org.apache.jena.vocabulary.RDFS;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class VocabularyTest {
    private static final String V = "https://v.example/";
    private static final String TYPES = "fields: [{type: {column: t, split: ';', vocabulary: types.ttl}}]";

    @TempDir
    Path folder;

    private static String yaml(String settings) {
        return "{model: period, base: '" + BASE + "', id: id, " + settings + "}";
    }

    /** The mapping finds its vocabulary on the class path. */
    private static Mapper mapper(String settings) {
        FileSource file = FileSource.text(yaml(settings), "m.yaml").relativeTo(FileSource.classpath("vocabulary/"));
        return Mapper.builder(Mapping.load(file)).onError(OnError.SKIP).build();
    }

    private static Graph graph(Mapper mapper, String cell) {
        return mapper.toModel(Map.of("id", "g", "t", cell)).getGraph();
    }

    private static List<Diagnostic> problems(Mapper mapper, String cell) {
        return Fixtures.report(mapper, input("t.csv", "id,t\ng,\"" + cell + "\"\n")).problemGroups().stream()
                .flatMap(group -> group.examples().stream())
                .toList();
    }

    private static Graph labelled(Graph graph, String concept, String label) {
        graph.add(NodeFactory.createURI(V + concept), RDFS.Nodes.label, NodeFactory.createLiteralString(label));
        return graph;
    }

    private static Graph typed(String concept, String label) {
        return labelled(graph(mapper("fields: [{type: t}]"), V + concept), concept, label);
    }

    @ParameterizedTest
    @CsvSource({
        "Choir, choir, Choir",
        "CHOIR, choir, Choir",
        "chœur, choir, Choir",
        "chorus, choir, Choir",
        "quire, choir, Choir",
        "https://v.example/choir, choir, Choir",
        "v:band2, band2, Horde",
        "CAFE\u0301, cafe, Café",
        "STRASSENCAFÉ, cafe, Café",
        "re:publica, cafe, Café",
        "CLUB  (SPORT), club1, Club (Sport)",
        "craft guild, guild, Guild",
        "guild, guild, Guild",
        "music, music, Music"
    })
    void oneConceptsLabelGivesItWithItsPreferredLabel(String cell, String concept, String label) {
        Mapper mapper = mapper("prefixes: {v: '" + V + "'}, " + TYPES);
        Graphs.assertSame(graph(mapper, cell), typed(concept, label));
        assertThat(problems(mapper, cell)).isEmpty();
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "band | ambiguous-concept | band1> (under \"Music\") or \"Horde\" <https://v.example/band2> (under \"Kinship\")",
                "Lodge | ambiguous-concept | lodge1> (note \"Of masons.\")",
                "Chior | not-in-vocabulary | did you mean \"Choir\"",
                "cafe | not-in-vocabulary | did you mean \"Café\"",
                "Club | not-in-vocabulary | \"Club (Night)\" <https://v.example/club2> or \"Club (Sport)\"",
                "CHOIR (CHURCH) | not-in-vocabulary | did you mean \"Choir\"",
                "guild, craft | not-in-vocabulary | did you mean \"Guild\"",
                "Parliament | not-in-vocabulary | unmatched: mint",
                "Mistery | unusable-concept | (deprecated) or \"Guild\"",
                "Circle | unusable-concept | without a usable IRI",
                "Salon | unusable-concept | without a usable IRI"
            })
    void anyOtherLabelIsRefusedAtItsPlace(String label, String code, String hint) {
        assertThat(problems(mapper(TYPES), "Choir;" + label)).singleElement().satisfies(problem -> {
            assertThat(problem.isError()).isTrue();
            assertThat(problem.code()).isEqualTo(code);
            assertThat(problem.position().file()).isEqualTo("t.csv");
            assertThat(problem.position().line()).isEqualTo(2);
            assertThat(problem.position().column()).isEqualTo("t");
            assertThat(problem.value()).isEqualTo(label);
            assertThat(problem.hint()).contains(hint);
        });
    }

    @ParameterizedTest
    @CsvSource({"Parliament, 0", "Chior, 1", "Band, 1", "Mistery, 1", "https://w.example/1, 1"})
    void mintingReadsTheRestAsWithoutAVocabularyAndWarnsOfCandidates(String cell, int warnings) {
        Mapper mapper = mapper("unmatched: mint, " + TYPES);
        Graphs.assertSame(graph(mapper, cell), graph(mapper("fields: [{type: t}]"), cell));
        assertThat(problems(mapper, cell)).hasSize(warnings).noneMatch(Diagnostic::isError);
    }

    @Test
    void aDeprecatedIriStaysWithAWarning() {
        Graphs.assertSame(graph(mapper(TYPES), V + "old"), typed("old", "Mistery"));
        assertThat(problems(mapper(TYPES), V + "old")).singleElement().matches(problem -> !problem.isError());
    }

    @Test
    void listsPairAndNodesAreNamedAsIfTheIrisWereGiven() {
        String fields = "split: ';', fields: [{identifier: n, identifier_type: t}]";
        Graph byIri = convert(mapper(fields), input("t.csv", "id,n,t\ng,A;B;C," + V + "choir;;" + V + "guild"));
        Graphs.assertSame(
                convert(
                        mapper("vocabularies: {identifier_type: types.ttl}, " + fields),
                        input("t.csv", "id,n,t\ng,A;B;C,chor;;guild")),
                labelled(labelled(byIri, "choir", "Choir"), "guild", "Guild"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"rdf", "nt", "jsonld", "trig"})
    void anySyntaxWillDo(String extension) {
        Lang lang = RDFLanguages.fileExtToLang(extension);
        Graph skos = Graphs.parse(read(Path.of("src/test/resources/vocabulary/types.ttl")), Lang.TURTLE);
        write(folder, "types." + extension, RDFWriter.source(skos).lang(lang).asString());
        Path mapping = write(folder, "m.yaml", yaml(TYPES.replace("ttl", extension)));
        Graphs.assertSame(graph(Mapper.builder(Mapping.load(mapping)).build(), "Chor"), typed("choir", "Choir"));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "fields: [{name: {column: t, vocabulary: types.ttl}}]",
                "fields: [{type: {column: t, unmatched: mint}}]",
                "fields: [{type: {column: t, vocabulary: types.ttl, unmatched: guess}}]",
                "vocabularies: {name: types.ttl}, fields: [{name: t}]",
                "vocabularies: {type: types.ttl}, fields: [{name: t}]",
                "vocabularies: {tpye: types.ttl}, fields: [{type: t}]",
                "vocabularies: {type: }, fields: [{type: t}]",
                "vocabularies: {type: types.ttl}, fields: [{type: {value: Band}}]"
            })
    void aSettingThatCannotWorkIsRefusedBeforeAnyRecord(String settings) {
        assertThat(problemsOf(() -> mapper(settings)))
                .singleElement()
                .matches(problem -> problem.position().file().equals("m.yaml"));
    }

    @Test
    void aFileIsReadOnce() {
        List<String> opened = new ArrayList<>();
        record Watched(FileSource file, List<String> opened) implements FileSource {
            @Override
            public String name() {
                return file.name();
            }

            @Override
            public InputStream open() throws IOException {
                opened.add(name());
                return file.open();
            }

            @Override
            public FileSource sibling(String relative) {
                return new Watched(file.sibling(relative), opened);
            }
        }
        String settings = "vocabularies: {identifier_type: types.ttl}, "
                + "fields: [{identifier: n, identifier_type: t}, {type: {column: t, vocabulary: types.ttl}}]";
        Mapping.load(FileSource.text(yaml(settings), "m.yaml")
                .relativeTo(new Watched(FileSource.classpath("vocabulary/"), opened)));
        assertThat(opened).hasSize(1);
    }

    @Test
    void noOutputReplacesTheVocabulary() {
        String text = read(Path.of("examples/vocabulary/types.ttl"));
        Path types = write(folder, "types.ttl", text);
        Path mapping = write(folder, "m.yaml", yaml(TYPES));
        Path data = write(folder, "t.csv", "id,t\ng,choir\n");
        assertThat(Run.of("map --mapping " + mapping + " -o " + types + " " + data)
                        .err())
                .contains("overwrites-input");
        assertThat(Run.of("match --column t --vocabulary " + types + " -o " + types + " " + data)
                        .err())
                .contains("overwrites-input");
        assertThat(types).hasContent(text);
    }
}
