package io.crmpath.internal.date;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.math.BigDecimal;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Reads decades, centuries, millennia and geological ages, in lower case and without accents. */
final class DecadesAndCenturies {
    private static final List<String> ORDINALS = List.of(
            "first",
            "second",
            "third",
            "fourth",
            "fifth",
            "sixth",
            "seventh",
            "eighth",
            "ninth",
            "tenth",
            "eleventh",
            "twelfth",
            "thirteenth",
            "fourteenth",
            "fifteenth",
            "sixteenth",
            "seventeenth",
            "eighteenth",
            "nineteenth",
            "twentieth",
            "twenty-first");
    private static final List<String> ROMAN = List.of(
            "i", "ii", "iii", "iv", "v", "vi", "vii", "viii", "ix", "x", "xi", "xii", "xiii", "xiv", "xv", "xvi",
            "xvii", "xviii", "xix", "xx", "xxi");

    private static final String CENTURY = "centur(?:y|ies)|cent|c|jahrhunderts?|jhd?t?s?|siecles?|s|secol[oi]|sec";
    private static final String MILLENNIUM = "millenni(?:um|a|o)|mill|jahrtausends?|jt|millenaires?";
    private static final Pattern COUNTED =
            Pattern.compile("(?<number>\\d\\d?|[a-z-]+?)(?:st|nd|rd|th|\\.|e|eme|er|°|o)?(?:[- ]|(?<=\\.))(?:" + CENTURY
                    + "|(?<millennium>" + MILLENNIUM + "))\\.?");
    private static final Pattern UNIT_FIRST = Pattern.compile("(?:secolo|sec\\.?) ([ivx]+)");
    private static final Pattern DECADE =
            Pattern.compile("(\\d{1,3}0)(?:['’]?s|er(?: jahre)?)|(?:annees|anni) (\\d{1,3}0)");
    private static final Pattern SHARE = Pattern.compile(
            "(first|1st|second|2nd|third|3rd|fourth|4th|last|[1-4]\\.) (half|halfte|quarter|viertel) (?:of )?(?:the |des )?(.+)");
    private static final Pattern AGO = Pattern.compile(
            "(\\d{1,6}(?:\\.\\d{1,9})?) ?(?:(ka|kya)|(ma|mya|million years ago)|ga|bya|billion years ago)");

    private DecadesAndCenturies() {}

    /** Null if the text has no such form. */
    static @Nullable Interval read(String text, Era era) {
        Matcher parts = SHARE.matcher(text);
        if (parts.matches()) {
            Interval whole = counted(parts.group(3), era);
            return whole == null
                    ? null
                    : share(whole, parts.group(1), parts.group(2).startsWith("h") ? 2 : 4);
        }
        if (parts.usePattern(DECADE).matches()) {
            return decade(
                    Long.parseLong(requireNonNullElse(parts.group(1), requireNonNullElse(parts.group(2), ""))), era);
        }
        if (parts.usePattern(AGO).matches() && era != Era.AD && era != Era.BC) {
            BigDecimal years = new BigDecimal(parts.group(1))
                    .movePointRight(parts.group(2) != null ? 3 : parts.group(3) != null ? 6 : 9);
            return years.stripTrailingZeros().scale() > 0 ? null : Era.BP.years(years.longValue(), years.longValue());
        }
        return counted(text, era);
    }

    /** Whether the text counts back from today by itself, and so takes no era from another date. */
    static boolean isAgo(String text) {
        return AGO.matcher(text).find();
    }

    private static Interval decade(long start, Era era) {
        if (start % 100 == 0) {
            String digits = String.format(Locale.ROOT, "%04d", start);
            throw Interval.ambiguous(
                    "a decade or a hundred years",
                    "write " + digits.substring(0, 3) + "X or " + digits.substring(0, 2)
                            + "XX, if need be through a `lookup`");
        }
        if (start < 100 && !era.isNamed()) {
            throw Interval.ambiguous("in any century", "write the decade in full, as in 1920s");
        }
        return era.years(start, start + 9);
    }

    private static @Nullable Interval counted(String text, Era era) {
        Matcher reversed = UNIT_FIRST.matcher(text);
        Matcher parts = COUNTED.matcher(reversed.matches() ? reversed.group(1) + " secolo" : text);
        if (!parts.matches() || era == Era.BP) {
            return null;
        }
        long number = number(parts.group("number"), text);
        long length = parts.group("millennium") == null ? 100 : 1000;
        return number == 0 ? null : era.years((number - 1) * length + 1, number * length);
    }

    /**
     * The number of a century. The pattern cuts "fourth" to the stem "four" as it cuts "4th" to "4", so an ordinal in
     * words is compared with the whole text.
     */
    private static int number(String stem, String text) {
        if (Character.isDigit(stem.charAt(0))) {
            return Integer.parseInt(stem);
        }
        for (int i = 0; i < ORDINALS.size(); i++) {
            if (ORDINALS.get(i).startsWith(stem) && text.startsWith(ORDINALS.get(i))) {
                return i + 1;
            }
        }
        return ROMAN.indexOf(stem) + 1;
    }

    private static @Nullable Interval share(Interval whole, String which, int shares) {
        int number = which.equals("last")
                ? shares
                : Character.isDigit(which.charAt(0)) ? which.charAt(0) - '0' : ORDINALS.indexOf(which) + 1;
        long start = requireNonNull(whole.first()).year();
        long length = (requireNonNull(whole.last()).year() - start + 1) / shares;
        return number > shares ? null : Interval.years(start + (number - 1) * length, start + number * length - 1);
    }
}
