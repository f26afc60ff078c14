package io.crmpath.internal.base.yaml;

import java.util.Locale;
import java.util.regex.Pattern;

/** Quotes and escapes text for YAML, so that any text round-trips. */
public final class YamlText {
    private static final Pattern PLAIN = Pattern.compile("(?:[\\p{L}\\d]|->)[\\p{L}\\d _.,;()/'\\[\\]>:%?&=@\"-]*+");
    private static final Pattern SPECIAL =
            Pattern.compile("(?i)null|true|false|yes|no|on|off|[-\\d._:e]+|.*(: |:$| $).*");

    private YamlText() {}

    /** A scalar for a block mapping, in quotes only if it needs them. */
    public static String scalar(String text) {
        return PLAIN.matcher(text).matches() && !SPECIAL.matcher(text).matches() ? text : quoted(text);
    }

    /** A scalar that is also safe inside a flow collection. */
    public static String item(String text) {
        return text.matches("(?s).*[\\[\\]{},?].*") ? quoted(text) : scalar(text);
    }

    /** Text for a comment, on one line. */
    public static String comment(String text) {
        return text.codePoints()
                .map(c -> isPrintable(c) ? c : ' ')
                .collect(StringBuilder::new, StringBuilder::appendCodePoint, StringBuilder::append)
                .toString();
    }

    private static String quoted(String text) {
        StringBuilder quoted = new StringBuilder("\"");
        text.codePoints()
                .forEach(c -> quoted.append(
                        c == '"' || c == '\\'
                                ? "\\" + (char) c
                                : isPrintable(c) ? Character.toString(c) : String.format(Locale.ROOT, "\\u%04X", c)));
        return quoted + "\"";
    }

    private static boolean isPrintable(int c) {
        return !Character.isISOControl(c)
                && c != 0x2028
                && c != 0x2029
                && c != 0xFEFF
                && c != 0xFFFE
                && c != 0xFFFF
                && Character.getType(c) != Character.SURROGATE;
    }
}
