package io.crmpath.internal.read.csv;

import static io.crmpath.internal.base.text.MessageText.quote;

import io.crmpath.diagnostic.Code;
import io.crmpath.diagnostic.Diagnostic;
import io.crmpath.internal.read.ReadContext;
import io.crmpath.internal.read.table.Grid.Line;
import io.crmpath.internal.value.cell.Cell;
import io.crmpath.internal.value.cell.CellEscape;
import io.crmpath.internal.value.cell.TextCell;

/**
 * What is done to each line of CSV once it is split.
 *
 * @param width the most cells in one of the first lines
 */
record CsvChecks(ReadContext context, char separator, int width) {
    /** Removes the apostrophes that keep a spreadsheet from running cells as formulas. */
    Line unescapeFormulas(Line line) {
        for (int i = 0; i < line.cells().size(); i++) {
            if (line.cells().get(i) instanceof TextCell cell && CellEscape.isEscaped(cell.text())) {
                line.cells().set(i, unescapeFormula(cell.text(), line.number()));
            }
        }
        return line;
    }

    private Cell unescapeFormula(String cell, long line) {
        Cell value = CellEscape.unescape(cell);
        if (CellEscape.mayOpenQuotation(cell)) {
            context.listener()
                    .accept(Diagnostic.warning(
                            Code.STRAY_QUOTE,
                            context.at(line),
                            quote(cell) + " is read as " + quote(value.toString())
                                    + ": its first apostrophe is taken for a formula escape, but may open a quotation",
                            "if the apostrophe belongs to the text, double it; if not, remove it"));
        }
        return value;
    }

    /**
     * Warns of a cell that looks like several rows: two stray quotes in one column make valid CSV that swallows the
     * rows between them. The index is that of the last cell with a line feed, or -1.
     */
    void warnOfSwallowedRows(Line line, int index) {
        int cells = Math.max(width, line.cells().size());
        if (index >= 0 && cells > 1) {
            String whole = String.valueOf(separator).repeat(index)
                    + line.cells().get(index)
                    + String.valueOf(separator).repeat(line.cells().size() - index - 1);
            if (whole.lines()
                    .allMatch(part -> part.chars().filter(c -> c == separator).count() == cells - 1)) {
                context.listener()
                        .accept(Diagnostic.warning(
                                Code.ROWS_IN_QUOTES,
                                context.at(line.number()),
                                quote(line.text(index))
                                        + " is read as one quoted cell, but its lines look like whole rows",
                                "if its quotes belong to the text, double them and put quotes around each cell"));
            }
        }
    }
}
