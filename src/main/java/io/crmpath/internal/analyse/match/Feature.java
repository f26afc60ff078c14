package io.crmpath.internal.analyse.match;

import static io.crmpath.internal.base.text.Words.quote;

import io.crmpath.model.MatchRole;
import java.util.Locale;

/** Something that is known of a record beside its names. Facts are compared if they are of the same field. */
sealed interface Feature {
    /** What facts must share to be compared; reasons call them by it. */
    String field();

    /** The value, for people. */
    String text();

    /** This fact and another of its field, as a reason for or against a pair. */
    default String describedBeside(Feature other, boolean agrees) {
        if (this instanceof Point point && other instanceof Point otherPoint) {
            return String.format(Locale.ROOT, "%,.1f km apart", point.distanceTo(otherPoint));
        }
        return text().equals(other.text())
                ? "same " + field() + " " + quote(text())
                : (agrees ? "similar " : "different ") + field() + " " + quote(text()) + " and " + quote(other.text());
    }

    /**
     * An identifier, or an IRI at an authority.
     *
     * @param isStrong whether it is known to name one entity, whichever dataset has it
     * @param isTyped whether its field is a scheme in which an entity has only one
     */
    record Id(String field, String text, boolean isStrong, boolean isTyped) implements Feature {}

    /** The earliest and the latest year of a date, with their fractions. An open end is infinite. */
    record Span(String field, double from, double to, String text) implements Feature {}

    /** The middle of a shape, and how far that reaches from there, in kilometres. */
    record Point(String field, double latitude, double longitude, double reach) implements Feature {
        private static final double EARTH_DIAMETER = 12_742;

        /** In kilometres, along a great circle. */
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
     * @param isTelling whether a difference in it says much, as one in a town or a maker does
     * @param iri empty if the record gave a label or a local id
     * @param words the words of its label, or else of its local id, joined; empty if it has neither
     * @param key what equal links share
     */
    record Link(String field, MatchRole role, boolean isTelling, String iri, String words, String text, String key)
            implements Feature {
        Link(String field, MatchRole role, boolean isTelling, String iri, String words, String text) {
            this(field, role, isTelling, iri, words, text, field + " " + (words.isEmpty() ? iri : words));
        }
    }
}
