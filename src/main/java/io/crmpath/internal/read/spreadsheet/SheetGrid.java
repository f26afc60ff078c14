package io.crmpath.internal.read.spreadsheet;

import static io.crmpath.internal.base.text.MessageText.quote;
import static java.util.Objects.requireNonNullElse;

import io.crmpath.diagnostic.Code;
import io.crmpath.diagnostic.CrmPathException;
import io.crmpath.diagnostic.Diagnostic;
import io.crmpath.internal.base.problem.FileFailure;
import io.crmpath.internal.base.problem.Limit;
import io.crmpath.internal.base.problem.OptionalLibrary;
import io.crmpath.internal.base.problem.Remedy;
import io.crmpath.internal.base.problem.UnlocatedProblem;
import io.crmpath.internal.base.text.MessageText;
import io.crmpath.internal.base.text.Spelling;
import io.crmpath.internal.read.ReadContext;
import io.crmpath.internal.read.ReadOptions;
import io.crmpath.internal.read.table.Grid;
import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.io.IOUtils;
import org.jspecify.annotations.Nullable;

/** One sheet of a workbook. */
public final class SheetGrid implements Grid {
    private final Workbook workbook;
    private final Workbook.Rows rows;
    private final Overlay overlay;
    private final ReadContext context;
    private final WorkbookFile file;
    private long number;

    private SheetGrid(Workbook workbook, ReadContext context, WorkbookFile file) throws IOException {
        this.workbook = workbook;
        this.context = context;
        this.file = file;
        this.overlay = new Overlay(context.options().get(ReadOptions.MERGED).orElse(false));
        this.rows = workbook.open(choose(workbook.tabs, context), overlay);
    }

    /**
     * Opens the sheet that the options name, or else the first visible one.
     *
     * @param isZip true for .xlsx and .ods, and false for the container of .xls and of a workbook with a password
     */
    public static SheetGrid open(InputStream in, @Nullable Path path, boolean isZip, ReadContext context)
            throws IOException {
        if (!isZip) {
            OptionalLibrary.POI.require(context.name());
        }
        WorkbookFile file = WorkbookFile.of(in, path);
        Closeable opened = null;
        try {
            Workbook workbook;
            if (isZip) {
                WorkbookLimits.check(file.path());
                Archive archive = new Archive(file.path());
                opened = archive;
                workbook = archive.has(OdsWorkbook.CONTENT) || archive.has("encrypted-package")
                        ? new OdsWorkbook(archive)
                        : new XlsxWorkbook(archive);
            } else {
                Limit.OLD_WORKBOOK.check(Files.size(file.path()));
                workbook = new XlsWorkbook(file.path());
                opened = workbook;
            }
            return new SheetGrid(workbook, context, file);
        } catch (IOException | RuntimeException e) {
            RuntimeException failure = failure(e, file, 0, context);
            IOUtils.closeQuietly(opened, file);
            throw failure;
        }
    }

    private static int choose(List<Workbook.Tab> tabs, ReadContext context) throws IOException {
        if (tabs.isEmpty()) {
            throw new IOException("it has no sheet");
        }
        List<String> names = tabs.stream().map(Workbook.Tab::name).toList();
        List<Integer> indexes = IntStream.range(0, tabs.size()).boxed().toList();
        String wanted = context.options().get(ReadOptions.SHEET).orElse(null);
        if (wanted != null) {
            return indexes.stream()
                    .filter(i -> names.get(i).strip().equalsIgnoreCase(wanted.strip()))
                    .findFirst()
                    .or(() -> indexes.stream()
                            .filter(i -> wanted.equals(Integer.toString(i + 1)))
                            .findFirst())
                    .orElseThrow(() -> context.fatal(
                            Code.UNKNOWN_SHEET, 0, "there is no sheet " + quote(wanted), Spelling.hint(wanted, names)));
        }
        int first = indexes.stream()
                .filter(i -> tabs.get(i).isVisible())
                .findFirst()
                .orElse(0);
        if (tabs.size() > 1) {
            context.listener()
                    .accept(Diagnostic.notice(
                            Code.OTHER_SHEETS,
                            context.at(0),
                            "only the sheet " + quote(names.get(first)) + " is read, of "
                                    + MessageText.list(names.stream()
                                            .map(MessageText::quote)
                                            .toList()),
                            "to choose another, set `input: {sheet: …}` in the mapping or " + Remedy.SHEET));
        }
        return first;
    }

    @Override
    public @Nullable Line next() {
        try {
            for (SheetRow row = rows.next(); row != null; row = rows.next()) {
                for (Formula formula : row.formulas()) {
                    String link = formula.link(row);
                    if (link != null) {
                        row.link(formula.column(), link);
                    }
                }
                overlay.apply(row);
                number = row.number();
                if (number > context.options().get(ReadOptions.SKIP).orElse(0)) {
                    return new Line(row.cells(), number, checkFormulas(row));
                }
            }
            return null;
        } catch (IOException | RuntimeException e) {
            throw failure(e, file, number + 1, context);
        }
    }

    private @Nullable UnlocatedProblem checkFormulas(SheetRow row) {
        UnlocatedProblem error = null;
        for (Formula formula : row.formulas()) {
            if (!formula.hasResult()) {
                error = new UnlocatedProblem(
                        Code.FORMULA_WITHOUT_VALUE,
                        "the formula " + quote("=" + formula.text()) + " in " + Range.address(number, formula.column())
                                + " has never been calculated",
                        "open the workbook in a spreadsheet program and save it again");
            } else if (row.text(formula.column()).isEmpty()) {
                context.listener()
                        .accept(Diagnostic.notice(
                                Code.EMPTY_FORMULA,
                                context.at(number),
                                "the formula in " + Range.address(number, formula.column()) + " has an empty result",
                                "if it should have one, calculate the workbook and save it again"));
            }
        }
        return error;
    }

    /** The libraries throw many kinds of exception for a damaged workbook. */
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
                "this is not a readable workbook: " + requireNonNullElse(e.getMessage(), "a part is missing"),
                "unpack a zip archive first; save any other spreadsheet as .xlsx without a password, or as CSV");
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
