package io.crmpath.output;

import static io.crmpath.testing.Fixtures.convert;
import static io.crmpath.testing.Fixtures.input;
import static io.crmpath.testing.Fixtures.list;
import static io.crmpath.testing.Fixtures.mapper;
import static io.crmpath.testing.Fixtures.text;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import io.crmpath.Models;
import io.crmpath.cli.Run;
import io.crmpath.extract.RdfFiles;
import io.crmpath.input.Input;
import io.crmpath.run.Conversion;
import io.crmpath.run.ConversionException;
import io.crmpath.testing.Graphs;
import io.crmpath.testing.RandomRecords;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.jena.graph.Graph;
import org.apache.jena.riot.RDFLanguages;
import org.apache.jena.riot.RDFParser;
import org.apache.jena.riot.RDFWriter;
import org.apache.jena.riot.system.StreamRDFWriter;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class LinkedArtTest {

    @TempDir
    Path folder;

    private static Conversion reading(String model, Map<String, ?> record) {
        return mapper(model).read(Input.of(List.of(record)));
    }

    private static JsonNode json(String text) throws IOException {
        return new ObjectMapper().readTree(text);
    }

    @Test
    void followsTheContextWithItsScopedTermsAndArrays() throws IOException {
        Map<String, ?> record =
                Map.of("id", "g", "label", "G", "member_of", "h", "formation_earliest", 1919, "external_uri", "wd:Q1");
        assertThat(json(text(reading("group-v1", record), Format.LINKED_ART))).isEqualTo(json("""
                {"@context": "https://linked.art/ns/v1/linked-art.json", "id": "https://example.org/group/g", "type": "Group", "_label": "G",
                 "formed_by": {"id": "https://example.org/group/g/formation", "type": "Formation",
                   "timespan": {"id": "https://example.org/group/g/formation-timespan", "type": "TimeSpan", "begin_of_the_begin": "1919-01-01T00:00:00Z"}},
                 "member_of": [{"id": "https://example.org/group/h", "type": "Group"}],
                 "dig:L54_is_same-as": {"id": "http://www.wikidata.org/entity/Q1", "type": "CRMEntity"}}"""));
    }

    @Test
    void aLongChainOfNodesStaysShallow() {
        List<String> files =
                IntStream.range(0, 3_000).mapToObj(i -> "urn:f:" + i).toList();
        Map<String, ?> record = Map.of(
                "id",
                "d",
                "file",
                files,
                "file_standard",
                Stream.concat(files.stream().skip(1), Stream.of("urn:f:0")).toList());
        assertThat(text(reading("digital-resource", record), Format.LINKED_ART).lines())
                .hasSize(1);
    }

    @Test
    void withoutInnerIdsOnlyTheNamesOfNodesDiffer() {
        for (String model : Models.bundledNames()) {
            for (long seed = 0; seed < 8; seed++) {
                Map<String, Object> record = RandomRecords.of(Models.bundled(model), seed);
                Graph read = Graphs.parse(
                        text(reading(model, record).withoutInnerIds(), Format.LINKED_ART), Format.LINKED_ART);
                Graphs.assertIsomorphic(
                        Graphs.blank(read, Graphs::isInner),
                        Graphs.blank(mapper(model).toModel(record).getGraph(), Graphs::isInner));
            }
        }
    }

    @Test
    void fieldsShowsWhatLiesOutsideTheProfile() {
        assertThat(Run.of("fields group").result())
                .containsPattern("(?m)^name .* inside ")
                .containsPattern("(?m)^name_timespan .* outside ");
    }

    @Test
    void aFolderGetsOneSafelyNamedFileForEachRecord() {
        Path documents = folder.resolve("documents");
        String csv = "id\nplain\nPLAIN\n../up\n..\ncon\nhttps://a.example/x\n" + "x".repeat(300) + "\n";
        mapper("period").read(input("t.csv", csv)).format(Format.LINKED_ART).writeTo(documents);
        assertThat(list(folder, ""))
                .hasSize(7)
                .contains(documents.resolve("plain.json"))
                .allMatch(file -> file.getParent().equals(documents)
                        && file.getFileName().toString().matches("\\w[\\w~]{0,99}\\.json"));
        Graphs.assertSame(RdfFiles.read(List.of(documents)), convert(mapper("period"), input("t.csv", csv)));

        assertThatThrownBy(() -> mapper("period")
                        .read(input("t.csv", "id,name\nnew,\n,x\n"))
                        .format(Format.LINKED_ART)
                        .writeTo(documents))
                .isInstanceOf(ConversionException.class);
        assertThat(list(folder, "")).hasSize(7);
    }

    @Test
    void jenaKnowsTheFormat() {
        Input examples = Input.of(Path.of("examples/group.csv"));
        Graph graph = convert(mapper("group"), examples, input("t.csv", "id,member_of\nx,bauhaus\n"));
        String written = RDFWriter.source(graph)
                .lang(RDFLanguages.nameToLang("Linked-Art"))
                .asString();
        assertThat(written.lines()).hasSize(4);
        Graphs.assertSame(RDFParser.fromString(written, LinkedArtLang.LANG).toGraph(), graph);

        ByteArrayOutputStream streamed = new ByteArrayOutputStream();
        mapper("group")
                .read(examples)
                .format(Format.NQUADS)
                .writeTo(StreamRDFWriter.getWriterStream(streamed, LinkedArtLang.FORMAT));
        assertThat(streamed.toString(UTF_8)).isEqualTo(text(mapper("group").read(examples), Format.LINKED_ART));
    }
}
