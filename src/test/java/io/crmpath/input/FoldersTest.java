package io.crmpath.input;

import static io.crmpath.testing.Fixtures.BASE;
import static io.crmpath.testing.Fixtures.brief;
import static io.crmpath.testing.Fixtures.convert;
import static io.crmpath.testing.Fixtures.groups;
import static io.crmpath.testing.Fixtures.report;
import static io.crmpath.testing.Fixtures.skippingGroups;
import static io.crmpath.testing.Fixtures.write;
import static org.assertj.core.api.Assertions.assertThat;

import io.crmpath.Mapper;
import io.crmpath.mapping.Mapping;
import io.crmpath.run.Report;
import io.crmpath.testing.Graphs;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.apache.jena.riot.system.StreamRDFLib;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FoldersTest {
    private static final String FIELDS = "id: id\nfields: [{name: name}, {formation_timespan: from}]\n";

    @TempDir
    Path folder;

    private void record(String file, String from) {
        write(
                folder,
                file,
                "{\"id\": \"" + file.replace('/', '-') + "\", \"name\": \"" + file + "\", \"from\": \"" + from + "\"}");
    }

    private static List<String> names(Input input) {
        return Graphs.values(convert(groups(FIELDS), input), "P190");
    }

    @Test
    void aFolderIsItsDataFilesAndAGlobChooses() {
        Stream.of("a.json", "more/b.json", "c.txt", ".hidden.json", "~$lock.json")
                .forEach(file -> record(file, "1900"));
        assertThat(names(Input.of(folder))).containsExactly("a.json", "more/b.json");
        assertThat(brief(report(groups(FIELDS), Input.of(folder)).problems())).containsExactly("0 other-files");
        assertThat(names(Input.matching(folder, "*.{json,txt}"))).containsExactly("a.json", "c.txt");
        assertThat(names(Input.matching(folder, "**/*.json"))).containsExactly("a.json", "more/b.json");
    }

    @Test
    void filesAreReadInTheOrderOfTheirNames() {
        List<String> files = List.of("10.json", "9.json", "B.json", "a/z.json", "b.json");
        files.forEach(file -> record(file, "never"));
        assertThat(report(groups(FIELDS), Input.of(folder)).problems())
                .map(problem ->
                        folder.relativize(Path.of(problem.position().file())).toString())
                .isEqualTo(files);
    }

    @Test
    void aMappingNamesItsFilesAndIsNoInputItself() {
        record("a.json", "1900");
        record("old/b.json", "1900");
        Path mapping = write(
                folder,
                "m.json",
                "{\"model\": \"group\", \"id\": \"id\", \"input\": {\"files\": [\"*.json\", \"old\"]}}");
        Mapper mapper = Mapper.builder(Mapping.load(mapping)).base(BASE).build();
        assertThat(mapper.read().writeTo(StreamRDFLib.sinkNull()).written()).isEqualTo(2);
        assertThat(report(mapper, Input.of(folder.resolve("old"))).written()).isEqualTo(1);
    }

    @Test
    void oneFaultInManyFilesIsOneMessage() {
        for (int i = 0; i < 300; i++) {
            write(
                    folder,
                    "json/" + i + ".json",
                    "{\"id\": " + i + ", \"name\": \"A\", \"from\": \"never\", \"shelf\": 1}");
            write(folder, "csv/" + i + ".csv", "id,nmae,from\n" + i + ",A,1900\n");
        }
        assertThat(report(groups(FIELDS), Input.of(folder.resolve("json"))).problemGroups())
                .map(Report.ProblemGroup::count)
                .containsExactly(300L, 1L);
        assertThat(brief(report(groups(FIELDS), Input.of(folder.resolve("csv"))).problems()))
                .containsExactly("1 unknown-column name");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        json | {"id": "a", "name": "A", "from": 1900}                 | {"id": "b", "na
        xml  | <r><id>a</id><name>A</name><from>1900</from></r> | <r><id>b</id><na
        """)
    void aBrokenFileThatIsOneRecordCostsOnlyThat(String kind, String good, String broken) {
        write(folder, "1." + kind, broken);
        write(folder, "2." + kind, good);
        Report report = skippingGroups(FIELDS).read(Input.of(folder)).writeTo(StreamRDFLib.sinkNull());
        assertThat(List.of(report.written(), report.rejected())).containsExactly(1L, 1L);
    }
}
