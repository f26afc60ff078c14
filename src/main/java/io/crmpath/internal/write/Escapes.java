package io.crmpath.internal.write;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.Arrays;
import java.util.Locale;
import java.util.Optional;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

/** The escape sequences for the ASCII characters that a syntax cannot contain literally. */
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

    /** How many bytes each byte becomes. A replacement has more than one. */
    private final int[] lengths = new int[256];

    private Escapes(IntFunction<String> escaper) {
        for (int c = 0; c < 0x80; c++) {
            String replacement = escaper.apply(c);
            replacements[c] = replacement.isEmpty() ? null : replacement.getBytes(UTF_8);
        }
        Arrays.setAll(
                lengths,
                c -> Optional.ofNullable(replacements[c])
                        .map(bytes -> bytes.length)
                        .orElse(1));
    }

    /** The text in UTF-8, escaped. */
    public byte[] encode(String text) {
        byte[] source = text.getBytes(UTF_8);
        int length = 0;
        for (byte character : source) {
            length += lengths[character & 0xFF];
        }
        return length == source.length ? source : replaced(source, length);
    }

    private byte[] replaced(byte[] source, int length) {
        byte[] target = new byte[length];
        int at = 0;
        for (byte character : source) {
            byte[] replacement = replacements[character & 0xFF];
            if (replacement == null) {
                target[at++] = character;
            } else {
                System.arraycopy(replacement, 0, target, at, replacement.length);
                at += replacement.length;
            }
        }
        return target;
    }
}
