package io.crmpath.extract;

import static io.crmpath.testing.Fixtures.BASE;
import static org.assertj.core.api.Assertions.assertThat;

import io.crmpath.Models;
import io.crmpath.cli.Run;
import io.crmpath.testing.Fixtures;
import java.util.List;
import org.apache.jena.graph.Graph;
import org.apache.jena.riot.Lang;
import org.apache.jena.riot.RDFWriter;
import org.junit.jupiter.api.Test;

class SamplesTest {
    private static final String RECORDS = """
            id,name,name[2],formation_timespan
            a,One,Two,1919
            b,One,,
            c,Three,One,
            d,Four,One,
            e,Two,,
            """;

    private static Graph graph() {
        return Fixtures.convert(Fixtures.mapper("group"), Fixtures.input("t.csv", RECORDS));
    }

    @Test
    void eachSampleHasAllItsEntities() {
        Extraction extraction = Extractor.of(Models.bundled("group"), BASE).extract(graph());
        assertThat(extraction.samples())
                .filteredOn(sample -> sample.key().equals("name"))
                .containsExactly(
                        new Extraction.FieldSample("name", "One", List.of("a", "b", "c", "d")),
                        new Extraction.FieldSample("name", "Two", List.of("a", "e")),
                        new Extraction.FieldSample("name", "Three", List.of("c")));
        assertThat(extraction.samples())
                .allMatch(sample -> !sample.entities().isEmpty())
                .map(Extraction.FieldSample::value)
                .containsExactlyElementsOf(extraction.counts().stream()
                        .flatMap(count -> count.samples().stream())
                        .toList());
    }

    @Test
    void theCommandGivesEachSampleARow() {
        String turtle = RDFWriter.source(graph()).lang(Lang.TURTLE).asString();
        assertThat(Run.withInput(turtle, "count --model group --samples -")
                        .result()
                        .replace(BASE, "")
                        .lines())
                .map(line -> line.replaceAll(" +", " "))
                .contains("KEY NAME COUNT SAMPLE FOUND IN", " \"Two\" group/a group/e")
                .anyMatch(line -> line.matches("name .* 5 \"One\" group/a group/b group/c and 1 more"))
                .anyMatch(line -> line.matches("identifier .* 0"));
    }
}
