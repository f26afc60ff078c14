package io.crmpath.internal.read.spreadsheet.format;

import java.util.HashMap;
import java.util.Map;

/** The formats of one Excel workbook by id: its custom formats and the built-in ones. */
public final class NumberedFormats {
    private final Map<Integer, String> defined = new HashMap<>();
    private final Map<Integer, CellFormat> parsed = new HashMap<>();

    public void define(int id, String code) {
        defined.put(id, code);
    }

    public CellFormat get(int id) {
        return parsed.computeIfAbsent(id, absent -> new CellFormat(defined.getOrDefault(id, builtIn(id))));
    }

    /**
     * A file does not say which currency or language its built-in formats are shown in, so these codes have no currency
     * symbols or words.
     */
    private static String builtIn(int id) {
        return switch (id) {
            case 1, 3, 5, 6, 37, 38, 41, 42, 59, 61 -> "0";
            case 2, 4, 7, 8, 39, 40, 43, 44, 60, 62 -> "0.00";
            case 9, 67 -> "0%";
            case 10, 68 -> "0.00%";
            case 11 -> "0.00E+00";
            case 12, 69 -> "# ?/?";
            case 13, 70 -> "# ??/??";
            case 14, 15, 27, 28, 29, 30, 31, 36, 50, 51, 54, 57, 58, 71, 72, 81 -> "yyyy-mm-dd";
            case 16, 73 -> "d-mmm";
            case 17, 74 -> "mmm-yy";
            case 18, 20, 32, 75 -> "h:mm";
            case 19, 21, 33, 76 -> "h:mm:ss";
            case 22, 77 -> "yyyy-mm-dd h:mm";
            // Times in some East Asian versions, and dates in the others.
            case 34, 52, 55 -> "[<1]h:mm;yyyy-mm-dd";
            case 35, 53, 56 -> "[<1]h:mm:ss;yyyy-mm-dd";
            case 45, 78 -> "mm:ss";
            case 46, 79 -> "[h]:mm:ss";
            case 47, 80 -> "mm:ss.0";
            case 48 -> "##0.0E+0";
            default -> "General";
        };
    }
}
