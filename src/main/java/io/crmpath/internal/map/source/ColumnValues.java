package io.crmpath.internal.map.source;

import io.crmpath.diagnostic.Code;
import io.crmpath.diagnostic.CrmPathException;
import io.crmpath.diagnostic.Diagnostic;
import io.crmpath.diagnostic.Position;
import io.crmpath.internal.base.option.Options;
import io.crmpath.internal.base.problem.Problems;
import io.crmpath.internal.base.problem.UnlocatedProblem;
import io.crmpath.internal.base.text.MessageText;
import io.crmpath.internal.map.column.Locators;
import io.crmpath.internal.map.rule.Source;
import io.crmpath.internal.map.usage.ColumnUsage;
import io.crmpath.internal.map.usage.ExpectedColumns;
import io.crmpath.internal.map.usage.HeaderCheck;
import io.crmpath.internal.read.Header;
import io.crmpath.internal.read.InputList;
import io.crmpath.internal.read.InputWalk;
import io.crmpath.internal.read.ReadRequest;
import io.crmpath.internal.read.Row;
import io.crmpath.internal.read.RowInput;
import io.crmpath.internal.value.ColumnOptions;
import io.crmpath.internal.value.cell.Cell;
import io.crmpath.internal.value.cell.Cells;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Reads the values of one column without a model, exactly as a mapping's {@code lookup} for a concept would see them.
 */
public final class ColumnValues {
    private static final int MAX_ERRORS = 100;
    private static final Locators LOCATORS = new Locators(Map.of());

    private final InputList inputs;
    private final @Nullable String column;
    private final Options options;
    private final Consumer<String> values;
    private final ExpectedColumns expected = ExpectedColumns.ofRecords();
    private final Problems problems = new Problems();
    private final Set<String> warned = new HashSet<>();
    private @Nullable Header readerHeader;
    private @Nullable SourceReader reader;

    private ColumnValues(RowInput input, @Nullable String column, Options options, Consumer<String> values) {
        this.inputs = new InputList(List.of(input), List.of());
        this.column = column;
        this.options = options.withValues(ColumnOptions.MISSING, options.all(ColumnOptions.MISSING));
        this.values = values;
        if (column != null) {
            expected.add(Source.column(column, Position.of(input.name())));
        }
    }

    /**
     * Passes every value, and each item of a list, to the consumer.
     *
     * @param column null if the input has only one column
     * @param options values of {@link ColumnOptions}
     * @return the distinct warnings and notices, each at the first row that has it
     * @throws CrmPathException if the input lacks the column or has invalid rows; reading stops at the hundredth error
     */
    public static List<Diagnostic> read(
            RowInput input, @Nullable String column, Options options, Consumer<String> values) {
        return new ColumnValues(input, column, options, values).read();
    }

    private List<Diagnostic> read() {
        ColumnUsage usage = new ColumnUsage(expected, LOCATORS, true);
        ReadRequest request = new ReadRequest(
                Options.NONE, name -> column == null || expected.includes(name), expected.needs(), Map.of(), false);
        new InputWalk(inputs, request, this::check, this::report).read((row, input) -> {
            usage.count(row);
            readRow(row, Position.of(inputs.get(input).name(), row.line(), 0));
        });
        usage.findings(Position.of(inputs.name())).forEach(this::report);
        problems.throwIfErrors();
        return problems.sorted();
    }

    private List<Diagnostic> check(Header header, String input) {
        return column == null
                ? List.of()
                : HeaderCheck.at(header, input, new HeaderCheck(expected, LOCATORS).problems(header));
    }

    private void readRow(Row row, Position position) {
        if (row.error() != null) {
            report(row.error());
            return;
        }
        String name = column != null ? column : onlyColumn(row.header(), position);
        Position cellPosition = position.inColumn(name);
        try {
            if (reader == null || !row.header().equals(readerHeader)) {
                reader = new SourceReader(
                        Source.column(name, position), options, List.of(), List.of(LOCATORS.find(name, row.header())));
                readerHeader = row.header();
            }
            Cell cell =
                    reader.extract(row, SheetCellReader.Use.IRI, warning -> report(warning.asWarningAt(cellPosition)));
            Cells.mapValues(cell, item -> {
                values.accept(Cells.text(item));
                return item;
            });
        } catch (UnlocatedProblem problem) {
            report(problem.at(cellPosition));
        }
    }

    private static String onlyColumn(Header header, Position row) {
        List<String> names = header.names();
        if (names.size() != 1) {
            throw new CrmPathException(Diagnostic.error(
                    Code.MISSING_SETTING,
                    Position.of(row.file()),
                    "the column with the labels is not named, and the input does not have just one",
                    names.isEmpty()
                            ? "give its XPath as the column"
                            : "give the column: one of "
                                    + MessageText.list(names.stream()
                                            .map(MessageText::quote)
                                            .toList())));
        }
        return names.get(0);
    }

    private void report(Diagnostic problem) {
        if (!problem.is(Code.UNUSED_COLUMNS) && (problem.isError() || warned.add(problem.message()))) {
            problems.add(problem);
        }
        if (problems.errorCount() >= MAX_ERRORS) {
            problems.throwIfErrors();
        }
    }
}
