package io.crmpath.run;

import static io.crmpath.testing.Fixtures.input;
import static io.crmpath.testing.Fixtures.mapping;
import static io.crmpath.testing.Fixtures.write;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.crmpath.project.Project;
import io.crmpath.testing.Chromium;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;
import org.jsoup.nodes.Element;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ReportPageTest {
    private static final String HOSTILE =
            "</svg><script>document.title='run'</script><img src=x onerror=alert(1)> &amp; %s";
    private static final String OBJECTS = """
   {model: object, id: id, fields: [{name: title, production_timespan: date, material: material, owner: owner}]""";

    @TempDir
    Path folder;

    private Path page(String csv) {
        Path page = folder.resolve("report.html");
        mapping(OBJECTS + "}")
                .onError(OnError.SKIP)
                .build()
                .read(input("objects.csv", "id,title,date,material,owner,shelf\n" + csv))
                .report(page)
                .writeTo(folder.resolve("out.nt"));
        return page;
    }

    private static String rows(int count) {
        return IntStream.range(0, count)
                .mapToObj(i -> i + ",T," + (1880 + i % 60) + ",,,\n")
                .collect(Collectors.joining());
    }

    private static Element section(Document page, String title) {
        return page.selectFirst("section:has(h2:contains(" + title + "))");
    }

    private static List<List<String>> cells(Element parent) {
        return parent.select("tbody tr").stream()
                .map(row -> row.select("td").stream().map(Element::text).toList())
                .toList();
    }

    @Test
    void itHasTheCountsTheFieldsTheProblemsAndTheConcepts() throws IOException {
        Document page = Jsoup.parse(
                page("a,Chair,1900,Oak,,3\nb,Desk,31 February 1900,,,\nc,,,oak,,\nd,Bed,31 February 1900,,,\n"));
        assertThat(cells(page.selectFirst("#counts")).get(0)).startsWith("object", "objects.csv", "4", "2", "2", "0");
        assertThat(cells(page.selectFirst(".fields")))
                .contains(List.of("Name", "name", "1", "50%"), List.of("Material", "material", "2", "100%"));
        Element problems = section(page, "Problems");
        assertThat(cells(problems))
                .singleElement()
                .satisfies(row -> assertThat(row).endsWith("2", "objects.csv, rows 3 (id b), 5 (id d)"));
        assertThat(problems.select(".remedy")).hasSize(1);
        assertThat(section(page, "Unused columns").select("code").eachText()).containsExactly("\"shelf\"");
        assertThat(page.select(".concepts li").eachText()).containsExactly("Oak = oak 2");
        assertThat(page.selectFirst("svg.graph").select("text").eachText())
                .contains("E22 Human-Made Object", "P45 consists of", "“Chair”");
    }

    @Test
    void aMisreadYearStandsOutWithItsRow() throws IOException {
        Document page = Jsoup.parse(page(rows(500) + "x,T,191,,,\ny,T,1900-2919,,,\nz,T,12000000 BC,,,\n"));
        assertThat(page.select("rect.far > title").eachText()).containsExactly("earlier: 2", "later: 1");
        assertThat(cells(page.selectFirst("details:has(svg.years)")))
                .containsExactly(
                        List.of("12,000,000 BC", "12000000 BC", "date", "objects.csv, row 504 (id z)"),
                        List.of("AD 191", "191", "date", "objects.csv, row 502 (id x)"),
                        List.of("2919", "1900-2919", "date", "objects.csv, row 503 (id y)"));
        assertThat(page.select("rect.usual > title").eachText().stream()
                        .mapToInt(title -> Integer.parseInt(title.replaceFirst(".*: ", "")))
                        .sum())
                .isEqualTo(501);
    }

    @Test
    void yearsThatLieTogetherRaiseNoAlarm() throws IOException {
        assertThat(Jsoup.parse(page(rows(100))).select(".far, mark")).isEmpty();
    }

    @Test
    void itsSizeDoesNotGrowWithTheProblems() throws IOException {
        Path page = page(IntStream.range(0, 5_000)
                .mapToObj(i -> i + ",T,nonsense" + i + ",,,\n")
                .collect(Collectors.joining()));
        assertThat(Files.size(page)).isLessThan(100_000);
        assertThat(Jsoup.parse(page).text()).contains("Problems (5,000)", "And 4,800 more");
    }

    @Test
    void aFailedBuildShowsItsDanglingReferences() throws IOException {
        write(folder, "objects.csv", "id,title,date,material,owner\n1,Chair,,,nobody\n2,Desk,,,nobody\n");
        write(folder, "objects.yaml", OBJECTS + ", input: {files: objects.csv}}");
        Project project = Project.load(
                write(
                        folder,
                        "crmpath.yaml",
                        "{base: 'https://example.org/', mappings: [objects.yaml], outputs: [g.nq], report: r.html, links: error}"));
        assertThatThrownBy(project::build).isInstanceOf(ConversionException.class);
        Document page = Jsoup.parse(folder.resolve("r.html"));
        assertThat(page.select(".outcome.error")).hasSize(1);
        assertThat(cells(section(page, "Dangling"))).singleElement().satisfies(row -> {
            assertThat(row.get(0)).contains("nobody");
            assertThat(row.get(2)).endsWith("rows 2 (id 1), 3 (id 2)");
        });
    }

    @Test
    @Tag("browser")
    void inABrowserUsersTextStaysText() throws Exception {
        String row = String.join(",", HOSTILE, HOSTILE, "", HOSTILE, "", "\n") + "b,T," + HOSTILE + ",,,\n";
        Document page = Chromium.open(page(row).toUri().toString(), folder);
        assertThat(page.title()).isEqualTo("Conversion report");
        assertThat(page.select("script, img, link, [src], [onerror], a:not([href^=#])"))
                .isEmpty();
        assertThat(page.select(".concepts li").eachText()).containsExactly(HOSTILE + " 1");
        assertThat(section(page, "Problems").text()).contains(HOSTILE);
        assertThat(page.select("svg.graph title").text()).contains(HOSTILE);
    }
}
