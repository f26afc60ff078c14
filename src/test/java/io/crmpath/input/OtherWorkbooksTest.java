package io.crmpath.input;

import static io.crmpath.testing.Fixtures.brief;
import static io.crmpath.testing.Fixtures.convert;
import static io.crmpath.testing.Fixtures.input;
import static io.crmpath.testing.Fixtures.mapper;
import static io.crmpath.testing.Fixtures.mapping;
import static io.crmpath.testing.Fixtures.report;
import static org.assertj.core.api.Assertions.assertThat;

import io.crmpath.Mapper;
import io.crmpath.internal.base.problem.Limit;
import io.crmpath.testing.Graphs;
import io.crmpath.testing.Workbooks;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.apache.poi.common.usermodel.HyperlinkType;
import org.apache.poi.hssf.usermodel.HSSFCell;
import org.apache.poi.hssf.usermodel.HSSFHyperlink;
import org.apache.poi.hssf.usermodel.HSSFRow;
import org.apache.poi.hssf.usermodel.HSSFSheet;
import org.apache.poi.hssf.usermodel.HSSFWorkbook;
import org.apache.poi.poifs.filesystem.POIFSFileSystem;
import org.apache.poi.ss.usermodel.FormulaError;
import org.apache.poi.ss.util.CellRangeAddress;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Workbooks in the formats .xls and .ods. */
class OtherWorkbooksTest {
    private static final String STYLES = """
            <n:date-style s:name="year"><n:year/></n:date-style>
            <n:date-style s:name="quarter"><n:quarter/><n:text> </n:text><n:year/></n:date-style>
            <n:date-style s:name="minute"><n:day/><n:text>.</n:text><n:month/><n:text>.</n:text><n:year/>
              <n:hours/><n:text>:</n:text><n:minutes/></n:date-style>
            <n:time-style s:name="long" n:truncate-on-overflow="false"><n:hours/><n:text>:</n:text><n:minutes n:style="long"/></n:time-style>
            <n:number-style s:name="inv"><n:text>INV-</n:text><n:number n:decimal-places="0" n:min-integer-digits="4"/></n:number-style>
            <n:number-style s:name="two"><n:number n:decimal-places="2" n:min-integer-digits="1" n:grouping="true"/></n:number-style>
            <n:number-style s:name="any"><n:number n:min-integer-digits="1"/></n:number-style>
            <n:number-style s:name="parts"><n:number n:decimal-places="0" n:min-integer-digits="5">
              <n:embedded-text n:position="2">-</n:embedded-text></n:number></n:number-style>
            <n:number-style s:name="era"><n:number n:decimal-places="0" n:min-integer-digits="1"/><n:text> BC</n:text>
              <s:map s:condition="value()&gt;=0" s:apply-style-name="any"/></n:number-style>
            <n:percentage-style s:name="share"><n:number n:decimal-places="0" n:min-integer-digits="1"/><n:text>%</n:text></n:percentage-style>
            <s:style s:name="child" s:family="table-cell" s:parent-style-name="inv"/>
            <s:style s:name="hidden" s:family="table"><s:table-properties t:display="false"/></s:style>
            """;

    private final Mapper periods = mapper("period");

    @TempDir
    private Path folder;

    private Input ods(String tables) {
        StringBuilder styles = new StringBuilder(STYLES);
        for (String name : List.of("year", "quarter", "minute", "long", "inv", "two", "any", "parts", "era", "share")) {
            styles.append("<s:style s:name='#' s:family='table-cell' s:data-style-name='#'/>".replace("#", name));
        }
        String content =
                "<o:document-content xmlns:o='urn:o' xmlns:t='urn:t' xmlns:n='urn:n' xmlns:s='urn:s' xmlns:x='urn:x'>"
                        + "<o:automatic-styles>" + styles + "</o:automatic-styles><o:body><o:spreadsheet>" + tables
                        + "</o:spreadsheet></o:body></o:document-content>";
        return Input.of(Workbooks.save(folder.resolve("w.ods"), Workbooks.zip(Map.of("content.xml", content))));
    }

    private static String text(String text) {
        return "<t:table-cell o:value-type='string'><x:p>" + text + "</x:p></t:table-cell>";
    }

    private static String row(String... cells) {
        return "<t:table-row>" + String.join("", cells)
                + "<t:table-cell t:number-columns-repeated='16380'/></t:table-row>";
    }

    private static String table(String rows) {
        return "<t:table t:name='Data'><t:table-column/><t:table-column t:default-cell-style-name='two'/>"
                + "<t:table-header-rows>" + row(text("id"), text("name")) + "</t:table-header-rows>" + rows
                + "<t:table-row t:number-rows-repeated='1048000'><t:table-cell/></t:table-row></t:table>";
    }

