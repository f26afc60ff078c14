package io.crmpath.output;

import static io.crmpath.testing.Fixtures.BASE;
import static io.crmpath.testing.Fixtures.convert;
import static io.crmpath.testing.Fixtures.mapper;
import static io.crmpath.testing.Fixtures.problemsOf;
import static io.crmpath.testing.Fixtures.text;
import static io.crmpath.testing.Fixtures.write;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import io.crmpath.diagnostic.Diagnostic;
import io.crmpath.input.Input;
import io.crmpath.run.Conversion;
import io.crmpath.testing.Graphs;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.apache.jena.riot.Lang;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class JsonLd10Test {
    private static final String CONTEXT = """
            {"crm": "http://www.cidoc-crm.org/cidoc-crm/", "names": {"@id": "crm:P1_is_identified_by", "@type": "@id", "@container": "@set"},
             "text": "crm:P190_has_symbolic_content"}""";

    @TempDir
    Path folder;

    private final Input periods = Input.of(Path.of("examples/period.csv"));

    private JsonNode assertSameTriples(Conversion conversion) throws IOException {
        String written = text(conversion, Format.JSONLD_1_0);
        Graphs.assertSame(Graphs.parse(written, Lang.JSONLD), convert(mapper("period"), periods));
        return new ObjectMapper().readTree(written);
    }

    @Test
    void compactsWithTheUsersContext() throws IOException {
        for (String file : List.of(CONTEXT, "{\"@context\":" + CONTEXT + "}")) {
            assertThat(assertSameTriples(mapper("period").read(periods).context(write(folder, "c.jsonld", file)))
                            .at("/@graph/0/names/0")
                            .asText())
                    .startsWith(BASE + "period/baroque/name/");
        }
    }

    @Test
    void framesEachRecord() throws IOException {
        Path frame = write(folder, "f.json", "{\"@context\":" + CONTEXT + ",\"@type\":\"crm:E4_Period\"}");
        JsonNode graph =
                assertSameTriples(mapper("period").read(periods).frame(frame)).get("@graph");
        assertThat(graph.valueStream().map(period -> period.at("/names/0/text").asText()))
                .containsExactly("Baroque", "Roman Republic", "Pleistocene");
    }

    @Test
    void aFrameThatMatchesNothingLosesNoRecordInSilence() {
        Path frame = write(folder, "f.json", "{\"@type\":\"urn:x:none\"}");
        assertThat(problemsOf(() -> text(mapper("period").read(periods).frame(frame), Format.JSONLD_1_0)))
                .extracting(Diagnostic::code)
                .containsOnly("unframed-record");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "{\"@context\": {\"@version\": 1.1}}",
                "{\"Group\": {\"@id\": \"urn:x:g\", \"@context\": {}}}",
                "{\"a\": {\"@id\": \"urn:x:a\", \"@container\": [\"@set\"]}}",
                "{\"@context\": [\"https://linked.art/ns/v1/linked-art.json\"]}"
            })
    void refusesJsonLd11WithTheReason(String context) {
        assertThat(problemsOf(() -> mapper("period").read(periods).context(write(folder, "c.json", context))))
                .singleElement()
                .asString()
                .contains("json-ld-1.1", "dropping scoped terms");
    }
}
