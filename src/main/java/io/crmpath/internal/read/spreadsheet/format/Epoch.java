package io.crmpath.internal.read.spreadsheet.format;

/** A workbook's date system: how it counts days. */
public enum Epoch {
    /** Day 1 is 1 January 1900, and day 60 is a nonexistent 29 February. */
    EXCEL,
    /** LibreOffice has no such day, so its days 1 to 60 are one earlier. */
    CALC,
    FROM_1904;

    /** The date system of a workbook that names this program as its writer. */
    public static Epoch of(boolean from1904, String program) {
        return from1904 ? FROM_1904 : program.strip().equals("Calc") ? CALC : EXCEL;
    }
}
