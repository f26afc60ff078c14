package io.crmpath.input;

import static io.crmpath.testing.Fixtures.brief;
import static io.crmpath.testing.Fixtures.convert;
import static io.crmpath.testing.Fixtures.groups;
import static io.crmpath.testing.Fixtures.input;
import static io.crmpath.testing.Fixtures.mapper;
import static io.crmpath.testing.Fixtures.mapping;
import static io.crmpath.testing.Fixtures.read;
import static io.crmpath.testing.Fixtures.report;
import static io.crmpath.testing.Fixtures.skippingGroups;
import static io.crmpath.testing.Fixtures.text;
import static io.crmpath.testing.Fixtures.write;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import io.crmpath.Mapper;
import io.crmpath.diagnostic.Diagnostic;
import io.crmpath.diagnostic.Severity;
import io.crmpath.internal.base.problem.Limit;
import io.crmpath.testing.Graphs;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.net.URI;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.zip.GZIPOutputStream;
import org.apache.jena.riot.system.StreamRDFLib;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

class XmlTest {
    private static final String NAMES = "input: {records: //org}\nid: '@id'\nfields: [{name: name}]";

    @TempDir
    Path folder;

    private static List<String> names(String column, String xml) {
        Mapper mapper = groups(
                "input: {records: //org}\nid: '@id'\nprefixes: {x: 'urn:x:'}\nfields: [{name: \"" + column + "\"}]");
        return Graphs.values(convert(mapper, input("t.xml", xml)), "P190");
    }

