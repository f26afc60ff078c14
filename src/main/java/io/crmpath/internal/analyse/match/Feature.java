package io.crmpath.internal.analyse.match;

import static io.crmpath.internal.base.text.MessageText.quote;

import io.crmpath.model.MatchRole;
import java.util.Locale;

/** An attribute of a record other than its names. Only features of the same field are compared. */
sealed interface Feature {
    /** The field, which features must share to be compared. Reasons use it as the feature's name. */
    String field();

    /** The value, for display. */
    String text();

    /** Describes how this feature compares with another of its field, as a reason for or against a match. */
    default String describeComparison(Feature other, boolean agrees) {
        if (this instanceof Point point && other instanceof Point otherPoint) {
            return String.format(Locale.ROOT, "%,.1f km apart", point.distanceTo(otherPoint));
        }
        return text().equals(other.text())
                ? "same " + field() + " " + quote(text())
                : (agrees ? "similar " : "different ") + field() + " " + quote(text()) + " and " + quote(other.text());
    }

    /**
     * An identifier, or an IRI from an authority file.
     *
     * @param isStrong whether the identifier is known to be unique across datasets
     * @param isTyped whether the field is a scheme in which an entity has only one identifier
     */
    record Id(String field, String text, boolean isStrong, boolean isTyped) implements Feature {}

    /** The earliest and the latest year of a date, as fractional years. An open end is infinite. */
    record Span(String field, double from, double to, String text) implements Feature {}

    /** The centre of a shape, and the shape's radius in kilometres. */
    record Point(String field, double latitude, double longitude, double radius) implements Feature {
        private static final double EARTH_DIAMETER = 12_742;

        /** The great-circle distance in kilometres. */
        static double distance(double latitude, double longitude, double otherLatitude, double otherLongitude) {
            double north = Math.sin(Math.toRadians(otherLatitude - latitude) / 2);
            double east = Math.sin(Math.toRadians(otherLongitude - longitude) / 2);
            return EARTH_DIAMETER
                    * Math.asin(Math.min(
                            1,
                            Math.sqrt(north * north
                                    + Math.cos(Math.toRadians(latitude))
                                            * Math.cos(Math.toRadians(otherLatitude))
                                            * east
                                            * east)));
        }

        @Override
        public String text() {
            return String.format(Locale.ROOT, "%.4f, %.4f", latitude, longitude);
        }

        double distanceTo(Point other) {
            return distance(latitude, longitude, other.latitude, other.longitude);
        }
    }

    /**
     * A place, a concept or another entity.
     *
     * @param isDistinctive whether a different value is strong evidence against a match, as for a town or a maker
     * @param iri empty if the record gave a label or a local id
     * @param words the words of its label, or else of its local id, joined; empty if it has neither
     * @param key the same for equal references
     */
    record Reference(
            String field, MatchRole role, boolean isDistinctive, String iri, String words, String text, String key)
            implements Feature {
        Reference(String field, MatchRole role, boolean isDistinctive, String iri, String words, String text) {
            this(field, role, isDistinctive, iri, words, text, field + " " + (words.isEmpty() ? iri : words));
        }
    }
}
