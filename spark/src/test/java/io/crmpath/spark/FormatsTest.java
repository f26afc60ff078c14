package io.crmpath.spark;

import static io.crmpath.spark.Fixtures.SKIPPING;
import static io.crmpath.spark.Fixtures.STRICT;
import static io.crmpath.spark.Fixtures.assertSameGraph;
import static io.crmpath.spark.Fixtures.assertSameProblems;
import static io.crmpath.spark.Fixtures.read;
import static io.crmpath.spark.Fixtures.write;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import io.crmpath.Mapper;
import io.crmpath.Models;
import io.crmpath.diagnostic.Diagnostic;
import io.crmpath.diagnostic.Severity;
import io.crmpath.extract.RdfFiles;
import io.crmpath.input.Input;
import io.crmpath.mapping.RepeatedIds;
import io.crmpath.output.Format;
import io.crmpath.run.Conversion;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.apache.spark.sql.Row;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Documents and files are those of a single machine. */
class FormatsTest {
    private static final ObjectMapper JSON = new ObjectMapper();
    private static final String ROWS_TO_MERGE = """
            {"id": "a", "name": "One", "label": "First"}
            {"id": "b", "name": "Two", "formation_timespan": "1919"}
            {"id": "c", "name": "Three"}
            {"id": "d", "name": "Four"}
            {"id": "a", "name": "Uno", "label": "Second", "member_of": "b"}
            {"id": "b", "name": "Due", "formation_timespan": "1920"}
            {"id": "a", "name": "One"}
            """;
    private static final SparkMapper.Settings MERGING = mapper -> SKIPPING.apply(mapper.repeatedIds(RepeatedIds.MERGE));

    @TempDir
    Path folder;

    private record Both(SparkConversion onSpark, Mapper mapper, Path records) {
        Conversion alone() {
            return mapper.read(Input.of(records));
        }
    }

    private Both convert(String model, String lines, SparkMapper.Settings settings) {
        Path records = write(folder, "records.jsonl", lines);
        Mapper.Builder builder = Mapper.builder(Models.bundled(model));
        settings.apply(builder);
        return new Both(SparkMapper.ofModel(model, settings).map(read(records)), builder.build(), records);
    }

    private static List<JsonNode> trees(String text) throws IOException {
        return JSON.readerFor(JsonNode.class).<JsonNode>readValues(text).readAll();
    }

    private static List<JsonNode> trees(Conversion alone) throws IOException {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        alone.writeTo(out);
        return trees(out.toString(UTF_8));
    }

    private static List<JsonNode> documents(SparkConversion onSpark) throws IOException {
        List<JsonNode> all = new ArrayList<>();
        for (Row row : onSpark.documents().collectAsList()) {
            assertThat(trees(row.getString(1)))
                    .singleElement()
                    .matches(document -> document.get("id").asText().equals(row.getString(0)));
            all.addAll(trees(row.getString(1)));
        }
        return all;
    }

    private List<JsonNode> files(SparkConversion onSpark, Format format) throws IOException {
        Path out = Files.createTempDirectory(folder, "run").resolve("out");
        onSpark.writeTo(out.toString(), format);
        List<JsonNode> all = new ArrayList<>();
        for (Path part : Graphs.parts(out)) {
            all.addAll(trees(Files.readString(part)));
        }
        return all;
    }

