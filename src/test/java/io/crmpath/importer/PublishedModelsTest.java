package io.crmpath.importer;

import static io.crmpath.testing.Fixtures.BASE;
import static io.crmpath.testing.Fixtures.list;
import static io.crmpath.testing.Fixtures.read;
import static io.crmpath.testing.Fixtures.shared;
import static io.crmpath.testing.Fixtures.write;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import io.crmpath.Models;
import io.crmpath.diagnostic.Diagnostic;
import io.crmpath.generate.Generator;
import io.crmpath.internal.model.plan.Plan;
import io.crmpath.internal.model.plan.Slot;
import io.crmpath.model.Field;
import io.crmpath.model.ReferenceModel;
import io.crmpath.model.ValueType;
import io.crmpath.output.Format;
import io.crmpath.testing.Graphs;
import io.crmpath.testing.PublicFiles;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.jena.graph.Graph;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.Triple;
import org.apache.jena.riot.Lang;
import org.apache.jena.vocabulary.RDF;
import org.apache.jena.vocabulary.RDFS;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Imports other people's models, when they are at hand. The figures in docs/import.md come from here. */
@PublicFiles
class PublishedModelsTest {
    @TempDir
    Path folder;

    /** Each warning of the import and finding of the check, as "field id code". */
    private static Set<String> everythingFound(Importer.Result result) {
        Stream<String> warnings =
                result.warnings().stream().map(warning -> warning.message().split("\"", -1)[1] + " " + warning.code());
        Stream<String> findings = Models.check(result.model()).stream()
                .map(finding -> result.model().fields().stream()
                                .filter(field -> field.position().line()
                                        <= finding.position().line())
                                .reduce((earlier, later) -> later)
                                .orElseThrow()
                                .id()
                                .orElseThrow()
                        + " " + finding.code());
        return Stream.concat(warnings, findings)
                .map(line -> line.replaceFirst("^group_(\\d+)\\S*", "$1"))
                .collect(Collectors.toSet());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            group-GRPM.3.txt              | 34 | LAF.9 malformed-id, SRDF.377 mended-path, LAF.126 label-on-two-routes, LAF.623 misplaced-set-value, SRDF.368 misplaced-set-value
            group-MOD.3.txt               | 54 | 148 wrong-domain, 149 wrong-domain, 150 wrong-domain, 151 wrong-domain, 149 misplaced-property, 148 parallel-nodes, 191 mended-path, 192 label-on-two-classes, 193 label-on-two-classes, 193 mended-path, 127 label-on-two-classes, 145 unreadable-row, 147 second-node, 17 repeated-row
            digital-resources-RCM.8.txt   | 55 | RCF.4 mended-path, RCF.5 mended-path, RCF.6 mended-path, RCF.7 mended-path, RCF.8 mended-path, RCF.9 mended-path, RCF.10 mended-path, RCF.11 mended-path, LAF.107 mended-path, LAF.107 text-at-class, LAF.122 text-at-class, RCF.6 text-at-class, LAF.100 unnamed-collection, RCF.1 unknown-collection
            historical-parthood-COL.6.txt | 11 | fie_38 text-at-class, fie_42 type-mismatch, fie_44 parallel-nodes, fie_44 idle-path, fie_43 idle-path
            period-PMA.txt                | 7  |
            """)
    void theSpecificationsShowTheirErrataAndNothingElse(String page, int fields, String errata) {
        Importer.Result result = Importer.read(List.of(shared("spec/" + page)), page.contains("MOD") ? "E74" : "");
        assertThat(result.model().fields())
                .hasSize(fields)
                .allMatch(field -> field.id().isPresent()
                        && !field.name().equals(field.key())
                        && !field.name().contains("This field"));
        assertThat(everythingFound(result))
                .containsExactlyInAnyOrder(errata == null ? new String[0] : errata.split(", ", -1));
    }

    @Test
    void pagesKeepTheirAttributes() {
        ReferenceModel group =
                Importer.read(List.of(shared("spec/group-GRPM.3.txt"))).model();
        assertThat(List.of(group.name(), group.metadata().id(), group.metadata().version()))
                .containsExactly("group", "GRPM.3", "2.0");
        assertThat(group.metadata().authors()).hasSize(3);
        assertThat(group.field("LAF.139").orElseThrow())
                .extracting(Field::category, Field::refersTo)
                .containsExactly("Existence", List.of("place"));
        assertThat(group.field("SRDF.782").orElseThrow().setValue()).isEmpty();
    }

    @Test
    void everyPageOfTheMuseumSiteImportsAndItsHtmlAgrees() {
        for (Path page : list(shared("published-models/pma"), ".md")) {
            Importer.Result result = Importer.read(List.of(page), page.endsWith("collection.md") ? "E1" : "");
            assertThat(result.warnings())
                    .as("%s", page)
                    .noneMatch(warning -> warning.code().equals("unreadable-row"));
            assertThat(result.model().fields()).isNotEmpty();
            Path html = Path.of(page.toString().replace(".md", ".html"));
            if (Files.exists(html)) {
                ReferenceModel fromHtml = Importer.read(List.of(html)).model();
                assertThat(fromHtml.fields())
                        .map(field -> field.key() + field.category() + field.type())
                        .isEqualTo(result.model().fields().stream()
                                .map(field -> field.key() + field.category() + field.type())
                                .toList());
                assertThat(fromHtml.graph()).isEqualTo(result.model().graph());
            }
        }
    }

    @Test
    void nearlyAllPublishedRowsImport() {
        List<String> lines = read(shared("published-models/paths.tsv")).lines().toList();
        Map<String, List<String>> models =
                lines.stream().skip(1).collect(Collectors.groupingBy(line -> line.split("\t", -1)[1]));
        int imported = 0;
        int unreadable = 0;
        for (List<String> rows : models.values()) {
            Path table = write(folder, "t.tsv", lines.get(0) + "\n" + String.join("\n", rows));
            Importer.Result result =
                    Importer.read(List.of(table), rows.get(0).split("\t", -1)[2].isEmpty() ? "E1" : "");
            List<Diagnostic> refused = result.warnings().stream()
                    .filter(warning -> warning.code().equals("unreadable-row"))
                    .toList();
            assertThat(refused)
                    .allMatch(warning ->
                            warning.position().line() > 1 && warning.message().contains("expected"));
            unreadable += refused.size();
            imported += result.model().fields().size()
                    + (int) result.warnings().stream()
                            .filter(warning -> warning.code().equals("repeated-row"))
                            .count();
            assertThat(Models.check(result.model()))
                    .allMatch(finding -> finding.position().line() > 0);
        }
        assertThat(List.of(models.size(), imported, unreadable)).containsExactly(41, 595, 7);
    }

    /** Two of the published samples use a name that no ontology has. */
    @TestFactory
    Stream<DynamicTest> samplesHaveThePublishedClassesAndEdges() {
        List<Path> tables = list(shared("published-models/samples"), "fields.tsv");
        assertThat(tables).hasSize(32);
        return tables.stream()
                .map(table -> DynamicTest.dynamicTest(table.getParent().toString(), () -> {
                    ReferenceModel model = Importer.read(List.of(table)).model();
                    List<String> ours = shape(Graphs.parse(Generator.of(model).sample(Format.TURTLE), Format.TURTLE));
                    String turtle = read(table.resolveSibling("expected.ttl"))
                            .replace("P16i_was_used_in", "P16i_was_used_for")
                            .replace("trigerred", "triggered");
                    List<String> published = shape(Graphs.parse(turtle, Lang.TURTLE));
                    published.forEach(edge -> assertThat(ours.remove(edge))
                            .as("%s: %s among %s", table, edge, ours)
                            .isTrue());

                    // All that is left is the value that each collection was given.
                    Plan plan = Plan.withoutBase(model);
                    List<String> allowed = model.fields().stream()
                            .filter(field -> field.type() == ValueType.COLLECTION)
                            .map(field -> plan.slots().byKey().get(field.key()).target())
                            .flatMap(slot -> slot.form() == Slot.Form.TIMESPAN
                                    ? Stream.of(
                                            slot.subfields().begin(),
                                            slot.subfields().end(),
                                            slot.subfields().label())
                                    : Stream.of(
                                            slot.form() == Slot.Form.NODE_OR_LABEL
                                                    ? slot.subfields().label()
                                                    : slot))
                            .map(slot ->
                                    slot.last().from().source().classes().get(0).name() + " "
                                            + slot.last().property().name() + " "
                                            + (slot.last().to() == null
                                                    ? "literal"
                                                    : slot.last()
                                                            .to()
                                                            .source()
                                                            .classes()
                                                            .get(0)
                                                            .name()))
                            .toList();
                    assertThat(ours).as("%s", table).isSubsetOf(allowed);
                }));
    }

    /** Each edge with the classes at its ends, without the labels that the sample's concepts have. */
    private static List<String> shape(Graph graph) {
        Function<Node, String> name = node -> node.getURI().replaceFirst(".*[/#]", "");
        Function<Node, String> classes = node -> node.isLiteral()
                ? "literal"
                : graph.stream(node, RDF.Nodes.type, Node.ANY)
                        .map(Triple::getObject)
                        .map(name)
                        .sorted()
                        .collect(joining("/"));
        return graph.stream()
                .filter(triple -> !triple.predicateMatches(RDF.Nodes.type)
                        && !(triple.getSubject().toString().startsWith(BASE + "concept/")
                                && triple.predicateMatches(RDFS.Nodes.label)))
                .map(triple -> classes.apply(triple.getSubject()) + " " + name.apply(triple.getPredicate()) + " "
                        + classes.apply(triple.getObject()))
                .collect(Collectors.toCollection(ArrayList::new));
    }
}
