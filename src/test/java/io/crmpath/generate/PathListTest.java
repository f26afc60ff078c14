package io.crmpath.generate;

import static io.crmpath.testing.Fixtures.convert;
import static io.crmpath.testing.Fixtures.input;
import static io.crmpath.testing.Fixtures.mapping;
import static io.crmpath.testing.Fixtures.report;
import static io.crmpath.testing.Fixtures.write;
import static org.assertj.core.api.Assertions.assertThat;

import io.crmpath.Models;
import io.crmpath.input.Input;
import io.crmpath.testing.Graphs;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class PathListTest {
    @TempDir
    Path folder;

    private String starter(String file, String content) {
        return Generator.of(Models.bundled("group")).starterMapping(Input.of(write(folder, file, content)));
    }

    /** Every path is read as a statement once the comment marks are gone. */
    private List<String> valuesOfAllPaths(String starter, String file) {
        String all = starter.replaceAll("(?m)^  # ", "  ").replaceAll("(?m)- (?!each)\\w+: ", "- statement: ");
        assertThat(report(mapping(all).build(), Input.of(folder.resolve(file))).problems())
                .isEmpty();
        return Graphs.values(convert(mapping(all).build(), Input.of(folder.resolve(file))), "P190");
    }

    @Test
    void xmlHasItsRecordsPathsCountsAndSamples() {
        String starter = starter("t.xml", """
            <export><about>x</about><orgs>
            <org id="a"><n type="short">A</n><n>B</n><rel to="C">D</rel><rel to="E">F</rel></org>
            <org id="b"><n>G&#x2028;- H</n><f tag="245"><v>I</v></f><f tag="http://x/o'k"><v>J</v></f></org></orgs></export>""");
        assertThat(starter)
                .contains(
                        "records: \"/export/orgs/org\"",
                        "id: \"@id\"",
                        "n[not(@type)]  # 2 records: \"B\"",
                        "- each: rel  # 2 in 1 record");
        assertThat(valuesOfAllPaths(starter, "t.xml"))
                .containsExactly("A", "B", "C", "D", "E", "F", "G\u2028- H", "I", "J", "a", "b");
    }

    @Test
    void jsonHasLoopsForListsSingleObjectsAndObjectsByIds() {
        String starter = starter("t.json", """
            {"total": 2, "data": {"items": [
              {"id": 1, "name": {"text": "A"}, "a/b": {"c": "B"}, "tags": ["C", "D"]},
              {"id": 2, "name": [{"text": "E"}, {"text": "F"}], "parts": {"p1": {"t": "G"}, "p2": {"t": "H"}}}]}}""");
        assertThat(starter)
                .contains("records: \"/data/items/*\"", "- each: name  # 3 in 2 records", "- each: \"/parts/*\"");
        assertThat(valuesOfAllPaths(starter, "t.json")).containsExactly("A", "B", "C", "D", "E", "F", "G", "H");
    }

    @Test
    void aRecordsFieldsAreNotTakenForRecords() {
        assertThat(
                        starter(
                                "t.xml",
                                "<record><f tag='001'>1</f><f tag='100'><s code='a'>A</s></f><f tag='400'><s code='a'>B</s></f></record>"))
                .doesNotContain("records:")
                .contains("id: f[@tag='001']", "f[@tag='400']/s[@code='a']");
    }

    @Test
    void theGivenSettingsAreKept() {
        Input input =
                input("t.xml", "<l><a><b id='1'/></a><a/></l>").records("//b").option("encoding", "ISO-8859-2");
        assertThat(Generator.of(Models.bundled("group")).starterMapping(input))
                .contains("input:\n  encoding: ISO-8859-2\n  records: \"//b\"\n");
    }
}
