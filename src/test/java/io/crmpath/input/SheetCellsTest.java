package io.crmpath.input;

import static io.crmpath.testing.Fixtures.brief;
import static io.crmpath.testing.Fixtures.convert;
import static io.crmpath.testing.Fixtures.input;
import static io.crmpath.testing.Fixtures.mapper;
import static io.crmpath.testing.Fixtures.mapping;
import static io.crmpath.testing.Fixtures.report;
import static io.crmpath.testing.Workbooks.number;
import static io.crmpath.testing.Workbooks.row;
import static org.assertj.core.api.Assertions.assertThat;

import io.crmpath.Mapper;
import io.crmpath.run.OnError;
import io.crmpath.testing.Graphs;
import io.crmpath.testing.Workbooks;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What each kind of field takes from a cell of an .xlsx workbook. */
class SheetCellsTest {
    private static final String SHEET = "xl/worksheets/sheet1.xml";

    private final Mapper periods = mapper("period");

    @TempDir
    private Path folder;

    private Input book(Map<String, String> parts) {
        return Input.of(Workbooks.save(folder.resolve("w.xlsx"), Workbooks.zip(parts)));
    }

    private Input one(String column, String code, String cell) {
        return book(Workbooks.formatted(code, row("id", column) + row("a", cell)));
    }

    private static Mapper period(String settings) {
        return mapping("{model: period, id: id, " + settings + "}").build();
    }

    private static List<String> values(Mapper mapper, Input input, String property) {
        return Graphs.values(convert(mapper, input), property);
    }

    private static List<String> problems(Mapper mapper, Input input) {
        return brief(report(mapper, input).problems());
    }

    private static List<String> types(Mapper mapper, Input input) {
        return convert(mapper, input).find().toList().stream()
                .filter(triple -> triple.getPredicate().getURI().endsWith("P2_has_type"))
                .map(triple -> triple.getObject().getURI())
                .sorted()
                .toList();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            yyyy          | 7306      | 1920-01-01T00:00:00Z  | 1920-12-31T23:59:59Z
            mmm yyyy      | 7040      | 1919-04-01T00:00:00Z  | 1919-04-30T23:59:59Z
            d/m/yyyy h:mm | 7031.4375 | 1919-04-01T10:30:00Z  | 1919-04-01T10:30:59Z
            0"s"          | 1920      | 1920-01-01T00:00:00Z  | 1929-12-31T23:59:59Z
            0" BC"        | 500       | -0499-01-01T00:00:00Z | -0499-12-31T23:59:59Z
            0;0" BC"      | -500      | -0499-01-01T00:00:00Z | -0499-12-31T23:59:59Z
            '#,##0.00'    | 1919      | 1919-01-01T00:00:00Z  | 1919-12-31T23:59:59Z
            """)
    void aDateIsWhatItsCellShows(String code, String stored, String begin, String end) {
        assertThat(values(periods, one("timespan", code, number(stored, 1)), "P82a"))
                .containsExactly(begin);
        assertThat(values(periods, one("timespan", code, number(stored, 1)), "P82b"))
                .containsExactly(end);
    }

    @Test
    void aYearKeepsASignThatItsFormatOnlyColoursOrBrackets() {
        Mapper historical = period("years: historical, fields: [{timespan: d}]");
        for (String code : List.of("0;[Red]0", "0;(0)")) {
            assertThat(values(historical, one("d", code, number("-500", 1)), "P82a"))
                    .containsExactly("-0499-01-01T00:00:00Z");
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            General    | 12   | 0
            0000       | 0012 | 0
            "INV-"0000 | 12   | 1
            0.00       | 12   | 1
            """)
    void onlyLeadingZerosChangeAnIri(String code, String id, int warnings) {
        Input input = book(Workbooks.formatted(code, row("id", "name") + row(number("12", 1), "A")));
        assertThat(convert(periods, input)
                        .find()
                        .mapWith(triple -> triple.getSubject().toString())
                        .toList())
                .anyMatch(iri -> iri.endsWith("/period/" + id));
        assertThat(problems(periods, input))
                .hasSize(warnings)
                .allMatch(problem -> problem.contains("hidden-by-format"));
    }

    @Test
    void aCountThatWasNeverMeantAsADateWarns() {
        assertThat(problems(periods, one("timespan", "yyyy", number("1919", 1))))
                .singleElement()
                .asString()
                .contains("hidden-by-format");
        assertThat(problems(periods, one("timespan", "yyyy-mm-dd", number("0", 1))))
                .singleElement()
                .asString()
                .contains("hidden-by-format");
    }

    @Test
    void digitsOrAZoneInADateFormatWarn() {
        for (String format : List.of("dd.mm.\"18\"yy", "yyyy-mm-dd hh:mm\" EST\"")) {
            assertThat(problems(periods, one("timespan", format, number("7031.4375", 1))))
                    .containsExactly("2 hidden-by-format timespan");
        }
        assertThat(problems(periods, one("timespan", "yyyy-mm-dd hh:mm\" UTC\"", number("7031.4375", 1))))
                .isEmpty();
    }