    private static List<Diagnostic> errors(String settings, String xml) {
        return report(groups(settings), input("t.xml", xml)).problems().stream()
                .filter(Diagnostic::isError)
                .toList();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
        name                  | <name>  A&#10;  B </name>                                   | A B
        name                  | <name>Der <hi>Köln</hi>er <![CDATA[<Chor>]]><!-- no --></name> | Der Kölner <Chor>
        name                  | <name><fore>Ada</fore><sur>Byron</sur></name>               | Ada Byron
        name                  | <name>Size: <n>12</n><n>3 boxes</n></name>                  | Size: 12 3 boxes
        name                  | <name>Has:<list><item>a</item><item>b</item></list></name>  | Has: a b
        name                  | <name><hi>K</hi><hi>öln</hi></name>                         | Köln
        without(name, .//sic) | <name>t<choice><sic>eh</sic><corr>he</corr></choice></name> | the
        name                  | <name>one<lb/>two<lb break='no'/>fold</name>                | one twofold
        name                  | <name>A</name><y:name xmlns:y='urn:y:'>B</y:name>           | A;B
        x:name                | <name>A</name><y:name xmlns:y='urn:x:'>B</y:name>           | B
        name/text()           | <name>A<note>B</note></name>                                | A
        f[code='a']/v         | <f><v>A</v><code>a</code></f><f><code>b</code><v>B</v></f>  | A
        .//name               | <a><name>A</name></a><name>B</name>                         | A;B
        ../@kind              | <name/>                                                     | choir
        ../head               | <name/>                                                     | Before
        ../foot               | <name/>                                                     | After
        language()            | <name/>                                                     | de
        language(name)        | <name xml:lang='en'/><name/>                                | de;en
        string-join(p, ', ')  | <p>A</p><p/><p>B</p>                                        | A, B
        count(p) * 0.1 + 0.1  | <p/><p/>                                                    | 0.3
        """)
    void aColumnIsAnXPath(String column, String content, String expected) {
        String xml = "<list kind='choir' xml:lang='de'><head>Before</head><org id='a'>" + content
                + "</org><foot>After</foot></list>";
        assertThat(names(column, xml)).containsExactly(expected.split(";", -1));
    }

    @Test
    void recordsLieInsideRecords() {
        Mapper mapper = mapping(
                        "{model: digital-resource, input: {records: //c}, id: '@id', fields: [{part_of: 'parent::c/@id'}]}")
                .build();
        Graphs.assertShape(convert(mapper, input("t.xml", "<ead><c id='a'><c id='b'><c id='c'/></c></c></ead>")), """
            <digital-resource/a> a D1 . <digital-resource/b> a D1 ; P106i <digital-resource/a> .
            <digital-resource/c> a D1 ; P106i <digital-resource/b> .""");
    }

    @Test
    void pathsKeepThePositionsOfTheStepsThatTheyShare() {
        String xml = "<org id='a'><n><t>A</t></n><n l='de'><t>B</t></n></org>";
        Mapper paired = groups("id: '@id'\nfields: [{name: n/t, name_language: n/@l}]");
        Graphs.assertSame(
                convert(paired, input("t.xml", xml)),
                convert(mapper("group"), input("t.csv", "id,name[1],name[2],name_language[2]\na,A,B,de\n")));
        assertThat(report(paired, input("t.xml", "<org id='a'><n><t>A</t></n><n l='de'/></org>"))
                        .problems())
                .isNotEmpty();
    }

    @ParameterizedTest
    @CsvSource({
        "UTF-8, Köln",
        "UTF-16, Köln",
        "UTF-16LE, Köln",
        "ISO-8859-1, Köln",
        "ISO-8859-2, Łódź",
        "windows-1251, Киев",
        "Shift_JIS, 京都"
    })
    void theDeclaredEncodingCountsAlsoInGzip(String encoding, String name) throws IOException {
        byte[] xml = ("<?xml version='1.0' encoding='" + encoding + "'?><org id='a'><name>" + name + "</name></org>")
                .getBytes(encoding);
        ByteArrayOutputStream packed = new ByteArrayOutputStream();
        try (OutputStream out = new GZIPOutputStream(packed)) {
            out.write(xml);
        }
        for (byte[] content : List.of(xml, packed.toByteArray())) {
            assertThat(Graphs.values(convert(groups(NAMES), input("export", content)), "P190"))
                    .containsExactly(name);
        }
    }

    @Test
    void onlyTheFilesOwnEntitiesAreKnown() {
        URI text = write(folder, "other.txt", "Other").toUri();
        URI dtd = write(folder, "other.dtd", "<!ENTITY e 'Other'>").toUri();
        String org = "<org id='a'><name>&e;</name></org>";
        assertThat(names("name", "<!DOCTYPE org SYSTEM 'absent.dtd' [<!ENTITY e 'Own'>]>" + org))
                .containsExactly("Own");
        assertThat(List.of(
                        "<!DOCTYPE org [<!ENTITY e SYSTEM '" + text + "'>]>",
                        "<!DOCTYPE org SYSTEM '" + dtd + "'>",
                        "<!DOCTYPE org [<!ENTITY % p SYSTEM '" + dtd + "'> %p;]>"))
                .allSatisfy(doctype ->
                        assertThat(brief(errors(NAMES, doctype + org))).containsExactly("1 malformed-xml"));
    }

    static Stream<Arguments> pastTheLimits() {
        String entities = IntStream.rangeClosed(1, 9)
                .mapToObj(i -> "<!ENTITY e" + i + " '" + ("&e" + (i - 1) + ";").repeat(10) + "'>")
                .collect(joining());
        return Stream.of(
                Arguments.of(Limit.XML_DEPTH, "<a>".repeat(300)),
                Arguments.of(Limit.CELL, "<org id='a'><name>" + "x".repeat(4_100_000) + "</name></org>"),
                Arguments.of(Limit.XML_NODES, "<org id='a'>" + "<b/>".repeat(500_001) + "</org>"),
                Arguments.of(
                        Limit.XML_ATTRIBUTES,
                        IntStream.range(0, 1_100)
                                .mapToObj(i -> " a" + i + "=''")
                                .collect(joining("", "<org", "/>"))),
                Arguments.of(
                        Limit.XML_NAMES,
                        IntStream.range(0, 100_001)
                                .mapToObj(i -> "<a" + i + "/>")
                                .collect(joining("", "<list>", "</list>"))),
                Arguments.of(Limit.ENTITIES, "<!DOCTYPE a [<!ENTITY e0 'x'>" + entities + "]><a>&e9;</a>"),
                Arguments.of(
                        Limit.ENTITY_GROWTH,
                        "<!DOCTYPE a [<!ENTITY e '" + "x".repeat(10_000) + "'>]><a>" + "<b>&e;</b>".repeat(2_000)
                                + "</a>"));
    }

    @ParameterizedTest(name = "{0}")
    @MethodSource("pastTheLimits")
    void aLimitIsNamed(Limit limit, String xml) {
        assertThat(errors(NAMES, xml))
                .singleElement()
                .extracting(Diagnostic::message)
                .isEqualTo(limit.exceeded().problem());
    }

    @Test
    void aProblemHasTheLineAndPathOfItsValue() {
        String xml =
                "<list>\n<org id='a'>\n<n><t>A</t><used>1900</used></n>\n<n><t>B</t>\n<used>1900-02-30</used></n></org></list>";
        assertThat(brief(errors(
                        "input: {records: //org}\nid: '@id'\nfields: [{each: n, fields: [{name: t, name_timespan: used}]}]",
                        xml)))
                .containsExactly("5 impossible-date n/used");
    }

    @Test
    void whatIsNotThereIsReportedWithWhatIs() {
        assertThat(errors(NAMES, "<list><orgs><body id='a'/></orgs></list>"))
                .singleElement()
                .asString()
                .contains("no-records", "/list/orgs/body");
        assertThat(errors(NAMES, "<list><org id='a'><nmae>A</nmae></org></list>"))
                .singleElement()
                .asString()
                .contains("unknown-column", "\"nmae\"");
    }

    @Test
    void theOutermostUnusedPathsAreNamedOnce() {
        Mapper mapper = groups(
                "id: '@id'\nfields: [{each: \"f[@tag='1'][k='x']\", fields: [{name: 'string-join(v, \" \")'}]}]");
        String xml = "<r id='a'><f tag='1'><k>x</k><v>A</v><w>B</w></f><f tag='2'><v>C</v><w>D</w></f><empty/></r>";
        assertThat(report(mapper, input("t.xml", xml)).problems())
                .singleElement()
                .extracting(Diagnostic::message)
                .isEqualTo("the mapping does not use \"f[@tag='1']/w\", \"f[@tag='2']\"");
    }

    @Test
    void rejectedRecordsComeBackWithWhatSurroundsThem() {
        Mapper mapper = skippingGroups("""
            input: {records: '/list/part[@kind="choir"]/org'}
            id: '@id'
            fields: [{name: name, name_language: language(), formation_timespan: from, pursuit: ../@kind, statement: ../head}]""");
        String xml = """
            <list xmlns='urn:x' xml:lang='de'><part kind='choir'><head>H &amp; H</head>%s
            <org id='b'><name>B &lt;1&gt;</name><from>1900-02-30</from></org></part></list>""";
        Path rejects = folder.resolve("rejects.xml");
        mapper.read(input("t.xml", xml.formatted("<org id='a'/>")))
                .rejects(rejects)
                .writeTo(StreamRDFLib.sinkNull());
        Graphs.assertSame(
                convert(mapper, input("rejects.xml", read(rejects).replace("02-30", "02-28"))),
                convert(mapper, input("t.xml", xml.formatted("").replace("02-30", "02-28"))));
    }

    @Test
    void aFileLargerThanARecordIsStreamedWithItsHead() {
        String xml = IntStream.range(0, 3_000)
                .mapToObj(i -> "<org id='" + i + "'>" + "<b/>".repeat(200) + "</org>")
                .collect(joining("", "<list><head>H</head>", "%s</list>"));
        assertThat(names("../head", xml.formatted(""))).hasSize(3_000).containsOnly("H");
        assertThat(brief(errors(
                        "input: {records: //org}\nid: '@id'\nfields: [{name: ../foot}]",
                        xml.formatted("<foot>F</foot>"))))
                .containsExactly("1 limit-exceeded");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
    name: normalize-space(n)              | <n>A</n><n>B</n>                                | doubtful-xml
    name: "normalize-space(n[1])"         | <n>A</n><n>B</n>                                |
    name: "e[@k]/n", name_type: e/t       | <e k='1'><n>A</n></e><e><t>old</t></e>          | doubtful-xml
    name: "e[@k]/n", name_type: e/t       | <e k='1'><n>A</n><t>old</t></e><e/>             |
    name: n                               | <n>A<include xmlns='http://www.w3.org/2001/XInclude'/></n> | doubtful-xml
    name: "concat(n, number)"             | <n>A</n>                                        | unknown-column
    name: "substring-before(n, '-')"      | <n>A</n>                                        |
    name: number(n)                       | <n>12345678901234567890</n>                     | bad-number
    """)
    void whatXPathDoesInSilenceIsSaid(String block, String content, String code) {
        assertThat(report(
                                groups("id: '@id'\nfields: [{" + block + "}]"),
                                input("t.xml", "<r id='a'>" + content + "</r>"))
                        .problems())
                .filteredOn(problem -> problem.severity() != Severity.NOTICE)
                .map(Diagnostic::code)
                .isEqualTo(Stream.ofNullable(code).toList());
    }
}
