package io.crmpath.mapping;

import static io.crmpath.testing.Fixtures.brief;
import static io.crmpath.testing.Fixtures.convert;
import static io.crmpath.testing.Fixtures.groups;
import static io.crmpath.testing.Fixtures.input;
import static io.crmpath.testing.Fixtures.mapper;
import static io.crmpath.testing.Fixtures.problemsOf;
import static io.crmpath.testing.Fixtures.read;
import static io.crmpath.testing.Fixtures.report;
import static io.crmpath.testing.Fixtures.skippingGroups;
import static io.crmpath.testing.Fixtures.write;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import io.crmpath.Mapper;
import io.crmpath.diagnostic.Code;
import io.crmpath.input.Input;
import io.crmpath.run.Conversion;
import io.crmpath.run.Report;
import io.crmpath.testing.Graphs;
import io.crmpath.testing.Workbooks;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.jena.graph.Graph;
import org.apache.jena.riot.system.StreamRDFLib;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

class JoinsTest {
    private static final String NAMES =
            "id: id\njoin: {names: {keys: {of: id}}}\nfields: [{each: names, fields: [{name: text}]}]";

    @TempDir
    Path folder;

    private static Graph graph(Conversion conversion) {
        Graph graph = Graphs.empty();
        conversion.writeTo(StreamRDFLib.graph(graph));
        return graph;
    }

    private static Graph byKeys(String csv) {
        return convert(mapper("group"), input("t.csv", csv));
    }

    private static byte[] workbook(String... sheets) {
        return Workbooks.of(false, sheets);
    }

    static Stream<Input> sevens() {
        return Stream.of(
                input("n.csv", "of;text\n 7 ;A\n07;B\n"),
                input("n.jsonl", "{\"of\": 7, \"text\": \"A\"}\n{\"of\": [7.0, 8]}"),
                input("n.xml", "<l><n><of>7</of><text>A</text></n></l>").records("//n"),
                input("n.xlsx", workbook(Workbooks.row("of", "text") + Workbooks.row(Workbooks.number("7.0", 0), "A"))),
                Input.ofObjects(List.of(Map.of("of", 7L, "text", "A"))));
    }

    @ParameterizedTest
    @MethodSource("sevens")
    void anyInputJoins(Input names) {
        Input records = input("t.xlsx", workbook(Workbooks.row("id") + Workbooks.row(Workbooks.number("7", 0))));
        Graphs.assertSame(graph(groups(NAMES).read(records).join("names", names)), byKeys("id,name\n7,A\n"));
    }

    @Test
    void aQueryJoins() throws SQLException {
        try (Connection db = DriverManager.getConnection("jdbc:sqlite::memory:");
                ResultSet rows =
                        db.createStatement().executeQuery("select 7.0 as \"of\", 'A' as text union select null, 'B'")) {
            Graphs.assertSame(
                    graph(groups(NAMES).read(input("t.csv", "id\n7\n")).join("names", Input.of(rows))),
                    byKeys("id,name\n7,A\n"));
        }
    }

    @Test
    void withoutFilesItReadsEachRecordsOwnWorkbook() {
        for (String name : List.of("A", "B")) {
            Workbooks.save(
                    folder.resolve(name + ".xlsx"),
                    workbook(
                            Workbooks.row("id", "key") + Workbooks.row(name, "1"),
                            Workbooks.row("of", "text") + Workbooks.row("1", name + name)));
        }
        Mapper mapper =
                groups("id: id\njoin: {names: {input: {sheet: 2}, keys: {of: key}}}\nfields: [{name: /names/*/text}]");
        Graphs.assertSame(convert(mapper, Input.of(folder)), byKeys("id,name\nA,AA\nB,BB\n"));
    }

    @Test
    void joinsNestAndKeysHaveSeveralColumns() {
        Mapper mapper = groups("""
            id: {template: "{a}-{b}"}
            join: {links: {keys: {x: a, y: b}, join: {parent: {keys: {key: to}}}}}
            fields: [{each: links, fields: [{member_of: to, member_of/label: /parent/0/name}]}]""");
        Graphs.assertSame(
                graph(mapper.read(input("t.csv", "a,b\n1,23\n12,3\n"))
                        .join("links", input("l.csv", "x,y,to\n12,3,q\n1,23,p\n"))
                        .join("parent", input("p.csv", "key,name\np,P\nq,Q\n"))),
                byKeys("id,member_of,member_of/label\n1-23,p,P\n12-3,q,Q\n"));
    }

    @Test
    void aFaultyRowIsNamedAndSoAreThoseThatJoinNothing() {
        Report report = skippingGroups(NAMES.replace("name: text", "name: text, name_timespan: used"))
                .read(input("t.csv", "id\na\nb\n"))
                .join("names", input("n.csv", "of,text,used\nz,Z,\na,A,never\nb,B,\n,C,\n"))
                .writeTo(StreamRDFLib.sinkNull());
        assertThat(report.written()).isEqualTo(1);
        assertThat(brief(report.problems())).containsExactly("3 bad-date used", "2 unjoined-rows");
        assertThat(report.problems())
                .allMatch(problem -> problem.position().file().equals("n.csv"))
                .last()
                .asString()
                .contains("2 of 4 rows");
    }