    @Test
    void anOffsetInTheFormatIsKept() {
        assertThat(values(periods, one("timespan", "yyyy-mm-dd hh:mm\"+02:00\"", number("7031.4375", 1)), "P82a"))
                .containsExactly("1919-04-01T10:30:00+02:00");
    }

    @Test
    void aNumberFieldGetsTheStoredNumberAndATextFieldTheShownOne() {
        Mapper resources = mapper("digital-resource");
        assertThat(values(resources, one("dimension", "0.0\" cm\"", number("12.345", 1)), "P90"))
                .containsExactly("12.345");
        assertThat(problems(resources, one("dimension", "0.0", number("12.345", 1))))
                .doesNotContain("2 hidden-by-format dimension");
        assertThat(values(periods, one("name", "0.0", number("12.345", 1)), "P190"))
                .containsExactly("12.3");
        assertThat(problems(periods, one("name", "0.0", number("12.345", 1))))
                .containsExactly("2 hidden-by-format name");
        assertThat(values(periods, one("name", "\"MS \"@", "<c s='1' t='str'><v>12a</v></c>"), "P190"))
                .containsExactly("MS 12a");
    }

    @ParameterizedTest
    @ValueSource(strings = {"'9'", "'9.00'"})
    void aMappingMayNameTheStoredOrTheShownValue(String value) {
        Input nine = one("n", "0.00", number("9", 1));
        assertThat(values(period("fields: [{name: {column: n, missing: [" + value + "]}}]"), nine, "P190"))
                .isEmpty();
        assertThat(values(period("fields: [{name: {column: n, lookup: {" + value + ": nine}}}]"), nine, "P190"))
                .containsExactly("nine");
        assertThat(values(period("filter: [{column: n, is: " + value + "}], fields: [{name: n}]"), nine, "P190"))
                .containsExactly("9.00");
    }

    @Test
    void aStoredDateCanBeNamedAsMissing() {
        Mapper mapper = period("missing: ['1900-01-01 00:00:00'], fields: [{name: n}]");
        assertThat(values(mapper, one("n", "d/m/yyyy h:mm", number("1", 1)), "P190"))
                .isEmpty();
    }

    @Test
    void rejectsHoldWhatTheFieldsWouldTake() {
        String link = "<c t='str'><f>HYPERLINK(\"https://example.org/t\",\"x\")</f><v>x</v></c>";
        Input input = book(Workbooks.formatted(
                "0.0\" cm\"", row("id", "d", "n", "t") + row("", number("12.34", 1), number("5", 1), link)));
        Path rejects = folder.resolve("rejects.csv");
        mapping(
                        "{model: digital-resource, id: id, fields: [{dimension: d}, {name: n}, {type: {column: t, link: true}}]}")
                .onError(OnError.SKIP)
                .build()
                .read(input)
                .rejects(rejects)
                .writeTo(folder.resolve("out.nt"));
        assertThat(rejects).content(StandardCharsets.UTF_8).contains(",12.34,5.0 cm,https://example.org/t");
    }

    @Test
    void runsAreJoinedWithoutTheirPhoneticGuideOrIndentation() {
        String runs = "\n <r><rPr><b/></rPr><t>東</t></r>\n <r><t>京</t></r><rPh sb='0' eb='2'><t>トウキョウ</t></rPh>";
        Map<String, String> parts = Workbooks.parts(
                false,
                row("id", "name")
                        + row("a", "<c t='inlineStr'><is>" + runs + "</is></c>")
                        + row("b", "<c t='s'><v>1</v></c>"));
        parts.put("xl/sharedStrings.xml", "<sst><si/><si>" + runs + "</si></sst>");
        assertThat(values(periods, book(parts), "P190")).containsExactly("東京", "東京");
    }

    @ParameterizedTest
    @CsvSource({
        "General, 1919-04-01, 1919-04-01",
        "General, 1850-04-01T10:30:00Z, 1850-04-01T10:30:00Z",
        "yyyy, 1850-01-01T00:00:00, 1850",
        "d/m/yyyy, 1850-04-01T00:00:00.000Z, 1850-04-01",
        "d/m/yyyy h:mm, 1919-04-01T10:29:59.99999999999983425, 1919-04-01T10:30",
        "h:mm, 10:30:00.000, 10:30",
        "[h]:mm, PT36H, 36:00"
    })
    void strictWorkbooksStoreIsoDates(String code, String stored, String read) {
        Map<String, String> parts =
                Workbooks.formatted(code, row("id", "name") + row("a", "<c s='1' t='d'><v>" + stored + "</v></c>"));
        parts.replaceAll((name, xml) ->
                xml.replace("schemas.openxmlformats.org", "purl.oclc.org/ooxml").replace("/2006", ""));
        assertThat(values(periods, book(parts), "P190")).containsExactly(read);
    }

    @Test
    void aMalformedValueCostsOnlyItsRow() {
        assertThat(problems(periods, one("name", "0", "<c t='d'><v>soon</v></c>")))
                .containsExactly("2 bad-date name");
        assertThat(problems(periods, one("name", "0", "<c><v>NaN</v></c>"))).containsExactly("2 bad-number name");
    }

