package io.crmpath.internal.map.bind;

import static io.crmpath.internal.base.text.Words.quote;

import io.crmpath.diagnostic.Code;
import io.crmpath.diagnostic.Diagnostic;
import io.crmpath.diagnostic.Position;
import io.crmpath.internal.base.problem.UnlocatedProblem;
import io.crmpath.internal.map.expand.Expander;
import io.crmpath.internal.map.expand.RecordDiagnostics;
import io.crmpath.internal.map.expand.RecordGraph;
import io.crmpath.internal.map.source.SheetCellReader.Use;
import io.crmpath.internal.map.source.SourceReader;
import io.crmpath.internal.map.source.UntypedCells;
import io.crmpath.internal.model.plan.Plan;
import io.crmpath.internal.read.Header;
import io.crmpath.internal.read.Row;
import io.crmpath.internal.value.cell.Cells;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** How the rows of one header become graphs. Immutable, and so safe to share between threads. */
public final class Binding {
    private static final int OWN_WEIGHT = 3;
    private static final int SHARERS = 4;

    private final SourceReader id;
    private final FieldReaders fields;
    private final Expander expander;
    private final List<Integer> unheaded;
    private final List<Diagnostic> problems;

    /**
     * @param unheaded the columns that have no header, and so must be empty
     * @param problems what is wrong with the header itself
     */
    Binding(Plan plan, SourceReader id, FieldReaders fields, List<Integer> unheaded, List<Diagnostic> problems) {
        this.id = id;
        this.fields = fields;
        this.expander = new Expander(plan, id.source().name(), fields.columns());
        this.unheaded = unheaded;
        this.problems = List.copyOf(problems);
    }

    /** What is wrong with the header, or worth knowing about it. The positions have no line. */
    List<Diagnostic> problems() {
        return problems;
    }

    /** Its memory, in units of one column's reader. Bindings share the readers of a row's own cells, which then weigh little. */
    int weight(Header header) {
        return OWN_WEIGHT + (header.names().size() + fields.columns().size()) / SHARERS + fields.unshared();
    }

    /** Whether the mapping's filter leaves this row out. A row that cannot be tested stays, and is refused later. */
    public boolean excludes(Row row) {
        try {
            return row.fault() == null && !fields.passes(row);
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
        RecordDiagnostics diagnostics = new RecordDiagnostics(position, fields.places(row, id), listener);
        Object idValue = FieldReaders.extract(id, Use.ID, null, row, null, diagnostics);
        if (idValue != null) {
            diagnostics.identify(Cells.shown(idValue));
        }
        boolean idRefused = diagnostics.failed();
        checkShape(row, diagnostics);
        if (fields.isFlat()) {
            @Nullable Object[] cells = fields.cells(row, null, diagnostics);
            return idRefused ? null : expander.expand(idValue, cells, diagnostics);
        }
        FieldReaders.Entries entries = new FieldReaders.Entries();
        fields.collect(row, null, entries, diagnostics);
        return idRefused ? null : expander.expand(idValue, entries.cells, diagnostics);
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

    /** A cell of a row as a file without types must have it, to be read the same. */
    public @Nullable Object untyped(int index, @Nullable Object cell) {
        return new UntypedCells(fields.columns(), fields.readers()).untyped(index, cell);
    }

    public String idColumn() {
        return id.source().name();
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
            fields.passes(row);
        } catch (UnlocatedProblem problem) {
            diagnostics.error(null, null, problem);
        }
    }

    private static @Nullable Object valueUnder(@Nullable String name, Row row) {
        int index = name == null ? -1 : row.header().names().indexOf(name);
        return index < 0 ? null : row.cell(index);
    }
}