    private static List<String> names(Mapper mapper, Input input) {
        return Graphs.values(convert(mapper, input), "P190");
    }

    private static Mapper period(String settings) {
        return mapping("{model: period, id: id, " + settings + "}").build();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            t:style-name='year' o:value-type='date' o:date-value='1850-01-01'            | 1850
            t:style-name='minute' o:value-type='date' o:date-value='1919-04-01T10:30:00' | 1919-04-01T10:30
            t:style-name='quarter' o:value-type='date' o:date-value='1919-05-01'         | 1919-04/1919-06
            t:style-name='year' o:value-type='date' o:date-value='-0044-03-15'           | -0043
            t:style-name='year' o:value-type='date' o:date-value='-0001-03-15'           | 0000
            t:style-name='year' o:value-type='date' o:date-value='12000-03-15'           | +12000
            t:style-name='long' o:value-type='time' o:time-value='PT36H00M00S'           | 36:00
            t:style-name='child' o:value-type='float' o:value='12'                       | INV-0012
            t:style-name='any' o:value-type='float' o:value='12.25'                      | 12.25
            t:style-name='parts' o:value-type='float' o:value='1234'                     | 012-34
            t:style-name='era' o:value-type='float' o:value='-500'                       | 500 BC
            t:style-name='era' o:value-type='float' o:value='79'                         | 79
            t:style-name='share' o:value-type='percentage' o:value='0.25'                | 25%
            o:value-type='float' o:value='1985.1'                                        | 1985.10
            o:value-type='boolean' o:boolean-value='true'                                | TRUE
            """)
    void odsCellsAreAsShown(String attributes, String shown) {
        Input input =
                ods(table(row(text("a"), "<t:table-cell " + attributes + "><x:p>in a locale</x:p></t:table-cell>")));
        assertThat(names(periods, input)).containsExactly(shown);
    }

    @Test
    void odsTextKeepsItsSpacesAndLinesButNoComment() {
        String cell = "<t:table-cell><o:annotation><x:p>note</x:p></o:annotation>"
                + "<x:p>a<x:s x:c='2'/><x:span>b</x:span></x:p><x:p>c</x:p></t:table-cell>";
        assertThat(names(periods, ods(table(row(text("a"), cell))))).containsExactly("a  b\nc");
    }

    @Test
    void odsHasHiddenSheetsLinksMergedRangesAndErrors() {
        String linked = text("<x:a x:href='https://example.org/a'>A</x:a>")
                .replace("<t:table-cell", "<t:table-cell t:number-rows-spanned='2'");
        Input input = ods("<t:table t:name='Notes' t:style-name='hidden'>" + row(text("none")) + "</t:table>"
                + table(row(text("a"), linked) + row(text("b"), "<t:covered-table-cell/>")));
        assertThat(brief(report(periods, input).problems()))
                .containsExactlyInAnyOrder("0 other-sheets", "3 merged-cell name");
        assertThat(names(period("input: {merged: fill}, fields: [{name: {column: name, link: true}}]"), input))
                .containsExactly("https://example.org/a", "https://example.org/a");
        String error =
                "<t:table-cell o:value-type='string' o:string-value='' x:value-type='error'><x:p>Err:502</x:p></t:table-cell>";
        assertThat(brief(report(periods, ods(table(row(text("a"), error)))).problems()))
                .containsExactly("2 placeholder name");
    }

    @Test
    @Timeout(20)
    void odsRepeatsAreBounded() {
        for (String rows : List.of(
                row(text("a")).replace("<t:table-row", "<t:table-row t:number-rows-repeated='2000000000'"),
                row(text("a").replace("<t:table-cell", "<t:table-cell t:number-columns-repeated='2000000000'")),
                row(text("<x:s x:c='2000000000'/>")))) {
            assertThat(brief(report(periods, ods(table(rows))).problems())).containsExactly("2 limit-exceeded");
        }
    }

    private Input xls(Consumer<HSSFSheet> fill) throws IOException {
        try (HSSFWorkbook book = new HSSFWorkbook()) {
            HSSFSheet sheet = book.createSheet();
            sheet.createRow(0).createCell(0).setCellValue("id");
            sheet.getRow(0).createCell(1).setCellValue("name");
            fill.accept(sheet);
            ByteArrayOutputStream bytes = new ByteArrayOutputStream();
            book.write(bytes);
            return Input.of(Workbooks.save(folder.resolve("w.xls"), bytes.toByteArray()));
        }
    }

    private static HSSFCell add(HSSFSheet sheet, String format) {
        HSSFRow row = sheet.createRow(sheet.getLastRowNum() + 1);
        row.createCell(0).setCellValue(row.getRowNum());
        HSSFCell cell = row.createCell(1);
        cell.setCellStyle(sheet.getWorkbook().createCellStyle());
        cell.getCellStyle().setDataFormat(sheet.getWorkbook().createDataFormat().getFormat(format));
        return cell;
    }

    @Test
    void xlsCellsAreAsShown() throws IOException {
        Input input = xls(sheet -> {
            add(sheet, "yyyy").setCellValue(7306);
            add(sheet, "m/d/yy").setCellValue(7031);
            add(sheet, "\"INV-\"0000").setCellValue(12);
            add(sheet, "General").setCellValue(0.1 + 0.2);
            add(sheet, "General").setCellValue("Brücke");
            HSSFCell sum = add(sheet, "0.00");
            sum.setCellFormula("1+1");
            sum.setCellValue(2);
        });
        assertThat(names(periods, input))
                .containsExactlyInAnyOrder("1920", "1919-04-01", "INV-0012", "0.3", "Brücke", "2.00");
    }

    @ParameterizedTest
    @CsvSource({"Calc, 2, 1900-01-01, 1", "Calc, 60, 1900-02-28, 1", "Calc, 61, 1900-03-01, 0", "xl, 2, 1900-01-02, 0"})
    void theFirstDaysOf1900AreAsTheirWriterShowsThem(String program, int count, String day, int warnings)
            throws IOException {
        Input xls = xls(sheet -> {
            sheet.getWorkbook().getInternalWorkbook().getWriteAccess().setUsername(program);
            add(sheet, "yyyy-mm-dd").setCellValue(count);
        });
        Map<String, String> parts = new HashMap<>(Workbooks.formatted(
                "yyyy-mm-dd", Workbooks.row("id", "name") + Workbooks.row("1", "<c s=\"1\"><v>" + count + "</v></c>")));
        parts.computeIfPresent(
                "xl/workbook.xml",
                (name, xml) -> xml.replace("<workbookPr", "<fileVersion appName='" + program + "'/><workbookPr"));
        for (Input input : List.of(xls, Input.of(Workbooks.save(folder.resolve("w.xlsx"), Workbooks.zip(parts))))) {
            assertThat(names(periods, input)).containsExactly(day);
            assertThat(report(periods, input).problems()).hasSize(warnings);
        }
    }

    @ParameterizedTest
    @CsvSource({"101716, ''", "0, 2 formula-without-value"})
    void aZeroInXlsIsAResultIfTheWorkbookWasCalculated(int engine, String problem) throws IOException {
        Input input = xls(sheet -> {
            sheet.getWorkbook().getInternalWorkbook().getRecalcId().setEngineId(engine);
            add(sheet, "General").setCellFormula("1-1");
        });
        assertThat(String.join("", brief(report(periods, input).problems()))).isEqualTo(problem);
    }

    @Test
    void xlsHasLinksMergedRangesAndErrors() throws IOException {
        Input input = xls(sheet -> {
            HSSFHyperlink link = sheet.getWorkbook().getCreationHelper().createHyperlink(HyperlinkType.URL);
            link.setAddress("https://example.org/a");
            HSSFCell cell = add(sheet, "General");
            cell.setCellValue("A");
            cell.setHyperlink(link);
            add(sheet, "General");
            sheet.addMergedRegion(new CellRangeAddress(1, 2, 1, 1));
        });
        assertThat(brief(report(periods, input).problems())).containsExactly("3 merged-cell name");
        assertThat(names(period("input: {merged: fill}, fields: [{name: {column: name, link: true}}]"), input))
                .containsExactly("https://example.org/a", "https://example.org/a");
        assertThat(brief(report(periods, xls(sheet -> add(sheet, "General").setCellErrorValue(FormulaError.NA)))
                        .problems()))
                .containsExactly("2 placeholder name");
    }

    @Test
    void aLargeXlsIsRefusedUnread() {
        byte[] bytes = Arrays.copyOf(
                new byte[] {(byte) 0xD0, (byte) 0xCF, 0x11, (byte) 0xE0}, Limit.OLD_WORKBOOK.maximum() + 1);
        assertThat(brief(report(periods, input("w.xls", bytes)).problems())).containsExactly("0 limit-exceeded");
    }

    @Test
    void aPasswordIsNamed() throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (POIFSFileSystem parts = new POIFSFileSystem()) {
            parts.createDocument(new ByteArrayInputStream(new byte[8]), "EncryptedPackage");
            parts.writeFilesystem(bytes);
        }
        assertThat(report(periods, input("w.xlsx", bytes.toByteArray()))
                        .problems()
                        .get(0)
                        .message())
                .contains("has a password");
    }
}
