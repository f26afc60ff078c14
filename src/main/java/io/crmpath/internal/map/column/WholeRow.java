package io.crmpath.internal.map.column;

import io.crmpath.diagnostic.Position;
import io.crmpath.internal.read.Row;
import io.crmpath.internal.value.cell.Cell;
import io.crmpath.internal.value.cell.Cells;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The column {@code .} of an object or a table's row. */
public enum WholeRow implements CellLocator {
    INSTANCE;

    @Override
    public @Nullable Cell read(Row row) {
        return Cells.normalise(row.asObject());
    }

    @Override
    public List<Row> items(Row row) {
        return List.of(row);
    }

    @Override
    public boolean isIn(Row row) {
        return true;
    }

    @Override
    public Position position(Row row, Position record, String name) {
        return row.position(record).inColumn(row.path().isEmpty() ? name : row.path());
    }
}
