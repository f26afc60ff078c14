package io.crmpath.extract;

import static io.crmpath.testing.Fixtures.BASE;
import static io.crmpath.testing.Fixtures.convert;
import static io.crmpath.testing.Fixtures.input;
import static io.crmpath.testing.Fixtures.mapper;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.CsvRecord;
import io.crmpath.Mapper;
import io.crmpath.Models;
import io.crmpath.input.Input;
import io.crmpath.testing.Graphs;
import io.crmpath.testing.RandomRecords;
import io.crmpath.testing.RandomRecords.Sample;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.apache.jena.graph.Graph;

/** For any record of any model, mapping, extracting and mapping again gives the same graph. */
class RoundTripProperties {
    private static final Map<String, Extractor> EXTRACTORS = new HashMap<>();

    @Provide
    Arbitrary<Sample> samples() {
        return RandomRecords.samples();
    }

    private static Extraction extract(String model, Graph graph) {
        return EXTRACTORS
                .computeIfAbsent(model, name -> Extractor.of(Models.bundled(name), BASE))
                .extract(graph);
    }

    @Property(tries = 600, seed = "11")
    void throughMapsJsonLinesAndCsv(@ForAll("samples") Sample sample) {
        Mapper mapper = mapper(sample.model());
        Graph graph = mapper.toModel(sample.record()).getGraph();
        Extraction extraction = extract(sample.model(), graph);
        assertThat(extraction.records()).hasSize(1);
        assertThat(extraction.unaccountedByProperty()).isEmpty();

        ByteArrayOutputStream lines = new ByteArrayOutputStream();
        ByteArrayOutputStream table = new ByteArrayOutputStream();
        extraction.writeJsonLines(lines);
        extraction.writeCsv(table);
        for (Input again : List.of(
                Input.of(extraction.records()),
                input("t.jsonl", lines.toByteArray()),
                input("t.csv", table.toByteArray()))) {
            Graphs.assertSame(convert(mapper, again), graph);
        }
        try (CsvReader<CsvRecord> csv = CsvReader.builder().ofCsvRecord(table.toString(UTF_8))) {
            assertThat(csv.stream().flatMap(row -> row.getFields().stream()))
                    .noneMatch(cell -> cell.matches("(?s)[-=+@].*"));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Without the help of minted names, no value is lost either, and none is doubled. */
    @Property(tries = 300, seed = "12")
    void withBlankInnerNodesEveryLiteralComesBack(@ForAll("samples") Sample sample) {
        Graph graph = mapper(sample.model()).toModel(sample.record()).getGraph();
        Graph again = convert(
                mapper(sample.model()),
                Input.of(extract(sample.model(), Graphs.blank(graph, Graphs::isInner))
                        .records()));
        for (String property : List.of("P190", "P82a", "P82b", "P90", "P168", "rdf:value")) {
            assertThat(Graphs.values(again, property))
                    .as(property)
                    .hasSameElementsAs(Graphs.values(graph, property))
                    .hasSizeLessThanOrEqualTo(Graphs.values(graph, property).size());
        }
    }
}
