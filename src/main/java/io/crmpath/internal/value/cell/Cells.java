package io.crmpath.internal.value.cell;

import static io.crmpath.internal.base.text.MessageText.quote;

import com.fasterxml.jackson.core.io.JsonStringEncoder;
import io.crmpath.diagnostic.Code;
import io.crmpath.internal.base.problem.Limit;
import io.crmpath.internal.base.problem.UnlocatedProblem;
import io.crmpath.internal.base.text.InvisibleChars;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Operations on cells. A reader gives each cell as null, a {@code String}, a {@link TypedCell}, a {@link TaggedText},
 * an {@link UnusableCell}, or a {@code Map} or {@code List} of these. A workbook also gives {@link SheetCell}s, which
 * binding turns into one of the others.
 */
public final class Cells {
    private static final Pattern DECIMAL = Pattern.compile("-?\\d+\\.\\d+");

    /** A year before AD 1 in a typed date, or at either end of a typed range. */
    public static final Pattern YEAR_BC = Pattern.compile("(?<=^|/)(?:-\\d+|0000)");

    private static final int MAX_SHOWN_LENGTH = 2_000;

    private Cells() {}

    /** Trims a cell, and returns null for an empty one. Throws the problem of an {@link UnusableCell}. */
    public static @Nullable Object normalise(@Nullable Object cell) {
        if (cell instanceof String text) {
            Limit.CELL.check(text.length());
            String trimmed = trim(text);
            return InvisibleChars.strip(trimmed).isEmpty() ? null : trimmed;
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
        return Collections.frequency(items, null) == items.size() ? null : items;
    }

    /** The text of a single value. */
    public static String text(Object cell) {
        if (cell instanceof Map) {
            throw new UnlocatedProblem(
                    Code.NESTED_VALUE,
                    "the object " + quoted(cell) + " stands where a plain value belongs",
                    "records are flat: use keys such as formation_timespan/label, or a mapping with JSON Pointers or `each`");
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

    /** Rejects an unpaired surrogate: it is not a character, and an encoder would turn it into a question mark. */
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
                        "the text was probably cut short: fix it at its source");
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
     * The cell for a text that was derived from other cells, as by a template. The result keeps the type of those cells
     * where a setting for text would change the meaning: 1.234 under {@code decimal: comma}, or the year -0500 under
     * {@code years: historical}.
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

    /**
     * Formats a cell for a message. Lists and objects are shown as JSON, cut off beyond the length that a message can
     * quote.
     */
    public static String shown(@Nullable Object cell) {
        if (!(cell instanceof List || cell instanceof Map)) {
            return String.valueOf(cell);
        }
        StringBuilder json = new StringBuilder();
        appendJson(cell, json);
        return json.toString();
    }

    private static void appendJson(@Nullable Object cell, StringBuilder json) {
        if (json.length() > MAX_SHOWN_LENGTH) {
            return;
        }
        if (cell instanceof List<?> items) {
            json.append('[');
            for (int i = 0; i < items.size() && json.length() <= MAX_SHOWN_LENGTH; i++) {
                appendJson(items.get(i), json.append(i == 0 ? "" : ", "));
            }
            json.append(']');
        } else if (cell instanceof Map<?, ?> members) {
            int start = json.append('{').length();
            members.forEach((name, value) -> {
                appendJson(name, json.append(json.length() == start ? "" : ", "));
                appendJson(value, json.append(": "));
            });
            json.append('}');
        } else if (cell == null || is(TypedCell.Kind.NUMBER, cell)) {
            json.append(cell);
        } else {
            JsonStringEncoder.getInstance().quoteAsString(cell.toString(), json.append('"'));
            json.append('"');
        }
    }

    /** As {@link #shown}, with quoting: a single value in quotes, and JSON as it is. */
    public static String quoted(@Nullable Object cell) {
        String quoted = quote(shown(cell));
        return cell instanceof List || cell instanceof Map ? quoted.substring(1, quoted.length() - 1) : quoted;
    }

    /** Applies a function to every value in a cell, and keeps the positions in its lists. */
    public static @Nullable Object mapValues(@Nullable Object cell, Function<Object, @Nullable Object> change) {
        if (!(cell instanceof List<?> items)) {
            return cell == null ? null : change.apply(cell);
        }
        List<@Nullable Object> changed = new ArrayList<>(items.size());
        items.forEach(item -> changed.add(mapValues(item, change)));
        return changed;
    }
}