    private static String log() throws IOException {
        return Files.readString(Path.of("target/spark.log"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            person       | "birth_timespan": "c. 1860", "death_location": "bern", "nationality": "Swiss", "member_of": "g"
            place        | "geometry": "POINT (7.4 46.9)", "part_of": "ch"
            object       | "maker": ["x", "y"], "maker/kind": ["person", "group"], "dimension": 91.5, "dimension/unit": "cm"
            set          | "member_of": "all", "creator": "x", "creator/kind": "person"
            event        | "timespan": "1914/1918", "participant": "g", "participant/kind": "group", "location": "bern"
            textual-work | "author": "x", "author/kind": "person", "language": "de", "part_of": "series"
            """)
    void aBundledModelGivesTheSameGraphAndApiDocument(String model, String members) throws IOException {
        Both both = convert(model, "{\"id\": \"a\", \"name\": \"A\", \"type\": \"sample\", " + members + "}", STRICT);

        assertSameGraph(both.onSpark(), both.alone());
        assertThat(documents(both.onSpark().format(Format.LINKED_ART_API)))
                .hasSize(1)
                .isEqualTo(trees(both.alone().format(Format.LINKED_ART_API)));
    }

    @Test
    void mergedRowsGiveOneApiDocumentAndWarnOfWhatItLeavesOut() throws IOException {
        Both both = convert("group", ROWS_TO_MERGE, MERGING);
        SparkConversion api = both.onSpark().format(Format.LINKED_ART_API);
        List<Diagnostic> problems = new ArrayList<>();
        List<JsonNode> expected =
                trees(both.alone().format(Format.LINKED_ART_API).onProblem(problems::add));

        assertThat(documents(api)).hasSize(4).containsExactlyInAnyOrderElementsOf(expected);
        assertThat(files(both.onSpark(), Format.LINKED_ART_API)).containsExactlyInAnyOrderElementsOf(expected);
        assertSameProblems(api.warnings(), problems, Severity.WARNING, "left-out");
        assertSameProblems(api.rejected(), problems, Severity.ERROR, "second-value");
        assertThat(log()).contains("values that linked-art-api leaves out: 1;");
    }

    @Test
    void mergedRowsGiveOneLosslessDocumentWithOrWithoutInnerIds() throws IOException {
        Both both = convert("group", ROWS_TO_MERGE, MERGING);

        assertThat(documents(both.onSpark()))
                .hasSize(4)
                .containsExactlyInAnyOrderElementsOf(trees(both.alone().format(Format.LINKED_ART)));
        assertThat(files(both.onSpark().withoutInnerIds(), Format.LINKED_ART))
                .containsExactlyInAnyOrderElementsOf(
                        trees(both.alone().format(Format.LINKED_ART).withoutInnerIds()));
    }

    @Test
    void aContextOrAFrameShapesTheFiles() throws IOException {
        Both both = convert("period", "{\"id\": \"a\", \"name\": \"A\", \"timespan\": \"1600/1750\"}", STRICT);
        Path layout = Path.of("../examples/frame.jsonld");

        assertThat(files(both.onSpark().frame(layout), Format.JSONLD_1_0))
                .containsAll(trees(both.alone().format(Format.JSONLD_1_0).frame(layout)));
        assertThat(files(both.onSpark().context(layout), Format.JSONLD_1_0))
                .containsAll(trees(both.alone().format(Format.JSONLD_1_0).context(layout)));
        assertThatThrownBy(() -> files(both.onSpark().frame(layout), Format.TURTLE))
                .isInstanceOf(IllegalArgumentException.class)
                .hasMessageContaining("turtle does not have");
        assertThatThrownBy(() -> both.onSpark().format(Format.TURTLE).documents())
                .hasMessageContaining("turtle has no documents");
    }

    @Test
    void aRecordThatTheFormatCannotHoldObeysTheErrorPolicy() throws IOException {
        String lines = "{\"id\": \"a\", \"name\": \"Bell\\u0007\"}\n{\"id\": \"b\", \"name\": \"Whistle\"}\n";
        Both both = convert("group", lines, SKIPPING);
        List<Diagnostic> problems = new ArrayList<>();
        both.alone().onProblem(problems::add).writeTo(folder.resolve("alone.rdf"));

        both.onSpark().writeTo(folder.resolve("skipped").toString(), Format.RDFXML);

        Graphs.assertSame(
                RdfFiles.read(Graphs.parts(folder.resolve("skipped"))),
                RdfFiles.read(List.of(folder.resolve("alone.rdf"))));
        assertSameProblems(both.onSpark().format(Format.RDFXML).rejected(), problems, Severity.ERROR, "not-in-xml");
        assertThat(log()).contains("rows that rdfxml cannot hold: 1;");
        assertThatThrownBy(() -> convert("group", lines, STRICT)
                        .onSpark()
                        .writeTo(folder.resolve("failed").toString(), Format.RDFXML))
                .hasStackTraceContaining("dataset:1, record \"a\"");
    }
}
