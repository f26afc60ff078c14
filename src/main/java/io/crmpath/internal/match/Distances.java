package io.crmpath.internal.match;

/** Distances on the Earth. */
final class Distances {
    private static final double DIAMETER = 12_742;

    private Distances() {}

    /** In kilometres, along a great circle. */
    static double between(double latitude, double longitude, double otherLatitude, double otherLongitude) {
        double north = Math.sin(Math.toRadians(otherLatitude - latitude) / 2);
        double east = Math.sin(Math.toRadians(otherLongitude - longitude) / 2);
        return DIAMETER
                * Math.asin(Math.min(
                        1,
                        Math.sqrt(north * north
                                + Math.cos(Math.toRadians(latitude))
                                        * Math.cos(Math.toRadians(otherLatitude))
                                        * east
                                        * east)));
    }
}
