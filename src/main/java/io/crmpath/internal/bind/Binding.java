package io.crmpath.internal.bind;

import static io.crmpath.internal.text.Words.quote;

import io.crmpath.diagnostic.Code;
import io.crmpath.diagnostic.Diagnostic;
import io.crmpath.diagnostic.Position;
import io.crmpath.internal.bind.SheetCellReader.Use;
import io.crmpath.internal.cell.Cells;
import io.crmpath.internal.cell.SheetCell;
import io.crmpath.internal.cell.TypedCell;
import io.crmpath.internal.date.Bound;
import io.crmpath.internal.expand.Column;
import io.crmpath.internal.expand.Expander;
import io.crmpath.internal.expand.RecordDiagnostics;
import io.crmpath.internal.expand.RecordGraph;
import io.crmpath.internal.plan.Plan;
import io.crmpath.internal.plan.Slot;
import io.crmpath.internal.problem.UnlocatedProblem;
import io.crmpath.internal.read.Header;
import io.crmpath.internal.read.Row;
import io.crmpath.model.ValueType;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** How the rows of one header become graphs. Immutable, and so safe to share between threads. */
public final class Binding {
    private final SourceReader id;
    private final List<SourceReader> readers;
    private final List<Column> columns;
    private final List<Use> uses;
    private final Expander expander;
    private final Map<Condition, SourceReader> filter;
    private final List<Integer> unheaded;
    private final List<Diagnostic> problems;

    /**
     * @param unheaded the columns that have no header, and so must be empty
     * @param problems what is wrong with the header itself
     */
    Binding(
            Plan plan,
            SourceReader id,
            Map<Column, SourceReader> fields,
            Map<Condition, SourceReader> filter,
            List<Integer> unheaded,
            List<Diagnostic> problems) {
        this.id = id;
        this.columns = List.copyOf(fields.keySet());
        this.readers = List.copyOf(fields.values());
        this.uses = columns.stream().map(column -> Use.of(column.key().slot())).toList();
        this.expander = new Expander(plan, id.source().name(), columns);
        this.filter = filter;
        this.unheaded = unheaded;
        this.problems = List.copyOf(problems);
    }

    /** What is wrong with the header, or worth knowing about it. The positions have no line. */
    List<Diagnostic> problems() {
        return problems;
    }

    int width() {
        return columns.size();
    }

    /** Whether the mapping's filter leaves this row out. A row that cannot be tested stays, and is refused later. */
    public boolean excludes(Row row) {
        try {
            return row.fault() == null && !passes(row);
        } catch (UnlocatedProblem problem) {
            return false;
        }
    }

    /** Expands a row, or tells the listener why not and gives null. */
    public @Nullable RecordGraph expand(Row row, Position position, Consumer<Diagnostic> listener) {
        if (row.fault() != null) {
            listener.accept(row.fault());
            return null;
        }
        RecordDiagnostics diagnostics = new RecordDiagnostics(position, listener);
        Object idValue = extract(id, Use.ID, null, row, diagnostics);
        if (idValue != null) {
            diagnostics.identify(idValue.toString());
        }
        boolean idRefused = diagnostics.failed();
        checkShape(row, diagnostics);
        @Nullable Object[] cells = new Object[readers.size()];
        for (int i = 0; i < cells.length; i++) {
            cells[i] = extract(
                    readers.get(i), uses.get(i), columns.get(i).key().slot().bound(), row, diagnostics);
        }
        dropIdleConstants(cells);
        return idRefused ? null : expander.expand(idValue, cells, diagnostics);
    }

    /** The row's id, if it has a usable one. */
    public Optional<String> id(Row row) {
        try {
            return Optional.ofNullable(row.fault() == null ? id.extract(row, Use.ID, doubt -> {}) : null)
                    .filter(value -> !(value instanceof List))
                    .map(Cells::text);
        } catch (UnlocatedProblem problem) {
            return Optional.empty();
        }
    }

    /** A cell of a row for a file that has no types: under {@code decimal: comma}, the number 1.234 must be saved as "1,234". */
    public @Nullable Object untyped(int index, @Nullable Object cell) {
        if (cell instanceof SheetCell sheet) {
            return untyped(index, taken(index, sheet));
        }
        if (cell instanceof List<?> items) {
            return items.stream().map(item -> untyped(index, item)).toList();
        }
        for (int i = 0; i < readers.size() && cell instanceof TypedCell typed; i++) {
            Slot slot = columns.get(i).key().slot();
            boolean parsed = typed.kind() == TypedCell.Kind.NUMBER
                    ? slot.type() == ValueType.INTEGER
                    : slot.type() == ValueType.DATE || slot.form() == Slot.Form.TIMESPAN;
            String text = parsed ? readers.get(i).respelt(index, typed) : null;
            if (text != null) {
                return text;
            }
        }
        return cell;
    }

    /** What the fields take of a spreadsheet's cell. Where they differ, a number comes before text, and text before a link. */
    private @Nullable Object taken(int index, SheetCell cell) {
        Object link = null;
        Object text = null;
        for (int i = 0; i < readers.size(); i++) {
            SheetCellReader reader = readers.get(i).sheetReader(index);
            if (reader != null && reader.takesLink()) {
                link = SheetCell.UNKNOWN_LINK.equals(cell.link()) ? null : cell.link();
            } else if (reader != null && !cell.isError()) {
                text = reader.take(cell, uses.get(i), doubt -> {});
                if (uses.get(i) == Use.NUMBER) {
                    break;
                }
            }
        }
        return text != null ? text : link != null ? link : cell.shown();
    }

    public String idColumn() {
        return id.source().name();
    }

    private boolean passes(Row row) {
        for (Map.Entry<Condition, SourceReader> condition : filter.entrySet()) {
            if (!condition.getKey().holds(condition.getValue().raw(row))) {
                return false;
            }
        }
        return true;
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
                        text,
                        new UnlocatedProblem(
                                Code.UNHEADED_VALUE,
                                quote(text) + " is in column " + (index + 1) + ", which has no header",
                                "give the column a key as its header, or remove it"));
            }
        }
        try {
            passes(row);
        } catch (UnlocatedProblem problem) {
            diagnostics.error(null, null, problem);
        }
    }

    private static @Nullable Object valueUnder(@Nullable String name, Row row) {
        int index = name == null ? -1 : row.header().names().indexOf(name);
        return index < 0 ? null : row.cell(index);
    }

    private static @Nullable Object extract(
            SourceReader reader, Use use, @Nullable Bound bound, Row row, RecordDiagnostics diagnostics) {
        try {
            Object cell = reader.extract(
                    row, use, doubt -> diagnostics.warning(reader.source().name(), reader.shown(row), doubt));
            return bound == null ? cell : OpenBounds.removed(cell, bound);
        } catch (UnlocatedProblem problem) {
            diagnostics.error(reader.source().name(), reader.shown(row), problem);
            return null;
        }
    }

    /** In {@code {name: Title, name_language: {value: fr}}}, a row without a title gets no language either. */
    private void dropIdleConstants(@Nullable Object[] cells) {
        for (int i = 0; i < cells.length; i++) {
            if (columns.get(i).joinDepth() >= 0 && !blockHasValue(i, cells)) {
                cells[i] = null;
            }
        }
    }

    private boolean blockHasValue(int constant, @Nullable Object[] cells) {
        int block = columns.get(constant).block();
        return IntStream.range(0, cells.length)
                .anyMatch(i -> cells[i] != null
                        && columns.get(i).block() == block
                        && columns.get(i).joinDepth() < 0);
    }
}
