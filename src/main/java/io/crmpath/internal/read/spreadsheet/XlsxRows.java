package io.crmpath.internal.read.spreadsheet;

import static io.crmpath.internal.base.text.MessageText.quote;

import io.crmpath.internal.base.problem.Limit;
import io.crmpath.internal.read.spreadsheet.format.CellFormat;
import io.crmpath.internal.value.cell.Cell;
import io.crmpath.internal.value.cell.SheetCell;
import java.io.IOException;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Streams the rows of one sheet of an .xlsx workbook. */
final class XlsxRows implements Workbook.Rows {
    private final XmlPart xml;
    private final XlsxWorkbook workbook;
    private final Map<String, Formula> sharedFormulas = new HashMap<>();
    private boolean hasRows;
    private long number;

    XlsxRows(XmlPart xml, XlsxWorkbook workbook) throws IOException {
        this.xml = xml;
        this.workbook = workbook;
        while (!hasRows && xml.nextChild(1)) {
            hasRows = xml.is("sheetData");
        }
    }

    @Override
    public @Nullable SheetRow next() throws IOException {
        hasRows = hasRows && xml.nextChild(2);
        if (!hasRows) {
            return null;
        }
        number = Math.max(number + 1, xml.number("r", 0));
        SheetRow row = new SheetRow(number);
        int column = -1;
        while (xml.nextChild(3)) {
            if (xml.is("c")) {
                String address = xml.attribute("r");
                column = address == null ? column + 1 : Range.column(address);
                readCell(row, column);
            }
        }
        return row;
    }

    private void readCell(SheetRow row, int column) throws IOException {
        String type = xml.attribute("t", "n");
        CellFormat format = workbook.format(xml.number("s", 0));
        String stored = null;
        Formula formula = null;
        while (xml.nextChild(4)) {
            if (xml.is("v")) {
                String text = XlsxWorkbook.unescaped(xml.text());
                stored = stored == null ? text : stored;
            } else if (xml.is("is")) {
                stored = XlsxWorkbook.runs(xml);
                type = "inlineStr";
            } else if (xml.is("f")) {
                formula = formula(column);
            }
        }
        if (formula != null) {
            // Only a formula that gives text can have an empty result.
            boolean hasResult =
                    Formula.isResult(stored, workbook.awaitsCalculation()) && !("".equals(stored) && type.equals("n"));
            row.formulas()
                    .add(new Formula(column, formula.text(), formula.writtenRow(), formula.writtenColumn(), hasResult));
        }
        if (stored != null && !stored.isEmpty()) {
            row.set(column, value(type, stored, format));
        }
    }

    private Formula formula(int column) throws IOException {
        String group = xml.attribute("si");
        Formula own = new Formula(column, xml.text(), number, column, true);
        if (group == null) {
            return own;
        }
        if (own.text().isEmpty()) {
            return sharedFormulas.getOrDefault(group, own);
        }
        sharedFormulas.put(group, own);
        Limit.RANGES.check(sharedFormulas.size());
        return own;
    }

    private Cell value(String type, String stored, CellFormat format) throws IOException {
        return switch (type) {
            case "s" -> format.text(workbook.string(Integer.parseInt(stored.strip())));
            case "str", "inlineStr" -> format.text(stored);
            case "b" -> StoredValues.bool(stored.strip().matches("(?i)1|true"));
            case "e" -> SheetCell.error(stored);
            case "d" -> StoredValues.dateOrTime(stored, format);
            case "n" -> StoredValues.number(stored, format, workbook.epoch());
            default -> throw new IOException("a cell has the unknown type " + quote(type));
        };
    }
}
