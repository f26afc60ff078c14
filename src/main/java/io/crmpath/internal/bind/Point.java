package io.crmpath.internal.bind;

import static io.crmpath.internal.text.Words.quote;

import io.crmpath.diagnostic.Code;
import io.crmpath.internal.document.Item;
import io.crmpath.internal.document.Settings;
import io.crmpath.internal.problem.UnlocatedProblem;
import io.crmpath.internal.value.Axis;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** The two columns from which a source makes a WKT point. */
public record Point(String lat, String lon) {
    public static Optional<Point> read(Settings point) {
        point.allowOnly(List.of("lat", "lon"));
        Optional<Item.Text> lat = point.required("lat", "Latitude");
        Optional<Item.Text> lon = point.required("lon", "Longitude");
        return lat.flatMap(first -> lon.map(second -> new Point(first.value(), second.value())));
    }

    List<String> columns() {
        return List.of(lat, lon);
    }

    /**
     * The point of two cells. Lists give a list, pairing by position; two absent cells give nothing.
     *
     * @param atZero hears of a point at 0, 0
     */
    @Nullable
    Object of(@Nullable Object latitude, @Nullable Object longitude, Consumer<UnlocatedProblem> atZero) {
        if (latitude == null && longitude == null) {
            return null;
        }
        if (latitude == null || longitude == null) {
            throw new UnlocatedProblem(
                    Code.BAD_GEOMETRY,
                    quote(String.valueOf(latitude == null ? longitude : latitude)) + " is half a point: "
                            + quote(latitude == null ? lat : lon) + " has no value",
                    "give both coordinates, or neither");
        }
        if (latitude instanceof List || longitude instanceof List) {
            return paired(items(latitude), items(longitude), atZero);
        }
        BigDecimal y = Axis.LATITUDE.read(latitude);
        BigDecimal x = Axis.LONGITUDE.read(longitude);
        if (x.signum() == 0 && y.signum() == 0) {
            atZero.accept(
                    UnlocatedProblem.doubt(
                            Code.POSSIBLE_PLACEHOLDER,
                            "latitude 0, longitude 0 is taken as a real point, in the Atlantic",
                            "if it stands for a missing one, leave both cells empty; if it is real, set `missing: []` on the source"));
        }
        return "POINT (" + x.toPlainString() + " " + y.toPlainString() + ")";
    }

    private List<@Nullable Object> paired(List<?> latitudes, List<?> longitudes, Consumer<UnlocatedProblem> atZero) {
        if (latitudes.size() != longitudes.size()) {
            throw new UnlocatedProblem(
                    Code.UNEQUAL_LISTS,
                    "the latitudes " + quote(latitudes.toString()) + " and the longitudes "
                            + quote(longitudes.toString()) + " are lists of unequal length",
                    "give each as many items");
        }
        List<@Nullable Object> points = new ArrayList<>();
        for (int i = 0; i < latitudes.size(); i++) {
            points.add(of(latitudes.get(i), longitudes.get(i), atZero));
        }
        return points;
    }

    private static List<?> items(Object cell) {
        return cell instanceof List<?> items ? items : List.of(cell);
    }
}
