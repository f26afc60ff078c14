package io.crmpath.internal.read.spreadsheet;

import io.crmpath.internal.read.spreadsheet.format.CellFormat;
import io.crmpath.internal.read.spreadsheet.format.Epoch;
import io.crmpath.internal.read.spreadsheet.format.NumberedFormats;
import io.crmpath.internal.value.cell.Cell;
import io.crmpath.internal.value.cell.SheetCell;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Iterator;
import java.util.Objects;
import org.apache.poi.EncryptedDocumentException;
import org.apache.poi.common.usermodel.HyperlinkType;
import org.apache.poi.hssf.record.RecalcIdRecord;
import org.apache.poi.hssf.usermodel.HSSFHyperlink;
import org.apache.poi.hssf.usermodel.HSSFSheet;
import org.apache.poi.hssf.usermodel.HSSFWorkbook;
import org.apache.poi.poifs.filesystem.POIFSFileSystem;
import org.apache.poi.ss.usermodel.CellType;
import org.apache.poi.ss.usermodel.FormulaError;
import org.apache.poi.ss.usermodel.Row;
import org.apache.poi.ss.usermodel.SheetVisibility;
import org.apache.poi.ss.util.CellRangeAddress;
import org.jspecify.annotations.Nullable;

/** A workbook of Excel 97 to 2003, which the optional Apache POI holds in memory. */
final class XlsWorkbook extends Workbook {
    private final HSSFWorkbook book;
    private final Epoch epoch;
    private final NumberedFormats formats = new NumberedFormats();

    XlsWorkbook(Path file) throws IOException {
        this(load(file));
    }

    private XlsWorkbook(HSSFWorkbook book) {
        super(book);
        this.book = book;
        this.epoch = Epoch.of(
                book.getInternalWorkbook().isUsing1904DateWindowing(),
                book.getInternalWorkbook().getWriteAccess().getUsername());
        book.getInternalWorkbook()
                .getFormats()
                .forEach(format -> formats.define(format.getIndexCode(), format.getFormatString()));
        for (int i = 0; i < book.getNumberOfSheets(); i++) {
            tabs.add(new Tab(book.getSheetName(i), book.getSheetVisibility(i) == SheetVisibility.VISIBLE));
        }
    }

    private static HSSFWorkbook load(Path file) throws IOException {
        try (InputStream in = Files.newInputStream(file);
                POIFSFileSystem parts = new POIFSFileSystem(in)) {
            if (parts.getRoot().hasEntryCaseInsensitive("EncryptedPackage")) {
                throw new IOException("it has a password");
            }
            return new HSSFWorkbook(parts, false);
        } catch (EncryptedDocumentException e) {
            throw new IOException("it has a password", e);
        }
    }

    @Override
    Rows open(int index, Overlay overlay) {
        HSSFSheet sheet = book.getSheetAt(index);
        for (CellRangeAddress range : sheet.getMergedRegions()) {
            overlay.merge(new Range(
                    range.getFirstRow() + 1L, range.getFirstColumn(), range.getLastRow() + 1L, range.getLastColumn()));
        }
        for (HSSFHyperlink link : sheet.getHyperlinkList()) {
            String target = Objects.requireNonNullElse(link.getAddress(), SheetCell.UNKNOWN_LINK);
            // For a URL with a fragment, POI returns only the fragment, as if the link were internal to the workbook.
            boolean isInternal = link.getType() == HyperlinkType.DOCUMENT || target.equals(link.getTextMark());
            if (!isInternal || !(target.contains("!") || book.getName(target) != null)) {
                overlay.link(
                        new Range(
                                link.getFirstRow() + 1L,
                                link.getFirstColumn(),
                                link.getLastRow() + 1L,
                                link.getLastColumn()),
                        isInternal ? SheetCell.UNKNOWN_LINK : target);
            }
        }
        boolean awaitsCalculation = !wasCalculated() || sheet.getForceFormulaRecalculation();
        Iterator<Row> rows = sheet.rowIterator();
        return () -> rows.hasNext() ? row(rows.next(), awaitsCalculation) : null;
    }

    /** A program that calculates stores the id of its engine. POI's getForceFormulaRecalculation says the opposite. */
    private boolean wasCalculated() {
        return book.getInternalWorkbook().findFirstRecordBySid(RecalcIdRecord.sid)
                        instanceof RecalcIdRecord recalculation
                && recalculation.getEngineId() != 0;
    }

    private SheetRow row(Row cells, boolean awaitsCalculation) {
        SheetRow row = new SheetRow(cells.getRowNum() + 1L);
        for (org.apache.poi.ss.usermodel.Cell cell : cells) {
            int column = cell.getColumnIndex();
            boolean isFormula = cell.getCellType() == CellType.FORMULA;
            Cell value = value(cell, isFormula ? cell.getCachedFormulaResultType() : cell.getCellType());
            row.set(column, value);
            if (isFormula) {
                String cached = Objects.toString(SheetCell.of(value).stored(), null);
                row.formulas()
                        .add(new Formula(
                                column,
                                cell.getCellFormula(),
                                row.number(),
                                column,
                                Formula.isResult(cached, awaitsCalculation)));
            }
        }
        return row;
    }

    private @Nullable Cell value(org.apache.poi.ss.usermodel.Cell cell, CellType type) {
        CellFormat format = formats.get(cell.getCellStyle().getDataFormat());
        if (type == CellType.NUMERIC) {
            return StoredValues.number(Double.toString(cell.getNumericCellValue()), format, epoch);
        }
        if (type == CellType.ERROR) {
            byte code = cell.getErrorCellValue();
            String text =
                    FormulaError.isValidCode(code) ? FormulaError.forInt(code).getString() : "#UNKNOWN!";
            return SheetCell.error(text);
        }
        if (type == CellType.BOOLEAN) {
            return StoredValues.bool(cell.getBooleanCellValue());
        }
        return type == CellType.STRING ? format.text(cell.getStringCellValue()) : null;
    }
}
