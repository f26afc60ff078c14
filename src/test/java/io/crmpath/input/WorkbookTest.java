package io.crmpath.input;

import static io.crmpath.testing.Fixtures.brief;
import static io.crmpath.testing.Fixtures.convert;
import static io.crmpath.testing.Fixtures.input;
import static io.crmpath.testing.Fixtures.mapper;
import static io.crmpath.testing.Fixtures.mapperBuilder;
import static io.crmpath.testing.Fixtures.problemsOf;
import static io.crmpath.testing.Fixtures.read;
import static io.crmpath.testing.Fixtures.report;
import static io.crmpath.testing.Fixtures.shared;
import static io.crmpath.testing.Fixtures.write;
import static io.crmpath.testing.Workbooks.number;
import static io.crmpath.testing.Workbooks.row;
import static org.assertj.core.api.Assertions.assertThat;

import io.crmpath.Mapper;
import io.crmpath.mapping.Mapping;
import io.crmpath.testing.Graphs;
import io.crmpath.testing.PublicFiles;
import io.crmpath.testing.Workbooks;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class WorkbookTest {
    private final Mapper periods = mapper("period");

    private static Input workbook(boolean from1904, String cell) {
        return input("w.xlsx", Workbooks.of(from1904, row("id", "name") + row("1", cell)));
    }

    @Test
    void aWorkbookNeedsNoStyles() {
        Input bare = input("w.xlsx", Workbooks.withoutStyles(row("id", "name") + row("1", number("23", 0))));
        assertThat(Graphs.values(convert(periods, bare), "P190")).containsExactly("23");
    }

    @ParameterizedTest
    @CsvSource({
        "23, 0, false, 23",
        "23.0, 0, false, 23",
        "0.30000000000000004, 0, false, 0.3",
        "1.6074648E1, 0, false, 16.074648",
        "6.4E+12, 0, false, 6400000000000",
        "12345678901234567, 0, false, 12345678901234567",
        "123, 4, false, 00123",
        "7, 5, false, 7.0 days",
        "1.5, 6, false, 36:00:00",
        "7031, 1, false, 1919-04-01",
        "5569, 1, true, 1919-04-01",
        "1, 1, false, 1900-01-01",
        "59, 1, false, 1900-02-28",
        "61, 1, false, 1900-03-01",
        "0, 1, true, 1904-01-01",
        "7031.4375, 2, false, 1919-04-01T10:30",
        "7031.99999999999, 2, false, 1919-04-02T00:00",
        "7031, 3, false, 1919-04"
    })
    void cellsAreAsTyped(String stored, int format, boolean from1904, String typed) {
        assertThat(Graphs.values(convert(periods, workbook(from1904, number(stored, format))), "P190"))
                .containsExactly(typed);
    }

    @Test
    void aDateCellIsNotSubjectToThePatternForText() {
        Input input = input("w.xlsx", Workbooks.of(false, row("id", "timespan") + row("1", number("7031", 1))));
        assertThat(Graphs.values(
                        convert(mapperBuilder("period").dates("yyyy-dd-MM").build(), input), "P82b"))
                .containsExactly("1919-04-01T23:59:59Z");
    }

    @Test
    void formulasGiveTheirCachedValue() {
        assertThat(Graphs.values(convert(periods, workbook(false, "<c><f>1+1</f><v>2</v></c>")), "P190"))
                .containsExactly("2");
        assertThat(Graphs.values(
                        convert(periods, workbook(false, "<c t=\"str\"><f>A1</f><v>a_x000D_b</v></c>")), "P190"))
                .containsExactly("a\rb");
        assertThat(Graphs.values(convert(periods, workbook(false, "<c t=\"str\"><f>\"\"</f><v></v></c>")), "P190"))
                .isEmpty();
        assertThat(brief(report(periods, workbook(false, "<c><f>1+1</f></c>")).problems()))
                .containsExactly("2 formula-without-value");
        assertThat(brief(report(periods, workbook(false, "<c><f>1+1</f><v/></c>"))
                        .problems()))
                .containsExactly("2 formula-without-value");
        assertThat(brief(report(periods, workbook(false, "<c t=\"e\"><f>1/0</f><v>#DIV/0!</v></c>"))
                        .problems()))
                .containsExactly("2 placeholder name");
    }

    @Test
    void aSheetCanBeChosen() {
        byte[] bytes = Workbooks.of(
                false, row("id", "name") + row("1", "first"), row("A title") + row("id", "name") + row("2", "second"));
        assertThat(brief(report(periods, input("w.xlsx", bytes)).problems())).containsExactly("0 other-sheets");
        assertThat(Graphs.values(convert(periods, input("w.xlsx", bytes).sheet("sheet 2")), "P190"))
                .containsExactly("second");
        assertThat(Graphs.values(convert(periods, input("w.xlsx", bytes).sheet("2")), "P190"))
                .containsExactly("second");
        assertThat(problemsOf(() -> convert(periods, input("w.xlsx", bytes).sheet("Shet 2")))
                        .get(0)
                        .hint())
                .contains("\"Sheet 2\"");
    }

    @Test
    void damagedAndOldWorkbooksAreNamed() {
        byte[] whole = Workbooks.of(false, row("id"));
        for (byte[] bytes : List.of(
                Arrays.copyOf(whole, whole.length / 2), new byte[] {(byte) 0xD0, (byte) 0xCF, 0x11, (byte) 0xE0, 0})) {
            assertThat(brief(report(periods, input("w.xlsx", bytes)).problems()))
                    .containsExactly("0 unknown-format");
        }
    }

    /** The published workbook has other start years than its TSV on seven rows, so those are set aside. */
    @PublicFiles
    @Test
    void theSameRowsAsTextGiveTheSameGraph(@TempDir Path folder) {
        Path mapping = write(
                folder,
                "m.yaml",
                read(Path.of("examples/mappings/whg.yaml"))
                        .replace("earliest: start", "earliest: {column: start, match: '^060|(.+)'}"));
        Mapper whg = Mapper.builder(Mapping.load(mapping)).build();
        Graphs.assertSame(
                convert(whg, Input.of(shared("real/whg/lp7_100.xlsx"))),
                convert(whg, Input.of(shared("real/whg/lp7_100.tsv"))));
    }
}
