package io.crmpath.internal.read.json;

import io.crmpath.internal.value.cell.Cell;
import io.crmpath.internal.value.cell.ObjectCell;
import io.crmpath.internal.value.geometry.GeoJsonCrs;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Tracks the GeoJSON {@code crs} of the objects that enclose the records. It may come before or after the records. */
final class CrsTracker {
    private final Predicate<String> isUsed;
    private final NavigableMap<Integer, Cell> crsByDepth = new TreeMap<>();

    /** How many of the open containers hold a geometry that has already been emitted as WGS 84. */
    private int assumedWgs84Depth;

    /** @param isUsed tests whether the mapping reads a member of a record */
    CrsTracker(Predicate<String> isUsed) {
        this.isUsed = isUsed;
    }

    /**
     * Stores the {@code crs} of the container at this depth. Throws if it is not WGS 84 and comes too late to reject
     * the geometries one by one.
     */
    void setCrs(@Nullable Cell crs, int depth) {
        if (crs == null) {
            return;
        }
        if (assumedWgs84Depth >= depth && GeoJsonCrs.isForeign(crs)) {
            throw GeoJsonCrs.unsupported(crs);
        }
        crsByDepth.put(depth, crs);
    }

    void close(int depth) {
        crsByDepth.remove(depth);
        assumedWgs84Depth = Math.min(assumedWgs84Depth, depth - 1);
    }

    /** Returns a record at this depth, with the enclosing coordinate system applied to its geometries. */
    @Nullable
    Cell applyCrs(@Nullable Cell record, int depth) {
        if (!crsByDepth.isEmpty()) {
            Cell crs = crsByDepth.lastEntry().getValue();
            return GeoJsonCrs.isForeign(crs) ? GeoJsonCrs.propagate(crs, record) : record;
        }
        if (assumedWgs84Depth < depth
                && record instanceof ObjectCell object
                && GeoJsonCrs.hasInheritingGeometry(object)) {
            object.members().forEach((name, value) -> {
                if ((name.equals("coordinates") || GeoJsonCrs.hasInheritingGeometry(value)) && isUsed.test(name)) {
                    assumedWgs84Depth = depth;
                }
            });
        }
        return record;
    }
}
