package io.crmpath.internal.base.text;

import static java.util.stream.Collectors.joining;

import java.util.Collection;
import java.util.Locale;

/** Formats quoted values, counts and lists for messages. */
public final class MessageText {
    private static final int MAX_QUOTE_LENGTH = 120;
    private static final int MAX_LIST_ITEMS = 40;

    private MessageText() {}

    /**
     * Quotes a user's text, truncated and with control characters escaped, so that it cannot inject terminal escape
     * sequences.
     */
    public static String quote(String text) {
        return quote(text, MAX_QUOTE_LENGTH);
    }

    public static String quote(String text, int maxLength) {
        StringBuilder quoted = new StringBuilder("\"");
        text.codePoints().limit(maxLength).forEach(c -> {
            int type = Character.getType(c);
            if (c == '\n') {
                quoted.append("\\n");
            } else if (type == Character.CONTROL || type == Character.FORMAT || type == Character.SURROGATE) {
                quoted.append(String.format(Locale.ROOT, "\\u%04X", c));
            } else {
                quoted.appendCodePoint(c);
            }
        });
        return quoted + (text.codePointCount(0, text.length()) > maxLength ? "…\"" : "\"");
    }

    /** A count with its noun: {@code 1 record}, {@code 5,000 records}. */
    public static String count(long number, String noun) {
        return String.format(Locale.ROOT, "%,d %s%s", number, noun, number == 1 ? "" : "s");
    }

    /** Joins names with commas, truncating the list if there are very many. */
    public static String list(Collection<String> names) {
        return names.stream().limit(MAX_LIST_ITEMS).collect(joining(", "))
                + (names.size() > MAX_LIST_ITEMS ? ", …" : "");
    }
}