    @Test
    void conditionalFormatsAndNamedStylesReplaceNoFormat() {
        Map<String, String> parts = Workbooks.formatted("d/m/yyyy", row("id", "name") + row("a", number("1918", 1)));
        parts.compute(
                "xl/styles.xml",
                (name, xml) -> xml.replace("<cellXfs>", "<cellStyleXfs><xf numFmtId='0'/></cellStyleXfs><cellXfs>")
                        .replace(
                                "</cellXfs>",
                                "</cellXfs><dxfs><dxf><numFmt numFmtId='202' formatCode='0'/></dxf></dxfs>"));
        assertThat(values(periods, book(parts), "P190")).containsExactly("1905-04-01");
    }

    @ParameterizedTest
    @ValueSource(strings = {"#SPILL!", "#CALC!", "#GETTING_DATA", "#N/A", "#WERT!"})
    void anErrorRefusesItsRowUntilItIsNamed(String error) {
        Input input = one("name", "0", "<c t='e'><v>" + error + "</v></c>");
        assertThat(problems(periods, input)).containsExactly("2 placeholder name");
        assertThat(problems(period("missing: [other], fields: [{name: name}]"), input))
                .containsExactly("2 placeholder name");
        assertThat(values(period("missing: ['" + error + "'], fields: [{name: name}]"), input, "P190"))
                .isEmpty();
    }

    @Test
    void errorsAreKnownInTextTablesToo() {
        assertThat(problems(periods, input("t.csv", "id,name\na,#GETTING_DATA\nb,#SPILL!\n")))
                .containsExactly("2 placeholder name", "3 placeholder name");
    }

    private Input links() {
        Map<String, String> parts = Workbooks.parts(
                false,
                row("id", "type")
                        + row("a", "plain")
                        + row(
                                "b",
                                "<c t='str'><f t='shared' si='0'>HYPERLINK(\"https://example.org/\"&amp;A3,\"x\")</f><v>x</v></c>")
                        + row("c", "<c t='str'><f t='shared' si='0'/><v>x</v></c>")
                        + row(
                                "d",
                                "<c t='str'><f>HYPERLINK(\"https://example.org/d\")</f><v>https://example.org/d</v></c>")
                        + row("e", "https://example.org/e"));
        parts.compute(
                SHEET,
                (name, xml) -> xml.replace(
                        "</sheetData>",
                        "</sheetData><hyperlinks xmlns:r='urn:r'><hyperlink ref='B2' r:id='l' location='this'/>"
                                + "<hyperlink ref='B6' location='A1'/></hyperlinks>"));
        parts.put(
                "xl/worksheets/_rels/sheet1.xml.rels",
                "<Relationships><Relationship Id='l' Target='https://example.org/a'/></Relationships>");
        return book(parts);
    }

    @Test
    void linksAreTakenOnRequestAndNeverLostInSilence() {
        Mapper linked = period("fields: [{type: {column: type, link: true}}]");
        assertThat(types(linked, links()))
                .containsExactly(
                        "https://example.org/a#this",
                        "https://example.org/b",
                        "https://example.org/c",
                        "https://example.org/d",
                        "https://example.org/e");
        assertThat(problems(linked, links())).isEmpty();
        assertThat(problems(periods, links()))
                .containsExactly("2 lost-link type", "3 lost-link type", "4 lost-link type");
        assertThat(problems(period("fields: [{type: {column: type, link: false}}]"), links()))
                .isEmpty();
        assertThat(problems(period("fields: [{name: type}]"), links())).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"HYPERLINK(A1,\"x\")", "HYPERLINK(LOWER(A2),\"x\")", "IF(A2=1,HYPERLINK(\"urn:a\",\"x\"),\"x\")"
            })
    void aLinkThatNeedsCalculationIsRefused(String formula) {
        assertThat(problems(
                        period("fields: [{type: {column: type, link: true}}]"),
                        one("type", "0", "<c t='str'><f>" + formula + "</f><v>x</v></c>")))
                .containsExactly("2 unreadable-link type");
    }

    @Test
    void mergedRangesWarnUntilTheyAreFilled() {
        Input merged = book(Workbooks.parts(
                false,
                row("A title") + row("id", "name", "other") + row("a", "A") + row("b") + "<row/>" + row("c", "C")
                        + "<mergeCells><mergeCell ref='B3:C5'/><mergeCell ref='A1:C1'/></mergeCells>"));
        assertThat(problems(period("fields: [{name: name}]"), merged)).contains("4 merged-cell name");
        assertThat(problems(period("fields: [{name: id}]"), merged)).noneMatch(problem -> problem.contains("merged"));
        assertThat(problems(period("filter: [{column: name, is: A}], fields: [{name: id}]"), merged))
                .anyMatch(problem -> problem.startsWith("4 merged-cell"));
        assertThat(values(period("input: {merged: fill}, fields: [{name: name}]"), merged, "P190"))
                .containsExactly("A", "A", "C");
        assertThat(values(period("input: {merged: fill}, fields: [{name: other}]"), merged, "P190"))
                .containsExactly("A", "A");
    }
}
