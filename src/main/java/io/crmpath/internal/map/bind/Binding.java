package io.crmpath.internal.map.bind;

import static io.crmpath.internal.base.text.MessageText.quote;

import io.crmpath.diagnostic.Code;
import io.crmpath.diagnostic.Diagnostic;
import io.crmpath.diagnostic.Position;
import io.crmpath.internal.base.problem.UnlocatedProblem;
import io.crmpath.internal.map.expand.ColumnCell;
import io.crmpath.internal.map.expand.ExpandedRecord;
import io.crmpath.internal.map.expand.Expander;
import io.crmpath.internal.map.expand.RecordDiagnostics;
import io.crmpath.internal.map.source.SheetCellReader.Use;
import io.crmpath.internal.map.source.SourceReader;
import io.crmpath.internal.map.source.UntypedCells;
import io.crmpath.internal.read.Header;
import io.crmpath.internal.read.Row;
import io.crmpath.internal.value.cell.Cell;
import io.crmpath.internal.value.cell.Cells;
import io.crmpath.internal.value.cell.ListCell;
import io.crmpath.internal.value.cell.TextCell;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Converts the rows of one header into graphs. Immutable and thread-safe. */
public final class Binding {
    private static final int BASE_WEIGHT = 3;
    private static final int SHARED_READER_DIVISOR = 4;

    private final SourceReader id;
    private final FieldReaders fields;
    private final String idColumn;
    private final List<Integer> unheaded;
    private final List<Diagnostic> problems;

    /**
     * @param unheaded the columns that have no header, and so must be empty
     * @param problems what is wrong with the header itself
     */
    Binding(SourceReader id, FieldReaders fields, List<Integer> unheaded, List<Diagnostic> problems) {
        this.id = id;
        this.fields = fields;
        this.idColumn = id.source().name();
        this.unheaded = unheaded;
        this.problems = List.copyOf(problems);
    }

    /** The errors, warnings and notices for the header. Their positions have no line. */
    List<Diagnostic> problems() {
        return problems;
    }

    /**
     * The cache weight, in units of one column's reader. Bindings share the readers of a row's own cells, so those
     * weigh little.
     */
    int weight(Header header) {
        return BASE_WEIGHT
                + (header.names().size() + fields.columns().size()) / SHARED_READER_DIVISOR
                + fields.unsharedReaderCount();
    }

    /** Whether the mapping's filter excludes this row. A row that cannot be tested stays, and is rejected later. */
    public boolean excludes(Row row) {
        try {
            return row.error() == null && !fields.passes(row);
        } catch (UnlocatedProblem problem) {
            return false;
        }
    }

    /** Expands a row, or reports its errors to the listener and returns null. */
    public @Nullable ExpandedRecord expand(
            Row row, Position position, Expander expander, Consumer<Diagnostic> listener) {
        if (row.error() != null) {
            listener.accept(row.error());
            return null;
        }
        RecordDiagnostics diagnostics = new RecordDiagnostics(position, fields.positions(row, id), listener);
        Cell idValue = new RowValues(row, null, diagnostics).extract(id, Use.ID, null);
        if (idValue != null) {
            diagnostics.identify(Cells.shown(idValue));
        }
        boolean idInvalid = diagnostics.failed();
        checkShape(row, diagnostics);
        List<ColumnCell> entries = fields.entries(row, diagnostics);
        return idInvalid ? null : expander.expand(idValue, idColumn, entries, diagnostics);
    }

    /** The row's id, if it has a usable one. */
    public Optional<String> id(Row row) {
        try {
            return Optional.ofNullable(row.error() == null ? id.extract(row, Use.ID, warning -> {}) : null)
                    .filter(value -> !(value instanceof ListCell))
                    .map(Cells::text);
        } catch (UnlocatedProblem problem) {
            return Optional.empty();
        }
    }

    /** Converts a cell for an untyped file, so that the same value is read back from that file. */
    public @Nullable Cell untyped(int index, @Nullable Cell cell) {
        return new UntypedCells(fields.columns(), fields.readers()).untyped(index, cell);
    }

    public String idColumn() {
        return idColumn;
    }

    private void checkShape(Row row, RecordDiagnostics diagnostics) {
        if (row.header().kind() == Header.Kind.RECORD) {
            for (Diagnostic problem : problems) {
                diagnostics.error(
                        problem.position().column(),
                        valueUnder(problem.position().column(), row),
                        UnlocatedProblem.of(problem));
            }
        }
        for (int index : unheaded) {
            String text = Cells.trim(Objects.toString(row.cell(index), ""));
            if (!text.isEmpty()) {
                diagnostics.error(
                        null,
                        new TextCell(text),
                        new UnlocatedProblem(
                                Code.UNHEADED_VALUE,
                                quote(text) + " is in column " + (index + 1) + ", which has no header",
                                "give the column a key as its header, or remove it"));
            }
        }
        try {
            fields.passes(row);
        } catch (UnlocatedProblem problem) {
            diagnostics.error(null, null, problem);
        }
    }

    private static @Nullable Cell valueUnder(@Nullable String name, Row row) {
        int index = name == null ? -1 : row.header().names().indexOf(name);
        return index < 0 ? null : row.cell(index);
    }
}
