package io.crmpath.importer;

import static io.crmpath.testing.Fixtures.BASE;
import static io.crmpath.testing.Fixtures.convert;
import static io.crmpath.testing.Fixtures.list;
import static io.crmpath.testing.Fixtures.read;
import static io.crmpath.testing.Fixtures.shared;
import static org.assertj.core.api.Assertions.assertThat;

import io.crmpath.Mapper;
import io.crmpath.Models;
import io.crmpath.diagnostic.Diagnostic;
import io.crmpath.extract.Extraction;
import io.crmpath.extract.Extractor;
import io.crmpath.input.Input;
import io.crmpath.model.ReferenceModel;
import io.crmpath.testing.Graphs;
import io.crmpath.testing.PublicFiles;
import io.crmpath.testing.RandomRecords;
import io.crmpath.validate.Validator;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.apache.jena.graph.Graph;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** The models of other publishers run, and their data come back. */
@PublicFiles
class OtherPublishersTest {
    private static final int RECORDS = 12;

    static Stream<Path> pages() {
        return Stream.of(
                        list(shared("published-models/pma"), ".md"),
                        list(shared("published-models/sari"), ".html"),
                        list(shared("published-models/chin"), ".md"),
                        list(shared("published-models/arches"), ".json"),
                        list(shared("spec"), ".txt"))
                .flatMap(List::stream)
                .filter(page -> !page.endsWith("collection.md"));
    }

    /** These pages do not name their root class. */
    private static String root(Path page) {
        return page.endsWith("group-MOD.3.txt")
                ? "E74"
                : read(shared("published-models/sari/roots.tsv"))
                        .lines()
                        .filter(line -> page.endsWith("sari/" + line.split("\t", -1)[0] + ".html"))
                        .map(line -> line.split("\t", -1)[1])
                        .findFirst()
                        .orElse("");
    }

    @ParameterizedTest
    @MethodSource("pages")
    void aRepairedModelChecksAndItsOutputValidatesAndComesBack(Path page) {
        List<Path> files =
                page.getParent().endsWith("pma") ? List.of(page, page.resolveSibling("collection.md")) : List.of(page);
        ReferenceModel model =
                Importer.of(files).root(root(page)).repair().run().model();
        assertThat(Models.check(model)).noneMatch(Diagnostic::isError);
        assertThat(model.fields().size())
                .isGreaterThanOrEqualTo(9 * model.disabledFields().size());
        Mapper mapper = Mapper.builder(model).base(BASE).build();
        Validator validator = Validator.of(model);
        Extractor extractor = Extractor.of(model, BASE);
        for (long seed = 0; seed < Integer.getInteger("crmpath.records", RECORDS); seed++) {
            Graph graph = mapper.toModel(RandomRecords.of(model, seed)).getGraph();
            assertThat(validator.validate(graph)).as("%s, seed %d", page, seed).isEmpty();
            Extraction extraction = extractor.extract(graph);
            assertThat(extraction.unaccountedByProperty())
                    .as("%s, seed %d", page, seed)
                    .isEmpty();
            Graphs.assertSame(convert(mapper, Input.of(extraction.records())), graph);
        }
    }
}
