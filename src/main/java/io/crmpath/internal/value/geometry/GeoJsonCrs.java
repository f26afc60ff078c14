package io.crmpath.internal.value.geometry;

import static io.crmpath.internal.base.text.MessageText.quote;

import io.crmpath.diagnostic.Code;
import io.crmpath.internal.base.problem.UnlocatedProblem;
import io.crmpath.internal.value.cell.Cell;
import io.crmpath.internal.value.cell.Cells;
import io.crmpath.internal.value.cell.ListCell;
import io.crmpath.internal.value.cell.ObjectCell;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The {@code crs} member of older GeoJSON. It applies to every geometry inside its object that has none of its own. */
public final class GeoJsonCrs {
    public static final String MEMBER = "crs";

    private static final Pattern WGS84 = Pattern.compile(
            "(?i)(?:.*[:/])?CRS:?84h?|(?:.*EPSG(?:[:/][\\d.]*)?[:/]|.*epsg\\.xml#)?(?:4326|4979)(?:/[a-z0-9]*/?)?|WGS ?84");

    private GeoJsonCrs() {}

    /** Whether the member's value names anything but WGS 84. */
    public static boolean isForeign(@Nullable Cell crs) {
        return crs != null && !name(crs).isBlank() && !WGS84.matcher(name(crs)).matches();
    }

    public static UnlocatedProblem unsupported(Cell crs) {
        return new UnlocatedProblem(
                Code.BAD_GEOMETRY,
                "the GeoJSON names another coordinate system, " + quote(name(crs)),
                "convert the coordinates to WGS 84, as with ogr2ogr -t_srs EPSG:4326");
    }

    /** A copy of the value in which each geometry that would inherit this member has it as its own. */
    public static @Nullable Cell propagate(Cell crs, @Nullable Cell value) {
        if (value instanceof ListCell) {
            return Cells.mapValues(value, item -> propagate(crs, item));
        }
        if (!(value instanceof ObjectCell object) || object.get(MEMBER) != null) {
            return value;
        }
        Map<String, @Nullable Cell> copy = new LinkedHashMap<>(object.members());
        if (isGeometry(object)) {
            copy.put(MEMBER, crs);
        } else {
            object.members().forEach((name, member) -> copy.put(name, propagate(crs, member)));
        }
        return new ObjectCell(copy);
    }

    /** Whether the value holds a geometry that would inherit the member. */
    public static boolean hasInheritingGeometry(@Nullable Cell value) {
        if (value instanceof ObjectCell object) {
            return object.get(MEMBER) == null
                    && (isGeometry(object)
                            || anyInheritingGeometry(object.members().values()));
        }
        return value instanceof ListCell list && anyInheritingGeometry(list.items());
    }

    private static boolean anyInheritingGeometry(Collection<@Nullable Cell> values) {
        for (Cell value : values) {
            if (hasInheritingGeometry(value)) {
                return true;
            }
        }
        return false;
    }

    private static boolean isGeometry(ObjectCell object) {
        return object.has("coordinates") && object.has("type");
    }

    private static String name(Cell crs) {
        if (crs instanceof ObjectCell object) {
            for (String key : List.of("properties", "name", "code", "href", "wkid")) {
                Cell member = object.get(key);
                if (member != null) {
                    return name(member);
                }
            }
        }
        return crs.toString();
    }
}
