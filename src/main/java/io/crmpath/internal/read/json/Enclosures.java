package io.crmpath.internal.read.json;

import io.crmpath.internal.value.geometry.GeoJsonCrs;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Keeps track of the GeoJSON {@code crs} of the objects around the records, which a stream may give before or after them. */
final class Enclosures {
    private final Predicate<String> isUsed;
    private final NavigableMap<Integer, Object> crsByDepth = new TreeMap<>();

    /** How many of the open containers hold a geometry that has been handed on as WGS 84. */
    private int trusted;

    /** The predicate tells the members of a record that are read. */
    Enclosures(Predicate<String> isUsed) {
        this.isUsed = isUsed;
    }

    /** Notes the member of the container at this depth. Throws if it is too late to refuse the geometries one by one. */
    void found(@Nullable Object crs, int depth) {
        if (crs == null) {
            return;
        }
        if (trusted >= depth && GeoJsonCrs.isForeign(crs)) {
            throw GeoJsonCrs.refusal(crs);
        }
        crsByDepth.put(depth, crs);
    }

    void close(int depth) {
        crsByDepth.remove(depth);
        trusted = Math.min(trusted, depth - 1);
    }

    /** A record inside this many containers, with their coordinate system on its geometries. */
    @Nullable
    Object enclose(@Nullable Object record, int depth) {
        if (!crsByDepth.isEmpty()) {
            Object crs = crsByDepth.lastEntry().getValue();
            return GeoJsonCrs.isForeign(crs) ? GeoJsonCrs.passDown(crs, record) : record;
        }
        if (trusted < depth && record instanceof Map<?, ?> members && GeoJsonCrs.hasHeir(members)) {
            members.forEach((name, value) -> {
                if ((name.equals("coordinates") || GeoJsonCrs.hasHeir(value)) && isUsed.test(name.toString())) {
                    trusted = depth;
                }
            });
        }
        return record;
    }
}
