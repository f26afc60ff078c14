package io.crmpath.internal.value.geometry;

import static io.crmpath.internal.base.text.MessageText.quote;

import io.crmpath.diagnostic.Code;
import io.crmpath.internal.base.problem.UnlocatedProblem;
import io.crmpath.internal.base.text.InvisibleChars;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Reads a latitude or longitude: decimal degrees with either mark, or degrees, minutes and seconds. */
public enum Axis {
    LATITUDE(90, "NS"),
    LONGITUDE(180, "EW");

    private static final int MAX_LENGTH = 100;

    /** A ten-millionth of a degree is about a centimetre. */
    private static final int DECIMAL_PLACES = 7;

    private static final BigDecimal SIXTY = BigDecimal.valueOf(60);
    private static final BigDecimal SECONDS_IN_DEGREE = BigDecimal.valueOf(3600);

    private static final String DEGREES = "(\\d{1,3}(?:[.,]\\d+)?)";
    private static final String PART = "(\\d{1,2}(?:[.,]\\d+)?)";
    private static final Pattern DECIMAL = Pattern.compile("[-+]?(?:\\d+(?:[.,]\\d+)?|[.,]\\d+)(?:[eE][-+]\\d{1,2})?");

    /** A lower-case s after a digit may mean seconds, so it means south only if no minutes precede it. */
    private static final Pattern HEMISPHERE =
            Pattern.compile("([NSEWnsew])? ?([-+])? ?(\\d.*?) ?([NSEWnew]|(?<=[^\\d ] ?|^[\\d.,]{1,30} ?)s)?");

    private static final List<Pattern> MARKED = List.of(
            Pattern.compile(DEGREES + " ?(?:[°º˚]|deg)(?: ?" + PART + "(?: ?['′’´](?: ?" + PART
                    + " ?(?:[\"″”]|['′’´]{2})?)?)?)?"),
            Pattern.compile(DEGREES + " ?d(?: ?" + PART + " ?m(?: ?" + PART + " ?s?)?)?"),
            Pattern.compile(DEGREES + ":" + PART + "(?::" + PART + ")?"));

    /** Only a hemisphere shows that these numbers are one angle. */
    private static final Pattern UNMARKED = Pattern.compile(DEGREES + "(?:[ -]" + PART + "(?:[ -]" + PART + ")?)?");

    private final int limit;
    private final String hemispheres;

    Axis(int limit, String hemispheres) {
        this.limit = limit;
        this.hemispheres = hemispheres;
    }

    /** The degrees, negative to the south and west. */
    public BigDecimal read(String given) {
        if (given.length() > MAX_LENGTH) {
            throw bad(given, "it is too long");
        }
        String text = InvisibleChars.strip(given).replace('−', '-');
        BigDecimal degrees =
                DECIMAL.matcher(text).matches() ? number(text) : angle(text.replaceAll("[\\s\\p{Z}]+", " "), given);
        if (degrees.abs().compareTo(BigDecimal.valueOf(limit)) > 0) {
            throw bad(given, "it lies beyond " + limit + " degrees");
        }
        return degrees;
    }

    private BigDecimal angle(String text, String given) {
        Matcher outer = HEMISPHERE.matcher(text);
        if (!outer.matches() || (outer.group(1) != null && outer.group(4) != null)) {
            throw bad(given, "its form is not known");
        }
        String letter = outer.group(1) == null ? outer.group(4) : outer.group(1);
        int side = letter == null ? 0 : hemispheres.indexOf(letter.toUpperCase(Locale.ROOT));
        if (side < 0) {
            throw bad(given, letter + " belongs to the other axis, so lat and lon may be swapped");
        }
        if (letter != null && outer.group(2) != null) {
            throw bad(given, "it has both a sign and a hemisphere");
        }
        Matcher parts = parts(outer.group(3), letter != null);
        if (parts == null) {
            throw bad(given, "its form is not known");
        }
        BigDecimal degrees = degrees(parts, given);
        return side == 1 || "-".equals(outer.group(2)) ? degrees.negate() : degrees;
    }

    private static @Nullable Matcher parts(String text, boolean hasHemisphere) {
        for (Pattern form : MARKED) {
            Matcher parts = form.matcher(text);
            if (parts.matches()) {
                return parts;
            }
        }
        Matcher parts = UNMARKED.matcher(text);
        return hasHemisphere && parts.matches() ? parts : null;
    }

    private BigDecimal degrees(Matcher parts, String given) {
        BigDecimal seconds = BigDecimal.ZERO;
        for (int i = 1; i <= 3; i++) {
            BigDecimal part = parts.group(i) == null ? BigDecimal.ZERO : number(parts.group(i));
            if (i > 1 && parts.group(i) != null && (seconds.scale() > 0 || part.compareTo(SIXTY) >= 0)) {
                throw bad(given, "minutes and seconds lie below 60, and only the last part has a fraction");
            }
            seconds = seconds.multiply(SIXTY).add(part);
        }
        return seconds.divide(SECONDS_IN_DEGREE, DECIMAL_PLACES + seconds.scale(), RoundingMode.HALF_EVEN)
                .stripTrailingZeros();
    }

    private static BigDecimal number(String text) {
        return new BigDecimal(text.replace(',', '.'));
    }

    private UnlocatedProblem bad(String text, String reason) {
        return new UnlocatedProblem(
                Code.BAD_GEOMETRY,
                quote(text) + " is not a " + name().toLowerCase(Locale.ROOT) + ": " + reason,
                "give degrees in WGS 84, as in 52.5, -52,5 or 52°30′15″" + hemispheres.charAt(0));
    }
}
