package io.crmpath.mapping;

import static io.crmpath.testing.Fixtures.BASE;
import static org.assertj.core.api.Assertions.assertThat;

import io.crmpath.Mapper;
import io.crmpath.Models;
import io.crmpath.diagnostic.Code;
import io.crmpath.extract.Extractor;
import io.crmpath.generate.Generator;
import io.crmpath.input.Input;
import io.crmpath.output.Format;
import io.crmpath.testing.Fixtures;
import io.crmpath.testing.Graphs;
import io.crmpath.validate.Validator;
import java.io.ByteArrayOutputStream;
import java.nio.file.Path;
import java.util.List;
import org.apache.jena.graph.Graph;
import org.junit.jupiter.api.Test;

/** The example mapping from extracted group-v1 records to the model group. */
class GroupUpgradeTest {
    private static final Path MAPPING = Path.of("examples/mappings/group-v1-to-group.yaml");
    private static final Mapper MAPPER = Mapper.builder(Mapping.load(MAPPING)).build();

    private static Input extracted(Graph old) {
        ByteArrayOutputStream lines = new ByteArrayOutputStream();
        Extractor.of(Models.bundled("group-v1"), BASE).extract(old).writeJsonLines(lines);
        return Fixtures.input("old.jsonl", lines.toByteArray());
    }

    @Test
    void extractedRecordsBecomeTheSameGroupsInTheNewModel() {
        Graph old = Fixtures.convert(
                Fixtures.mapper("group-v1"), Input.of(Path.of("src/test/resources/rows/group-v1-to-group.jsonl")));
        Graph expected = Fixtures.convert(Fixtures.mapper("group"), Fixtures.input("new.json", """
                [{"id": "lark", "label": "Lark Choir", "name": ["Lark Choir", "The Larks", "Lerchenchor"],
                  "name_type": [null, ["alternative name", "nickname"], "alternative name"], "name_language": [null, "en", "de"],
                  "name_attribution[2]/assigner": "gazette", "name_attribution[2]/assigner/kind": "group",
                  "formation_timespan/begin_of_the_begin": "1901", "formation_location": "alby", "member_of": ["league", "guild"],
                  "pursuit": ["singing", "Floruit"], "pursuit_timespan/end_of_the_end": [null, "1930"], "pursuit_location": ["alby", null]},
                 {"id": "wren", "identifier": "W-1", "contact_point": "1 Mill Lane", "statement": "A small band.", "citation": "Gazette, p. 4"}]"""));
        Graphs.assertSame(Fixtures.convert(MAPPER, extracted(old)), expected);
    }

    @Test
    void whatItCannotCarryIsWhatItsCommentSaysAndTheRunReports() {
        Graph old = Graphs.parse(Generator.of(Models.bundled("group-v1")).sample(Format.NTRIPLES), Format.NTRIPLES);
        String listed = Fixtures.read(MAPPING).replaceFirst("(?s).*?has no field:(.*?)\\..*", "$1");
        List<String> unused = Fixtures.report(MAPPER, extracted(old)).problems().stream()
                .filter(problem -> problem.is(Code.UNUSED_COLUMNS))
                .flatMap(problem ->
                        String.valueOf(problem.value()).replace("\"", "").lines())
                .filter(column -> !column.contains("/"))
                .toList();
        assertThat(unused)
                .containsExactlyInAnyOrder(listed.replace('#', ' ').strip().split("[,\\s]+"));
        assertThat(Validator.of(Models.bundled("group")).validate(Fixtures.convert(MAPPER, extracted(old))))
                .isEmpty();
    }
}
