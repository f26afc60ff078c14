package io.crmpath.internal.map.rule;

import static io.crmpath.internal.base.text.MessageText.quote;

import io.crmpath.diagnostic.Code;
import io.crmpath.internal.base.problem.UnlocatedProblem;
import io.crmpath.internal.base.yaml.Settings;
import io.crmpath.internal.base.yaml.YamlNode;
import io.crmpath.internal.value.cell.Cell;
import io.crmpath.internal.value.cell.Cells;
import io.crmpath.internal.value.cell.ListCell;
import io.crmpath.internal.value.cell.Origin;
import io.crmpath.internal.value.cell.TextCell;
import io.crmpath.internal.value.geometry.Axis;
import io.crmpath.internal.value.geometry.CoordinatePair;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * The columns from which a source makes a WKT point.
 *
 * @param first if one column has both coordinates, the one that comes first
 */
public record Point(String lat, String lon, @Nullable Axis first) {

    private static final Map<String, Axis> PAIRS = Map.of("latLon", Axis.LATITUDE, "lonLat", Axis.LONGITUDE);

    public static Optional<Point> read(Settings point) {
        Optional<String> pair =
                PAIRS.keySet().stream().sorted().filter(point::has).findFirst();
        point.allowOnly(pair.map(List::of).orElse(List.of("lat", "lon", "latLon", "lonLat")));
        if (pair.isPresent()) {
            return point.required(pair.get(), "Coordinates")
                    .map(both -> new Point(both.value(), both.value(), PAIRS.get(pair.get())));
        }
        Optional<YamlNode.Text> lat = point.required("lat", "Latitude");
        Optional<YamlNode.Text> lon = point.required("lon", "Longitude");
        return lat.flatMap(one -> lon.map(other -> new Point(one.value(), other.value(), null)));
    }

    List<String> columns() {
        return first == null ? List.of(lat, lon) : List.of(lat);
    }

    /** Builds the point from one cell for each of the columns. */
    public @Nullable Cell of(List<@Nullable Cell> cells, Consumer<UnlocatedProblem> atZero) {
        Axis leading = first;
        return leading == null
                ? of(cells.get(0), cells.get(1), atZero)
                : Cells.mapValues(
                        cells.get(0),
                        both -> Origin.track(both.origin(), atZero, tracked -> {
                            CoordinatePair pair = CoordinatePair.read(Cells.text(both), leading);
                            return of(new TextCell(pair.latitude()), new TextCell(pair.longitude()), tracked);
                        }));
    }

    /**
     * The point of two cells. Lists give a list, pairing by position; two absent cells give nothing.
     *
     * @param atZero receives the warning for a point at 0, 0
     */
    private @Nullable Cell of(@Nullable Cell latitude, @Nullable Cell longitude, Consumer<UnlocatedProblem> atZero) {
        if (latitude == null && longitude == null) {
            return null;
        }
        if (latitude == null || longitude == null) {
            throw new UnlocatedProblem(
                            Code.BAD_GEOMETRY,
                            quote(String.valueOf(latitude == null ? longitude : latitude)) + " is half a point: "
                                    + quote(latitude == null ? lat : lon) + " has no value",
                            "give both coordinates, or neither")
                    .from(ListCell.of(latitude, longitude).origin());
        }
        if (latitude instanceof ListCell || longitude instanceof ListCell) {
            return paired(ListCell.itemsOf(latitude), ListCell.itemsOf(longitude), atZero);
        }
        Origin origin = Origin.ofCombined(ListCell.of(latitude, longitude).items());
        return Origin.track(origin, atZero, tracked -> point(latitude, longitude, tracked));
    }

    private static Cell point(Cell latitude, Cell longitude, Consumer<UnlocatedProblem> atZero) {
        BigDecimal y = Axis.LATITUDE.read(Cells.text(latitude));
        BigDecimal x = Axis.LONGITUDE.read(Cells.text(longitude));
        if (x.signum() == 0 && y.signum() == 0) {
            atZero.accept(
                    UnlocatedProblem.warning(
                            Code.POSSIBLE_PLACEHOLDER,
                            "latitude 0, longitude 0 is taken as a real point, in the Atlantic",
                            "if it stands for a missing one, leave both cells empty; if it is real, set `missing: []` on the source"));
        }
        return new TextCell("POINT (" + x.toPlainString() + " " + y.toPlainString() + ")");
    }

    private ListCell paired(
            List<@Nullable Cell> latitudes, List<@Nullable Cell> longitudes, Consumer<UnlocatedProblem> atZero) {
        if (latitudes.size() != longitudes.size()) {
            throw new UnlocatedProblem(
                    Code.UNEQUAL_LISTS,
                    "the latitudes " + quote(latitudes.toString()) + " and the longitudes "
                            + quote(longitudes.toString()) + " are lists of unequal length",
                    "give each list the same number of items");
        }
        List<@Nullable Cell> points = new ArrayList<>();
        for (int i = 0; i < latitudes.size(); i++) {
            points.add(of(latitudes.get(i), longitudes.get(i), atZero));
        }
        return new ListCell(points);
    }
}
