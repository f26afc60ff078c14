package io.crmpath.mapping;

import static io.crmpath.testing.Fixtures.convert;
import static io.crmpath.testing.Fixtures.groups;
import static io.crmpath.testing.Fixtures.input;
import static io.crmpath.testing.Fixtures.mapper;
import static io.crmpath.testing.Fixtures.read;
import static io.crmpath.testing.Fixtures.report;
import static io.crmpath.testing.Fixtures.skippingGroups;
import static org.assertj.core.api.Assertions.assertThat;

import io.crmpath.Mapper;
import io.crmpath.diagnostic.Diagnostic;
import io.crmpath.testing.Graphs;
import java.nio.file.Path;
import org.apache.jena.graph.Graph;
import org.apache.jena.riot.system.StreamRDFLib;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class LoopsTest {
    private static final String LOOP = """
        id: id
        fields:
          - each: names
            filter: [{column: old, empty: true}]
            fields:
              - {name: text, name_language: lang}
              - {identifier: {template: "{../id}-{text}"}}
        """;

    @TempDir
    Path folder;

    private static Graph byKeys(String json) {
        return convert(mapper("group"), input("t.json", json));
    }

    @Test
    void jsonXmlAndJoinsGiveOneGraph() {
        Graph expected = convert(mapper("group"), input("t.csv", """
            id,name[1],name_language[1],name[2],identifier[1],identifier[2]
            a,Bern,de,Berna,a-Bern,a-Berna
            b,Genf,de,,b-Genf,
            c,,,,,
            """));
        Graphs.assertSame(convert(groups(LOOP), input("t.jsonl", """
            {"id": "a", "names": [{"text": "Bern", "lang": "de"}, {"text": "Berne", "old": "y"}, null, {"text": "Berna"}]}
            {"id": "b", "names": {"text": "Genf", "lang": "de"}}
            {"id": "c", "names": []}""")), expected);
        Graphs.assertSame(convert(groups(LOOP), input("t.xml", """
            <l><o><names><text>Bern</text><lang>de</lang></names><names><text>Berne</text><old>y</old></names>
            <names><text>Berna</text></names><id>a</id></o>
            <o><id>b</id><names><text>Genf</text><lang>de</lang></names></o><o><id>c</id></o></l>""").records("//o")), expected);
        Graph joined = Graphs.empty();
        groups(LOOP + "join: {names: {keys: {of: id}}}")
                .read(input("t.csv", "id\na\nb\nc\n"))
                .join("names", input("n.csv", "of,text,lang,old\nb,Genf,de,\na,Bern,de,\na,Berne,,y\na,Berna,,\n"))
                .writeTo(StreamRDFLib.graph(joined));
        Graphs.assertSame(joined, expected);
    }

    @Test
    void anInnerLoopAddsToTheItemAroundIt() {
        Mapper mapper =
                groups("id: id\nfields: [{each: n, fields: [{name: t}, {each: kinds, fields: [{name_type: .}]}]}]");
        Graphs.assertSame(convert(mapper, input("t.json", """
                {"id": "a", "n": [{"t": "A", "kinds": ["x", "y"]}, {"t": "B", "kinds": "z"}]}""")), byKeys("""
                {"id": "a", "name[1]": "A", "name_type[1]": ["x", "y"], "name[2]": "B", "name_type[2]": "z"}"""));
    }

    @ParameterizedTest
    @CsvSource({"t.json", "t.jsonl"})
    void nestedRecordsReachWhatHoldsThemEvenIfItComesLater(String file) {
        Mapper mapper = groups(
                "input: {records: /orgs/*/units/*}\nid: id\nfields: [{member_of: ../id}, {statement: ../../source}]");
        Graphs.assertSame(convert(mapper, input(file, """
                {"orgs": [{"units": [{"id": "u"}], "id": "p"}, {"id": "q", "units": {"k": {"id": "v"}}}], "source": "S"}""")), byKeys("""
                [{"id": "u", "member_of": "p", "statement": "S"}, {"id": "v", "member_of": "q", "statement": "S"}]"""));
    }

    @Test
    void aNestedRecordIsSavedWithWhatHoldsIt() {
        Mapper mapper = skippingGroups(
                "input: {records: /orgs/*/units/*}\nid: id\nfields: [{member_of: ../id}, {formation_timespan: from}]");
        Path rejects = folder.resolve("rejects.jsonl");
        mapper.read(input("t.json", """
            {"orgs": [{"id": "p", "units": [{"id": "u"}, {"id": "v", "from": "never"}]}]}""")).rejects(rejects).writeTo(StreamRDFLib.sinkNull());
        Graphs.assertSame(convert(mapper, input("r.jsonl", read(rejects).replace("never", "1900"))), byKeys("""
            {"id": "v", "member_of": "p", "formation_timespan": "1900"}"""));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        [{"text": {"de": "Bern"}}] | nested-value | {"de": "Bern"}
        ["Bern"]                   | wrong-shape  | "Bern"
        [{"txet": "Bern"}]         | unknown-column | "txet"
        """)
    void anItemOfTheWrongShapeIsShownAsJson(String names, String code, String shown) {
        Mapper mapper = groups("id: id\nfields: [{each: names, fields: [{name: text}]}]");
        assertThat(report(mapper, input("t.json", "{\"id\": 1, \"names\": " + names + "}"))
                        .problems())
                .filteredOn(Diagnostic::isError)
                .singleElement()
                .asString()
                .contains(code, shown);
    }
}
