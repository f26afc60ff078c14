package io.crmpath.internal.map.column;

import io.crmpath.diagnostic.Position;
import io.crmpath.internal.base.problem.UnlocatedProblem;
import io.crmpath.internal.read.ColumnName;
import io.crmpath.internal.read.LoopItems;
import io.crmpath.internal.read.Pointer;
import io.crmpath.internal.read.Row;
import io.crmpath.internal.value.cell.Cell;
import io.crmpath.internal.value.cell.Cells;
import io.crmpath.internal.value.cell.ListCell;
import io.crmpath.internal.value.cell.ObjectCell;
import io.crmpath.internal.value.geometry.GeoJsonCrs;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A cell of the row itself, with an optional JSON Pointer into that cell. */
public record OwnCell(int index, Pointer inside) implements CellLocator {
    private static final Pointer WHOLE = new Pointer(List.of());

    /** For a key that this record lacks. */
    public static final OwnCell ABSENT = at(-1);

    public static OwnCell at(int index) {
        return new OwnCell(index, WHOLE);
    }

    @Override
    public @Nullable Cell read(Row row) {
        if (index < 0) {
            return null;
        }
        Cell value = inside.select(row.cell(index));
        Cell crs = GeoJsonCrs.hasInheritingGeometry(value) ? foreignCrs(row) : null;
        return Cells.normalise(crs == null ? value : GeoJsonCrs.propagate(crs, value));
    }

    @Override
    public List<Row> items(Row row) {
        if (index < 0) {
            return List.of();
        }
        // An item would lose the coordinate system of its parent.
        Cell crs = GeoJsonCrs.hasInheritingGeometry(row.cell(index)) ? foreignCrs(row) : null;
        if (crs != null) {
            throw GeoJsonCrs.unsupported(crs);
        }
        return LoopItems.inCell(row, index, inside);
    }

    @Override
    public boolean isIn(Row row) {
        try {
            return index >= 0 && (inside.steps().isEmpty() || Cells.normalise(inside.select(row.cell(index))) != null);
        } catch (UnlocatedProblem wrongShape) {
            return true;
        }
    }

    @Override
    public Position position(Row row, Position record, String name) {
        return row.position(record)
                .inColumn(
                        row.path().isEmpty()
                                ? name
                                : row.path() + ColumnName.parse(name).pointer());
    }

    @Override
    public void requireWgs84(Row row) {
        boolean coordinate = index >= 0
                && (inside.steps().contains("coordinates")
                        || row.header().names().get(index).equals("coordinates"));
        Cell crs = coordinate ? foreignCrs(row) : null;
        if (crs != null) {
            throw GeoJsonCrs.unsupported(crs);
        }
    }

    /** The {@code crs} that the value inherits from the objects along the pointer; null if that is WGS 84. */
    private @Nullable Cell foreignCrs(Row row) {
        int own = row.header().names().indexOf(GeoJsonCrs.MEMBER);
        return foreignCrs(row.cell(index), 0, own < 0 ? null : row.cell(own));
    }

    private @Nullable Cell foreignCrs(@Nullable Cell value, int step, @Nullable Cell inherited) {
        if (step == inside.steps().size()) {
            return GeoJsonCrs.isForeign(inherited) ? inherited : null;
        }
        Cell own = value instanceof ObjectCell object ? object.get(GeoJsonCrs.MEMBER) : null;
        String name = inside.steps().get(step);
        Cell next = new Pointer(List.of(name)).select(value);
        List<@Nullable Cell> branches = name.equals(Pointer.WILDCARD) && next instanceof ListCell list
                ? list.items()
                : Collections.<@Nullable Cell>singletonList(next);
        for (Cell branch : branches) {
            Cell crs = foreignCrs(branch, step + 1, own == null ? inherited : own);
            if (crs != null) {
                return crs;
            }
        }
        return null;
    }
}
