package io.crmpath.extract;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.crmpath.Models;
import io.crmpath.diagnostic.Code;
import io.crmpath.diagnostic.Diagnostic;
import io.crmpath.input.Input;
import io.crmpath.output.Format;
import io.crmpath.testing.Fixtures;
import io.crmpath.testing.Graphs;
import io.crmpath.validate.Validator;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.zip.GZIPOutputStream;
import org.apache.jena.graph.Graph;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** More entities than one thread takes, and more triples than stay in the heap. */
class LargeGraphTest {
    private static final int ENTITIES = 3_000;

    @TempDir
    static Path folder;

    private static List<String> lines;

    private static Map<String, Object> record(int number) {
        return Map.of(
                "id",
                String.format(Locale.ROOT, "g%04d", number),
                "name",
                "Łódź " + "x".repeat(500) + number,
                "formation_timespan",
                "19" + (10 + number % 80));
    }

    @BeforeAll
    static void writeGraph() {
        lines = Fixtures.text(
                        Fixtures.mapper("group")
                                .read(Input.of(IntStream.range(0, ENTITIES).mapToObj(LargeGraphTest::record))),
                        Format.NTRIPLES)
                .lines()
                .toList();
    }

    private static RdfFiles shuffled(Stream<String> triples) {
        List<String> all = new ArrayList<>(triples.toList());
        Collections.shuffle(all, new Random(3));
        int half = all.size() / 2;
        return RdfFiles.of(List.of(Fixtures.write(folder, "half.nt", String.join("\n", all.subList(0, half)))))
                .and(
                        new ByteArrayInputStream(
                                String.join("\n", all.subList(half, all.size())).getBytes(UTF_8)),
                        "the other half");
    }

    @Test
    void shuffledTriplesGiveTheRecordsBack() {
        Extraction extraction =
                Extractor.of(Models.bundled("group"), Fixtures.BASE).extract(shuffled(lines.stream()));

        assertThat(extraction.records())
                .isEqualTo(IntStream.range(0, ENTITIES)
                        .mapToObj(LargeGraphTest::record)
                        .toList());
        assertThat(extraction.unaccountedTriples()).isZero();
        assertThat(extraction.samples())
                .filteredOn(sample -> sample.key().equals("formation_timespan"))
                .first()
                .extracting(Extraction.FieldSample::entities)
                .isEqualTo(IntStream.range(0, ENTITIES)
                        .filter(number -> number % 80 == 0)
                        .mapToObj(number -> record(number).get("id"))
                        .toList());
    }

    @Test
    void findingsComeInTheOrderOfTheirEntities() {
        List<Diagnostic> findings = new ArrayList<>();

        Validator.of(Models.bundled("group"))
                .validate(
                        shuffled(lines.stream().map(line -> line.replace("1910-12-31", "1810-12-31"))), findings::add);

        assertThat(findings)
                .allMatch(finding -> finding.is(Code.BEGIN_AFTER_END))
                .extracting(finding -> finding.position().recordId())
                .isEqualTo(IntStream.range(0, ENTITIES)
                        .filter(number -> number % 80 == 0)
                        .mapToObj(number ->
                                Fixtures.BASE + "group/" + record(number).get("id"))
                        .toList());
    }

    @Test
    void progressIsToldOfTriplesAndThenOfEntities() {
        Map<RdfFiles.Stage, List<Double>> shares = new LinkedHashMap<>();

        Extractor.of(Models.bundled("group"))
                .extract(RdfFiles.of(List.of(Fixtures.write(folder, "all.nt", String.join("\n", lines))))
                        .onProgress((stage, count, share) -> shares.computeIfAbsent(stage, absent -> new ArrayList<>())
                                .add(share)));

        assertThat(shares.keySet()).containsExactly(RdfFiles.Stage.TRIPLES, RdfFiles.Stage.ENTITIES);
        assertThat(shares.values()).allSatisfy(told -> {
            assertThat(told).isSorted();
            assertThat(told.get(0)).isBetween(0.01, 0.3);
            assertThat(told.get(told.size() - 1)).isBetween(0.8, 1.0);
        });
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "<urn:m> crm:P52i_is_current_owner_of <urn:gN> .",
                "<urn:gN> crm:P52_has_current_owner <urn:m> ; crm:P105_right_held_by <urn:m> ."
            })
    void aNodeThatAllEntitiesShareIsReadOnlyAsFarAsTheFieldNeeds(String link) {
        Graph graph = Graphs.turtle("<urn:m> a crm:E39_Actor ; rdfs:label 'Union' . "
                + IntStream.range(0, 200)
                        .mapToObj(i ->
                                ("<urn:gN> a crm:E22_Human-Made_Object ; crm:P1_is_identified_by [ a crm:E42_Identifier ; crm:P190_has_symbolic_content 'N' ] . "
                                                + link)
                                        .replace("N", "" + i))
                        .collect(joining(" ")));

        assertThat(Extractor.of(Models.bundled("object")).extract(graph).records())
                .hasSize(200)
                .allSatisfy(record ->
                        assertThat(record).containsEntry("owner", "urn:m").containsEntry("owner/label", "Union"));
    }

    @Test
    void aFileThatIsCutShortIsRefused() throws IOException {
        ByteArrayOutputStream packed = new ByteArrayOutputStream();
        try (OutputStream out = new GZIPOutputStream(packed)) {
            out.write(String.join("\n", lines.subList(0, 500)).getBytes(UTF_8));
        }
        Path cut = Files.write(folder.resolve("cut.nt.gz"), Arrays.copyOf(packed.toByteArray(), packed.size() - 9));

        assertThatThrownBy(() -> RdfFiles.read(List.of(cut)))
                .isInstanceOf(UncheckedIOException.class)
                .hasMessageContaining("cut.nt.gz");
    }
}
