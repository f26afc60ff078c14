package io.crmpath.internal.cell;

import static io.crmpath.internal.text.Words.quote;

import io.crmpath.diagnostic.Code;
import io.crmpath.internal.problem.Limit;
import io.crmpath.internal.problem.UnlocatedProblem;
import io.crmpath.internal.text.Invisible;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * What the engine does with any cell. A reader gives each as null, a {@code String}, a {@link TypedCell}, a
 * {@link TaggedText}, an {@link UnusableCell}, or a {@code Map} or {@code List} of these. A workbook also
 * gives {@link SheetCell}s, which binding turns into one of the others.
 */
public final class Cells {
    private static final Pattern DECIMAL = Pattern.compile("-?\\d+\\.\\d+");

    /** A year before AD 1 in a typed date, or at either end of a typed range. */
    public static final Pattern YEAR_BC = Pattern.compile("(?<=^|/)(?:-\\d+|0000)");

    private Cells() {}

    /** Trims a cell, and gives null for one that holds nothing. Throws the problem of an {@link UnusableCell}. */
    public static @Nullable Object normalise(@Nullable Object cell) {
        if (cell instanceof String text) {
            Limit.CELL.check(text.length());
            String trimmed = trim(text);
            return Invisible.strip(trimmed).isEmpty() ? null : trimmed;
        }
        if (cell instanceof UnusableCell unusable) {
            throw unusable.problem();
        }
        if (cell instanceof Map<?, ?> object) {
            return object.isEmpty() ? null : object;
        }
        if (!(cell instanceof List<?> given)) {
            return cell;
        }
        Limit.LIST.check(given.size());
        List<@Nullable Object> items = new ArrayList<>(given.size());
        given.forEach(item -> items.add(normalise(item)));
        return items.stream().allMatch(Objects::isNull) ? null : items;
    }

    /** The text of a single value. */
    public static String text(Object cell) {
        if (cell instanceof Map) {
            throw new UnlocatedProblem(
                    Code.NESTED_VALUE,
                    "an object stands where a plain value belongs",
                    "records are flat: use keys such as formation_timespan/label, or a mapping with JSON Pointers");
        }
        return cell.toString();
    }

    /** Removes white space of any kind, no-break spaces and stray byte-order marks included, from both ends. */
    public static String trim(String text) {
        int start = 0;
        int end = text.length();
        while (start < end && isPadding(text.charAt(start))) {
            start++;
        }
        while (start < end && isPadding(text.charAt(end - 1))) {
            end--;
        }
        return text.substring(start, end);
    }

    /** Refuses half a surrogate pair: it is no character, and an encoder would turn it into a question mark. */
    public static String wellFormed(String text) {
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            if (Character.isSurrogate(c)
                    && !(Character.isHighSurrogate(c)
                            && ++i < text.length()
                            && Character.isLowSurrogate(text.charAt(i)))) {
                throw new UnlocatedProblem(
                        Code.BROKEN_TEXT,
                        quote(text) + " holds half of a character",
                        "the text was probably cut short: mend it at its source");
            }
        }
        return text;
    }

    private static boolean isPadding(char c) {
        return c <= ' '
                ? Character.isWhitespace(c)
                : c > '~' && (Character.isSpaceChar(c) || c == '\uFEFF' || c == '\u200B' || c == '\u0085');
    }

    /**
     * The cell for a text that was made from others, as by a template. It keeps their type where a setting for text would
     * change the meaning: 1.234 under {@code decimal: comma}, or the year -0500 under {@code years: historical}.
     */
    public static Object derived(String text, List<?> origins) {
        boolean fraction = origins.stream()
                .anyMatch(cell ->
                        is(TypedCell.Kind.NUMBER, cell) && cell.toString().contains("."));
        if (fraction && DECIMAL.matcher(trim(text)).matches()) {
            return new TypedCell(TypedCell.Kind.NUMBER, trim(text));
        }
        boolean beforeChrist = origins.stream().allMatch(cell -> is(TypedCell.Kind.DATE, cell))
                && origins.stream()
                        .map(Object::toString)
                        .anyMatch(date -> YEAR_BC.matcher(date).find());
        return beforeChrist && !trim(text).isEmpty() ? TypedCell.date(trim(text)) : text;
    }

    private static boolean is(TypedCell.Kind kind, Object cell) {
        return cell instanceof TypedCell typed && typed.kind() == kind;
    }
}
