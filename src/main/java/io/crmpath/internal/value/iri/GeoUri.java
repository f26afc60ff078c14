package io.crmpath.internal.value.iri;

import static io.crmpath.internal.base.text.MessageText.quote;

import io.crmpath.diagnostic.Code;
import io.crmpath.internal.base.problem.UnlocatedProblem;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * A place named by its coordinates, as in {@code geo:50.97,11.33} (RFC 5870). The scheme is spelt like GeoSPARQL's
 * prefix.
 *
 * @param parameters what follows the numbers, in lower case
 */
public record GeoUri(
        String latitude, String longitude, @Nullable String altitude, String parameters) {
    static final String SCHEME = "geo";

    private static final String NUMBER = "(-?\\d+(?:\\.\\d+)?)";
    private static final Pattern FORM =
            Pattern.compile("(?is)geo:" + NUMBER + "," + NUMBER + "(?:," + NUMBER + ")?([;?].*)?");

    /**
     * The parts of the text, or null if it is not a geo URI.
     *
     * @throws UnlocatedProblem if it lies off the globe
     */
    public static @Nullable GeoUri parse(String text) {
        Matcher parts = FORM.matcher(text);
        if (!parts.matches()) {
            return null;
        }
        String parameters = parts.group(4) == null ? "" : parts.group(4).toLowerCase(Locale.ROOT);
        GeoUri uri = new GeoUri(parts.group(1), parts.group(2), parts.group(3), parameters);
        if (uri.isWgs84()
                && (Math.abs(Double.parseDouble(uri.latitude)) > 90
                        || Math.abs(Double.parseDouble(uri.longitude)) > 180)) {
            throw malformed(text);
        }
        return uri;
    }

    public boolean isWgs84() {
        return !parameters.contains(";crs=") || (parameters + ";").contains(";crs=wgs84;");
    }

    static UnlocatedProblem malformed(String text) {
        return new UnlocatedProblem(
                Code.BAD_IRI,
                quote(text) + " is neither a point on the globe nor a term of GeoSPARQL",
                "write the latitude, a comma and the longitude without spaces, as in geo:50.97,11.33");
    }
}
