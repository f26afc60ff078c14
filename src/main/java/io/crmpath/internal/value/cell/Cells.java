package io.crmpath.internal.value.cell;

import static io.crmpath.internal.base.text.MessageText.quote;

import com.fasterxml.jackson.core.io.JsonStringEncoder;
import io.crmpath.diagnostic.Code;
import io.crmpath.internal.base.problem.Limit;
import io.crmpath.internal.base.problem.UnlocatedProblem;
import io.crmpath.internal.base.text.InvisibleChars;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.List;
import java.util.function.Function;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Operations on {@link Cell}s. */
public final class Cells {
    private static final Pattern DECIMAL = Pattern.compile("-?\\d+\\.\\d+");

    /** A year before AD 1 in a typed date, or at either end of a typed range. */
    public static final Pattern YEAR_BC = Pattern.compile("(?<=^|/)(?:-\\d+|0000)");

    private static final int MAX_SHOWN_LENGTH = 2_000;

    private Cells() {}

    /** Trims a cell, and returns null for an empty one. Throws the problem of an {@link UnusableCell}. */
    public static @Nullable Cell normalise(@Nullable Cell cell) {
        if (cell instanceof TextCell text) {
            Limit.CELL.check(text.text().length());
            String trimmed = trim(text.text());
            if (InvisibleChars.strip(trimmed).isEmpty()) {
                return null;
            }
            return trimmed.length() == text.text().length() ? text : new TextCell(trimmed, text.origin());
        }
        if (cell instanceof UnusableCell unusable) {
            throw unusable.problem().from(unusable.origin());
        }
        if (cell instanceof ObjectCell object) {
            return object.members().isEmpty() ? null : object;
        }
        return cell instanceof ListCell list ? normaliseItems(list.items()) : cell;
    }

    private static @Nullable Cell normaliseItems(List<@Nullable Cell> given) {
        Limit.LIST.check(given.size());
        List<@Nullable Cell> items = new ArrayList<>(given.size());
        boolean hasValue = false;
        for (Cell item : given) {
            Cell normalised = normalise(item);
            items.add(normalised);
            hasValue |= normalised != null;
        }
        return hasValue ? new ListCell(items) : null;
    }

    /** The text of a single value. */
    public static String text(Cell cell) {
        if (cell instanceof ObjectCell) {
            throw new UnlocatedProblem(
                            Code.NESTED_VALUE,
                            "the object " + quoted(cell) + " stands where a plain value belongs",
                            "records are flat: use keys such as formation_timespan/label, or a mapping with JSON Pointers or `each`")
                    .from(cell.origin());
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
    public static Cell derived(String text, List<? extends @Nullable Cell> inputs) {
        boolean fraction = false;
        boolean allDates = true;
        boolean beforeChrist = false;
        for (Cell cell : inputs) {
            fraction |= is(TypedCell.Kind.NUMBER, cell) && String.valueOf(cell).contains(".");
            allDates &= is(TypedCell.Kind.DATE, cell);
            beforeChrist |= allDates && YEAR_BC.matcher(String.valueOf(cell)).find();
        }
        if (fraction && DECIMAL.matcher(trim(text)).matches()) {
            return new TypedCell(TypedCell.Kind.NUMBER, trim(text));
        }
        return allDates && beforeChrist && !trim(text).isEmpty() ? TypedCell.date(trim(text)) : new TextCell(text);
    }

    private static boolean is(TypedCell.Kind kind, @Nullable Cell cell) {
        return cell instanceof TypedCell typed && typed.kind() == kind;
    }

    /**
     * Formats a cell for a message. Lists and objects are shown as JSON, cut off beyond the length that a message can
     * quote.
     */
    public static String shown(@Nullable Cell cell) {
        if (!(cell instanceof ListCell || cell instanceof ObjectCell)) {
            return String.valueOf(cell);
        }
        StringBuilder json = new StringBuilder();
        appendJson(cell, json);
        return json.toString();
    }

    private static void appendJson(@Nullable Cell cell, StringBuilder json) {
        if (json.length() > MAX_SHOWN_LENGTH) {
            return;
        }
        if (cell instanceof ListCell list) {
            List<@Nullable Cell> items = list.items();
            json.append('[');
            for (int i = 0; i < items.size() && json.length() <= MAX_SHOWN_LENGTH; i++) {
                appendJson(items.get(i), json.append(i == 0 ? "" : ", "));
            }
            json.append(']');
        } else if (cell instanceof ObjectCell object) {
            int start = json.append('{').length();
            object.members().forEach((name, value) -> {
                appendJson(new TextCell(name), json.append(json.length() == start ? "" : ", "));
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
    public static String quoted(@Nullable Cell cell) {
        String quoted = quote(shown(cell));
        return cell instanceof ListCell || cell instanceof ObjectCell
                ? quoted.substring(1, quoted.length() - 1)
                : quoted;
    }

    /** The items of a list or the members of an object; nothing for any other cell. */
    public static Collection<@Nullable Cell> children(@Nullable Cell cell) {
        if (cell instanceof ObjectCell object) {
            return object.members().values();
        }
        return cell instanceof ListCell list ? list.items() : Collections.<@Nullable Cell>emptyList();
    }

    /** Applies a function to every value in a cell, and keeps the positions in its lists. */
    public static @Nullable Cell mapValues(@Nullable Cell cell, Function<Cell, @Nullable Cell> change) {
        if (!(cell instanceof ListCell list)) {
            return cell == null ? null : change.apply(cell);
        }
        List<@Nullable Cell> changed = new ArrayList<>(list.items().size());
        for (Cell item : list.items()) {
            changed.add(mapValues(item, change));
        }
        return new ListCell(changed);
    }
}
