package io.crmpath.internal.read.spreadsheet;

import io.crmpath.internal.base.problem.Limit;
import io.crmpath.internal.read.spreadsheet.format.CellFormat;
import io.crmpath.internal.read.spreadsheet.format.Epoch;
import io.crmpath.internal.value.cell.Cell;
import io.crmpath.internal.value.cell.SheetCell;
import io.crmpath.internal.value.cell.TextCell;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Streams the rows of one sheet of an OpenDocument spreadsheet. */
final class OdsRows implements Workbook.Rows {
    private final XmlPart xml;
    private final OdsStyles styles;
    private final Overlay overlay;
    private final int table;
    private final List<String> columnStyles = new ArrayList<>();

    /** The last row that was read, which is repeated up to row {@link #end}. */
    private SheetRow repeatedRow = new SheetRow(0);

    private long number;
    private long end;

    /** @param xml positioned at the sheet's element */
    OdsRows(XmlPart xml, OdsStyles styles, Overlay overlay) {
        this.xml = xml;
        this.styles = styles;
        this.overlay = overlay;
        this.table = xml.depth();
    }

    @Override
    public @Nullable SheetRow next() throws IOException {
        while (number == end) {
            if (!xml.nextWithin(table)) {
                return null;
            }
            if (xml.is("table-column")) {
                int count = Math.min(count("number-columns-repeated"), Limit.COLUMNS.maximum() - columnStyles.size());
                columnStyles.addAll(Collections.nCopies(count, xml.attribute("default-cell-style-name", "")));
            } else if (xml.is("shapes")) {
                xml.text();
            } else if (xml.is("table-row")) {
                end += count("number-rows-repeated");
                repeatedRow = readRow();
                if (repeatedRow.cells().isEmpty() && repeatedRow.formulas().isEmpty()) {
                    number = end;
                } else if (end > number + 1) {
                    Limit.REPEATED_ROWS.check(end);
                }
            }
        }
        return repeatedRow.repeatedAs(++number);
    }

    private int count(String attribute) {
        return Math.max(1, xml.number(attribute, 1));
    }

    private SheetRow readRow() throws IOException {
        SheetRow row = new SheetRow(number + 1);
        String rowStyle = xml.attribute("default-cell-style-name");
        int column = 0;
        for (int depth = xml.depth(); xml.nextChild(depth); ) {
            int count = Math.min(count("number-columns-repeated"), Limit.COLUMNS.maximum() + 1);
            readCells(row, column, count, rowStyle);
            column = Math.min(column + count, Limit.COLUMNS.maximum());
        }
        return row;
    }

    private void readCells(SheetRow row, int first, int count, @Nullable String rowStyle) throws IOException {
        String ownStyle = xml.attribute("style-name");
        String style = ownStyle == null ? rowStyle : ownStyle;
        String type = xml.has("value-type", "error") ? "error" : xml.attribute("value-type", "");
        String stored = xml.attribute(
                switch (type) {
                    case "date", "time", "boolean", "string" -> type + "-value";
                    default -> "value";
                });
        String formula = xml.attribute("formula");
        int rows = count("number-rows-spanned");
        int columns = Math.min(count("number-columns-spanned"), Limit.COLUMNS.maximum());
        if (rows > 1 || columns > 1) {
            overlay.merge(new Range(row.number(), first, row.number() + rows - 1, first + columns - 1));
        }
        Set<String> links = new HashSet<>();
        String text = paragraphs(links);
        if (text == null && stored == null && formula == null) {
            return;
        }
        for (int column = first; column < first + count; column++) {
            CellFormat format =
                    styles.format(style != null ? style : column < columnStyles.size() ? columnStyles.get(column) : "");
            row.set(column, value(type, stored, Objects.requireNonNullElse(text, ""), format));
            if (!links.isEmpty()) {
                row.link(column, links.size() == 1 ? links.iterator().next() : SheetCell.UNKNOWN_LINK);
            }
            if (formula != null) {
                row.formulas()
                        .add(new Formula(
                                column,
                                formula.replaceFirst("^(\\w+:)?=", ""),
                                row.number(),
                                column,
                                text != null || stored != null));
            }
        }
    }

    private static Cell value(String type, @Nullable String stored, String text, CellFormat format) {
        if (type.equals("error")) {
            return SheetCell.error(text);
        }
        // The paragraphs hold what the cell shows, with any words of its format.
        if (stored == null || (type.equals("string") && stored.isEmpty())) {
            return new TextCell(text);
        }
        return switch (type) {
            case "string" -> format.text(stored);
            case "boolean" -> StoredValues.bool(stored.equals("true"));
            case "date" -> StoredValues.dateOrTime(StoredValues.fromOpenDocument(stored), format);
            case "time" -> StoredValues.dateOrTime(stored, format);
            default -> StoredValues.number(stored, format, Epoch.CALC);
        };
    }

    /** The lines of the current cell, without its comment. Null if it has none. */
    private @Nullable String paragraphs(Set<String> links) throws IOException {
        StringBuilder text = null;
        for (int depth = xml.depth(); xml.nextChild(depth); ) {
            if (xml.is("p") || xml.is("h")) {
                text = text == null ? new StringBuilder() : text.append('\n');
                spans(text, links);
            }
        }
        return text == null ? null : text.toString();
    }

    private void spans(StringBuilder text, Set<String> links) throws IOException {
        for (int depth = xml.depth(); xml.nextChild(depth, text); ) {
            String link = xml.is("a") ? xml.attribute("href") : null;
            if (link != null && !link.startsWith("#")) {
                links.add(link);
            }
            switch (xml.name()) {
                case "s" -> {
                    Limit.RECORD.check((long) text.length() + count("c"));
                    text.append(" ".repeat(count("c")));
                }
                case "tab" -> text.append('\t');
                case "line-break" -> text.append('\n');
                case "ruby-text", "annotation", "note" -> {}
                default -> spans(text, links);
            }
        }
    }
}
