package io.crmpath.generate;

import static io.crmpath.testing.Fixtures.write;
import static org.assertj.core.api.Assertions.assertThat;

import io.crmpath.Models;
import io.crmpath.model.ReferenceModel;
import io.crmpath.testing.Chromium;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Map;
import java.util.regex.Pattern;
import org.jsoup.nodes.Document;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Opens generated sites from disk in headless Chromium. The Maven profile {@code browser} runs it. */
@Tag("browser")
class SiteInBrowserTest {
    @TempDir
    Path folder;

    private Document open(ReferenceModel model, String page) throws IOException, InterruptedException {
        Map<String, String> site = Generator.of(model).site();
        assertThat(site.values())
                .noneMatch(file -> Pattern.compile("(src|href)=\"(https?:)?//|@import|url\\(")
                        .matcher(file)
                        .find());
        site.forEach((name, text) -> write(folder.resolve("site"), name, text));

        return Chromium.open(folder.resolve("site").toUri() + page, folder);
    }

    @Test
    void theSearchFindsFields() throws Exception {
        Document index = open(Models.bundled("group-v1"), "index.html?q=member+latest");
        assertThat(index.select("#fields tbody tr:not([hidden]) code").eachText())
                .containsExactly("member_start_latest", "member_end_latest");
    }

    @Test
    void aCategoryHasItsTablePicturesSamplesQueryAndErrata() throws Exception {
        Document page = open(Models.bundled("place-historical-parthood"), "2-historical-parents.html");
        assertThat(page.select("h2").eachText())
                .containsExactly(
                        "Ontology graph",
                        "Instance graph",
                        "Sample record",
                        "Turtle",
                        "JSON-LD",
                        "SPARQL query",
                        "Errata");
        assertThat(page.select("#part_of_name")).hasSize(1);
        assertThat(page.select("svg"))
                .hasSize(2)
                .allSatisfy(
                        picture -> assertThat(picture.select("text").eachText()).contains("E93 Presence"));
    }

    @Test
    void aModelsTextIsShownAndNotRun() throws Exception {
        Document index = open(GeneratorTest.hostileModel(folder), "index.html");
        assertThat(index.title()).isEqualTo(GeneratorTest.HOSTILE);
        assertThat(index.select("script")).hasSize(1);
        assertThat(index.select("#fields td").eachText()).contains(GeneratorTest.HOSTILE);
    }
}
