package io.crmpath.internal.map.bind;

import static java.util.Objects.requireNonNull;

import io.crmpath.internal.base.problem.UnlocatedProblem;
import io.crmpath.internal.map.expand.LoopItem;
import io.crmpath.internal.map.expand.RecordDiagnostics;
import io.crmpath.internal.map.source.OpenBounds;
import io.crmpath.internal.map.source.SheetCellReader.Use;
import io.crmpath.internal.map.source.SourceReader;
import io.crmpath.internal.read.Row;
import io.crmpath.internal.value.cell.Cell;
import io.crmpath.internal.value.date.Bound;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Reads sources from one row, and reports their problems. It is its own warning callback, so a cell needs no lambda. */
final class RowValues implements Consumer<UnlocatedProblem> {
    private final Row row;
    private final @Nullable LoopItem item;
    private final RecordDiagnostics diagnostics;
    private @Nullable SourceReader current;

    RowValues(Row row, @Nullable LoopItem item, RecordDiagnostics diagnostics) {
        this.row = row;
        this.item = item;
        this.diagnostics = diagnostics;
    }

    /** The source's value; null if it has none, or has an error. */
    @Nullable
    Cell extract(SourceReader reader, Use use, @Nullable Bound bound) {
        current = reader;
        try {
            Cell cell = reader.extract(row, use, this);
            return bound == null ? cell : OpenBounds.remove(cell, bound);
        } catch (UnlocatedProblem problem) {
            diagnostics.error(item, reader.source().name(), reader.cellForDiagnostic(row), problem);
            return null;
        }
    }

    @Override
    public void accept(UnlocatedProblem warning) {
        SourceReader reader = requireNonNull(current);
        diagnostics.warning(item, reader.source().name(), reader.cellForDiagnostic(row), warning);
    }
}
