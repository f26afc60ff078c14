package io.crmpath.internal.read.csv;

import static io.crmpath.internal.base.text.MessageText.quote;

import io.crmpath.diagnostic.Code;
import io.crmpath.internal.base.problem.Limit;
import io.crmpath.internal.base.problem.UnlocatedProblem;
import io.crmpath.internal.read.table.Grid;
import io.crmpath.internal.value.cell.Cell;
import io.crmpath.internal.value.cell.TextCell;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Splits one line whose quotes break the rules of CSV, as in {@code 7,"Die Brücke" group}. Such quotes are text. */
final class LenientCsvLine {

    private static final String HINT =
            "put the whole cell in quotes and double each quote inside it, as in \"a 12\"\" disc\"; if the file quotes no cell, set `input: {quote: none}` in the mapping";

    private LenientCsvLine() {}

    static Grid.Line split(String line, char separator, long number) {
        List<@Nullable Cell> cells = new ArrayList<>();
        UnlocatedProblem error = null;
        for (int start = 0; start <= line.length() && cells.size() <= Limit.COLUMNS.maximum(); ) {
            int first = skipSpaces(line, start);
            int closing = line.startsWith("\"", first) ? closingQuote(line, first + 1) : -1;
            int end = closing < 0 ? -1 : skipSpaces(line, closing + 1);
            if (end == line.length() || (end >= 0 && line.charAt(end) == separator)) {
                cells.add(new TextCell(line.substring(first + 1, closing).replace("\"\"", "\"")));
            } else {
                end = line.indexOf(separator, start) < 0 ? line.length() : line.indexOf(separator, start);
                String cell = line.substring(start, end).strip();
                cells.add(new TextCell(cell));
                UnlocatedProblem cellError = checkQuotes(cell);
                error = cellError != null && (error == null || cellError.code().equals(Code.UNCLOSED_QUOTE))
                        ? cellError
                        : error;
            }
            start = end + 1;
        }
        return new Grid.Line(cells, number, cells.size() > Limit.COLUMNS.maximum() ? Limit.COLUMNS.exceeded() : error);
    }

    private static @Nullable UnlocatedProblem checkQuotes(String cell) {
        if (!cell.startsWith("\"")) {
            return null;
        }
        if (cell.chars().filter(c -> c == '"').count() % 2 == 1 && (cell.length() == 1 || !cell.endsWith("\""))) {
            return new UnlocatedProblem(
                    Code.UNCLOSED_QUOTE,
                    "the quote that opens " + quote(cell) + " is never closed at the end of a cell",
                    HINT);
        }
        return cell.endsWith("\"")
                ? new UnlocatedProblem(
                        Code.STRAY_QUOTE,
                        "it is unclear whether the outer quotes of " + quote(cell) + " belong to the text",
                        HINT)
                : null;
    }

    private static int closingQuote(String line, int from) {
        int quote = line.indexOf('"', from);
        while (quote >= 0 && line.startsWith("\"\"", quote)) {
            quote = line.indexOf('"', quote + 2);
        }
        return quote;
    }

    private static int skipSpaces(String line, int from) {
        int at = from;
        while (line.startsWith(" ", at)) {
            at++;
        }
        return at;
    }
}
