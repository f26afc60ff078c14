package io.crmpath.internal.map.column;

import io.crmpath.diagnostic.Position;
import io.crmpath.internal.base.problem.UnlocatedProblem;
import io.crmpath.internal.read.ColumnName;
import io.crmpath.internal.read.LoopItems;
import io.crmpath.internal.read.Pointer;
import io.crmpath.internal.read.Row;
import io.crmpath.internal.value.cell.Cells;
import io.crmpath.internal.value.geometry.GeoJsonCrs;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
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
    public @Nullable Object read(Row row) {
        if (index < 0) {
            return null;
        }
        Object value = inside.select(row.cell(index));
        Object crs = !(value instanceof String) && GeoJsonCrs.hasInheritingGeometry(value) ? foreignCrs(row) : null;
        return Cells.normalise(crs == null ? value : GeoJsonCrs.propagate(crs, value));
    }

    @Override
    public List<Row> items(Row row) {
        if (index < 0) {
            return List.of();
        }
        // An item would lose the coordinate system of its parent.
        Object crs = GeoJsonCrs.hasInheritingGeometry(row.cell(index)) ? foreignCrs(row) : null;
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
    public Position position(Row row, Position record, String name, Predicate<String> valueFilter) {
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
        Object crs = coordinate ? foreignCrs(row) : null;
        if (crs != null) {
            throw GeoJsonCrs.unsupported(crs);
        }
    }

    /** The {@code crs} that the value inherits from the objects along the pointer; null if that is WGS 84. */
    private @Nullable Object foreignCrs(Row row) {
        int own = row.header().names().indexOf(GeoJsonCrs.MEMBER);
        return foreignCrs(row.cell(index), 0, own < 0 ? null : row.cell(own));
    }

    private @Nullable Object foreignCrs(@Nullable Object value, int step, @Nullable Object inherited) {
        if (step == inside.steps().size()) {
            return GeoJsonCrs.isForeign(inherited) ? inherited : null;
        }
        Object own = value instanceof Map<?, ?> object ? object.get(GeoJsonCrs.MEMBER) : null;
        String name = inside.steps().get(step);
        Object next = new Pointer(List.of(name)).select(value);
        List<?> branches = name.equals(Pointer.WILDCARD) && next instanceof List<?> items
                ? items
                : Collections.singletonList(next);
        for (Object branch : branches) {
            Object crs = foreignCrs(branch, step + 1, own == null ? inherited : own);
            if (crs != null) {
                return crs;
            }
        }
        return null;
    }
}
