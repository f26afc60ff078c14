package io.crmpath.input;

import static io.crmpath.diagnostic.Words.quote;
import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import io.crmpath.diagnostic.CrmPathException;
import io.crmpath.diagnostic.Diagnostic;
import io.crmpath.diagnostic.FileFailure;
import io.crmpath.diagnostic.Limit;
import io.crmpath.diagnostic.Refusal;
import io.crmpath.diagnostic.Spelling;
import io.crmpath.diagnostic.Words;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.dhatim.fastexcel.reader.Cell;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.ReadingOptions;
import org.dhatim.fastexcel.reader.Sheet;
import org.dhatim.fastexcel.reader.SheetVisibility;
import org.jspecify.annotations.Nullable;

/** Streams one sheet of an .xlsx workbook. */
final class SheetGrid implements Grid {
    private final ReadableWorkbook workbook;
    private final Iterator<org.dhatim.fastexcel.reader.Row> rows;
    private final SheetCells cells;
    private final Reading reading;
    private final @Nullable Path copy;
    private final boolean awaitsCalculation;
    private long number;

    private SheetGrid(ReadableWorkbook workbook, boolean awaitsCalculation, Reading reading, @Nullable Path copy)
            throws IOException {
        this.awaitsCalculation = awaitsCalculation;
        this.workbook = workbook;
        this.reading = reading;
        this.copy = copy;
        this.cells = new SheetCells(workbook.isDate1904());
        this.rows = choose(workbook, reading).openStream().iterator();
    }

    /** A workbook must be read out of order, so one that is not a plain file is copied to a temporary one. */
    static SheetGrid open(InputStream in, @Nullable Path file, Reading reading) throws IOException {
        boolean plain = file != null && file.getFileSystem().equals(FileSystems.getDefault());
        Path copy = plain ? null : Files.createTempFile("crmpath", ".xlsx");
        ReadableWorkbook workbook = null;
        try {
            if (copy != null) {
                try (OutputStream out = Files.newOutputStream(copy)) {
                    in.transferTo(out);
                }
            }
            Path path = requireNonNull(copy == null ? file : copy);
            WorkbookLimits.check(path);
            workbook = new ReadableWorkbook(path.toFile(), new ReadingOptions(hasStyles(path), true));
            return new SheetGrid(workbook, awaitsCalculation(path), reading, copy);
        } catch (IOException | RuntimeException e) {
            release(workbook, copy);
            throw refusal(e, 0, reading);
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

    private static Sheet choose(ReadableWorkbook workbook, Reading reading) {
        List<Sheet> sheets = workbook.getSheets().toList();
        List<String> names = sheets.stream().map(Sheet::getName).toList();
        String wanted = reading.options().sheet();
        if (wanted != null) {
            return sheets.stream()
                    .filter(sheet -> sheet.getName().strip().equalsIgnoreCase(wanted.strip()))
                    .findFirst()
                    .or(() -> sheets.stream()
                            .filter(sheet -> wanted.equals(Integer.toString(sheet.getIndex() + 1)))
                            .findFirst())
                    .orElseThrow(() -> reading.fatal(
                            "unknown-sheet", 0, "there is no sheet " + quote(wanted), Spelling.hint(wanted, names)));
        }
        Sheet first = sheets.stream()
                .filter(sheet -> sheet.getVisibility() == SheetVisibility.VISIBLE)
                .findFirst()
                .orElse(sheets.get(0));
        if (sheets.size() > 1) {
            reading.listener()
                    .accept(Diagnostic.notice(
                            "other-sheets",
                            reading.at(0),
                            "only the sheet " + quote(first.getName()) + " is read, of "
                                    + Words.list(
                                            names.stream().map(Words::quote).toList()),
                            "to choose another, set `input: {sheet: …}` in the mapping or pass --sheet"));
        }
        return first;
    }

    @Override
    public @Nullable Line next() {
        try {
            while (rows.hasNext()) {
                var row = rows.next();
                number = Math.max(number + 1, row.getRowNum());
                if (number > requireNonNullElse(reading.options().skip(), 0)) {
                    return line(row);
                }
            }
            return null;
        } catch (RuntimeException e) {
            throw refusal(e, number + 1, reading);
        }
    }

    private Line line(Iterable<Cell> row) {
        List<@Nullable Object> values = new ArrayList<>();
        Refusal fault = null;
        long size = 0;
        for (Cell cell : row) {
            Object value = cell == null ? null : cells.value(cell);
            values.add(value);
            size += value instanceof String text ? text.length() : 0;
            if (cell != null && SheetCells.lacksResult(cell, awaitsCalculation)) {
                fault = new Refusal(
                        "formula-without-value",
                        "the formula " + quote("=" + cell.getFormula()) + " in " + cell.getAddress()
                                + " has never been calculated",
                        "open the workbook in a spreadsheet program and save it again");
            } else if (cell != null && cell.getFormula() != null && "".equals(value)) {
                reading.listener()
                        .accept(Diagnostic.notice(
                                "empty-formula",
                                reading.at(number),
                                "the formula in " + cell.getAddress() + " has an empty result",
                                "if it should have one, calculate the workbook and save it again"));
            }
        }
        Limit.COLUMNS.check(values.size());
        Limit.RECORD.check(size);
        return new Line(values, number, fault);
    }

    /** The library throws many kinds of exception for a damaged workbook. */
    private static CrmPathException refusal(Exception e, long row, Reading reading) {
        if (e instanceof CrmPathException known) {
            return known;
        }
        return e instanceof Refusal limit
                ? limit.fatalAt(reading.at(row))
                : reading.fatal(
                        "unknown-format",
                        row,
                        "this is not a readable .xlsx workbook: "
                                + requireNonNullElse(e.getMessage(), "a part is missing"),
                        "unpack a zip archive first; save any other spreadsheet as an ordinary Excel workbook or as CSV");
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
        try {
            release(workbook, copy);
        } catch (IOException e) {
            throw FileFailure.reading(reading.name(), e);
        }
    }

    private static void release(@Nullable ReadableWorkbook workbook, @Nullable Path copy) throws IOException {
        if (workbook != null) {
            workbook.close();
        }
        if (copy != null) {
            Files.deleteIfExists(copy);
        }
    }
}
