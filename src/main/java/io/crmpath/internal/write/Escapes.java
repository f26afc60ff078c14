package io.crmpath.internal.write;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.Locale;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

/** How a syntax spells the ASCII characters that it cannot hold as they are. */
public final class Escapes {
    /** For strings in N-Triples and Turtle. */
    public static final Escapes STRING = new Escapes(c -> switch (c) {
        case '"' -> "\\\"";
        case '\\' -> "\\\\";
        case '\n' -> "\\n";
        case '\r' -> "\\r";
        case '\t' -> "\\t";
        default -> c < ' ' || c == 0x7F ? String.format(Locale.ROOT, "\\u%04X", c) : "";
    });

    /** For text and attributes in XML. A parser would turn a bare carriage return into a line feed. */
    public static final Escapes XML = new Escapes(c -> switch (c) {
        case '&' -> "&amp;";
        case '<' -> "&lt;";
        case '>' -> "&gt;";
        case '"' -> "&quot;";
        case '\r' -> "&#13;";
        default -> "";
    });

    private final byte[] @Nullable [] replacements = new byte[256][];

    private Escapes(IntFunction<String> spelling) {
        for (int c = 0; c < 0x80; c++) {
            String replacement = spelling.apply(c);
            replacements[c] = replacement.isEmpty() ? null : replacement.getBytes(UTF_8);
        }
    }

    byte @Nullable [] of(byte character) {
        return replacements[character & 0xFF];
    }
}
