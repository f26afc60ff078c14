package io.crmpath.value;

import io.crmpath.diagnostic.Limit;
import io.crmpath.diagnostic.Refusal;
import java.lang.reflect.Array;
import java.math.BigDecimal;
import java.net.URI;
import java.net.URL;
import java.nio.file.Path;
import java.sql.Timestamp;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.OffsetDateTime;
import java.time.Year;
import java.time.YearMonth;
import java.time.ZonedDateTime;
import java.time.format.DateTimeFormatter;
import java.time.temporal.TemporalAccessor;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.UUID;
import java.util.stream.IntStream;
import org.apache.jena.graph.Node;
import org.apache.jena.rdf.model.RDFNode;
import org.jspecify.annotations.Nullable;

/**
 * Brings whatever a source or a caller gives into the few shapes that the engine handles: null for an absent value,
 * a trimmed {@code String}, a {@link Typed}, a {@code Map}, or a {@code List} of these with at least one value in it.
 */
public final class Cells {
    private Cells() {}

    public static @Nullable Object normalise(@Nullable Object cell) {
        return normalise(cell, 0);
    }

    /** The text of a single value. */
    public static String text(Object cell) {
        if (cell instanceof Map) {
            throw new Refusal(
                    "nested-value",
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

    /** The items of an iterable or array, or null for anything else. */
    public static @Nullable List<@Nullable Object> items(Object cell) {
        List<@Nullable Object> items = new ArrayList<>();
        if (cell instanceof Iterable<?> iterable && !(cell instanceof Path)) {
            for (Object item : iterable) {
                items.add(item);
                Limit.LIST.check(items.size());
            }
        } else if (cell.getClass().isArray() && !(cell instanceof byte[]) && !(cell instanceof char[])) {
            Limit.LIST.check(Array.getLength(cell));
            IntStream.range(0, Array.getLength(cell)).forEach(i -> items.add(Array.get(cell, i)));
        } else {
            return null;
        }
        return items;
    }

    private static @Nullable Object normalise(@Nullable Object cell, int depth) {
        if (cell instanceof String text) {
            Limit.CELL.check(text.length());
            String trimmed = trim(text);
            return trimmed.isEmpty() ? null : trimmed;
        }
        if (cell == null || cell instanceof Typed) {
            return cell;
        }
        if (cell instanceof Map<?, ?> object) {
            return object.isEmpty() ? null : object;
        }
        Limit.NESTING.check(depth);
        if (cell instanceof Optional<?> optional) {
            return normalise(optional.orElse(null), depth + 1);
        }
        List<@Nullable Object> items = items(cell);
        if (items == null) {
            return normalise(scalar(cell), depth + 1);
        }
        items.replaceAll(item -> normalise(item, depth + 1));
        return items.stream().allMatch(Objects::isNull) ? null : items;
    }

    private static Object scalar(Object cell) {
        if (cell instanceof Number number) {
            return number(number);
        }
        String iso = isoDate(cell);
        if (iso != null) {
            return Typed.date(iso);
        }
        Object term = cell instanceof RDFNode resource ? resource.asNode() : cell;
        if (term instanceof Node node && node.isURI()) {
            return node.getURI();
        }
        if (cell instanceof CharSequence
                || cell instanceof Character
                || cell instanceof Boolean
                || cell instanceof Enum
                || cell instanceof UUID
                || cell instanceof URI
                || cell instanceof URL) {
            return cell.toString();
        }
        throw new Refusal(
                "unsupported-value",
                "a " + cell.getClass().getTypeName() + " cannot be a value",
                "give text, a number, a java.time date, a URI, or a list of these");
    }

    private static Typed number(Number number) {
        boolean binary = number instanceof Double || number instanceof Float;
        try {
            BigDecimal decimal = new BigDecimal(number.toString());
            return Typed.number(binary ? decimal.stripTrailingZeros() : decimal);
        } catch (NumberFormatException e) {
            throw new Refusal("bad-number", number + " is not a finite number", "give null for a missing value");
        }
    }

    private static @Nullable String isoDate(Object cell) {
        if (cell instanceof LocalDate || cell instanceof Instant) {
            return cell.toString();
        }
        if (cell instanceof Year year) {
            return DateTimeFormatter.ofPattern("uuuu", Locale.ROOT).format(year);
        }
        if (cell instanceof YearMonth month) {
            return DateTimeFormatter.ofPattern("uuuu-MM", Locale.ROOT).format(month);
        }
        if (cell instanceof LocalDateTime time) {
            return DateTimeFormatter.ISO_LOCAL_DATE_TIME.format(time);
        }
        if (cell instanceof OffsetDateTime || cell instanceof ZonedDateTime) {
            return DateTimeFormatter.ISO_OFFSET_DATE_TIME.format((TemporalAccessor) cell);
        }
        if (cell instanceof java.sql.Date date) {
            return isoDate(date.toLocalDate());
        }
        return cell instanceof Timestamp time ? isoDate(time.toLocalDateTime()) : null;
    }

    private static boolean isPadding(char c) {
        return c <= ' '
                ? Character.isWhitespace(c)
                : c > '~' && (Character.isSpaceChar(c) || c == '\uFEFF' || c == '\u200B' || c == '\u0085');
    }
}
