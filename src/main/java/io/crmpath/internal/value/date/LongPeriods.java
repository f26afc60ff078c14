package io.crmpath.internal.value.date;

import static java.util.Objects.requireNonNull;

import java.math.BigDecimal;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/**
 * The bounds of decades, centuries, millennia and geological ages. Methods return null if the parts are inconsistent.
 */
final class LongPeriods {
    private LongPeriods() {}

    static Interval decade(long start, Era era) {
        if (start % 100 == 0) {
            String digits = String.format(Locale.ROOT, "%04d", start);
            throw Interval.ambiguous(
                    "a decade or a hundred years",
                    "write " + digits.substring(0, 3) + "X or " + digits.substring(0, 2) + "XX in the cell");
        }
        if (start < 100 && !era.isNamed()) {
            throw Interval.ambiguous("in any century", "write the decade in full, as in 1920s");
        }
        return era.years(start, start + 9);
    }

    /** The 19th century is 1801 to 1900, and the first half of a century BC is its earlier one. */
    static @Nullable Interval counted(DateParts parts, Era era) {
        long number = parts.number(Part.NUMBER);
        long length = parts.number(Part.UNIT);
        if (length < 0 || number == 0 || era.countsFromToday()) {
            return null;
        }
        Interval whole = era.years((number - 1) * length + 1, number * length);
        if (!parts.has(Part.SUBDIVISION_COUNT)) {
            return whole;
        }
        int subdivisions = parts.number(Part.SUBDIVISION_COUNT);
        int subdivision = parts.text(Part.SUBDIVISION).isEmpty() ? subdivisions : parts.number(Part.SUBDIVISION);
        long start = requireNonNull(whole.first()).year();
        return subdivision < 1 || subdivision > subdivisions
                ? null
                : Interval.years(
                        start + (subdivision - 1) * length / subdivisions,
                        start + subdivision * length / subdivisions - 1);
    }

    static @Nullable Interval ago(DateParts parts, Era era) {
        if (!parts.has(Part.UNIT) || (era.isNamed() && !era.countsFromToday())) {
            return null;
        }
        BigDecimal years = new BigDecimal(parts.text(Part.NUMBER)).movePointRight(parts.number(Part.UNIT));
        Interval.check(years.precision() - years.scale() <= 12, "its year has more than 11 digits");
        return years.stripTrailingZeros().scale() > 0
                ? null
                : (era.isNamed() ? era : Era.BP).years(years.longValue(), years.longValue());
    }
}
