package io.crmpath.match;

import static io.crmpath.testing.Fixtures.BASE;
import static io.crmpath.testing.Fixtures.brief;
import static io.crmpath.testing.Fixtures.convert;
import static io.crmpath.testing.Fixtures.input;
import static io.crmpath.testing.Fixtures.mapper;
import static io.crmpath.testing.Fixtures.problemsOf;
import static io.crmpath.testing.Fixtures.read;
import static io.crmpath.testing.Fixtures.text;
import static io.crmpath.testing.Fixtures.write;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.crmpath.Models;
import io.crmpath.cli.Run;
import io.crmpath.diagnostic.Code;
import io.crmpath.extract.RdfFiles;
import io.crmpath.input.Input;
import io.crmpath.output.Format;
import io.crmpath.project.Project;
import io.crmpath.run.OnError;
import io.crmpath.testing.Chromium;
import io.crmpath.testing.Graphs;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.PrintStream;
import java.io.UncheckedIOException;
import java.net.URLDecoder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.jena.graph.Graph;
import org.jsoup.nodes.Document;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class MatchingTest {
    @TempDir
    Path folder;

    /** Rows are separated by " / ", and cells by semicolons. */
    private static Dataset table(String header, String rows) {
        return Dataset.of(input("t.csv", "id;" + header + "\n" + rows.replace(" / ", "\n") + "\n")
                .separator(';'));
    }

    private static List<String> decisions(Matches matches) {
        return matches.pairs().stream()
                .map(pair -> pair.left() + " " + pair.right() + " " + pair.decision())
                .toList();
    }

    private static List<String> matched(Matches matches) {
        return decisions(matches).stream()
                .filter(line -> line.endsWith(" match"))
                .map(line -> line.replace(" match", ""))
                .toList();
    }

    private static Matching of(String model) {
        return Matching.of(Models.bundled(model));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
  person | Käthe Ellenrieder                     | ELLENRIEDER, KATHE                             | true
  person | Иван Шишков                           | Ivan Shishkov                                  | true
  person | Joseph Brandreth                      | Joseph Brandrteh                               | true
  person | Joseph Brandreth                      | Edith Brandreth                                | false
  group  | Universität Tannheim                  | University of Tannheim                         | true
  group  | Tannheim Institute of Glass Design    | TIGD Tannheim Institute of Glass Design        | true
  group  | Dept. of Art, Univ. of Tannheim, Utah | University of Tannheim                         | true
  group  | University of Tannheim                | Tannheim University Hospital                   | false
  group  | Tannheim Glass Museum                 | Friends of the Tannheim Glass Museum           | false
  group  | Dept. of Art, University of Tannheim  | Dept. of Art, University of Eschbach           | false
  person | Hans Holbein I | Hans Holbein II | false
  person | Workshop of Lucas Cranach | Lucas Cranach | false
  person | Anonymous | Anonymous | false
  group  | Kunsthistorisches Museum | Naturhistorisches Museum | false
  group  | Lodge 12                              | Lodge 21                                       | false
  """)
    void namesAreComparedAsPeopleWouldAndAMissingValueIsNeutral(String model, String left, String right, boolean same) {
        assertThat(matched(of(model)
                        .between(table("name", "a;" + left), table("name;nationality", "b;" + right + ";any"))))
                .hasSize(same ? 1 : 0);
    }

    @Test
    void theCommandNamesAFlagInTheHintOfAProblemThatManyRowsShare() {
        String rows = IntStream.range(0, 4)
                .mapToObj(i -> i + ",Choir,https://a.example/1;https://a.example/2\n")
                .collect(Collectors.joining());
        Path data = write(folder, "groups.csv", "id,name,external_uri\n" + rows);
        assertThat(Run.of("match --model group " + data).err())
                .contains("4 errors like this", "pass --split")
                .doesNotContain("Mapper.Builder");
    }

    @Test
    void aPrintStreamThatFailsIsReported() throws IOException {
        Matches matches = of("group").duplicatesIn(table("name", "a;Tannheim Choir / b;Tannheim Choir"));
        OutputStream closed = OutputStream.nullOutputStream();
        closed.close();
        assertThatThrownBy(() -> matches.writeCsv(new PrintStream(closed, false, UTF_8)))
                .isInstanceOf(UncheckedIOException.class);
    }

    @ParameterizedTest
    @ValueSource(strings = {".DS_Store", ".git/config"})
    void aHiddenFileDoesNotDecideWhatAFolderHolds(String hidden) throws IOException {
        Path rdf = folder.resolve(".export");
        mapper("group")
                .read(input("t.csv", "id,name\na,Tannheim Glass Museum\n"))
                .writeTo(rdf.resolve("groups.ttl"));
        Files.createDirectories(rdf.resolve(hidden).getParent());
        write(rdf, hidden, "x");
        assertThat(matched(of("group").between(Dataset.of(rdf), table("name", "b;Tannheim Glass Museum"))))
                .containsExactly(BASE + "group/a b");
    }

    @Test
    void aTownTellsMuseumsOfOneNameApart() {
        String museums = IntStream.range(0, 3_000)
                .mapToObj(i ->
                        i + ";Musée municipal;Ville" + Integer.toString(i, 26).replaceAll("\\d", "x$0"))
                .collect(Collectors.joining(" / "));
        assertThat(matched(of("group")
                        .between(
                                table(
                                        "name;residence",
                                        "a;Musee Municipal;Tannheim / b;Musée municipal;Nowhere / c;Musée municipal;"),
                                table("name;residence", museums + " / t;Musée municipal;Tannheim"))))
                .containsExactly("a t");
    }

    @Test
    void identifiersOutweighNamesBothWays() {
        String header = "name;identifier;identifier_type;external_uri";
        assertThat(
                        matched(
                                of("group")
                                        .between(
                                                table(
                                                        header,
                                                        "a;Old Glassworks;77;ISIL; / b;Tannheim Choir;1;ISIL; / c;Eschbach Players;5;shelf; / d;Alpha;;;wd:Q1 / e;Zinnwald Band;;;wd:Q2 / f;Gamma;9;;"),
                                                table(
                                                        header,
                                                        "A;Crystal House;77;isil; / B;Tannheim Choir;2;ISIL; / C;Eschbach Players;6;ISIL; / D;Omega;;;wd:Q1 / E;Zinnwald Band;;;wd:Q3 / F;Delta;9;;"))))
                .containsExactly("a A", "c C", "d D");
    }

    @Test
    void datesAreIntervalsAndGeometryIsDistance() {
        assertThat(matched(of("person")
                        .between(
                                table("name;birth_timespan", "a;Marie Laurent;1880s"),
                                table("name;birth_timespan", "x;Marie Laurent;1902 / y;Marie Laurent;1883-04-02"))))
                .containsExactly("a y");
        Matches places = of("place")
                .between(
                        table("name;geometry", "a;Neapolis;POINT (179.99 10)"),
                        table("name;geometry", "x;Neapolis;POINT (14 40) / y;Neapolis;POINT (-179.99 10)"));
        assertThat(places.pairs())
                .singleElement()
                .satisfies(pair ->
                        assertThat(pair.right() + pair.reasons()).isEqualTo("y[same name \"Neapolis\", 2.2 km apart]"));
    }

    @Test
    void aNearTieGoesToReviewOnEitherSideIfOneToOne() {
        String twins = "x;Marie Laurent / y;Marie Laurent";
        assertThat(decisions(of("person").between(table("name", "a;Marie Laurent"), table("name", twins))))
                .containsExactly("a x review", "a y review");
        assertThat(decisions(of("person").between(table("name", twins), table("name", "a;Marie Laurent"))))
                .containsExactly("x a match", "y a match");
        assertThat(decisions(of("person").oneToOne().between(table("name", twins), table("name", "a;Marie Laurent"))))
                .containsExactly("x a review", "y a review");
    }

    @Test
    void aVagueRecordChainsNoTwoOthers() {
        Matches found = of("person")
                .duplicatesIn(
                        table(
                                "name;birth_timespan;death_timespan",
                                "a;Marie Laurent;1883;1956 / b;Marie Laurent;; / c;Marie Laurent;1902;1980 / d;Laurent, Marie;1883;1956"));
        assertThat(matched(found)).contains("a d").doesNotContain("a c", "c d");
    }

    @Test
    void decisionsSurviveAndTheirFaultsNameTheirRows() {
        String rows = "a;Marie Laurent / b;Marie Laurent / =c;Somebody Else";
        Input decided = input("d.csv", "left,right,decision\nb,a,No\n'=c,a,match\n");
        Matches first = of("person").decisions(decided).duplicatesIn(table("name", rows));
        assertThat(decisions(first)).containsExactly("a b no", "a =c match");
        assertThat(csv(first)).contains("a,'=c,match");
        assertThat(of("person")
                        .decisions(input("d.csv", csv(first)))
                        .duplicatesIn(table("name", rows))
                        .pairs())
                .isEqualTo(first.pairs());
        assertThat(brief(problemsOf(() -> of("person")
                        .decisions(input("d.csv", "left,right,decision\na,z,match\na,b,maybe\na,b,no\nb,a,match\n"))
                        .duplicatesIn(table("name", rows)))))
                .containsExactly("2 bad-decision right", "3 bad-decision decision", "5 bad-decision decision");
    }

    private static String csv(Matches matches) {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        matches.writeCsv(out);
        return out.toString(UTF_8);
    }

    @Test
    void theBytesAreTheSameOnAnyNumberOfThreads() {
        Random random = new Random(3);
        String rows = IntStream.range(0, 900)
                .mapToObj(i -> i + ";"
                        + Integer.toString(500_000 + random.nextInt(30) * 9_973, 36)
                                .replaceAll("\\d", "e") + " Berg" + (char) ('a' + random.nextInt(26)) + ";"
                        + (1900 + random.nextInt(9)))
                .collect(Collectors.joining(" / "));
        assertThat(Stream.of(1, 2, 7)
                        .map(threads -> csv(of("person")
                                .configure(mapper -> mapper.threads(threads))
                                .duplicatesIn(table("name;birth_timespan", rows))))
                        .distinct())
                .singleElement()
                .satisfies(text -> assertThat(text).contains(",match,"));
    }

    @Test
    void aFaultyRecordIsReportedAsMapReportsIt() {
        String rows = "a;A;31 February 1900 / b;B;1900";
        assertThat(brief(problemsOf(() -> of("person").duplicatesIn(table("name;birth_timespan", rows)))))
                .containsExactly("2 impossible-date birth_timespan");
        assertThat(of("person")
                        .configure(mapper -> mapper.onError(OnError.SKIP))
                        .duplicatesIn(table("name;birth_timespan", rows))
                        .report()
                        .rejected())
                .isOne();
    }

    @Test
    void aModelOverrulesAFieldsPart() {
        Path file = write(
                folder,
                "m.yaml",
                "{format: 1, extends: person, fields: [{key: code, path: '->P3->rdf:literal', match: identifier}]}");
        assertThat(matched(Matching.of(Models.load(file))
                        .between(table("name;code", "a;Alpha;7"), table("name;code", "b;Omega;7"))))
                .containsExactly("a b");
        assertThat(Run.of("fields " + file).result())
                .containsPattern("(?m)^code .* identifier ")
                .containsPattern("(?m)^birth_timespan .* date ")
                .containsPattern("(?m)^birth_location .* place ");
    }

    @Test
    void aMappingIsMatchedWithRdfAndTheMatchesBecomeLinksAndValues() {
        write(folder, "ours.csv", "Nr,Who\n1,Käthe Ellenrieder\n2,Nobody Known\n");
        String mapping =
                "{model: person, base: 'https://example.org/', id: Nr, input: {files: ours.csv}, %s fields: [{name: Who}%s]}";
        Path ours = write(folder, "ours.yaml", mapping.formatted("", ""));
        Path theirs = write(
                folder,
                "theirs.nt",
                text(mapper("person").read(input("t.csv", "id,name\nulan:5,Kathe Ellenrieder\n")), Format.NTRIPLES));
        Run.of("match -o " + folder.resolve("links.ttl") + " " + ours + " " + theirs)
                .result();
        Run.of("match -o " + folder.resolve("decisions.csv") + " " + ours + " " + theirs)
                .result();
        Graph links = RdfFiles.read(List.of(folder.resolve("links.ttl")));
        Graphs.assertSame(
                links,
                Graphs.turtle(
                        "<https://example.org/person/1> crmdig:L54_is_same-as <http://vocab.getty.edu/ulan/5> ."));
        write(
                folder,
                "ours.yaml",
                mapping.formatted(
                        "join: {matches: {input: {files: decisions.csv}, keys: {left: Nr}}},",
                        ", {each: matches, filter: [{column: decision, matches: '(?i)^match$'}], fields: [{external_uri: right}]}"));
        Project.load(write(
                        folder,
                        "crmpath.yaml",
                        "{base: 'https://example.org/', mappings: [ours.yaml], outputs: [all.nt]}"))
                .build();
        assertThat(RdfFiles.read(List.of(folder.resolve("all.nt"))).find().toList())
                .containsAll(links.find().toList());
    }

    @Test
    @Tag("browser")
    void thePageSavesTheAnswersAndKeepsTextAsText() throws Exception {
        String hostile = "</script><img src=x onerror=alert(1)> Laurent";
        String left = "=a;" + hostile + " / b;Käthe Ellenrieder";
        String right = "x;" + hostile + " / y;" + hostile + " / z;Käthe Ellenrieder";
        Path page = folder.resolve("review.html");
        of("person").between(table("name", left), table("name", right)).writeTo(page);
        write(folder, "review.html", read(page).replace("</body>", """
   <script>
   window.Blob = class extends Blob { constructor(parts, type) { super(parts, type); document.body.dataset.saved = encodeURIComponent(parts.join("")); } };
   HTMLAnchorElement.prototype.click = function () { document.body.dataset.file = this.download; };
   document.querySelectorAll("label.no")[0].click();
   document.querySelectorAll("label.match")[1].click();
   document.getElementById("save").click();
   </script></body>"""));
        Document shown = Chromium.open(page.toUri().toString(), folder);
        assertThat(shown.select("img")).isEmpty();
        assertThat(shown.select("td").eachText()).contains(hostile);
        assertThat(shown.select("#count").text()).isEqualTo("0 of 2 undecided");
        assertThat(shown.body().attr("data-file")).isEqualTo("decisions.csv");
        Input saved = input("decisions.csv", URLDecoder.decode(shown.body().attr("data-saved"), UTF_8));
        assertThat(decisions(of("person").decisions(saved).between(table("name", left), table("name", right))))
                .containsExactly("=a x no", "=a y match", "b z match");
    }

    @Test
    void noTownOrYearOutweighsAnotherName() {
        assertThat(matched(of("person")
                        .duplicatesIn(table(
                                "name;birth_timespan;birth_location",
                                "a;Jane Wilson;1967;Hexham / b;Louise Wilson;1967;Hexham / c;X;;Leeds / d;Y;;York"))))
                .isEmpty();
        assertThat(matched(of("group")
                        .duplicatesIn(table(
                                "name;residence",
                                "a;Musée d'arts de Nantes;Nantes / b;Muséum de Nantes;Nantes / c;X;Sens / d;Y;Lens"))))
                .isEmpty();
        assertThat(matched(of("object")
                        .between(
                                table("name;maker", "a;Self-Portrait;rembrandt"),
                                table("name;maker", "b;Self-Portrait;gogh"))))
                .isEmpty();
        assertThat(matched(of("group")
                        .between(
                                table("name;residence", "a;Tannheim Glass Museum;Houston / c;Other;Boston"),
                                table("name", "b;Tannheim Glass Museum, Boston"))))
                .isEmpty();
    }

    @Test
    void anAcronymIsOfTheWordsAsTheyWereWritten() {
        assertThat(of("group")
                        .between(
                                table("name;residence", "a;BnF;Paris"),
                                table("name;residence", "b;Bibliothèque nationale de France;Paris"))
                        .pairs())
                .hasSize(1);
    }

    @Test
    void aTownInRdfIsKnownByItsLocalId() {
        Dataset graph = Dataset.of(convert(
                mapper("group"),
                input("t.csv", "id,name,residence\nx,Musée municipal,Lens\ny,Musée municipal,Saint-Lô\n")));
        assertThat(matched(of("group")
                        .between(table("name;residence", "a;Musée municipal;Sens / b;Musée municipal;St Lo"), graph)))
                .containsExactly("b " + BASE + "group/y");
    }

    @Test
    void decisionsAreNeitherContradictedNorOverwritten() {
        String rows = "a;A / b;B / c;C";
        assertThat(problemsOf(() -> of("person")
                        .decisions(input("d.csv", "left,right,decision\na,b,match\nb,c,match\na,c,no\n"))
                        .duplicatesIn(table("name", rows))))
                .singleElement()
                .matches(problem -> problem.is(Code.BAD_DECISION));
        Path reviewed = write(folder, "r.csv", "left,right,decision,score,reasons\na,b,no,0.600,x\n");
        assertThatThrownBy(() -> of("person").duplicatesIn(table("name", rows)).writeTo(reviewed))
                .hasMessageContaining("would lose");
        of("person")
                .decisions(Input.of(reviewed))
                .duplicatesIn(table("name", rows))
                .writeTo(reviewed);
        assertThat(read(reviewed)).contains("a,b,no,");
    }
}
