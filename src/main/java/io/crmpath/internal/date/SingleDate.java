package io.crmpath.internal.date;

import io.crmpath.internal.option.Options;
import io.crmpath.internal.problem.UnlocatedProblem;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Reads one date, as opposed to a range: takes off its qualifiers and its era, and hands the rest to the forms. */
final class SingleDate {
    private static final String BC =
            "b\\.? ?c\\.?(?: ?e\\.?)?|v\\.? ?(?:chr|u\\.? ?z)\\.?|av(?:ant|\\.)? ?j\\.?-? ?c\\.?|a\\. ?c\\.?";
    private static final String AD =
            "a\\.? ?d\\.?|c\\.?e\\.?|n\\.? ?chr\\.?|u\\. ?z\\.?|ap(?:res|r?\\.?) ?j\\.?-? ?c\\.?|d\\. ?c\\.?";
    private static final String ERA = "(?:(?<bc>" + BC + ")|(?<ad>" + AD + ")|(?:cal\\.? )?b\\.?p\\.?)";
    private static final Pattern ERA_LAST = Pattern.compile("(?<rest>.*?(?:\\d ?|[^ ] ))" + ERA);
    private static final Pattern ERA_FIRST = Pattern.compile(ERA + " ?(?<rest>\\d.*)");
    private static final Pattern THOUSANDS = Pattern.compile("\\d{1,3}(?:[,.' ]\\d{3})+");

    private static final Pattern CIRCA = Pattern.compile(
            "(?:(?:circa|about|around|approximately|um|etwa|gegen|vers|environ|verso(?: il)?|intorno al) |(?:approx|ca|c)(?:\\. ?| |(?=\\d{3}))|~ ?)(.+)|(.+?)(?: ?[~%]| circa| ca\\.?)");
    /** Words that move no bound. "Early" and "late" have no agreed length, so they keep the bounds of the whole. */
    private static final Pattern NEUTRAL = Pattern.compile(
            "(?:active|fl\\.?|floruit|in|on|the|im|am|en|le|il|nel|possibly|probably|early|mid|middle|late|anfang|mitte|ende|fruhes|spates|debut|milieu|fin|inizio|meta|fine)"
                    + "(?: of| des| du| del)?[-/ ](.+)|\\[(.+)]|(.+?) ?(?:\\?|\\(\\?\\))|(.+\\d)\\.");

    private static final Pattern BEFORE =
            Pattern.compile("(?:(?:not after|before|by|until|till|ante|vor|bis|avant|prima del|fino al) |< ?)(.+)");
    private static final Pattern AFTER = Pattern.compile(
            "(?:(?:not before|after|since|from|post|nach|seit|ab|apres|depuis|dopo(?: il)?|dal) |> ?)(.+)");

    private final Options options;
    private final Consumer<UnlocatedProblem> doubts;

    SingleDate(Options options, Consumer<UnlocatedProblem> doubts) {
        this.options = options;
        this.doubts = doubts;
    }

    /** The era that a date names, or null. */
    static @Nullable Era eraOf(String text) {
        Matcher parts = withEra(text);
        return parts == null ? null : era(parts);
    }

    /** Null if the text is no single date. */
    @Nullable
    Interval read(String text) {
        return read(text, false);
    }

    private @Nullable Interval read(String text, boolean approximate) {
        Interval plain = inEra(text);
        if (plain != null) {
            return approximate ? plain.widened(options.get(DateOptions.CIRCA).orElse(0)) : plain;
        }
        Matcher parts = CIRCA.matcher(text);
        if (parts.matches()) {
            return read(rest(parts), true);
        }
        if (parts.usePattern(NEUTRAL).matches()) {
            return read(rest(parts), approximate);
        }
        boolean before = parts.usePattern(BEFORE).matches();
        Interval bound = before || parts.usePattern(AFTER).matches() ? read(rest(parts), approximate) : null;
        if (bound == null || bound.first() == null || bound.last() == null) {
            return null;
        }
        return before ? new Interval(null, bound.last()) : new Interval(bound.first(), null);
    }

    private @Nullable Interval inEra(String text) {
        Interval unnamed = inForm(text, DateOptions.unnamedEra(options));
        Matcher parts = unnamed == null ? withEra(text) : null;
        if (parts == null) {
            return unnamed;
        }
        String rest = parts.group("rest").strip();
        Era era = era(parts);
        // With an era, 1000-10 is never a month, and 10,000 is never a decimal.
        if (rest.matches("\\d+-\\d+")) {
            return null;
        }
        return inForm(THOUSANDS.matcher(rest).matches() ? rest.replaceAll("\\D", "") : rest, era);
    }

    private @Nullable Interval inForm(String text, Era era) {
        for (DatePattern pattern : options.all(DateOptions.DATES)) {
            Interval declared = pattern.read(text, era);
            if (declared != null) {
                return declared;
            }
        }
        Interval found = IsoDates.read(text, era, doubts);
        found = found != null ? found : DecadesAndCenturies.read(text, era);
        found = found != null ? found : CalendarDates.readNamed(text, era);
        return found != null || !options.all(DateOptions.DATES).isEmpty()
                ? found
                : CalendarDates.readNumeric(text, era);
    }

    private static @Nullable Matcher withEra(String text) {
        Matcher parts = ERA_LAST.matcher(text);
        return parts.matches() || parts.usePattern(ERA_FIRST).matches() ? parts : null;
    }

    private static Era era(Matcher parts) {
        return parts.group("bc") != null ? Era.BC : parts.group("ad") != null ? Era.AD : Era.BP;
    }

    private static String rest(Matcher parts) {
        return IntStream.rangeClosed(1, parts.groupCount())
                .mapToObj(parts::group)
                .filter(Objects::nonNull)
                .findFirst()
                .orElseThrow();
    }
}
