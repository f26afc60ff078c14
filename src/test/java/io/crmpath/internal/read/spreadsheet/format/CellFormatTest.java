package io.crmpath.internal.read.spreadsheet.format;

import static org.assertj.core.api.Assertions.assertThat;

import io.crmpath.internal.value.cell.SheetCell;
import java.math.BigDecimal;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import org.apache.poi.ss.usermodel.DataFormatter;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CellFormatTest {
    private static SheetCell cell(String code, String stored) {
        return SheetCell.of(new CellFormat(code).number(new BigDecimal(stored), Epoch.EXCEL));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            0"s"                                    | 1920        | 1920s
            0" BC"                                  | 500         | 500 BC
            0\\ \\B\\C                              | 500         | 500 BC
            "INV-"0000                              | 12          | INV-0012
            "a;b "0                                 | 12          | a;b 12
            000\\-00\\-0000                         | 1234567     | 001-23-4567
            0000/00                                 | 198512      | 1985/12
            0000"."00                               | 198501      | 1985.01
            0.00                                    | 1985.1      | 1985.10
            '#,##0.00'                              | 1234567.5   | 1234567.50
            '#,##0,"k"'                             | 12000       | 12k
            0.0#                                    | 2           | 2.0
            .00                                     | 12.5        | 12.50
            0%                                      | 0.25        | 25%
            0"%"                                    | 25          | 25%
            0.00E+00                                | 12300       | 1.23E+04
            '##0.0E+0'                              | 12300       | 12.3E+3
            '# ?/?'                                 | 7.5         | 7 1/2
            '# ?/?'                                 | 7           | 7
            '# ?/?'                                 | 0           | 0
            '# ??/16\\"'                            | 7.25        | 7 4/16"
            ?/?                                     | 1.5         | 3/2
            "c. "General                            | 1920        | c. 1920
            [$€-407]0.00                            | 3           | €3.00
            _(* 0_);_(* \\(0\\);_(* "-"_);_(@_)     | -3          | (3)
            "AD "0;0" BC"                           | -500        | 500 BC
            "AD "0;0" BC"                           | 79          | AD 79
            0;0" BC";"n.d."                         | 0           | n.d.
            0" BC"                                  | -500        | -500 BC
            [<0]0" BC";[<1000]"AD "0;0              | -44         | 44 BC
            [<0]0" BC";[<1000]"AD "0;0              | 79          | AD 79
            [<0]0" BC";[<1000]"AD "0;0              | 1919        | 1919
            [Red][>100]0.0;0                        | -5          | -5
            [<3000]0;yyyy-mm-dd                     | 1919        | 1919
            [<3000]0;yyyy-mm-dd                     | 7031        | 1919-04-01
            @                                       | 12.5        | 12.5
            yyyy                                    | 7306        | 1920
            YYYY                                    | 7400        | 1920
            mmm yyyy                                | 7040        | 1919-04
            dd/mm/yyyy;@                            | 7031.4375   | 1919-04-01
            d/m/yy h:mm AM/PM                       | 7031.93785  | 1919-04-01T22:30
            d/m/yy h:mm:ss                          | 7031.4375   | 1919-04-01T10:30:00
            d/m/yy h:mm:ss.00                       | 7031.437503 | 1919-04-01T10:30:00.26
            yyyy-mm-dd hh                           | 7031.4375   | 1919-04-01T10
            h AM/PM                                 | 0.9375      | 22
            QQ yyyy                                 | 7070        | 1919-04/1919-06
            "Q"Q yyyy                               | 7305        | 1919-10/1919-12
            Q0                                      | 12          | Q12
            yyyy                                    | -146000     | 1500
            "c. "yyyy                               | 7306        | c. 1920
            yyyy"s"                                 | 7306        | 1920s
            yyyy"-"                                 | 7306        | 1920-
            "before "d mmm yyyy                     | 7031        | before 1919-04-01
            [$-F800]dddd\\,\\ mmmm\\ dd\\,\\ yyyy   | 7031        | 1919-04-01
            [$-FC19]d mmmm yyyy "г."                | 7031        | 1919-04-01
            yyyy"年"m"月"                           | 7031        | 1919-04
            [$-411]ggge"年"                         | 7031        | 1919
            [$-411]ggge"年"m"月"d"日"(aaa)          | 7031        | 1919-04-01
            [$-1070000]d/m/bbbb                     | 7031        | 1919-04-01
            B2yyyy                                  | 7031        | 1919-04-01
            h"時"mm"分"                             | 0.4375      | 10:30
            上午/下午h"时"mm"分"ss"秒"              | 0.9375      | 22:30:00
            [h]:mm                                  | 1.5         | 36:00
            [mm]:ss                                 | 0.0625      | 90:00
            [s]" s"                                 | 0.0625      | 5400 s
            mm:ss.0                                 | 0.00244     | 03:30.8
            """)
    void showsWhatASpreadsheetDoes(String code, String stored, String shown) {
        assertThat(cell(code, stored).shown()).hasToString(shown);
        assertThat(cell(code, stored).hidden()).isNull();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            0.00       | 1985.125 | 1985.13
            0.0E+0     | 9990     | 1.0E+4
            '# ?/?'    | 0.3      | 2/7
            0;[Red]0   | -500     | 500
            ;;;        | 12       | 12
            d-mmm      | 7031     | 1919-04-01
            yyyy-WW    | 7031     | 1919-04-01
            yyyy-mm-dd | -304324  | 1066-10-14
            h:mm       | 1.5      | 12:00
            yyyy-mm-dd | 19190401 | 19190401
            """)
    void tellsWhatItHides(String code, String stored, String shown) {
        assertThat(cell(code, stored).shown()).hasToString(shown);
        assertThat(cell(code, stored).hidden()).isNotNull();
    }

    @ParameterizedTest
    @CsvSource({"-115859, 1582-10-04", "-146027, 1500-02-29", "-304324, 1066-10-08", "-709591, -0043-03-17"})
    void namesTheJulianDayThatLibreOfficeShows(String stored, String julian) {
        assertThat(cell("yyyy-mm-dd", stored).hidden()).endsWith("Julian " + julian);
    }

    @ParameterizedTest
    @CsvSource({
        "14, 7031, 1919-04-01",
        "17, 7031, 1919-04",
        "22, 7031.4375, 1919-04-01T10:30",
        "31, 7031, 1919-04-01",
        "32, 0.4375, 10:30",
        "33, 0.4375, 10:30:00",
        "34, 0.4375, 10:30",
        "34, 7031, 1919-04-01",
        "56, 0.4375, 10:30:00",
        "46, 1.5, 36:00:00",
        "75, 0.4375, 10:30",
        "79, 1.5, 36:00:00",
        "81, 7031, 1919-04-01",
        "4, 1234.5, 1234.50"
    })
    void knowsTheBuiltInFormats(int id, String stored, String shown) {
        assertThat(new NumberedFormats().get(id).number(new BigDecimal(stored), Epoch.EXCEL))
                .hasToString(shown);
    }

    @Test
    void numbersAgreeWithPoi() {
        Random random = new Random(1);
        DataFormatter poi = new DataFormatter(Locale.US);
        for (int i = 0; i < 3_000; i++) {
            String code =
                    switch (random.nextInt(4)) {
                        case 0 -> section(random) + ";" + section(random);
                        case 1 -> section(random) + ";" + section(random) + ";" + section(random);
                        case 2 ->
                            "[>=100000]" + section(random) + ";[>=1000]" + section(random) + ";" + section(random);
                        default -> section(random);
                    };
            // Unlike Excel, POI keeps the sign of a number that rounds to zero or meets a condition, so none does.
            BigDecimal number = BigDecimal.valueOf(1_000 + random.nextInt(2_000_000), random.nextInt(4))
                    .multiply(BigDecimal.valueOf(random.nextInt(5) - (code.startsWith("[") ? 0 : 1)));
            // POI misreads two sections, so it gets the three that mean the same.
            String spelt = code.replaceFirst("^([^;]*);[^;]*$", "$0;$1");
            assertThat(cell(code, number.toString()).shown())
                    .as("%s under %s", number, code)
                    .hasToString(poi.formatRawCellContents(number.doubleValue(), 200, spelt)
                            .replace(",", "")
                            .strip());
        }
    }

    private static String section(Random random) {
        return pick(random, "", "", "\"INV-\"", "\"c. \"", "$")
                + pick(random, "0", "0000", "#,##0", "#0", "00000000")
                + pick(random, "", "", ".0", ".00", ".0#", ".000")
                + pick(random, "", "", "\" BC\"", "\" cm\"");
    }

    /** POI lays a date out; it is asked for the ISO form that has the same parts as the format. */
    @Test
    void datesAndTimesAgreeWithPoi() {
        List<List<String>> kinds = List.of(
                List.of("yyyy", "yy", "yyyy"),
                List.of("yyyy-mm", "mmm yyyy", "mm/yy", "yyyy mmmm"),
                List.of("yyyy-mm-dd", "d/m/yy", "mmmm d, yyyy", "dddd dd.mm.yyyy"),
                List.of("yyyy-mm-dd hh:mm", "m/d/yy h:mm", "h:mm AM/PM d mmm yyyy"),
                List.of("yyyy-mm-dd hh:mm:ss", "d.m.yyyy h:mm:ss"),
                List.of("hh:mm:ss", "h:mm:ss AM/PM"),
                List.of("mm:ss", "mm:ss"));
        Random random = new Random(2);
        DataFormatter poi = new DataFormatter(Locale.US);
        for (int i = 0; i < 2_000; i++) {
            List<String> kind = kinds.get(random.nextInt(kinds.size()));
            String code = kind.get(1 + random.nextInt(kind.size() - 1));
            boolean from1904 = random.nextBoolean();
            // At these hours no zone changes its clocks, which would move POI's result.
            double days = 61 + random.nextInt(60_000) + (6 * 3_600 + random.nextInt(15 * 3_600)) / 86_400.0;
            assertThat(SheetCell.of(new CellFormat(code).number(BigDecimal.valueOf(days), Epoch.of(from1904, "")))
                            .shown()
                            .toString()
                            .replace('T', ' '))
                    .as("%s under %s", days, code)
                    .isEqualTo(poi.formatRawCellContents(days, 200, kind.get(0), from1904));
        }
    }

    @Test
    void noCodeBreaksIt() {
        Random random = new Random(3);
        for (int i = 0; i < 20_000; i++) {
            StringBuilder code = new StringBuilder();
            for (int length = random.nextInt(8); length >= 0; length--) {
                code.append(pick(
                        random,
                        "0 # ? . , / % E+ ; @ \" \\ [ ] [h] [<5] y m d h s g General AM/PM 8 _ * B2".split(" ", -1)));
            }
            String number = pick(random, "0", "-1.5", "60", "0.999999", "7031.4375", "1E+300", "-1E-300");
            assertThat(cell(code.toString(), number).shown())
                    .as("%s under %s", number, code)
                    .asString()
                    .isNotBlank();
        }
    }

    private static String pick(Random random, String... choices) {
        return choices[random.nextInt(choices.length)];
    }
}
