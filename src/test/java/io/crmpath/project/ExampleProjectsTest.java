package io.crmpath.project;

import static io.crmpath.testing.Fixtures.BASE;
import static io.crmpath.testing.Fixtures.problemsOf;
import static io.crmpath.testing.Fixtures.read;
import static io.crmpath.testing.Fixtures.write;
import static org.assertj.core.api.Assertions.assertThat;

import io.crmpath.diagnostic.Diagnostic;
import io.crmpath.diagnostic.Severity;
import io.crmpath.extract.RdfFiles;
import io.crmpath.run.Report;
import io.crmpath.testing.Graphs;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.apache.jena.graph.Graph;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.NodeFactory;
import org.apache.jena.graph.Triple;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Builds copies of the projects in examples/, that for Tate on invented rows. */
class ExampleProjectsTest {
    @TempDir
    Path folder;

    private Graph graph = Graphs.empty();

    private static void copyFiles(String from, Path to) throws IOException {
        Files.createDirectories(to);
        try (Stream<Path> files = Files.list(Path.of(from))) {
            for (Path file : files.filter(Files::isRegularFile).toList()) {
                Files.copy(file, to.resolve(file.getFileName()));
            }
        }
    }

    private void copyTate() throws IOException {
        copyFiles("examples/tate", folder);
        copyFiles("src/test/resources/rows/tate", folder.resolve("data"));
    }

    private Report build() {
        Report report = Project.load(folder.resolve("crmpath.yaml")).build();
        graph = RdfFiles.read(List.of(folder.resolve("out/graph.nq")));
        return report;
    }

    /** Where a path of property codes leads from a node: IRIs without the base, and the text of literals. */
    private List<String> walk(String start, String path) {
        Stream<Node> nodes = Stream.of(NodeFactory.createURI(BASE + start));
        for (String code : path.split(" ", -1)) {
            nodes = nodes.flatMap(node -> graph.stream(node, Node.ANY, Node.ANY))
                    .filter(triple -> triple.getPredicate().getURI().matches(".*[/#]" + code + "(_.*)?"))
                    .map(Triple::getObject);
        }
        return nodes.map(node -> node.isURI() ? node.getURI().replace(BASE, "") : node.getLiteralLexicalForm())
                .sorted()
                .toList();
    }

    private List<String> dimensions(String object) {
        return walk(object, "P43").stream()
                .map(node -> String.join(" ", walk(node, "P2 label")) + " " + String.join(" ", walk(node, "P90")))
                .toList();
    }

    @Test
    void theCollectionBuildsWithoutAProblem() throws IOException {
        copyFiles("examples/collection", folder);
        assertThat(build().problems()).isEmpty();
        assertThat(walk("object/1931.2", "P108i P9 P14")).containsExactly("group/press", "person/ben");
        assertThat(walk("object/1931.2", "P108i P9 P2 label")).containsExactly("engraver", "printer");
        assertThat(walk("object/1931.2", "P108i P15 P98i P7 P89 P1 P190")).containsExactly("Exampleshire");
        assertThat(walk("object/1948.7", "P108i P9")).isEmpty();
        assertThat(walk("object/1948.7", "P140i P141")).containsExactly("person/ada");
        assertThat(dimensions("object/1931.1")).containsExactlyInAnyOrder("height 61", "width 91.5");
        assertThat(folder.resolve("out/api/object/1931.1.json")).exists();
        assertThat(folder.resolve("out/report.html")).exists();
    }

    @Test
    void tatesLinksAllArriveAndNothingIsLeftOut() throws IOException {
        copyTate();
        assertThat(build().problems())
                .filteredOn(problem -> problem.severity() != Severity.NOTICE)
                .map(Diagnostic::code)
                .containsExactly("unreadable-date");
        assertThat(walk("object/X1", "P67i P129")).containsExactly("https://images.example/X1.jpg");
        assertThat(walk("object/X2", "member_of P1 P190")).containsExactly("Sample Sketchbook");
        assertThat(walk("object/X1", "P62 label")).containsExactly("boat", "harbour");
        assertThat(walk("person/90001", "P98i P7 P2 label")).containsExactly("inhabited_place");
        assertThat(walk("person/90001", "P100i P7 P2 label")).containsExactly("county");
        assertThat(walk("person/90002", "P14i P7 P1 P190")).containsExactly("Mockford");
    }

    @Test
    void tatesContributorsAreMakersOnlyIfTheyMadeTheWork() throws IOException {
        copyTate();
        build();
        List<String> both = List.of("group/1163", "person/90001");
        assertThat(walk("object/X1", "P108i P9 P14")).isEqualTo(both);
        assertThat(walk("object/X2", "P108i P15")).isEqualTo(both);
        assertThat(walk("object/X3", "P140i P141")).isEqualTo(both);
        assertThat(walk("object/X3", "P140i P2 label")).containsExactly("associated with", "attributed to");
        assertThat(Graphs.values(graph, "P14")).hasSize(2);
    }

    @Test
    void aRoleThatTheMappingDoesNotKnowFailsTheBuild() throws IOException {
        copyTate();
        write(
                folder,
                "data/artworks.jsonl",
                read(folder.resolve("data/artworks.jsonl")).replace("imitator of", "pseudo"));
        assertThat(problemsOf(this::build)).map(Diagnostic::code).contains("not-in-lookup");
    }

    @Test
    void tatesDimensionsAreThoseOfTheFirstLineIfItHasAUnit() throws IOException {
        copyTate();
        build();
        assertThat(dimensions("object/X1")).containsExactlyInAnyOrder("height 610", "width 508");
        assertThat(walk("object/X1", "P43 P1 P190")).containsExactly("support", "support");
        assertThat(walk("object/X1", "P43 P91")).containsOnly("http://vocab.getty.edu/aat/300379097");
        assertThat(dimensions("object/X2")).containsExactlyInAnyOrder("height 930", "width 2280", "depth 2100");
        assertThat(dimensions("object/X3")).isEmpty();
    }

    @Test
    void tatesYearsOfActivityAreNoBirthsOrDeaths() throws IOException {
        copyTate();
        build();
        assertThat(List.of("90001", "90002", "90003", "90004", "90005"))
                .map(id -> walk("person/" + id, "P98i P4 label") + " " + walk("person/" + id, "P100i P4 label"))
                .containsExactly("[c.1780] [1850]", "[] []", "[1903] [1963]", "[1950] []", "[] [c.1860]");
        assertThat(walk("group/1163", "P95i P4 P82a")).containsExactly("1970-01-01T00:00:00Z");
        assertThat(walk("object/X1", "P108i P4 P82b")).containsExactly("1812-12-31T23:59:59Z");
    }
}
