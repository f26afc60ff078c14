package io.crmpath.internal.value.geometry;

import static io.crmpath.internal.base.text.MessageText.quote;
import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import com.fasterxml.jackson.core.JsonParser;
import io.crmpath.diagnostic.Code;
import io.crmpath.internal.base.problem.Limit;
import io.crmpath.internal.base.problem.UnlocatedProblem;
import io.crmpath.internal.base.text.InvisibleChars;
import io.crmpath.internal.value.cell.Cell;
import io.crmpath.internal.value.cell.JsonValues;
import io.crmpath.internal.value.cell.ListCell;
import io.crmpath.internal.value.cell.ObjectCell;
import io.crmpath.internal.value.cell.TextCell;
import io.crmpath.internal.value.cell.TypedCell;
import io.crmpath.internal.value.iri.GeoUri;
import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryComponentFilter;
import org.locationtech.jts.geom.LinearRing;
import org.locationtech.jts.io.ParseException;
import org.locationtech.jts.io.WKTReader;
import org.locationtech.jts.io.WKTWriter;

/** Reads GeoJSON or WKT, and gives WKT in WGS 84 with the longitude first. JTS checks and normalises the shape. */
public final class Geometries {
    private static final Pattern WGS84 =
            Pattern.compile("(?i)^(?:SRID=4326;|<http://www\\.opengis\\.net/def/crs/OGC/1\\.3/CRS84>)\\s*");
    private static final Pattern NOT_FINITE = Pattern.compile("(?i)\\b(?:nan|inf)");
    private static final String FORMATS_HINT =
            "give GeoJSON or WKT in WGS 84, longitude first, such as POINT (8.5 47.4)";

    private Geometries() {}

    /** Reads a geometry; the advice is added to the hint when the value is not a geometry at all. */
    public static String read(Cell cell, String advice) {
        Cell bare = cell instanceof TextCell text ? new TextCell(InvisibleChars.strip(text.text())) : cell;
        Cell source = bare instanceof TextCell text && text.text().startsWith("{") ? json(text.text()) : bare;
        String wkt = source instanceof ObjectCell ? fromGeoJson(source, 0) : fromText(source.toString());
        Geometry geometry;
        try {
            checkBrackets(wkt);
            geometry = new WKTReader().read(wkt);
        } catch (UnlocatedProblem limit) {
            throw limit;
        } catch (ParseException | IllegalArgumentException e) {
            String reason = wkt.contains("(") ? ": " + e.getMessage() : "";
            throw new UnlocatedProblem(
                    Code.BAD_GEOMETRY, quote(wkt) + " is not a geometry" + reason, FORMATS_HINT + advice);
        }
        if (geometry.isEmpty()) {
            throw bad("the geometry is empty");
        }
        if (NOT_FINITE.matcher(wkt).find()) {
            throw bad(quote(wkt) + " has a coordinate that is no number");
        }
        checkPositions(geometry.getCoordinates(), wkt);
        geometry.apply((GeometryComponentFilter) Geometries::checkRing);
        return new WKTWriter(4).write(geometry);
    }

    private static String fromText(String text) {
        GeoUri uri = GeoUri.parse(text);
        if (uri == null) {
            return WGS84.matcher(text).replaceFirst("");
        }
        if (!uri.parameters().isEmpty() && !uri.parameters().equals(";crs=wgs84")) {
            throw bad(quote(text) + " has parameters, which a point cannot hold");
        }
        return "POINT (" + uri.longitude() + " " + uri.latitude() + (uri.altitude() == null ? "" : " " + uri.altitude())
                + ")";
    }

    private static void checkPositions(Coordinate[] points, String wkt) {
        for (Coordinate point : points) {
            if (!(Math.abs(point.x) <= 180 && Math.abs(point.y) <= 90)) {
                throw bad("longitude " + point.x + ", latitude " + point.y + " is not on the globe");
            }
            if (Double.isInfinite(point.getZ()) || Double.isInfinite(point.getM())) {
                throw bad(quote(wkt) + " has a height or measure that is too large");
            }
            if (Double.isNaN(point.getZ()) != Double.isNaN(points[0].getZ())
                    || Double.isNaN(point.getM()) != Double.isNaN(points[0].getM())) {
                throw new UnlocatedProblem(
                        Code.BAD_GEOMETRY,
                        quote(wkt) + " mixes positions with and without a height or measure, which WKT cannot",
                        "give one to every position, or to none");
            }
        }
    }

