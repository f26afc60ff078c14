package io.crmpath.internal.value.geometry;

import static io.crmpath.internal.base.text.MessageText.quote;

import io.crmpath.diagnostic.Code;
import io.crmpath.internal.base.problem.UnlocatedProblem;
import java.util.ArrayList;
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
    public static boolean isForeign(@Nullable Object crs) {
        return crs != null && !name(crs).isBlank() && !WGS84.matcher(name(crs)).matches();
    }

    public static UnlocatedProblem unsupported(Object crs) {
        return new UnlocatedProblem(
                Code.BAD_GEOMETRY,
                "the GeoJSON names another coordinate system, " + quote(name(crs)),
                "convert the coordinates to WGS 84, as with ogr2ogr -t_srs EPSG:4326");
    }

    /** A copy of the value in which each geometry that would inherit this member has it as its own. */
    public static @Nullable Object propagate(Object crs, @Nullable Object value) {
        if (value instanceof List<?> items) {
            List<@Nullable Object> copy = new ArrayList<>(items.size());
            items.forEach(item -> copy.add(propagate(crs, item)));
            return copy;
        }
        if (!(value instanceof Map<?, ?> object) || object.get(MEMBER) != null) {
            return value;
        }
        Map<Object, @Nullable Object> copy = new LinkedHashMap<>(object);
        if (isGeometry(object)) {
            copy.put(MEMBER, crs);
        } else {
            object.forEach((name, member) -> copy.put(name, propagate(crs, member)));
        }
        return copy;
    }

    /** Whether the value holds a geometry that would inherit the member. */
    public static boolean hasInheritingGeometry(@Nullable Object value) {
        if (value instanceof Map<?, ?> object) {
            return object.get(MEMBER) == null && (isGeometry(object) || anyInheritingGeometry(object.values()));
        }
        return value instanceof List<?> items && anyInheritingGeometry(items);
    }

    private static boolean anyInheritingGeometry(Collection<?> values) {
        for (Object value : values) {
            if (hasInheritingGeometry(value)) {
                return true;
            }
        }
        return false;
    }

    private static boolean isGeometry(Map<?, ?> object) {
        return object.containsKey("coordinates") && object.containsKey("type");
    }

    private static String name(Object crs) {
        if (crs instanceof Map<?, ?> object) {
            for (String key : List.of("properties", "name", "code", "href", "wkid")) {
                Object member = object.get(key);
                if (member != null) {
                    return name(member);
                }
            }
        }
        return crs.toString();
    }
}
