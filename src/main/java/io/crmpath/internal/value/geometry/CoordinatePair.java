package io.crmpath.internal.value.geometry;

import static io.crmpath.internal.base.text.MessageText.quote;

import io.crmpath.diagnostic.Code;
import io.crmpath.internal.base.problem.UnlocatedProblem;
import java.util.List;
import java.util.regex.Pattern;

/** The texts of two coordinates from one cell. */
public record CoordinatePair(String latitude, String longitude) {

    private static final int MAX_LENGTH = 200;
    private static final Pattern SEPARATOR = Pattern.compile("[\\s\\p{Z}]*[,;/][\\s\\p{Z}]*|[\\s\\p{Z}]+");

    /**
     * Splits a cell into two coordinates. Tries every separator, since a comma may be a decimal mark and a space may
     * separate minutes from degrees. Exactly one split must be valid.
     */
    public static CoordinatePair read(String cell, Axis first) {
        String text = cell.replaceFirst("^\\((.*)\\)$", "$1");
        List<CoordinatePair> readings =
                text.length() > MAX_LENGTH || fits(Axis.LONGITUDE, text) || fits(Axis.LATITUDE, text)
                        ? List.of()
                        : SEPARATOR
                                .matcher(text)
                                .results()
                                .map(separator -> inOrder(
                                        text.substring(0, separator.start()), text.substring(separator.end()), first))
                                .filter(pair ->
                                        fits(Axis.LATITUDE, pair.latitude) && fits(Axis.LONGITUDE, pair.longitude))
                                .toList();
        if (readings.size() != 1) {
            boolean latitudeFirst = first == Axis.LATITUDE;
            throw new UnlocatedProblem(
                    Code.BAD_GEOMETRY,
                    quote(cell)
                            + (readings.isEmpty() ? " is not " : " can be read in several ways as ")
                            + (latitudeFirst ? "a latitude and a longitude" : "a longitude and a latitude"),
                    "give degrees in WGS 84, as in " + (latitudeFirst ? "52.5, 13.4" : "13.4, 52.5")
                            + "; for the other order, use " + (latitudeFirst ? "`lonLat`" : "`latLon`"));
        }
        return readings.get(0);
    }

    private static CoordinatePair inOrder(String one, String other, Axis first) {
        return first == Axis.LATITUDE ? new CoordinatePair(one, other) : new CoordinatePair(other, one);
    }

    private static boolean fits(Axis axis, String text) {
        try {
            axis.read(text);
            return true;
        } catch (UnlocatedProblem noCoordinate) {
            return false;
        }
    }
}
