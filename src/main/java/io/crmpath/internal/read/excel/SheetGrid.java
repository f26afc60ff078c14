package io.crmpath.internal.read.excel;

import static io.crmpath.internal.text.Words.quote;
import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;

import io.crmpath.diagnostic.Code;
import io.crmpath.diagnostic.CrmPathException;
import io.crmpath.diagnostic.Diagnostic;
import io.crmpath.internal.problem.FileFailure;
import io.crmpath.internal.problem.Limit;
import io.crmpath.internal.problem.UnlocatedProblem;
import io.crmpath.internal.read.ReadContext;
import io.crmpath.internal.read.ReadOptions;
import io.crmpath.internal.read.table.Grid;
import io.crmpath.internal.text.Spelling;
import io.crmpath.internal.text.Words;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.apache.commons.io.IOUtils;
import org.dhatim.fastexcel.reader.Cell;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.ReadingOptions;
import org.dhatim.fastexcel.reader.Sheet;
import org.dhatim.fastexcel.reader.SheetVisibility;
import org.jspecify.annotations.Nullable;

/** Streams one sheet of an .xlsx workbook. */
public final class SheetGrid implements Grid {
    private final ReadableWorkbook workbook;
    private final Iterator<org.dhatim.fastexcel.reader.Row> rows;
    private final SheetCells cells;
    private final ReadContext context;
    private final WorkbookFile file;
    private final boolean awaitsCalculation;
    private long number;

    private SheetGrid(ReadableWorkbook workbook, boolean awaitsCalculation, ReadContext context, WorkbookFile file)
            throws IOException {
        this.awaitsCalculation = awaitsCalculation;
        this.workbook = workbook;
        this.context = context;
        this.file = file;
        this.cells = new SheetCells(workbook.isDate1904());
        this.rows = choose(workbook, context).openStream().iterator();
    }

    public static SheetGrid open(InputStream in, @Nullable Path path, ReadContext context) throws IOException {
        WorkbookFile file = WorkbookFile.of(in, path);
        ReadableWorkbook workbook = null;
        try {
            WorkbookLimits.check(file.path());
            workbook = new ReadableWorkbook(file.path().toFile(), new ReadingOptions(hasStyles(file.path()), true));
            return new SheetGrid(workbook, awaitsCalculation(file.path()), context, file);
        } catch (IOException | RuntimeException e) {
            RuntimeException failure = failure(e, file, 0, context);
            IOUtils.closeQuietly(workbook, file);
            throw failure;
        }
    }

    /** Some programs write no styles. Such a workbook has no date cells either. */
    private static boolean hasStyles(Path workbook) throws IOException {
        return part(workbook, "[Content_Types].xml").contains("styles+xml")
                || !part(workbook, "xl/styles.xml").isEmpty();
    }

    private static boolean awaitsCalculation(Path workbook) throws IOException {
        return part(workbook, "xl/workbook.xml").matches("(?s).*fullCalcOnLoad=.(1|true).*");
    }

    /** Empty if there is no such part. */
    private static String part(Path workbook, String name) throws IOException {
        try (ZipFile zip = new ZipFile(workbook.toFile())) {
            ZipEntry part = zip.getEntry(name);
            return part == null ? "" : new String(zip.getInputStream(part).readAllBytes(), UTF_8);
        }
    }

    private static Sheet choose(ReadableWorkbook workbook, ReadContext context) {
        List<Sheet> sheets = workbook.getSheets().toList();
        List<String> names = sheets.stream().map(Sheet::getName).toList();
        String wanted = context.options().get(ReadOptions.SHEET).orElse(null);
        if (wanted != null) {
            return sheets.stream()
                    .filter(sheet -> sheet.getName().strip().equalsIgnoreCase(wanted.strip()))
                    .findFirst()
                    .or(() -> sheets.stream()
                            .filter(sheet -> wanted.equals(Integer.toString(sheet.getIndex() + 1)))
                            .findFirst())
                    .orElseThrow(() -> context.fatal(
                            Code.UNKNOWN_SHEET, 0, "there is no sheet " + quote(wanted), Spelling.hint(wanted, names)));
        }
        Sheet first = sheets.stream()
                .filter(sheet -> sheet.getVisibility() == SheetVisibility.VISIBLE)
                .findFirst()
                .orElse(sheets.get(0));
        if (sheets.size() > 1) {
            context.listener()
                    .accept(Diagnostic.notice(
                            Code.OTHER_SHEETS,
                            context.at(0),
                            "only the sheet " + quote(first.getName()) + " is read, of "
                                    + Words.list(
                                            names.stream().map(Words::quote).toList()),
                            "to choose another, set `input: {sheet: …}` in the mapping or call Input.sheet"));
        }
        return first;
    }

    @Override
    public @Nullable Line next() {
        try {
            while (rows.hasNext()) {
                var row = rows.next();
                number = Math.max(number + 1, row.getRowNum());
                if (number > context.options().get(ReadOptions.SKIP).orElse(0)) {
                    return line(row);
                }
            }
            return null;
        } catch (RuntimeException e) {
            throw failure(e, file, number + 1, context);
        }
    }

    private Line line(Iterable<Cell> row) {
        List<@Nullable Object> values = new ArrayList<>();
        UnlocatedProblem fault = null;
        long size = 0;
        for (Cell cell : row) {
            Object value = cell == null ? null : cells.value(cell);
            values.add(value);
            size += value instanceof String text ? text.length() : 0;
            if (cell != null && SheetCells.lacksResult(cell, awaitsCalculation)) {
                fault = new UnlocatedProblem(
                        Code.FORMULA_WITHOUT_VALUE,
                        "the formula " + quote("=" + cell.getFormula()) + " in " + cell.getAddress()
                                + " has never been calculated",
                        "open the workbook in a spreadsheet program and save it again");
            } else if (cell != null && cell.getFormula() != null && "".equals(value)) {
                context.listener()
                        .accept(Diagnostic.notice(
                                Code.EMPTY_FORMULA,
                                context.at(number),
                                "the formula in " + cell.getAddress() + " has an empty result",
                                "if it should have one, calculate the workbook and save it again"));
            }
        }
        Limit.COLUMNS.check(values.size());
        Limit.RECORD.check(size);
        return new Line(values, number, fault);
    }

    /** The library throws many kinds of exception for a damaged workbook. */
    private static RuntimeException failure(Exception e, WorkbookFile file, long row, ReadContext context) {
        if (e instanceof CrmPathException known) {
            return known;
        }
        if (e instanceof UnlocatedProblem limit) {
            return limit.fatalAt(context.at(row));
        }
        try {
            file.checkReadable(e);
        } catch (IOException unreadable) {
            return FileFailure.reading(context.name(), unreadable);
        }
        CrmPathException damaged = context.fatal(
                Code.UNKNOWN_FORMAT,
                row,
                "this is not a readable .xlsx workbook: " + requireNonNullElse(e.getMessage(), "a part is missing"),
                "unpack a zip archive first; save any other spreadsheet as an ordinary Excel workbook or as CSV");
        damaged.initCause(e);
        return damaged;
    }

    @Override
    public char separator() {
        return ',';
    }

    @Override
    public boolean isRectangular() {
        return false;
    }

    @Override
    public void close() {
        try (file) {
            workbook.close();
        } catch (IOException e) {
            throw FileFailure.reading(context.name(), e);
        }
    }
}
