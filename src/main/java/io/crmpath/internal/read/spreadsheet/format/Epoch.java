package io.crmpath.internal.read.spreadsheet.format;

/** How a workbook counts its days. */
public enum Epoch {
    /** Day 1 is 1 January 1900, and day 60 a 29 February that never was. */
    EXCEL,
    /** LibreOffice has no such day, so its days 1 to 60 are one earlier. */
    CALC,
    FROM_1904;

    /** The count of a workbook that names this program as its writer. */
    public static Epoch of(boolean from1904, String program) {
        return from1904 ? FROM_1904 : program.strip().equals("Calc") ? CALC : EXCEL;
    }
}
