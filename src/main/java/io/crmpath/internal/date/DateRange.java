package io.crmpath.internal.date;

import io.crmpath.diagnostic.Code;
import io.crmpath.internal.problem.UnlocatedProblem;
import java.util.LinkedHashSet;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Reads two dates and what joins them. Since a dash or slash may also belong to a date, every one is tried. */
final class DateRange {
    private static final Pattern JOINT = Pattern.compile("[-–/]|\\.\\.| (?:to|until|till|through|bis|a|au|al) ");
    private static final Pattern BETWEEN = Pattern.compile("(?:between|zwischen|entre|tra) (.+) (?:and|und|et|e) (.+)");
    private static final Pattern FROM = Pattern.compile("^(?:von|de|du) ");
    private static final Set<String> OPEN =
            Set.of("", "..", "?", "present", "today", "now", "heute", "oggi", "aujourd'hui");
    private static final Pattern FULL_YEAR = Pattern.compile("(?:.*[a-z.] ?|)(\\d{3,4})s?");
    private static final Pattern SHORT_YEAR = Pattern.compile("(\\d\\d?)(s?\\??)");
    private static final Interval UNBOUNDED = new Interval(null, null);

    private final SingleDate single;

    DateRange(SingleDate single) {
        this.single = single;
    }

    /** Null if the text is no range. */
    @Nullable
    Interval read(String range) {
        String text = FROM.matcher(BETWEEN.matcher(range).replaceFirst("$1–$2")).replaceFirst("");
        if (text.matches("–\\d.*")) {
            throw Interval.ambiguous(
                    "a negative year or a range without a beginning",
                    "write -500 or 500 BC for the one, and ../500 for the other");
        }
        if (text.matches("\\d\\d?[-/]\\d\\d?")) {
            throw Interval.ambiguous("a day and month, or a range of early years", "add the year or the era");
        }
        Set<Interval> readings = new LinkedHashSet<>();
        UnlocatedProblem problem = null;
        for (Matcher joint = JOINT.matcher(text); joint.find(); ) {
            String left = text.substring(0, joint.start()).strip();
            String right = text.substring(joint.end()).strip();
            boolean minus = joint.group().equals("-") && joint.start() == 0 && !text.startsWith("- ");
            try {
                Interval reading = minus ? null : join(left, joint.group(), right);
                if (reading != null) {
                    readings.add(reading);
                }
            } catch (UnlocatedProblem e) {
                problem = problem == null || e.code().equals(Code.BEGIN_AFTER_END) ? e : problem;
            }
        }
        if (readings.size() > 1) {
            throw Interval.ambiguous("more than one range", "join the two dates with a slash, as in 1919-04/1933-07");
        }
        if (readings.isEmpty() && problem != null) {
            throw problem;
        }
        return readings.stream().findFirst().orElse(null);
    }

    private @Nullable Interval join(String left, String joint, String right) {
        String fullRight = inherit(left, joint, right);
        Interval end = fullRight == null ? null : OPEN.contains(right) ? UNBOUNDED : single.read(fullRight);
        Interval start = end == null ? null : OPEN.contains(left) ? UNBOUNDED : start(left, right);
        if (start == null || end == null || (start.first() == null && end.last() == null)) {
            return null;
        }
        if (start.first() != null
                && end.last() != null
                && start.first().epochSecond() > end.last().epochSecond()) {
            throw new UnlocatedProblem(
                    Code.BEGIN_AFTER_END,
                    "begins after its end",
                    "put the earlier date first; years BC count down, as in 500-400 BC");
        }
        return new Interval(start.first(), end.last());
    }

    /**
     * Reads the start of a range, which may omit what it shares with the end: the era in "500-400 BC", the word
     * "century" in "18th-19th century", or the month and year in "1-3 May 1900".
     */
    private @Nullable Interval start(String left, String right) {
        if (SingleDate.eraOf(left) == null) {
            for (int space = right.indexOf(' '); space >= 0; space = right.indexOf(' ', space + 1)) {
                String shared = right.substring(space);
                // "1" followed by " 900" would be read as 1900.
                boolean fits = !Character.isDigit(shared.charAt(1)) || !left.matches("\\d+");
                Interval completed = fits ? attempt(left + shared) : null;
                if (completed != null) {
                    return completed;
                }
            }
            Era era = SingleDate.eraOf(right);
            if ((era == Era.BC || era == Era.BP) && !DecadesAndCenturies.isAgo(left)) {
                return single.read(left + " " + era.name().toLowerCase(Locale.ROOT));
            }
        }
        return single.read(left);
    }

    /**
     * Completes the end of a range from its start: the century in "1914-18", or the era in "BC 500-400". Null if the
     * two cannot be a range.
     */
    private static @Nullable String inherit(String left, String joint, String right) {
        if (SingleDate.eraOf(left) == Era.BC && SingleDate.eraOf(right) == null && !OPEN.contains(right)) {
            if (!left.startsWith("b")) {
                throw Interval.ambiguous("a range that ends BC or one that ends AD", "name the era of its end too");
            }
            return right + " bc";
        }
        Matcher abbreviated = SHORT_YEAR.matcher(right);
        if (!abbreviated.matches() || left.startsWith("-") || OPEN.contains(left)) {
            return right;
        }
        Matcher full = FULL_YEAR.matcher(left);
        if (!full.matches()) {
            return left.matches("(?:.*[a-z.] ?|)\\d\\d?") ? right : null;
        }
        String year = full.group(1)
                        .substring(
                                0, full.group(1).length() - abbreviated.group(1).length())
                + abbreviated.group(1);
        if (joint.equals("/") && right.matches("0?[1-9]|1[0-2]")) {
            throw Interval.ambiguous(
                    "a month or a range of years", "write the month as in 1900-04, or the second year in full");
        }
        return year.compareTo(full.group(1)) > 0 ? year + abbreviated.group(2) : null;
    }

    private @Nullable Interval attempt(String text) {
        try {
            return single.read(text);
        } catch (UnlocatedProblem e) {
            return null;
        }
    }
}