    @Test
    void rowsThatWaitOnDiskKeepTheirOrder() {
        String padding = "x".repeat(300);
        String names = IntStream.range(0, 30_000)
                .mapToObj(i -> i * 7 % 1_000 + ",n" + i + "," + padding + "\n")
                .collect(joining("", "of,text,padding\n", ""));
        Mapper mapper = groups(
                "id: id\njoin: {names: {keys: {of: id}}}\nfields: [{name: /names/0/text}, {identifier: /names/29/text}]");
        Graphs.assertSame(
                graph(mapper.read(input("t.csv", "id\n7\n0\n")).join("names", input("n.csv", names))),
                byKeys("id,name,identifier\n0,n0,n29000\n7,n1,n29001\n"));
    }

    @Test
    void aRecordOnItsOwnBringsItsJoinedRows() {
        Graphs.assertSame(
                groups(NAMES)
                        .toModel(Map.of("id", "a", "names", List.of(Map.of("text", "A"))))
                        .getGraph(),
                byKeys("id,name\na,A\n"));
        assertThat(problemsOf(() -> groups(NAMES).toModel(Map.of("id", "a"))))
                .anyMatch(problem -> problem.is(Code.MISSING_JOIN));
    }

    @Test
    void theRowsOfSeveralKeysComeInTheOrderOfThoseKeys() {
        Mapper mapper = groups("""
     id: id
     join: {town: {keys: {key: &ids {column: towns, split: +}}}}
     fields: [{residence: *ids, residence/label: /town/*/name}]""");
        Graphs.assertSame(
                graph(mapper.read(input("t.csv", "id,towns\na,2+1\n"))
                        .join("town", input("n.csv", "key,name\n1,Bern\n2,Basel\n"))),
                byKeys("id,residence[1],residence[1]/label,residence[2],residence[2]/label\na,2,Basel,1,Bern\n"));
    }

    @Test
    void aKeyThatIsLookedUpInVainOrShowsOtherDigitsWarns() {
        Mapper mapper = groups("id: id\njoin: {town: {keys: {key: town}}}\nfields: [{name: /town/0/name}]");
        byte[] records = Workbooks.zip(Workbooks.formatted(
                "0.00",
                Workbooks.row("id", "town") + Workbooks.row("a", Workbooks.number("1.1", 1)) + Workbooks.row("b")));
        assertThat(brief(mapper.read(input("t.xlsx", records))
                        .join("town", input("n.csv", "key,name\n1.10,Bern\n"))
                        .writeTo(StreamRDFLib.sinkNull())
                        .problems()))
                .containsExactly("2 hidden-by-format town", "2 unmatched-key town", "2 unjoined-rows");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {"n.csv | text,of;Smith, John,a", "n.jsonl | {\"of\": \"a\", \"text\": \"A\"};{\"of\": \"a\", \"te"
            })
    void aFaultyRowWhoseRecordIsNotKnownCannotBeSkipped(String file, String lines) {
        Conversion conversion = skippingGroups(NAMES)
                .read(input("t.csv", "id\na\n"))
                .join("names", input(file, lines.replace(';', '\n')));
        assertThat(problemsOf(() -> graph(conversion)))
                .anyMatch(problem -> problem.hint().contains("cannot skip"));
    }

    @Test
    void rejectsDoNotStandInForTheWorkbookThatAJoinReads() {
        Mapper mapper = skippingGroups(
                "id: id\njoin: {more: {input: {sheet: 2}, keys: {id: id}}}\nfields: [{formation_timespan: text}, {name: /more/*/text}]");
        Path workbook = Workbooks.save(
                folder.resolve("w.xlsx"),
                workbook(
                        Workbooks.row("id", "text") + Workbooks.row("a", "never"),
                        Workbooks.row("id", "text") + Workbooks.row("a", "A")));
        Path rejects = folder.resolve("rejects.csv");
        assertThat(mapper.read(Input.of(workbook))
                        .rejects(rejects)
                        .writeTo(StreamRDFLib.sinkNull())
                        .problems())
                .last()
                .matches(problem -> problem.is(Code.MISSING_JOIN));
        write(folder, "rejects.csv", read(rejects).replace("never", "1900"));
        assertThat(brief(report(mapper, Input.of(rejects)).problems())).containsExactly("0 missing-join");
        Graphs.assertSame(
                graph(mapper.read(Input.of(rejects)).join("more", Input.of(workbook))),
                byKeys("id,name,formation_timespan\na,A,1900\n"));
    }
}
