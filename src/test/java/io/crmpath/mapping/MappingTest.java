package io.crmpath.mapping;

import static io.crmpath.testing.Fixtures.BASE;
import static io.crmpath.testing.Fixtures.brief;
import static io.crmpath.testing.Fixtures.convert;
import static io.crmpath.testing.Fixtures.input;
import static io.crmpath.testing.Fixtures.list;
import static io.crmpath.testing.Fixtures.problemsOf;
import static io.crmpath.testing.Fixtures.record;
import static io.crmpath.testing.Fixtures.report;
import static io.crmpath.testing.Fixtures.write;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import io.crmpath.Mapper;
import io.crmpath.diagnostic.Diagnostic;
import io.crmpath.diagnostic.Severity;
import io.crmpath.run.Report;
import io.crmpath.testing.Graphs;
import java.nio.file.Path;
import java.util.List;
import org.apache.jena.graph.Graph;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class MappingTest {
    @TempDir
    Path folder;

    private Mapper mapperFor(String model, String body) {
        return Mapper.builder(
                        Mapping.load(write(folder, "m.yaml", "model: " + model + "\nbase: " + BASE + "\n" + body)))
                .build();
    }

    private Graph map(String model, String body, String csv) {
        return convert(mapperFor(model, body), input("t.csv", csv));
    }

    @Test
    void keysPairWithinABlockOnly() {
        Graphs.assertShape(map("period", """
                id: Number
                fields:
                  - identifier: Code
                    identifier_type: {value: "aat:1"}
                  - identifier: {column: Others, split: ";"}
                    identifier_type: {value: "aat:2"}
                """, "number , CODE,Others\n1,A,B; C\n2,,\n"), """
                <period/1> a E4 ; P1 [ a E42 ; P190 "A" ; P2 aat:1 ], [ a E42 ; P190 "B" ; P2 aat:2 ], [ a E42 ; P190 "C" ; P2 aat:2 ] .
                <period/2> a E4 . aat:1 a E55 . aat:2 a E55 .
                """);
    }

    @Test
    void aConstantMakesNothingUnlessItIsAlone() {
        Graphs.assertShape(map("period", """
                id: id
                fields:
                  - {name: name, type: {value: "aat:1"}}
                  - {label: name, timespan: dates, timespan/type: {value: "aat:2"}}
                  - {identifier: {value: always}}
                """, "id,name,dates\n1,A,\n2,,\n"), """
                <period/1> a E4 ; rdfs:label "A" ; P2 aat:1 ; P1 [ a E33_E41 ; P190 "A" ], [ a E42 ; P190 "always" ] . aat:1 a E55 .
                <period/2> a E4 ; P1 [ a E42 ; P190 "always" ] .
                """);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            name_type[1][2]   | name: A
            name_type[1][2]   | name: A, name_type: K
            name_type[1][2]   | name: A, name_type: Empty
            name_type[1][2]   | name: A, "name_type[1][1]": K
            name_type[1][2]   | name: A, name_type/label: Empty
            name_type[2]      | "name[1]": A, "name_type[1]": K, "name[2]": B
            name_type         | name: A, "name_type[1][2]": K
            name[2]           | name: A
            name[2]           | name: A, name_type: K
            name[2]           | "name[1]": A
            name              | "name[2]": A
            name_type[2]      | "name[1]": A
            member_of[2]      | member_of: A
            member_of[2]      | member_of: A, member_of/label: B
            """)
    void aConstantInAnOccurrenceOfItsOwnIsWrittenLikeAColumn(String key, String others) {
        String block = "id: id\nfields: [{" + others + ", \"" + key + "\": %s}]";
        String csv = "id,A,B,K,X,Empty\n1,a,b,k,xx,\n";
        Graph graph = map("group", block.formatted("{value: xx}"), csv);
        assertThat(graph.find().toList().toString()).contains("xx");
        Graphs.assertSame(graph, map("group", block.formatted("X"), csv));
    }

    @Test
    void aConstantForTheSecondItemOfAListWaitsForThatItem() {
        Graphs.assertShape(map("period", """
                id: id
                fields: [{identifier: {column: Codes, split: ";"}, "identifier_type[2]": {value: "aat:1"}}]
                """, "id,Codes\n1,A;B\n2,C\n"), """
                <period/1> a E4 ; P1 [ a E42 ; P190 "A" ], [ a E42 ; P190 "B" ; P2 aat:1 ] . aat:1 a E55 .
                <period/2> a E4 ; P1 [ a E42 ; P190 "C" ] .
                """);
    }

    @Test
    void optionsApplyInOrder() {
        write(folder, "codes.csv", "code;meaning\nx;Ex\ny;\n");
        assertThat(Graphs.values(map("period", """
                id: id
                missing: [NULL, null]
                fields:
                  - name: {column: a, split: "|", match: '(\\w+)!', missing: [none, "?"], lookup: codes.csv}
                  - name: {column: b, lookup: {01: One, no: Norway}}
                  - name: c
                """, "id,a,b,c\n1,x!|none!|?|y!,01,NULL\n2,,no,null\n"), "P190"))
                .containsExactly("Ex", "Norway", "One");
    }

    @Test
    void aValueThatFitsNoStepIsAnError() {
        Mapper mapper = mapperFor(
                "period",
                "id: id\nfields: [{name: {column: a, match: '(\\d+)'}}, {type: {column: b, lookup: {yes: y}}}, {timespan: c}]");
        Report report = report(mapper, input("t.csv", "id,a,b,c\n7,none,yse,soon\n"));
        assertThat(brief(report.problems())).containsExactly("2 no-match a", "2 not-in-lookup b", "2 bad-date c");
        assertThat(report.problems()).extracting(Diagnostic::value).containsExactly("none", "yse", "soon");
        assertThat(report.problems().get(2).toString())
                .startsWith(
                        "t.csv:2, record \"7\", column \"c\": error bad-date: for timespan, \"soon\" is not a date");
    }

    @Test
    void templates() {
        assertThat(Graphs.values(map("group", """
                id: {template: "{a}-{b}"}
                missing: n/a
                fields:
                  - external_uri: {template: "https://a.example/{c}", split: ";"}
                """, "a,b,c\n1,1,Q1; a b#%20\n1,2,\n1,3,n/a\n"), "L54"))
                .containsExactly("https://a.example/Q1", "https://a.example/a%20b%23%20");
    }

    @Test
    void itemsReachedThroughAStarKeepTheirPositions() {
        Mapper mapper = mapperFor(
                "period",
                "id: /key/id\nfields: [{identifier: /codes/*/text, identifier_type: /codes/*/type, label: /a~1b/0}]");
        Graphs.assertShape(
                mapper.toModel(record("""
                {"key": {"id": 1}, "a/b": ["L"], "codes": [{"text": "A"}, {"text": "B", "type": "aat:1"}]}""")).getGraph(),
                "<period/1> a E4 ; rdfs:label \"L\" ; P1 [ a E42 ; P190 \"A\" ], [ a E42 ; P190 \"B\" ; P2 aat:1 ] . aat:1 a E55 .");
    }

    @Test
    void aFilterLeavesRowsOutBeforeTheyAreChecked() {
        Mapper mapper = mapperFor("period", """
                id: id
                filter:
                  - {column: state, is: [live, new]}
                  - {column: name, isNot: test}
                  - {column: name, matches: '^[a-z]'}
                  - {column: gone, empty: true}
                fields: [{name: name}]
                """);
        Report report = report(
                mapper, input("t.csv", "id,state,name,gone\n1,live,a,\n1,old,b,\n,new,test,\n4,new,C,\n5,new,d,x\n"));
        assertThat(report.problems()).isEmpty();
        assertThat(List.of(report.read(), report.written(), report.filtered())).containsExactly(5L, 1L, 4L);
    }

    @Test
    void theFileIsCheckedWhole() {
        assertThat(problemsOf(() -> mapperFor("group", """
                id: id
                yaers: historical
                fields:
                  - name_langauge: a
                  - name: {colum: a}
                  - name: {column: a, value: b}
                  - formation_timespan: {column: a, dates: dd/mm/yyyy, match: '('}
                """)).stream()
                        .map(problem -> problem.position().line() + " " + problem.code()))
                .containsExactly(
                        "4 unknown-setting",
                        "6 unknown-key",
                        "7 unknown-setting",
                        "8 wrong-setting",
                        "9 bad-date-pattern",
                        "9 wrong-setting");
        assertThat(brief(problemsOf(() -> mapperFor("period", "id: id\nfields: [{timespan: {value: soon}}]"))))
                .containsExactly("4 bad-date");
        assertThat(brief(problemsOf(() -> mapperFor("grup", "id: id")))).containsExactly("1 unknown-model");
    }

    @Test
    void columnsAreCheckedBeforeTheFirstRow() {
        Report failed = report(
                mapperFor("period", "id: id\nfields: [{name: Offical name}]"),
                input("t.csv", "id,Official name\n1,A\n"));
        assertThat(failed.read()).isZero();
        assertThat(failed.problems())
                .singleElement()
                .asString()
                .contains("m.yaml:4", "did you mean \"Official name\"?");

        Report done = report(mapperFor("period", "id: id"), input("t.csv", "id,x,x,\n1,A,B,C\n"));
        assertThat(done.problems())
                .singleElement()
                .asString()
                .contains("notice unused-columns", "\"x\", \"x\", column 4");
    }

    @Test
    void aJsonKeyThatNoRecordHasIsReported() {
        Mapper mapper = mapperFor("period", "id: id\nfields: [{name: /names/*/txet}, {label: absent}, {type: rare}]");
        List<Diagnostic> problems = report(
                        mapper, input("t.jsonl", "{\"id\":1,\"names\":[{\"text\":\"A\"}]}\n{\"id\":2,\"rare\":null}"))
                .problems();
        assertThat(problems)
                .extracting(Diagnostic::severity, Diagnostic::value)
                .containsExactly(tuple(Severity.ERROR, "/names/*/txet"), tuple(Severity.WARNING, "absent"));
        assertThat(problems.get(0).hint()).contains("/names/*/text");
    }

    @Test
    void theExampleMappingsLoad() {
        assertThat(list(Path.of("examples/mappings"), ".yaml"))
                .hasSizeGreaterThan(8)
                .allSatisfy(file -> assertThat(
                                Mapper.builder(Mapping.load(file)).build().model())
                        .isNotNull());
    }
}
