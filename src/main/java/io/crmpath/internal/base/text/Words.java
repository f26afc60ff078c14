package io.crmpath.internal.base.text;

import static java.util.stream.Collectors.joining;

import java.util.Collection;
import java.util.Locale;

/** The pieces that messages are made of. */
public final class Words {
    private static final int LONGEST_QUOTE = 120;
    private static final int LONGEST_LIST = 40;

    private Words() {}

    /** Quotes a user's text, cut short and with control characters spelt out, so that it cannot steer a terminal. */
    public static String quote(String text) {
        return quote(text, LONGEST_QUOTE);
    }

    public static String quote(String text, int longest) {
        StringBuilder quoted = new StringBuilder("\"");
        text.codePoints().limit(longest).forEach(c -> {
            int type = Character.getType(c);
            if (c == '\n') {
                quoted.append("\\n");
            } else if (type == Character.CONTROL || type == Character.FORMAT || type == Character.SURROGATE) {
                quoted.append(String.format(Locale.ROOT, "\\u%04X", c));
            } else {
                quoted.appendCodePoint(c);
            }
        });
        return quoted + (text.codePointCount(0, text.length()) > longest ? "…\"" : "\"");
    }

    /** A count with its noun: {@code 1 record}, {@code 5,000 records}. */
    public static String count(long number, String noun) {
        return String.format(Locale.ROOT, "%,d %s%s", number, noun, number == 1 ? "" : "s");
    }

    /** Names parted by commas, cut short if there are very many. */
    public static String list(Collection<String> names) {
        return names.stream().limit(LONGEST_LIST).collect(joining(", ")) + (names.size() > LONGEST_LIST ? ", …" : "");
    }
}