    /** JTS accepts a ring of three positions, which encloses nothing. */
    private static void checkRing(Geometry part) {
        if (part instanceof LinearRing ring
                && Arrays.stream(ring.getCoordinates()).distinct().limit(3).count() < 3) {
            throw new UnlocatedProblem(
                    Code.BAD_GEOMETRY,
                    "the ring " + quote(ring.toText()) + " has fewer than three corners",
                    "give at least four positions, of which the last repeats the first");
        }
        if (part instanceof LinearRing ring
                && !ring.getCoordinateN(0).equals3D(ring.getCoordinateN(ring.getNumPoints() - 1))) {
            throw bad("the ring " + quote(ring.toText()) + " ends at another height than it begins");
        }
    }

    /** JTS reads nested shapes by recursion, and ignores whatever follows the first shape. */
    private static void checkBrackets(String wkt) throws ParseException {
        int depth = 0;
        for (int i = 0; i < wkt.length(); i++) {
            char c = wkt.charAt(i);
            depth += c == '(' ? 1 : c == ')' ? -1 : 0;
            Limit.NESTING.check(depth);
            if (c == '#' || (c == ')' && depth == 0 && i + 1 < wkt.length())) {
                throw new ParseException("more text follows the shape");
            }
        }
    }

    private static Cell json(String text) {
        try (JsonParser parser = JsonValues.FACTORY.createParser(text)) {
            parser.nextToken();
            Cell object = requireNonNull(JsonValues.read(parser));
            if (parser.nextToken() != null) {
                throw bad("more text follows the GeoJSON object");
            }
            return object;
        } catch (IOException e) {
            throw bad(quote(text) + " is not well-formed JSON");
        }
    }

    private static String fromGeoJson(@Nullable Cell value, int depth) {
        Limit.NESTING.check(depth);
        if (!(value instanceof ObjectCell object) || object.get("type") == null) {
            throw bad("a GeoJSON object lacks its type or its geometry");
        }
        Cell esri = object.get("spatialReference");
        if (esri != null && GeoJsonCrs.isForeign(esri)) {
            throw GeoJsonCrs.unsupported(esri);
        }
        String type = String.valueOf(object.get("type"));
        Cell crs = object.get(GeoJsonCrs.MEMBER);
        if (crs != null && GeoJsonCrs.isForeign(crs)) {
            throw GeoJsonCrs.unsupported(crs);
        }
        return switch (type) {
            case "Feature" -> fromGeoJson(object.get("geometry"), depth + 1);
            case "FeatureCollection" ->
                "GEOMETRYCOLLECTION " + each(object.get("features"), part -> fromGeoJson(part, depth + 1));
            case "GeometryCollection" ->
                "GEOMETRYCOLLECTION " + each(object.get("geometries"), part -> fromGeoJson(part, depth + 1));
            case "Point" -> "POINT (" + coordinates(object.get("coordinates"), 0) + ")";
            case "MultiPoint", "LineString" -> type + " " + coordinates(object.get("coordinates"), 1);
            case "MultiLineString", "Polygon" -> type + " " + coordinates(object.get("coordinates"), 2);
            case "MultiPolygon" -> type + " " + coordinates(object.get("coordinates"), 3);
            default -> throw bad(quote(type) + " is not a GeoJSON type");
        };
    }

    private static String coordinates(@Nullable Cell value, int levels) {
        if (levels > 0) {
            return each(value, item -> coordinates(item, levels - 1));
        }
        List<@Nullable Cell> position = array(value);
        if (position.size() < 2
                || position.size() > 3
                || !position.stream()
                        .allMatch(n -> n instanceof TypedCell number && number.kind() == TypedCell.Kind.NUMBER)) {
            throw bad("a GeoJSON position must be two or three numbers");
        }
        return position.stream().map(String::valueOf).collect(joining(" "));
    }

    private static String each(@Nullable Cell value, Function<@Nullable Cell, String> writer) {
        return array(value).stream().map(writer).collect(joining(", ", "(", ")"));
    }

    private static List<@Nullable Cell> array(@Nullable Cell value) {
        if (!(value instanceof ListCell list) || list.items().isEmpty()) {
            throw bad("the GeoJSON lacks an array of coordinates or members");
        }
        return list.items();
    }

    private static UnlocatedProblem bad(String message) {
        return new UnlocatedProblem(Code.BAD_GEOMETRY, message, FORMATS_HINT);
    }
}
